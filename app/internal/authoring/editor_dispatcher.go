package authoring

import (
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/report"
)

// habits are the acts that say how the dispatcher behaves, rather than what he does at one moment.
var habits = []dispatch.Act{dispatch.Forget, dispatch.Mishear, dispatch.Hold, dispatch.LoseContact}

// putDispatcher is a short way to the events that concern him.
func (f *form) putDispatcher() {
	for _, act := range habits {
		box := look.At(0, f.bottom+8, 3*f.unit-cellGap, 42)
		has := f.HasHabit(act)
		f.tickBox(f.board, box, report.Injection(engine.Injection{Dispatcher: act}, f.T), has, f.do(func() { f.SetHabit(act, !has) }))
		f.board.Label(look.At(3*f.unit+4, box.Y, 5*f.unit-20, box.H), f.T.T("habit."+string(act)), kit.Aside)
		f.bottom += 50
	}
	f.newRow()
	f.button("editor.add-order", 3, func() {
		picker.One(f.Pane, f.T.T("editor.what"), parts.InjectionEntries(f.T, f.orders(), acts()), func(in engine.Injection) {
			at := f.setup.Start
			if in.Dispatcher != "" || in.Order == engine.IsolateGNT {
				at = f.Roomiest(draft.Events, f.setup.Start, f.setup.End)
			}
			f.do(func() { f.open(draft.Events.Entry(f.AddEventAt(in, at))) })()
		})
	}).Primary()
}

// orders are all that fit the run. Their terms are set in the event's form.
func (e *editor) orders() (all []engine.Injection) {
	for _, kind := range engine.OrderKinds() {
		in := engine.Injection{Order: kind}
		if e.setup.Refuses(e.WithUsualTerms(in, e.setup.Start)) == "" && (kind != engine.PassSignal || len(e.setup.Line.Signals) > 0) {
			all = append(all, in)
		}
	}
	return all
}

func acts() (all []engine.Injection) {
	for _, act := range dispatch.Acts() {
		all = append(all, engine.Injection{Dispatcher: act})
	}
	return all
}
