// Package draft is a scenario while it is being edited. It changes only the
// keys that it is asked to, so what the editor cannot show stays in the file.
package draft

import (
	"bytes"
	"fmt"
	"strconv"

	"bogenschnell/internal/safefile"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

// Tree is a value of the file.
type Tree = yamlfile.Tree

var keyOrder = []string{
	"format", "title", "summary", "vehicle", "vehicles", "units", "edition", "editions", "train", "start", "end", "pzb", "sifa",
	"brakes", "desk", "stops", "clock", "times", "temporary", "border", "radio", "light", "visibility_m", "rain",
	"check_ride", "chapter", "skill", "revision", "covers",
	"events", "briefing", "hints", "goals", "explanation", "line",
}

// Draft is one scenario, with the way to each of its earlier states.
type Draft struct {
	// Path is where it is saved; empty until then.
	Path string

	root       Tree
	undo, redo []Tree
	gesture    string // that made the last change
	saved      []byte
	lines      lineCache
}

// New is a run over the whole of a line, with nothing in its way.
func New(title string, v lessons.Variant, l Line) *Draft {
	root := Tree{}.With("format", yamlfile.Word("1")).With("title", yamlfile.Word(title))
	return start(withVariant(root, v).With("line", l.tree))
}

// Settled gives the draft as if it had begun in its present state.
func (d *Draft) Settled() *Draft { return start(d.root) }

func start(root Tree) *Draft {
	d := &Draft{root: root}
	d.saved = d.YAML()
	return d
}

func withVariant(root Tree, v lessons.Variant) Tree {
	return root.With("vehicle", yamlfile.Word(v.Vehicle)).With("edition", yamlfile.Word(strconv.Itoa(int(v.Edition)))).
		With("vehicles", Tree{}).With("editions", Tree{})
}

// From edits a scenario. A line from a file of its own is taken in, so that one file holds all.
// A built-in lesson becomes a scenario for the variant that it was loaded in.
func From(s *lessons.Scenario) *Draft {
	files := s.Files()
	root := parse(files.Scenario)
	if files.Line != nil && !files.LineBuiltIn {
		root = root.With("line", OwnLine(files.Line).tree)
	}
	if files.ID != "" {
		root = withVariant(root, files.Variant).With("chapter", Tree{}).With("covers", Tree{})
		for _, key := range []string{"events", "desk", "briefing", "explanation", "hints", "goals"} {
			root = root.With(key, inVariant(root.Get(key), files.Variant))
		}
	} else if root.Get("vehicle").Text() != files.Variant.Vehicle {
		root = withVariant(root, files.Variant)
	}
	return start(root)
}

// parse is for a file that has been loaded before.
func parse(data []byte) Tree { return yamlfile.Parse("", data, &yamlfile.Log{}).Tree() }

// YAML is the file.
func (d *Draft) YAML() []byte { return d.root.Sorted(keyOrder...).YAML() }

// Changed tells whether anything would be lost without saving.
func (d *Draft) Changed() bool { return !bytes.Equal(d.YAML(), d.saved) }

// Save writes the file in one step, and keeps its path.
func (d *Draft) Save(path string) error {
	data := d.YAML()
	err := safefile.Write(path, data)
	if err == nil {
		d.Path, d.saved = path, data
	}
	return err
}

// change makes one step that can be undone. Changes by the same gesture, such as typing in one field, are one step.
func (d *Draft) change(gesture string, to Tree) {
	if to.Inline() == d.root.Inline() {
		return
	}
	if gesture == "" || gesture != d.gesture {
		d.undo = append(d.undo, d.root)
	}
	d.Line() // so that there is one to fall back on
	d.root, d.redo, d.gesture = to, nil, gesture
}

// EndGesture makes the next change a step of its own.
func (d *Draft) EndGesture() { d.gesture = "" }

// CanUndo tells whether there is an earlier state.
func (d *Draft) CanUndo() bool { return len(d.undo) > 0 }

// CanRedo tells whether there is a later one.
func (d *Draft) CanRedo() bool { return len(d.redo) > 0 }

// Undo goes back one step, if there is one.
func (d *Draft) Undo() { d.travel(&d.undo, &d.redo) }

// Redo goes forward one step, if there is one.
func (d *Draft) Redo() { d.travel(&d.redo, &d.undo) }

func (d *Draft) travel(from, to *[]Tree) {
	if n := len(*from); n > 0 {
		*to = append(*to, d.root)
		d.root, *from, d.gesture = (*from)[n-1], (*from)[:n-1], ""
	}
}

// Get follows keys down from the top of the file.
func (d *Draft) Get(keys ...string) Tree { return d.root.Get(keys...) }

// Set changes a key at the top of the file, or one below it. A blank value removes it.
func (d *Draft) Set(value, key string, below ...string) {
	tree := yamlfile.Word(value)
	for _, inner := range below {
		tree = d.Get(key).With(inner, tree)
	}
	d.change(fmt.Sprint("set ", key, below), d.root.With(key, tree))
}

func words(values []string) (trees []Tree) {
	for _, value := range values {
		if word := yamlfile.Word(value); !word.Absent() {
			trees = append(trees, word)
		}
	}
	return trees
}

// Variant is the vehicle and the edition.
func (d *Draft) Variant() lessons.Variant {
	v := lessons.Variant{Vehicle: lowerText(d.Get("vehicle"))}
	v.Edition = lessons.EditionsFor(v.Vehicle)[0]
	for _, e := range lessons.EditionsFor(v.Vehicle) {
		if d.Get("edition").Text() == strconv.Itoa(int(e)) {
			v.Edition = e
		}
	}
	return v
}

// SetVariant changes them, adds them to those on offer, and gives the line data points that the vehicle can read.
func (d *Draft) SetVariant(v lessons.Variant) {
	if v == d.Variant() {
		return
	}
	root := withVariant(d.root, v).With("line", suitedTo(v, d.Get("line")))
	for _, key := range []string{"vehicle", "edition"} {
		offered := d.Get(key + "s")
		if !allows(offered, root.Get(key).Text()) {
			offered = yamlfile.ListOf(append(offered.Items(), root.Get(key))...)
		}
		root = root.With(key+"s", offered)
	}
	d.change("", root)
}
