package authoring

import (
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/draft"
)

const lanePitch, laneHeight = 25, 23

// mostMarks is as many as can be told apart in a lane.
const mostMarks = 90

var markStyle = look.Style{Size: 12}

// placedEntry is an entry that lies in view.
type placedEntry struct {
	draft.Tree
	index    int
	from, to units.Length
	movable  bool
}

// putLanes has one for each of the usual lists. The last shows whichever other is open.
func (d *diagram) putLanes() {
	lists := []draft.Path{draft.Events, draft.Temporary, draft.Signals, draft.Stations, draft.Speeds, draft.DataPoints}
	if open := d.tab.list; draft.InOrderOfTravel(open) && !slices.Contains(lists, open) {
		lists[len(lists)-1] = open
	}
	for i, list := range lists {
		d.putLane(list, chartHeight+lanePitch*float32(i))
	}
}

func (d *diagram) putLane(list draft.Path, y float32) {
	left, right, name := d.chart.X(d.shown.From), d.chart.X(d.shown.To), d.T.T("tab."+tabFor(list).name)
	open := list == d.tab.list
	d.board.Label(look.At(8, y, left-12, laneHeight), name, look.Style{Size: 12, Ink: map[bool]look.Shade{true: kit.Colours.Link, false: kit.Colours.Muted}[open]})
	ground := &laneGround{name: name, onTap: func(x float32) { d.add(list, d.chart.Place(left+x)) }}
	ground.Board = kit.Themed(look.NewBoard(right-left, laneHeight))
	ground.Board.Rect(look.At(0, 0, right-left, laneHeight), map[bool]look.Shade{true: kit.Colours.AccentFill.Faded(0.6), false: kit.Colours.Page}[open], 4)
	ground.ExtendBaseWidget(ground)
	d.board.Put(ground, look.At(left, y, right-left, laneHeight))

	entries := d.inView(list)
	if quiet := (look.Style{Size: 12, Ink: kit.Colours.Faint}); len(entries) > mostMarks {
		ground.Board.Label(look.At(0, 0, right-left, laneHeight), d.T.T("editor.lane.crowded", text.Count("count", len(entries))), quiet.Centred())
		return
	} else if len(d.Entries(list)) == 0 {
		ground.Board.Label(look.At(0, 0, right-left, laneHeight), d.T.T("editor.lane.empty"), quiet.Centred())
	}
	var free float32
	for i, entry := range entries {
		next := right + 16
		if i+1 < len(entries) {
			next = d.chart.X(entries[i+1].from) - 8
		}
		if list == draft.Events {
			free = d.putEventMark(entry, y, free)
		} else {
			free = d.putEntryMark(list, entry, y, max(left, free), next)
		}
	}
}

// inView also has the speed that holds where the view begins, and an event that sets a signal at that signal.
func (d *diagram) inView(list draft.Path) (entries []placedEntry) {
	for i, e := range d.Entries(list) {
		from, to, placed := d.Span(e)
		movable := placed && !draft.Fixed(list, i)
		if signal := d.setup.Line.SignalNamed(e.Get("signal").Text()); !placed && signal >= 0 {
			from, placed = d.setup.Line.Signals[signal].At, true
			to = from
		} else if !placed && e.Get("time").Text() == "0" {
			from, to, placed = d.setup.Start, d.setup.Start, true
		}
		if list == draft.Speeds && placed && from <= d.shown.From {
			entries = []placedEntry{{e, i, d.shown.From, d.shown.From, movable && from == d.shown.From}}
		} else if placed && to >= d.shown.From && from <= d.shown.To {
			entries = append(entries, placedEntry{e, i, from, to, movable})
		}
	}
	slices.SortStableFunc(entries, func(a, b placedEntry) int { return int(a.from + a.to - b.from - b.to) })
	return entries
}

// putMarkOf adds the mark of an entry, with a frame if that is selected.
func (d *diagram) putMarkOf(list draft.Path, e placedEntry, name string, box look.Box) *look.Board {
	var move func(units.Length)
	if e.movable {
		move = func(by units.Length) { d.tab, d.selected = tabFor(list), d.Move(list, e.index, by) }
	}
	m := d.putMark(name, box, e.from, d.do(func() { d.tab, d.selected = tabFor(list), e.index }), move)
	if list == d.tab.list && e.index == d.selected {
		m.Board.Rect(look.At(0, 0, box.W, box.H), kit.Colours.Panel, 5).StrokeColor = m.Board.Tint(kit.Colours.Text)
	}
	return m.Board
}

