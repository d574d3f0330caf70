package draft

import (
	"cmp"
	"math"
	"slices"

	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// The lists of a scenario and of its line.
const (
	Events      Path = "events"
	Temporary   Path = "temporary"
	Desk        Path = "desk"
	Briefing    Path = "briefing"
	Explanation Path = "explanation"
	Hints       Path = "hints"
	Goals       Path = "goals"

	Speeds      Path = "line.speeds"
	Signals     Path = "line.signals"
	Stations    Path = "line.stations"
	DataPoints  Path = "line.datapoints"
	Equipped    Path = "line.gnt"
	Magnets     Path = "line.magnets"
	Gradients   Path = "line.gradients"
	Curves      Path = "line.curves"
	Notes       Path = "line.notes"
	Landscapes  Path = "line.scenery.landscape"
	Structures  Path = "line.scenery.structures"
	Crossings   Path = "line.scenery.crossings"
	SingleTrack Path = "line.scenery.single_track"
	NoCatenary  Path = "line.scenery.no_catenary"
)

// InOrderOfTravel tells whether a list's entries each have a kilometre, by which they are sorted.
func InOrderOfTravel(list Path) bool { return list == Temporary || list.Within("line") }

// grain is how exactly things are placed with the mouse.
const grain units.Length = 10

// OnGrain rounds a place to ten metres.
func OnGrain(x units.Length) units.Length { return units.Length(math.Round(float64(x/grain))) * grain }

// Entries gives a list, with what the file only implies written out: data points that are laid out, or a text that is one paragraph.
func (d *Draft) Entries(list Path) []Tree {
	value := d.At(list)
	switch {
	case lowerText(value) == string(LaidOut):
		return d.laidOut(list)
	case list == Temporary && value.Absent():
		return d.Get("line", "temporary").Items()
	case list == Landscapes && value.Text() != "":
		return []Tree{entry("km", d.At("line.from_km").Text(), "kind", value.Text())}
	case (list == Briefing || list == Explanation) && !value.Absent() && !value.IsList():
		return []Tree{Tree{}.With("text", value)}
	}
	return value.Items()
}

// entry makes one of keys and their values in turn.
func entry(pairs ...string) (t Tree) {
	for pair := range slices.Chunk(pairs, 2) {
		t = t.With(pair[0], yamlfile.Word(pair[1]))
	}
	return t
}

func (d *Draft) withEntries(list Path, entries []Tree) Tree {
	root, value := d.opened(list), yamlfile.ListOf(entries...)
	if len(entries) == 0 && (list == Structures || list == Crossings || list == Temporary && !d.Get("line", "temporary").Absent()) {
		value = yamlfile.EmptyList() // without the key there would be others
	}
	if list == DataPoints {
		root = root.Put(Equipped, Tree{})
	}
	return root.Put(list, value)
}

// Span is where an entry begins and ends. An event has one if it comes at a place, or within a stretch.
func (d *Draft) Span(e Tree) (from, to units.Length, placed bool) {
	kms := slices.Concat(e.Get("km").Items(), e.Get(endKey(e)).Items())
	if kms == nil {
		kms = e.Get("when", "km").Items()
	}
	if kms == nil {
		return 0, 0, false
	}
	from, placed = d.Place(kms[0])
	if end, valid := d.Place(kms[len(kms)-1]); valid && placed {
		return min(from, end), max(from, end), true
	}
	return from, from, placed
}

// endKey names an entry's end. In an event with an order, `to_km` is where that order ends instead.
func endKey(e Tree) string { return map[bool]string{true: "to_km"}[e.Get("order").Absent()] }

// Fixed tells whether an entry can be neither moved nor removed: the first speed, which begins with the line.
func Fixed(list Path, index int) bool { return list == Speeds && index == 0 }

// Move shifts an entry along the line, and gives its new index. It stays on the line, and an event within the run.
func (d *Draft) Move(list Path, index int, by units.Length) int {
	e := d.Entries(list)[index]
	from, to, placed := d.Span(e)
	if !placed || Fixed(list, index) {
		return index
	}
	first, last := units.Length(0), d.Line().Length()
	if list == Events && !e.Get("km").Absent() {
		first, last = d.Stretch()
		last -= grain
	}
	if by = max(first-from, min(last-to, OnGrain(from+by)-from)); InOrderOfTravel(list) && by != 0 {
		by = d.freePlace(list, from+by) - from
	}
	for _, key := range []Path{"km", "points_km", "when.km"} {
		e = e.Put(key, d.shifted(e.At(key), by))
	}
	e = e.With(endKey(e), d.shifted(e.Get(endKey(e)), by))
	return d.settle("", list, index, e)
}

func (d *Draft) shifted(kms Tree, by units.Length) Tree {
	var moved []string
	for _, km := range kms.Items() {
		x, valid := d.Place(km)
		if !valid || by == 0 {
			return kms
		}
		moved = append(moved, KmAt(d.Line(), max(0, min(d.Line().Length(), x+by))))
	}
	return oneOrMore(moved)
}

// freePlace is the nearest place at which no entry of the list begins.
func (d *Draft) freePlace(list Path, near units.Length) units.Length {
	taken := map[units.Length]bool{}
	for _, e := range d.Entries(list) {
		from, _, _ := d.Span(e)
		taken[from] = true
	}
	for away := units.Length(0); away < d.Line().Length(); away += grain {
		for _, x := range []units.Length{near + away, near - away} {
			if !taken[x] && x >= 0 && x <= d.Line().Length() {
				return x
			}
		}
	}
	return near
}

// SetKm gives an entry the kilometre that was typed, and gives its new index.
func (d *Draft) SetKm(list Path, index int, km string) int {
	return d.settle("km of "+string(list), list, index, d.Entries(list)[index].With("km", yamlfile.Word(km)))
}

// settle replaces an entry, or adds one past the end. It goes to its place in the order of travel, and what depends on that follows.
func (d *Draft) settle(gesture string, list Path, index int, e Tree) int {
	entries := d.Entries(list)
	entries = slices.Delete(entries, index, min(index+1, len(entries)))
	x, valid := d.Place(e.Get("km"))
	if valid = valid && x >= 0 && x <= d.Line().Length(); valid && InOrderOfTravel(list) && !Fixed(list, index) {
		beyond := func(other Tree) bool {
			at, known := d.Place(other.Get("km"))
			return known && at > x
		}
		if index = slices.IndexFunc(entries, beyond); index < 0 {
			index = len(entries)
		}
	}
	root := d.withEntries(list, slices.Insert(entries, index, e))
	switch {
	case valid && list == Signals:
		root = d.withReleaseAt(root, index)
	case valid && list == Stations:
		root = withTimesInOrder(root, root.At(Stations).Items())
	}
	d.change(gesture, root)
	return index
}

// Remove takes an entry out, with all that names it.
func (d *Draft) Remove(list Path, index int) {
	entries := d.Entries(list)
	if list == Events {
		d.setEvents(withoutEvent(entries, index))
		return
	}
	gone := entries[index]
	if entries = slices.Delete(entries, index, index+1); list == DataPoints && index > 0 && index == len(entries) {
		entries[index-1] = entries[index-1].With("last", orElse(gone.Get("last"), entries[index-1].Get("last")))
	}
	d.change("", withoutName(d.withEntries(list, entries), list, gone.Get("name").Text()))
}

func orElse(value, otherwise Tree) Tree {
	if value.Absent() {
		return otherwise
	}
	return value
}

// Swap exchanges two entries of a list that is not in the order of travel.
func (d *Draft) Swap(list Path, i, j int) {
	entries := d.Entries(list)
	entries[i], entries[j] = entries[j], entries[i]
	d.change("", d.withEntries(list, entries))
}

// Roomiest is the middle of the widest gap that a list leaves within a stretch.
func (d *Draft) Roomiest(list Path, from, to units.Length) units.Length {
	var widest, middle units.Length
	var spans [][2]units.Length
	for _, e := range d.Entries(list) {
		if a, b, placed := d.Span(e); placed && b > from && a < to {
			spans = append(spans, [2]units.Length{a, b})
		}
	}
	slices.SortFunc(spans, func(a, b [2]units.Length) int { return cmp.Compare(a[0], b[0]) })
	middle = (from + to) / 2
	for _, span := range append(spans, [2]units.Length{to, to}) {
		if gap := span[0] - from; gap > widest {
			widest, middle = gap, from+gap/2
		}
		from = max(from, span[1])
	}
	return OnGrain(middle)
}
