package osmfile

import (
	"bytes"
	"compress/zlib"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/osm"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"google.golang.org/protobuf/encoding/protowire"

	"bogenschnell/assets/text"
)

const (
	xmlHead  = "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n"
	xmlNodes = `<node id="1" lat="50" lon="11"/>
<node id="2" lat="50.01" lon="11"><tag k="railway" v="stop"/><tag k="name" v="Süd"/><tag k="note" v="x"/></node>
<node id="3" lat="50.02" lon="11"/>
<node id="4" lat="50.03" lon="11"><tag k="railway" v="halt"/></node>
`
	xmlWays = `<way id="7"><nd ref="1"/><nd ref="2"/><nd ref="9"/><tag k="railway" v="rail"/></way>
<way id="8"><nd ref="2"/><nd ref="3"/><tag k="railway" v="tram"/></way>
<relation id="5"><member type="way" ref="7" role=""/><tag k="route" v="tracks"/><tag k="ref" v="1000"/><tag k="name" v="Talbahn"/></relation>
`
	asXML = xmlHead + xmlNodes + xmlWays + "</osm>\n"

	// Node 9 is cut off, node 3 is on no railway, and node 4 stands beside it.
	railways = "[{[0 1 2] [{ref 1000} {railway rail}]}] map[1000:Talbahn] 50.00 [] 50.01 [{railway stop} {name Süd}] missing 50.03 [{railway halt}]"
)

func list(number protowire.Number, values ...uint64) []byte {
	var packed []byte
	for _, v := range values {
		packed = protowire.AppendVarint(packed, v)
	}
	return appendBytes(nil, number, packed)
}

func single(number protowire.Number, value uint64) []byte {
	return protowire.AppendVarint(protowire.AppendTag(nil, number, protowire.VarintType), value)
}

func message(number protowire.Number, fields ...[]byte) []byte {
	return appendBytes(nil, number, slices.Concat(fields...))
}

func dataBlock(elements ...[]byte) []byte {
	var table []byte
	for word := range strings.SplitSeq(" railway stop name Süd halt rail tram route tracks ref 1000 Talbahn", " ") {
		table = appendBytes(table, 1, []byte(word))
	}
	return slices.Concat(message(1, table), message(2, elements...))
}

// The same as asXML. Ids and places are differences from the one before, doubled.
var (
	nodeBlock = dataBlock(message(2, list(1, 2, 2, 2, 2), list(8, 1e9, 2e5, 2e5, 2e5), list(9, 22e7, 0, 0, 0), list(10, 0, 1, 2, 3, 4, 0, 0, 1, 5, 0)))
	wayBlock  = dataBlock(
		message(3, single(1, 7), list(2, 1), list(3, 6), message(4, single(5, 999)), list(8, 2, 2, 14)),
		message(3, single(1, 8), list(2, 1), list(3, 7), list(8, 4, 2)),
		message(4, single(1, 5), list(2, 8, 10, 3), list(3, 9, 11, 12), list(8, 0), list(9, 14), list(10, 1)))
	headerBlock = frame("OSMHeader", message(4, []byte("DenseNodes")))
)

func framed(blob []byte) []byte {
	header := slices.Concat(message(1, []byte("OSMData")), single(3, uint64(len(blob))))
	return slices.Concat(binary.BigEndian.AppendUint32(nil, uint32(len(header))), header, blob)
}

func pbfOf(blocks ...[]byte) string {
	file := slices.Clone(headerBlock)
	for _, block := range blocks {
		var packed bytes.Buffer
		w, _ := zlib.NewWriterLevel(&packed, zlib.BestSpeed)
		_, _ = w.Write(block) // to memory
		_ = w.Close()
		file = append(file, framed(slices.Concat(single(2, uint64(len(block))), message(3, packed.Bytes())))...)
	}
	return string(file)
}

func parse(ctx context.Context, content string, progress func(float64)) (*Railways, error) {
	return Parse(ctx, strings.NewReader(content), int64(len(content)), progress)
}

