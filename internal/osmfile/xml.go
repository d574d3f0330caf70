package osmfile

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"

	"github.com/paulmach/osm"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// longestElement bounds the memory for one node, way or relation. The largest relations take about 2 MB.
const longestElement = 4 << 20

var (
	osmRoot = regexp.MustCompile(`^[^<]{0,16}(?s:<[?!].*?>\s*)*<osm[\s>]`)
	// overpassError is how Overpass ends an answer that it could not finish.
	overpassError = regexp.MustCompile(`<remark>\s*(runtime error[^<]*)`)
)

// narrow lets UTF-16 be searched for ASCII.
func narrow(data []byte) []byte { return bytes.ReplaceAll(data, []byte{0}, nil) }

func isXML(head []byte) bool { return osmRoot.Match(narrow(head)) }

func checkXMLEnd(tail []byte) error {
	tail = narrow(tail)
	if remark := overpassError.FindSubmatch(tail); remark != nil {
		return refusalOf(text.M("problem.osm.overpass", text.String("remark", yamlfile.Plain(string(remark[1])))))
	}
	if !bytes.Contains(tail, []byte("</osm")) {
		return refusalOf(text.M("problem.osm.cut-short"))
	}
	return nil
}

type xmlFile struct {
	io.ReaderAt
	size int64
}

// meter tells a pass how far the reading has got, and ends it within an element that is too long.
type meter struct {
	pass
	file      *io.SectionReader
	read      int64
	allowance int
	ended     error
}

func (m *meter) Read(to []byte) (int, error) {
	if m.ended = m.proceed(float64(m.read) / float64(m.file.Size())); m.ended != nil {
		return 0, m.ended
	}
	if m.allowance < 0 {
		return 0, errors.New("an element is longer than 4 MB")
	}
	n, err := m.file.Read(to)
	m.read, m.allowance = m.read+int64(n), m.allowance-n
	return n, err
}

// scan decodes the library's types one by one. The library's own scanner would not
// tell the line of a fault, nor skip what a pass does not need or JOSM has marked as deleted.
func (f xmlFile) scan(p pass) error {
	m := &meter{pass: p, file: io.NewSectionReader(f, 0, f.size), allowance: longestElement}
	d := xml.NewDecoder(bufio.NewReader(transform.NewReader(m, unicode.BOMOverride(encoding.Nop.NewDecoder()))))
	d.CharsetReader = func(name string, r io.Reader) (io.Reader, error) {
		if strings.HasPrefix(strings.ToLower(name), "utf") {
			return r, nil
		}
		return charmap.Windows1252.NewDecoder().Reader(r), nil
	}
	for inRoot := false; ; m.allowance = longestElement {
		token, err := d.Token()
		switch token := token.(type) {
		case xml.StartElement:
			if inRoot {
				err = p.decode(d, &token)
			}
			inRoot = true
		case xml.EndElement:
			return nil
		}
		if m.ended != nil {
			return m.ended
		}
		if err != nil {
			return xmlRefusal(d, err)
		}
	}
}

func xmlRefusal(d *xml.Decoder, err error) error {
	detail := err.Error()
	if syntax, is := errors.AsType[*xml.SyntaxError](err); is {
		detail = syntax.Msg
	}
	line, _ := d.InputPos()
	const longest = 120
	return &refusal{text.M("problem.osm.bad-xml", text.String("detail", yamlfile.Plain(detail[:min(len(detail), longest)]))), line}
}

func (p pass) decode(d *xml.Decoder, start *xml.StartElement) error {
	for _, a := range start.Attr {
		if a.Name.Local == "action" && a.Value == "delete" || a.Name.Local == "visible" && a.Value == "false" {
			return d.Skip()
		}
	}
	switch start.Name.Local {
	case "node":
		return decodeFor(p.node, d, start)
	case "way":
		return decodeFor(p.way, d, start)
	case "relation":
		return decodeFor(p.relation, d, start)
	default:
		return d.Skip()
	}
}

func decodeFor[T osm.Node | osm.Way | osm.Relation](take func(*T), d *xml.Decoder, start *xml.StartElement) error {
	if take == nil {
		return d.Skip()
	}
	var element T
	err := d.DecodeElement(&element, start)
	if err == nil {
		take(&element)
	}
	return err
}
