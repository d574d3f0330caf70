package draft

import (
	"strings"

	"bogenschnell/internal/yamlfile"
)

// Path leads to a value of the file. Below "line" it leads into the line, even a built-in one.
type Path = yamlfile.Path

// At is the value at a path.
func (d *Draft) At(p Path) Tree {
	if list, index, rest := p.InList(); index >= 0 {
		return yamlfile.ListOf(d.Entries(list)...).At(Path("").Entry(index)).At(rest)
	}
	return d.opened(p).At(p)
}

// opened is the file, ready for a change at a path: a built-in line is copied in if the path leads into it.
func (d *Draft) opened(p Path) Tree {
	if id := lowerText(d.Get("line")); id != "" && p.Within("line") {
		return d.root.With("line", suitedTo(d.Variant(), d.lines.builtIn(id)))
	}
	return d.root
}

// with is the file with a value at a path. A list that was only implied is written out for that.
func (d *Draft) with(p Path, value Tree) Tree {
	if list, index, _ := p.InList(); index >= 0 {
		return d.withEntries(list, d.Entries(list)).Put(p, value)
	}
	return d.opened(p).Put(p, value)
}

// Put gives a key one value or several. Without any, the key goes. Changes at one path are one step.
func (d *Draft) Put(p Path, values ...string) {
	value := oneOrMore(values)
	if value.Inline() == d.At(p).Inline() {
		return
	}
	gesture, root := "put "+string(p), d.with(p, value)
	switch list, index, key := p.InList(); {
	case list == Events:
		root = root.Put(list.Entry(index), root.At(list.Entry(index)).Sorted(eventOrder...))
	case key == "name" && !value.Absent():
		earlier := Draft{root: d.before(gesture), lines: d.lines}
		root = renamed(root, earlier.opened(p), p)
	case p == "line.from_km" && !value.Absent():
		root = root.Put(Speeds.Entry(0).To("km"), value)
	case p == "end.terminates" && !value.Absent() && d.Get("end", "km").Absent():
		root = root.Put("end.km", yamlfile.Word(KmAt(d.Line(), d.Line().Length())))
	}
	d.change(gesture, root)
}

// before is the file as it was when a gesture began.
func (d *Draft) before(gesture string) Tree {
	if gesture == d.gesture {
		return d.undo[len(d.undo)-1]
	}
	return d.root
}

// Pair is a value that is either one for two cases, or has a key for each: a text by language, or a paragraph by edition.
type Pair struct {
	Path          Path
	First, Second string
}

// Halves gives the two values. One that stands for both is the first.
func (d *Draft) Halves(p Pair) (first, second string) {
	value := d.At(p.Path)
	return value.Text() + value.Get(p.First).Text(), value.Get(p.Second).Text()
}

// PutHalves writes one value for both unless there is a second.
func (d *Draft) PutHalves(p Pair, first, second string) {
	value := plainLines(first)
	if other := plainLines(second); !other.Absent() {
		value = Tree{}.With(p.First, value).With(p.Second, other)
	}
	d.change("put "+string(p.Path), d.with(p.Path, value))
}

func plainLines(words string) Tree {
	lines := strings.Split(words, "\n")
	for i := range lines {
		lines[i] = yamlfile.Plain(lines[i])
	}
	return yamlfile.Word(strings.TrimSpace(strings.Join(lines, "\n")))
}
