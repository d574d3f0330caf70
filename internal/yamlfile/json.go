package yamlfile

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"bogenschnell/assets/text"
)

// ParseJSON is [Parse] for a JSON document, which may be laid out in ways that YAML forbids.
func ParseJSON(name string, data []byte, log *Log) *Node {
	source, ok := Decode(data)
	if !ok {
		log.Add(name, 0, "not-text")
		return nil
	}
	r := jsonReader{Decoder: json.NewDecoder(strings.NewReader(source)), source: source, line: 1, file: name, log: log}
	r.UseNumber()
	root := r.node("", 0)
	if _, err := r.Token(); !errors.Is(err, io.EOF) {
		r.fail("second-document")
	}
	if r.failed {
		return nil
	}
	return root
}

type jsonReader struct {
	*json.Decoder
	source       string
	offset, line int
	file         string
	log          *Log
	values       int
	failed       bool
}

func (r *jsonReader) currentLine() int {
	end := int(r.InputOffset())
	r.line += strings.Count(r.source[r.offset:end], "\n")
	r.offset = end
	return r.line
}

func (r *jsonReader) fail(problem string, args ...text.Arg) {
	if !r.failed {
		r.failed = true
		r.log.Add(r.file, r.currentLine(), problem, args...)
	}
}

func (r *jsonReader) next() json.Token {
	t, err := r.Token()
	if err != nil {
		r.fail("json-syntax", text.String("detail", err.Error()))
	}
	return t
}

func (r *jsonReader) node(key string, depth int) *Node {
	t := r.next()
	n := &Node{file: r.file, line: r.currentLine(), key: key, log: r.log}
	switch r.values++; {
	case depth > deepestNesting:
		r.fail("too-deep", text.Number("most", float64(deepestNesting), 0))
	case r.values > mostValues:
		r.fail("too-many-values", text.Number("most", float64(mostValues), 0))
	case t == json.Delim('['):
		for n.kind = list; !r.failed && r.More(); {
			n.children = append(n.children, r.node(key, depth+1))
		}
		r.next()
	case t == json.Delim('{'):
		for n.kind = mapping; !r.failed && r.More(); {
			field, _ := r.next().(string)
			n.children = append(n.children, r.node(normalKey(field), depth+1))
		}
		r.next()
	case t != nil:
		n.kind, n.value = scalar, fmt.Sprint(t)
	}
	return n
}
