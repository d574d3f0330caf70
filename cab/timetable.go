package cab

import (
	"math"
	"sort"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

const (
	timetableRows = 9
	rowHeight     = 40
	// trainRow is the row, from the bottom, that shows the train's place. The one
	// below it is the last that was passed.
	trainRow = 1
)

type timetableRow struct{ rs, es, km, remark *look.Label }

// timetable is the electronic timetable. Like the real one, it is read from the bottom up.
type timetable struct {
	line       *line.Line
	translator *text.Translator
	entries    []entry
	rows       [timetableRows]timetableRow
	views      map[panel.Column]*look.Chip
	tilting    bool // otherwise there is no column 2b
	shown      timetableState
}

type timetableState struct {
	next       int // the first entry ahead
	hectometre float64
	view       panel.Column
}

func newTimetable(b *look.Board, setup *engine.Setup, train string, h *hands, t *text.Translator) *timetable {
	tt := &timetable{line: setup.Line, translator: t, entries: entriesOf(setup, t), views: map[panel.Column]*look.Chip{}}
	b.Monitor(look.At(974, 56, 380, 430))
	b.Label(look.At(988, 64, 120, 26), train, look.Style{Size: 16, Bold: true})
	if tt.tilting = setup.Vehicle.HasGNT(); tt.tilting {
		for i, view := range []panel.Column{panel.Column2a, panel.Column2b} {
			tt.views[view] = b.Chip(look.At(1112+104*float32(i), 64, 100, 26), t.T("view."+string(view)), "", func() { h.controls.Timetable = view })
		}
		b.Keycap(1333, 68, SwitchView.keyName(t))
	}

	row := func(y, height float32) timetableRow {
		cell := func(x, width float32) *look.Label {
			return b.Label(look.At(x, y, width, height), "", look.Style{Size: 15})
		}
		if !tt.tilting {
			return timetableRow{cell(982, 48), cell(1032, 0), cell(1032, 58), cell(1102, 244)}
		}
		return timetableRow{cell(982, 48), cell(1032, 48), cell(1082, 58), cell(1152, 194)}
	}
	head, headStyle := row(98, 22), look.Style{Size: 12, Colour: look.Muted}
	head.rs.SetStyled(string(panel.Column2a), headStyle.Centred())
	if tt.tilting {
		head.es.SetStyled(string(panel.Column2b), headStyle.Centred())
	}
	head.km.SetStyled(t.T("unit.km"), headStyle.Centred())
	head.remark.SetStyled(t.T("timetable.remarks"), headStyle)
	if l := setup.Line; tt.tilting && (l.ESDerived || l.ESCapped) {
		headStyle.Colour = look.Amber
		head.es.SetStyled(string(panel.Column2b)+"*", headStyle.Centred())
		head.remark.SetStyled(t.T(map[bool]string{true: "timetable.derived", false: "timetable.capped"}[l.ESDerived]), headStyle)
	}
	for i := range tt.rows {
		y := 121 + rowHeight*float32(timetableRows-1-i)
		if i == trainRow {
			b.Rect(look.At(976, y, 376, rowHeight), paint.RGB(0x22345a), 0)
		}
		b.Rect(look.At(976, y, 376, 1), look.Panel, 0)
		tt.rows[i] = row(y, rowHeight)
	}
	return tt
}

func (tt *timetable) show(v *engine.View) {
	state := timetableState{
		next:       sort.Search(len(tt.entries), func(i int) bool { return tt.entries[i].at > v.Position }),
		hectometre: math.Round(float64(tt.line.Km(v.Position)) * 10),
		view:       v.Controls.Timetable,
	}
	if state == tt.shown {
		return
	}
	tt.shown = state
	for view, chip := range tt.views {
		chip.Select(view == state.view)
	}
	for i, row := range tt.rows {
		index := state.next + i - trainRow
		if i > trainRow {
			index--
		}
		switch {
		case i == trainRow:
			tt.fill(row, entry{v.Position, true, "◆ " + tt.translator.T("timetable.here")})
		case index >= 0 && index < len(tt.entries):
			tt.fill(row, tt.entries[index])
		default:
			for _, cell := range []*look.Label{row.rs, row.es, row.km, row.remark} {
				cell.Set("")
			}
		}
	}
}

func (tt *timetable) fill(row timetableRow, e entry) {
	speed := func(cell *look.Label, column panel.Column, value units.Speed) {
		words, style := "", look.Style{Size: 15, Colour: look.Faint}
		if e.speedChanges && (tt.tilting || column == panel.Column2a) {
			words = tt.translator.Number(float64(value), -1)
		}
		if column == tt.shown.view {
			style = look.Style{Size: 19, Bold: true, Colour: look.White}
		}
		cell.SetStyled(words, style.Centred())
	}
	speed(row.rs, panel.Column2a, tt.line.RS.At(e.at))
	speed(row.es, panel.Column2b, tt.line.ES.At(e.at))
	km, decimals := float64(tt.line.Km(e.at)), 1
	if row != tt.rows[trainRow] && math.Mod(math.Round(km*100), 10) != 0 {
		decimals = 2
	}
	row.km.SetStyled(tt.translator.Number(km, decimals), look.Style{Size: 15}.Centred())
	row.remark.Set(e.remark)
}
