package teaching

import (
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/record"
)

func (a *Area) ClassState() host.State { return a.class.state }
func (a *Area) ShowClassDebrief()      { a.class.showDebrief() }

func (a *Area) PutMistake(b *look.Board, y float32, f *record.Finding, runs, all int) float32 {
	return (&classDebrief{class: &class{Area: a}}).putMistake(b, y, f, runs, all)
}