// putEventMark moves a badge aside if another is there, and gives where the next has room.
func (d *diagram) putEventMark(e placedEntry, y, free float32) float32 {
	const size = 28
	from, to, colour := d.chart.X(e.from), d.chart.X(e.to), d.markColour(draft.Events, e.index)
	d.board.Rect(look.At(from-1, plotTop+2, to-from+2, 90), colour.Faded(map[bool]float64{true: 0.16, false: 0.7}[to > from+2]), 0)
	d.board.Rect(look.At(from-1, y+9, to-from+2, 5), colour.Faded(0.5), 2)
	x, number := max(free, (from+to-size)/2), strconv.Itoa(e.index+1)
	b := d.putMarkOf(draft.Events, e, number, look.At(x, y, size, laneHeight))
	b.Rect(look.At(4, 2, 20, 19), colour, 10)
	b.Label(look.At(0, 0, size, laneHeight), number, look.Style{Size: 12, Bold: true, Ink: kit.Colours.OnMark}.Centred())
	return x + size - 4
}

// namesOf are the ways to name a mark, from the fullest to the shortest.
func (d *diagram) namesOf(list draft.Path, e placedEntry) []string {
	name := d.label(list, e.Tree)
	switch {
	case list == draft.Signals:
		name += map[bool]string{true: "*"}[isYes(e.Get("assumed"))]
		if aspect := d.aspectOf(e.Tree); aspect != "" {
			return []string{name + ": " + aspect, aspect}
		}
	case list == draft.Stations && d.StopsAt(line.Station{Name: name}):
		return []string{name + ": " + d.T.T("editor.stop"), name}
	case list == draft.Speeds:
		return []string{name, strings.ReplaceAll(name, " ", ""), d.number(e.Get("rs"))}
	case list == draft.DataPoints:
		return map[bool][]string{true: {d.T.T("timetable.gnt-end")}}[isYes(e.Get("last"))]
	}
	return []string{name}
}

// putEntryMark draws a sign, and as much of a name as there is room for between two neighbours. It gives where it ends.
func (d *diagram) putEntryMark(list draft.Path, e placedEntry, y, free, next float32) float32 {
	x := d.chart.X(e.from)
	sign := look.At(x-7, y, max(14, d.chart.X(e.to)-x+10), laneHeight)
	if list == draft.Stations {
		half := max(7, d.chart.X(e.from+line.PlatformLength/2)-x+2, x-d.chart.X(e.from-line.PlatformLength/2)+2)
		sign.X, sign.W = x-half, 2*half
	}
	box, label, words := sign, look.Box{}, ""
	for _, name := range slices.Backward(d.namesOf(list, e)) {
		switch width := kit.Width(name, markStyle) + 2; {
		case sign.X+sign.W+width <= next+4:
			box, label, words = look.At(sign.X, y, sign.W+width, laneHeight), look.At(sign.W+1, 0, width, laneHeight), name
		case sign.X-width >= free && (list == draft.Signals || list == draft.Stations): // the others hold from their sign on
			box, label, words = look.At(sign.X-width, y, sign.W+width, laneHeight), look.At(3, 0, width, laneHeight), name
		}
	}
	b := d.putMarkOf(list, e, d.label(list, e.Tree), box)
	if words != "" {
		b.Label(label, words, markStyle)
	}
	switch left, colour := sign.X-box.X, d.markColour(list, e.index); {
	case list == draft.Signals:
		d.drawSignal(b, left, e, colour)
	case list == draft.DataPoints || list == draft.Magnets:
		b.Label(look.At(left-2, 0, 18, laneHeight), "▲", look.Style{Size: 12, Ink: colour}.Centred())
	case list == draft.Stations:
		b.Rect(look.At(left+2, 7, sign.W-4, 9), colour, 2)
	case e.to > e.from:
		b.Rect(look.At(left+7, 6, sign.W-10, 11), colour, 2)
	default:
		b.Rect(look.At(left+5.5, 3, 3, 17), colour, 1)
	}
	return box.X + box.W + 2
}

// drawSignal has its light at the top for going on, and at the foot for stop.
func (d *diagram) drawSignal(b *look.Board, left float32, e placedEntry, colour look.Shade) {
	b.Rect(look.At(left+6, 14, 2, 8), colour, 0)
	b.Rect(look.At(left+2, 1, 10, 16), map[bool]look.Shade{true: colour, false: kit.Shade(0x161b22, 0x4a525e)}[colour == kit.Colours.Bad], 4)
	switch d.AspectAtStart(e.Get("name").Text()).Regular() {
	case line.Stop:
		b.Rect(look.At(left+4, 9, 6, 6), look.Red, 3)
	case line.Slow:
		b.Rect(look.At(left+4, 9, 6, 6), look.Yellow, 3)
		fallthrough
	default:
		b.Rect(look.At(left+4, 3, 6, 6), look.Green, 3)
	}
}