func describe(r *Railways) string {
	words := fmt.Sprint(r.Tracks, " ", r.Names)
	for _, n := range r.Nodes {
		if n.Found {
			words += fmt.Sprintf(" %.2f %v", n.Lat, n.Tags)
		} else {
			words += " missing"
		}
	}
	return words
}

func TestEveryFormOfAFileGivesTheSameRailways(t *testing.T) {
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.Replace(asXML, "UTF-8", "UTF-16", 1))
	ansi, _ := charmap.Windows1252.NewEncoder().String(strings.Replace(asXML, "UTF-8", "ISO-8859-1", 1))
	for name, content := range map[string]string{
		"XML": asXML, "PBF": pbfOf(nodeBlock, wayBlock), "UTF-16": wide, "ANSI": ansi,
		"Notepad":           "\ufeff" + strings.ReplaceAll(asXML, "\n", "\r\n"),
		"ways first":        xmlHead + "<note>x</note><meta/>" + xmlWays + xmlWays + xmlNodes + `<node id="2" lat="50.01" lon="11"/></osm>`,
		"places in the way": strings.NewReplacer(`<nd ref="1"`, `<nd ref="1" lat="50" lon="11"`, `<node id="1"`, `<node id="11"`).Replace(asXML),
		"deleted in JOSM":   strings.Replace(asXML, "<way", `<way id="6" action="delete"><nd ref="1"/><nd ref="3"/><tag k="railway" v="rail"/></way><way`, 1),
	} {
		var shares []float64
		r, err := parse(t.Context(), content, func(done float64) { shares = append(shares, done) })
		if err != nil || describe(r) != railways || !slices.IsSorted(shares) || shares[len(shares)-1] < 0.5 {
			t.Errorf("%s: %v, %+v, progress %v", name, err, r, shares)
		}
	}
}

