package authoring

import (
	"slices"

	"bogenschnell/cab/look"
	"bogenschnell/internal/draft"
)

type (
	Mark = mark
	Lane = laneGround
)

func (m *Mark) Name() string { return m.name }

// Across is the width of the view on the screen.
func (m *Mark) Across() (*look.Board, float32) {
	d := m.diagram
	return d.board, d.chart.X(d.shown.To) - d.chart.X(d.shown.From)
}

func (g *Lane) Name() string { return g.name }

func (a *Area) Draft() *draft.Draft { return a.editor.Draft }

// VisitEveryForm shows each tab, with each event and the first entry of any other list. It tells the paths that have a field there.
func (a *Area) VisitEveryForm(visit func(paths []draft.Path)) {
	e := a.editor
	for _, e.tab = range slices.Concat(allPages()...) {
		for i := 0; i == 0 || e.tab.list == draft.Events && i < len(e.Events()); i++ {
			e.selected = map[bool]int{true: 1, false: i}[e.tab.list == draft.Speeds] // the first has no place of its own
			e.show()
			var paths []draft.Path
			for _, c := range e.captions {
				paths = append(paths, c.path())
			}
			visit(paths)
		}
	}
}
