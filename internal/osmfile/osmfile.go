// Package osmfile reads the railways out of an OpenStreetMap file, as XML or PBF, in bounded memory.
// It goes through the file twice: for the tracks, and then for the nodes that they need.
package osmfile

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/paulmach/osm"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// The limits of a file. docs/openstreetmap.md states them.
const (
	mostPBFMegabytes = 1500
	mostXMLMegabytes = 500
	mostTracks       = 200_000
	mostNodes        = 2_000_000 // on tracks, counted once for each track
	mostTags         = 4_000_000 // that the import has a use for
	mostWordBytes    = 16 << 20  // of all their different keys and values
)

// Railways is all of a file that a line is made from.
type Railways struct {
	Tracks []Track
	Nodes  []Node
	Names  map[string]string // of lines by their number, where a relation gives one
}

// Track is a way with `railway=rail`.
type Track struct {
	Nodes []int32 // indices of [Railways.Nodes]
	Tags  osm.Tags
}

// Node is a point of a track, or a station or milestone beside one.
type Node struct {
	Lat, Lon float64
	Tags     osm.Tags
	Found    bool // the edge of an extract cuts nodes off their tracks
}

// Endings lists the endings of OpenStreetMap files, for a file dialog.
func Endings() []string { return []string{".osm", ".pbf"} }

// Is tells whether a file is meant to be OpenStreetMap data, by its name or else by how it begins.
func Is(path string) bool {
	name := strings.ToLower(filepath.Base(path))
	if slices.Contains(Endings(), filepath.Ext(name)) || slices.Contains([]string{".osm.bz2", ".osm.gz"}, name[max(0, strings.LastIndex(name, ".osm.")):]) {
		return true
	}
	f, _, err := open(path)
	if err != nil {
		return false
	}
	defer f.Close()
	head := peek(f, 0)
	return isPBF(head) || isXML(head)
}

// Read gives the railways of a file. It calls progress with the share that is done, perhaps from another goroutine.
// Its error is [yamlfile.Problems], or that of the context.
func Read(ctx context.Context, path string, progress func(done float64)) (*Railways, error) {
	f, size, err := open(path)
	if err == nil {
		defer f.Close()
		var railways *Railways
		if railways, err = Parse(ctx, f, size, progress); err == nil {
			return railways, nil
		}
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	r, known := errors.AsType[*refusal](err)
	if !known {
		r = &refusal{cause: text.M("problem.file-unreadable", text.String("detail", err.Error()))}
	}
	return nil, yamlfile.Problems{{File: path, Line: r.line, Cause: r.cause}}
}

// open opens nothing but a regular file, since it is read twice, and a pipe could wait for ever.
func open(path string) (*os.File, int64, error) {
	info, err := os.Stat(path)
	if err == nil && !info.IsDir() && !info.Mode().IsRegular() {
		return nil, 0, refusalOf(text.M("problem.osm.not-osm"))
	}
	if err == nil && !info.IsDir() {
		if f, err := os.Open(path); err == nil {
			return f, info.Size(), nil
		}
	}
	if _, cause := yamlfile.ReadFile(path); cause != nil { // which words the reason
		return nil, 0, refusalOf(*cause)
	}
	return nil, 0, refusalOf(text.M("problem.file-missing"))
}

// refusal is why a file cannot be used.
type refusal struct {
	cause text.Message
	line  int // of an XML file; else 0
}

func refusalOf(cause text.Message) error { return &refusal{cause: cause} }

func (r *refusal) Error() string { return text.In(text.English).Say(r.cause) }

// pass is one way through a file. It takes either nodes, or ways and relations.
type pass struct {
	node     func(*osm.Node)
	way      func(*osm.Way)
	relation func(*osm.Relation)
	// proceed is told the share that has been read, and gives an error if the reading is to end.
	proceed func(done float64) error
}

// Parse is [Read] for a file that is open. Its errors lack the file's name.
func Parse(ctx context.Context, file io.ReaderAt, size int64, progress func(done float64)) (*Railways, error) {
	scan, err := scannerFor(file, size)
	if err != nil {
		return nil, err
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	c := newCollector(stop)
	run := func(p pass, before float64) error {
		p.proceed = func(done float64) error {
			progress(before + done/2)
			return context.Cause(ctx)
		}
		if err := scan(p); ctx.Err() == nil {
			return err
		}
		return context.Cause(ctx)
	}
	if err := run(pass{way: c.addWay, relation: c.addRelation}, 0); err != nil {
		return nil, err
	}
	if len(c.Tracks) == 0 {
		return nil, refusalOf(text.M("problem.osm.no-tracks"))
	}
	c.linkTracks()
	if err := run(pass{node: c.addNode}, 0.5); err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(c.Nodes[:len(c.nodeIDs)], func(n Node) bool { return n.Found }) {
		return nil, refusalOf(text.M("problem.osm.no-nodes"))
	}
	return c.Railways, nil
}

// scannerFor refuses at once what can be told without reading all of a file.
func scannerFor(file io.ReaderAt, size int64) (func(pass) error, error) {
	tooLarge := refusalOf(text.M("problem.osm.too-large", text.Count("pbf", mostPBFMegabytes), text.Count("xml", mostXMLMegabytes)))
	switch head := peek(file, 0); {
	case size == 0:
		return nil, refusalOf(text.M("problem.file-empty"))
	case size > mostPBFMegabytes<<20 || isXML(head) && size > mostXMLMegabytes<<20:
		return nil, tooLarge
	case isPBF(head):
		f, err := openPBF(file, size)
		return f.scan, err
	case isXML(head):
		return xmlFile{file, size}.scan, checkXMLEnd(peek(file, max(0, size-peekBytes)))
	case bytes.HasPrefix(head, []byte("BZh")) || bytes.HasPrefix(head, []byte("\x1f\x8b")) || bytes.HasPrefix(head, []byte("PK\x03\x04")):
		return nil, refusalOf(text.M("problem.osm.packed"))
	default:
		return nil, refusalOf(text.M("problem.osm.not-osm"))
	}
}

const peekBytes = 2048

func peek(file io.ReaderAt, offset int64) []byte {
	data := make([]byte, peekBytes)
	n, _ := file.ReadAt(data, offset) // what cannot be read is not recognised
	return data[:n]
}