func TestBadFilesAreRefusedWithTheirCause(t *testing.T) {
	sound, folder := pbfOf(nodeBlock, wayBlock), t.TempDir()
	for name, c := range map[string]struct{ content, want string }{
		"empty":                  {"", "is empty"},
		"an error page":          {"<!DOCTYPE html><html>504</html>", "not OpenStreetMap data"},
		"bzip2":                  {"BZh91AY", "Unpack it first"},
		"half of an XML file":    {asXML[:300], "end of the file is missing"},
		"half of a PBF file":     {sound[:len(sound)-9], "end of the file is missing"},
		"a timeout":              {xmlHead + "<remark> runtime error: Query timed out </remark></osm>", "The message is: runtime error: Query timed out"},
		"a bad number":           {strings.Replace(asXML, "50.02", "50,02", 1), ".osm:5: The file is damaged here"},
		"an open tag":            {strings.Replace(asXML, "</way>", "", 1), ".osm:10: The file is damaged here"},
		"an endless element":     {xmlHead + "<a b='" + strings.Repeat("x", longestElement+20_000) + "'/></osm>", "longer than 4 MB"},
		"no railway":             {xmlHead + xmlNodes + "</osm>", "no railway tracks"},
		"no nodes":               {xmlHead + xmlWays + "</osm>", "lacks their nodes"},
		"a flipped bit":          {sound[:len(sound)-9] + "?" + sound[len(sound)-8:], "damaged from byte"},
		"a word beyond the list": {pbfOf(dataBlock(message(3, list(2, 13), list(3, 1)))), "damaged from byte"},
		"nodes twice":            {pbfOf(dataBlock(message(3, list(8, 2), list(8, 2, 2)))), "damaged from byte"},
		"members without a type": {pbfOf(dataBlock(message(4, list(8, 0, 0), list(9, 2, 2), list(10, 1)))), "damaged from byte"},
		"a key without a value":  {pbfOf(dataBlock(message(3, list(2, 1, 1), list(3, 6)))), "damaged or cannot be read"},
		"nodes one by one":       {pbfOf(dataBlock(message(1, single(1, 2)))), "unusual way"},
		"zstd":                   {string(slices.Concat(headerBlock, framed(message(7, []byte("x"))))), "unusual way"},
	} {
		path := filepath.Join(folder, "a.osm")
		if err := os.WriteFile(path, []byte(c.content), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := Read(t.Context(), path, func(float64) {}); err == nil || !strings.HasPrefix(err.Error(), path) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestWhatIsTooLargeIsRefused(t *testing.T) {
	for content, megabytes := range map[string]int64{asXML: 501, pbfOf(nodeBlock): 1501} {
		_, err := Parse(t.Context(), strings.NewReader(content), megabytes<<20, func(float64) { t.Error("it was read") })
		if err == nil || !strings.Contains(err.Error(), "The limits are 1500 MB as .osm.pbf and 500 MB as .osm") {
			t.Errorf("%d MB: %v", megabytes, err)
		}
	}
	swollen := pbfOf(make([]byte, 50_000))
	f, _ := openPBF(strings.NewReader(swollen), int64(len(swollen)))
	if _, err := (&blockFeed{pbfFile: f, unpackedBytes: longestBlock}).unpack(&f.blocks[1]); !errors.Is(err, errMalformed) {
		t.Errorf("a file may swell without a bound: %v", err)
	}
	var refused error
	c := newCollector(func(err error) { refused = err })
	c.nodes = mostNodes
	for id := range osm.WayID(3) {
		c.addWay(&osm.Way{ID: id, Nodes: make(osm.WayNodes, 2), Tags: osm.Tags{{Key: "railway", Value: "rail"}}})
	}
	if len(c.Tracks) != 1 || refused == nil || !strings.Contains(refused.Error(), "too much railway data") {
		t.Errorf("%d tracks, %v", len(c.Tracks), refused)
	}
}

func TestReadingEndsOnceItIsCancelled(t *testing.T) {
	for _, content := range []string{strings.Replace(asXML, xmlNodes, strings.Repeat(xmlNodes, 100), 1), pbfOf(nodeBlock, nodeBlock, wayBlock)} {
		ctx, cancel := context.WithCancel(t.Context())
		calls := 0
		if _, err := parse(ctx, content, func(float64) { calls++; cancel() }); !errors.Is(err, context.Canceled) || calls != 1 {
			t.Errorf("%v after %d calls", err, calls)
		}
	}
}

func TestAFileIsKnownByItsNameOrItsContent(t *testing.T) {
	folder := t.TempDir()
	for name, content := range map[string]string{"a.OSM": "", "a.osm.bz2": "", "interpreter": asXML, "a.bin": pbfOf(), "not.osm.csv": "km;2a", "not.xml": "<osmium/>"} {
		path := filepath.Join(folder, name)
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil || Is(path) == strings.HasPrefix(name, "not") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

// FuzzFile takes its input as a whole file, and as a block of one, since changes to a packed block would not get past its checksum.
func FuzzFile(f *testing.F) {
	f.Add([]byte(asXML), false)
	f.Add([]byte(pbfOf(nodeBlock, wayBlock)), false)
	f.Add(nodeBlock, true)
	f.Add(wayBlock, true)
	f.Fuzz(func(t *testing.T, content []byte, asBlock bool) {
		if asBlock {
			content = slices.Concat(headerBlock, frame("OSMData", content), frame("OSMData", wayBlock))
		}
		r, err := parse(t.Context(), string(content), func(float64) {})
		if refused, worded := errors.AsType[*refusal](err); err != nil && (!worded || !text.In(text.German).Has(refused.cause.Key)) {
			t.Fatalf("no cause that can be said: %v", err)
		} else if err != nil {
			return
		}
		for _, track := range r.Tracks {
			if len(track.Nodes) < 2 || int(slices.Max(track.Nodes)) >= len(r.Nodes) {
				t.Fatal(describe(r))
			}
		}
	})
}
