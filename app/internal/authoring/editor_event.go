package authoring

import (
	"slices"
	"strings"

	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/live"
	"bogenschnell/internal/report"
)

func (e *editor) what(event draft.Tree) string {
	var names []string
	for _, in := range draft.Actions(event) {
		if in == (engine.Injection{}) { // its last value is being typed anew
			return "–"
		}
		names = append(names, report.Injection(in, e.T))
	}
	return strings.Join(names, " "+e.T.T("editor.or")+" ")
}

func (e *editor) addEvent(at units.Length) {
	e.pickAction(at, func(in engine.Injection) { e.open(draft.Events.Entry(e.AddEventAt(in, at))) })
}

// pickAction offers all that an event can do. Of many signals it offers those near a place; the event's form has them all.
func (e *editor) pickAction(near units.Length, picked func(engine.Injection)) {
	const mostBehind = 3
	var used []engine.Injection
	for _, event := range e.Events() {
		used = append(used, slices.DeleteFunc(draft.Actions(event), func(in engine.Injection) bool { return in.Fault == "" })...)
	}
	s, from := &e.setup, e.setup.Start
	if behind := slices.DeleteFunc(slices.Clone(s.Line.Signals), func(signal line.Signal) bool { return signal.At >= near }); len(behind) > mostBehind {
		from = max(from, behind[len(behind)-1-mostBehind].At)
	}
	entries := parts.InjectionEntries(e.T, parts.Faults(s), live.Weathers(), e.orders(), acts(), live.Aspects(s.Line, from, s.End), live.Clearings(s, used))
	picker.One(e.Pane, e.T.T("editor.what"), entries, func(in engine.Injection) { e.do(func() { picked(in) })() })
}

// pickAlternatives adds to the faults from which an event draws one.
func (f *form) pickAlternatives() {
	has := texts(f.value("fault"))
	others := slices.DeleteFunc(parts.Faults(&f.setup), func(in engine.Injection) bool { return slices.Contains(has, string(in.Fault)) })
	picker.Several(f.Pane, f.T.T("picker.title.alternatives"), "picker.add", parts.InjectionEntries(f.T, others), func(picked []engine.Injection) {
		f.do(func() { f.AddFaults(f.selected, picked...) })()
	})
}

func (f *form) putEvent() {
	event := f.value("")
	at, _, placed := f.Span(event)
	if !placed {
		at = f.setup.Start
	}
	in := draft.Actions(event)[0]
	key := map[bool]string{true: "fault", false: "dispatcher"}[in.Fault != ""]
	shown := f.what(event)
	if in.Clear {
		key = "clear"
	} else if in.Signal != "" {
		shown = f.T.T("picker.group.signals")
	} else if n := len(draft.Actions(event)); n > 1 {
		shown = f.T.T("editor.one-of", text.Count("count", n))
	}
	f.opener(key, f.T.T("editor.what"), map[bool]int{true: 3, false: 2}[in.Signal == ""], shown, func() {
		f.pickAction(at, func(in engine.Injection) { f.SetAction(f.selected, f.WithUsualTerms(in, at)) })
	})
	switch {
	case in.Fault != "" && !in.Clear:
		f.putFault(draft.Actions(event))
	case in.Signal != "":
		f.needed("signal", 2, optionsOf(signalNames(f.Line()), strings.TrimSpace))
		f.needed("aspect", 2, worded(f, "aspect", line.AllAspects()))
	case in.Order != "" && in.Order != engine.IsolateGNT:
		f.putOrder(in.Order)
	case in.Weather != engine.Weather{}:
		f.oneOf("light", 2, append(f.options("light", ""), parts.WeatherSettings(f.T)[0].Options...))
		f.figure("visibility_m")
	}
	f.putTriggers(event)
	f.putVariants()
	f.note(map[bool]string{true: "note.order", false: "editor.random"}[in.Order != "" && in.Order != engine.IsolateGNT])
}

func signalNames(l *line.Line) (names []string) {
	for _, s := range l.Signals {
		names = append(names, s.Name)
	}
	return names
}

func (f *form) putFault(faults []engine.Injection) {
	f.button("editor.another", 1, f.pickAlternatives)
	mayCure := slices.ContainsFunc(faults, func(in engine.Injection) bool { return live.Curable(&f.setup, in).Curable })
	if mayCure || faults[0].Curable {
		f.flag("curable", 2)
	} else {
		f.greyedFlag("curable", 2, "why.no-remedy")
	}
	for i := 0; i < len(faults) && len(faults) > 1; i++ {
		box := f.cell(2, fieldHeight-captionHeight+4)
		box.Y, box.H = box.Y-captionHeight+8, fieldHeight-4
		f.Button(f.board, box, report.FaultName(faults[i].Fault, f.T)+"  ×", f.do(func() { f.RemoveFault(f.selected, i) }))
	}
	if slices.ContainsFunc(faults, func(in engine.Injection) bool { return in.Fault == engine.LampDark }) {
		f.newRow()
		f.anyOf("lamp", 3, optionsOf(f.setup.Vehicle.Lamps.Members(), func(l panel.Lamp) string { return strings.ReplaceAll(f.T.T("lamp."+l.String()), "\n", " ") }))
	}
}

func (f *form) putOrder(kind engine.Order) {
	by := dispatch.Way(strings.ToLower(f.value("by").Text()))
	f.choose("by", f.T.T("dispatcher.way"), 2, string(by), optionsOf([]dispatch.Way{dispatch.Handed, dispatch.Dictated, dispatch.Digital},
		func(w dispatch.Way) string { return f.T.T("dispatcher.by-" + string(w)) }), func(way string) { f.SetWay(f.selected, dispatch.Way(way)) })
	f.newRow()
	switch kind {
	case engine.KeepToSpeed, engine.DriveOnSight:
		for _, key := range []string{"from_km", "to_km", "speed", "reason"} {
			f.figure(key)
		}
	case engine.MagnetIsLive, engine.MagnetIsDead:
		f.figure("at_km")
	}
	if flaws := []dispatch.Flaw{dispatch.WrongTrain, dispatch.WrongPlace, dispatch.WrongSignal}; by != dispatch.Handed {
		f.anyOf("error", 2, optionsOf(flaws[:map[bool]int{true: 3, false: 2}[kind == engine.PassSignal]], func(flaw dispatch.Flaw) string {
			return f.T.T("dispatcher.wrong-" + string(flaw))
		}))
	}
}
