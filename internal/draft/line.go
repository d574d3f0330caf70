package draft

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/assets"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

// Line is a line as a scenario names or holds it.
type Line struct{ tree Tree }

// BuiltInLine is one that every copy of the program has.
func BuiltInLine(id string) Line { return Line{yamlfile.Word(id)} }

// OwnLine is the content of a line file that loads.
func OwnLine(data []byte) Line { return Line{parse(data).With("format", Tree{})} }

// lineCache saves reading a long line again for each change.
type lineCache struct {
	tested Tree
	source string
	line   *line.Line // the last that loaded
	id     string
	tree   Tree // of the built-in line with that id
}

func (c *lineCache) builtIn(id string) Tree {
	if id != c.id {
		data, _ := assets.Lines.ReadFile("lines/" + id + ".yaml") // the id has loaded before
		c.id, c.tree = id, OwnLine(data).tree
	}
	return c.tree
}

func (c *lineCache) load(t Tree) *line.Line {
	if l := lessons.BuiltInLine(lowerText(t)); l != nil {
		c.tested, c.source, c.line = t, "", l
	} else if !t.Same(c.tested) {
		c.tested = t
		if source := t.YAML(); string(source) != c.source {
			c.source = string(source)
			if l, err := lessons.ParseLine("", source); err == nil {
				c.line = l
			}
		}
	}
	return c.line
}

// Line is the line, whatever problems the rest has. While the line itself has some, it is the last that had none.
func (d *Draft) Line() *line.Line { return d.lines.load(d.Get("line")) }

// LineFile is the line as a file of its own, under a name.
func (d *Draft) LineFile(name string) []byte {
	return d.At("line").With("format", yamlfile.Word("1")).With("name", yamlfile.Word(name)).Sorted("format", "name").YAML()
}

// SetBorder puts a border into the middle of the run, or takes it away.
func (d *Draft) SetBorder(there bool) {
	start, end := d.Stretch()
	if there {
		d.change("", d.with("line.border", entry("km", KmAt(d.Line(), OnGrain((start+end)/2)), "into", "abroad")))
	} else {
		d.change("", without(d.with("line.border", Tree{}), "border"))
	}
}

// Place reads a kilometre as a position on the line.
func (d *Draft) Place(km Tree) (x units.Length, valid bool) {
	value, valid := yamlfile.ParseKm(strings.TrimSpace(km.Text()))
	return d.Line().Position(line.Km(value)), valid
}

// Stretch is where the run starts and ends.
func (d *Draft) Stretch() (start, end units.Length) {
	l := d.Line()
	end = l.Length()
	if x, valid := d.Place(d.Get("start", "km")); valid && x >= 0 && x < end {
		start = x
	}
	if x, valid := d.Place(d.Get("end", "km")); valid && x > start && x < end {
		end = x
	}
	return start, end
}

// KmAt writes a position to the metre, and never past it.
func KmAt(l *line.Line, x units.Length) string {
	return strconv.FormatFloat(math.Round(float64(l.Km(units.Length(math.Floor(float64(x)))))*1000)/1000, 'f', -1, 64)
}

// Shorten ends the run after the few minutes that an exercise usually takes.
// A line of the user's own is left whole unless it is long, since they have chosen its ends.
func (d *Draft) Shorten() {
	const usual, longestOwn units.Length = 10_000, 30_000
	longest := usual * 1.25
	if d.Get("line").Text() == "" {
		longest = longestOwn
	}
	if start, end := d.Stretch(); end-start > longest {
		d.Set(KmAt(d.Line(), start+usual), "end", "km")
	}
}

// RunsOn tells whether that is its line already.
func (d *Draft) RunsOn(l Line) bool { return l.tree.Inline() == d.Get("line").Inline() }

// SetLine moves the run to the whole of another line. Events keep their share
// of the way; all else that belongs to the old line goes.
func (d *Draft) SetLine(to Line) {
	if d.RunsOn(to) {
		return
	}
	from, until := d.Stretch()
	l := new(lineCache).load(to.tree)
	events := d.Events()
	for i := len(events) - 1; i >= 0; i-- {
		if slices.ContainsFunc([]Path{"signal", "when.km", "from_km", "at_km"}, func(key Path) bool { return !events[i].At(key).Absent() }) {
			events = withoutEvent(events, i)
		}
	}
	for i, e := range events {
		var places []string
		for _, km := range e.Get("km").Items() {
			x, _ := d.Place(km)
			places = append(places, KmAt(l, units.Length(math.Floor(float64(l.Length()*(x-from)/(until-from))/10)*10)))
		}
		events[i] = e.With("km", oneOrMore(places))
	}
	root := without(d.root, slices.Concat(teachingKeys, []string{"end", "stops", "times", "temporary", "border", "radio"})...)
	d.change("", root.With("start", without(d.Get("start"), "km", "speed")).With("events", yamlfile.ListOf(events...)).With("line", to.tree))
}

func oneOrMore(values []string) Tree {
	items := words(values)
	if len(items) == 1 {
		return items[0]
	}
	return yamlfile.ListOf(items...)
}
