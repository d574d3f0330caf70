package authoring

import (
	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/draft"
)

var diagramBox = look.At(208, 52, 1146, 314)

// Within the diagram, the speeds are on top and the lanes below them.
const (
	chartLeft, chartHeight = 84, 158
	plotTop                = 42
	narrowestView          = 400 // m
)

// diagram is the editor's picture of the line while it is being drawn.
type diagram struct {
	*editor
	board *look.Board
	chart *chart.Chart
	shown line.Span
	hint  *look.Label
}

// shown is the stretch in view: the run with a little to either side, until the user chooses another.
func (e *editor) shown() line.Span {
	length, view := e.setup.Line.Length(), e.view
	if view == (line.Span{}) {
		margin := (e.setup.End - e.setup.Start) / 25
		view = line.Span{From: max(0, e.setup.Start-margin), To: min(length, e.setup.End+margin)}
	}
	width := min(length, max(narrowestView, view.To-view.From))
	from := max(0, min(length-width, view.From))
	return line.Span{From: from, To: from + width}
}

func (e *editor) centreView(middle, width units.Length) {
	e.view = line.Span{From: middle - width/2, To: middle + width/2}
}

func (e *editor) bringIntoView(x units.Length) {
	if shown := e.shown(); x < shown.From || x > shown.To {
		e.centreView(x, shown.To-shown.From)
	}
}

func (e *editor) drawDiagram(b *look.Board) {
	d := &diagram{editor: e, board: b, shown: e.shown()}
	setup := e.setup
	setup.Start, setup.End = d.shown.From, d.shown.To
	d.chart = chart.Add(b, look.At(chartLeft, 2, diagramBox.W-chartLeft-2, chartHeight), chart.Content{Setup: &setup, T: e.T})
	d.chart.OnTapped = e.addEvent
	d.hint = b.Label(look.At(400, 5, 380, 22), e.T.T("editor.diagram"), look.Style{Size: 12, Ink: kit.Colours.Muted})
	d.putZoom()
	d.putLanes()
	d.putEnds()
}

func (d *diagram) putZoom() {
	length, width, middle := d.setup.Line.Length(), d.shown.To-d.shown.From, (d.shown.From+d.shown.To)/2
	closer := middle
	if entries := d.entries(); d.selected < len(entries) {
		if at, _, placed := d.Span(entries[d.selected]); placed && at >= d.shown.From && at <= d.shown.To {
			closer = at
		}
	}
	for i, step := range []struct {
		label         string
		middle, width units.Length
		greyed        bool
		why           string
	}{
		{"−", middle, 2 * width, width >= length, "why.whole-line"}, {"+", closer, max(narrowestView, width/2), width <= narrowestView, "why.closest"},
		{"←", middle - width/2, width, d.shown.From <= 0, "why.line-begins"}, {"→", middle + width/2, width, d.shown.To >= length, "why.line-ends"},
	} {
		box := look.At(12+42*float32(i%2), 44+34*float32(i/2), 37, 29)
		d.greyIf(d.Button(d.board, box, step.label, d.do(func() { d.centreView(step.middle, step.width) })), step.greyed, step.why)
	}
	d.board.Label(look.At(12, 22, 80, 20), d.T.T("editor.view"), kit.Aside)
	whole := d.view != line.Span{} && width >= length
	d.Row(d.board, look.At(140, 4, 248, 24),
		kit.Choice{Label: d.T.T("editor.view.run"), Chosen: d.view == line.Span{}, Do: d.do(func() { d.view = line.Span{} })},
		kit.Choice{Label: d.T.T("editor.view.line"), Chosen: whole, Do: d.do(func() { d.view = line.Span{To: length} })})
}

// putEnds veils what lies outside the run, and has a grip for its start and its end.
func (d *diagram) putEnds() {
	const width, height = 52, 18
	left, right := d.chart.X(d.shown.From), d.chart.X(d.shown.To)
	for i, at := range []units.Length{d.setup.Start, d.setup.End} {
		x := d.chart.X(at)
		veil := [...]look.Box{look.At(left, plotTop+2, x-left, 90), look.At(x, plotTop+2, right-x, 90)}[i]
		if d.board.Rect(veil, kit.Colours.Muted.Faded(0.14), 0); at < d.shown.From || at > d.shown.To {
			continue
		}
		d.board.Rect(look.At(x-1, plotTop-10, 2, 102), kit.Colours.Good, 0)
		key := [...]draft.Path{"start.km", "end.km"}[i]
		within := func(by units.Length) units.Length {
			const shortestRun = 100
			x := draft.OnGrain(at + by)
			return [...]units.Length{max(0, min(x, d.setup.End-shortestRun)), min(d.setup.Line.Length(), max(x, d.setup.Start+shortestRun))}[i]
		}
		name := d.T.T([]string{"editor.grip.start", "editor.grip.end"}[i])
		m := d.putMark(name, look.At(x-width*float32(i), plotTop-12, width, height), at, d.do(func() { d.open(key) }), func(by units.Length) {
			d.view = d.shown // or it would shift under the mouse
			d.Put(key, draft.KmAt(d.setup.Line, within(by)))
		})
		m.Board.Rect(look.At(0, 0, width, height), kit.Colours.Good, 4)
		m.Board.Label(look.At(0, 0, width, height), name, look.Style{Size: 12, Bold: true, Ink: kit.Colours.OnMark}.Centred())
	}
}

// sayPlace tells where a mark that is being dragged would come to lie.
func (d *diagram) sayPlace(x units.Length) {
	km := text.String("value", d.T.Number(float64(d.setup.Line.Km(draft.OnGrain(x))), 2))
	d.hint.SetStyled(d.T.T("trigger.km.short", km), kit.Bold)
}
