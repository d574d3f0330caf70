package authoring

import (
	"slices"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/engine/line"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/report"
)

// putStops has a row for each station from the start on, and for any other that has a stop or a time.
func (f *form) putStops() {
	const mostRows = 60
	clock := f.timeOfDay("clock", 1)
	f.flag("end.terminates", 3)
	reckon := f.button("editor.reckon", 2, func() {
		if f.scenario == nil && !f.Get("times").Absent() { // they may be what is wrong
			f.do(func() { f.Put("times") })()
		}
		if f.loadsOrTellsWhy() {
			f.do(func() { f.ReckonTimes(f.scenario) })()
		}
	})
	stations := f.Line().Stations
	f.greyIf(reckon, !slices.ContainsFunc(stations, func(s line.Station) bool { return f.Passes(s) && f.CanStopAt(s) }), "why.no-station")
	f.greyIf(f.button("editor.adopt", 2, f.do(f.AdoptTimes)), !f.LineHasTimes(), "why.no-times")
	if f.bottom += 10; len(stations) == 0 {
		f.note("note.no-stations")
		f.button("tab.stations.add", 2, func() { f.add(draft.Stations, (f.setup.Start+f.setup.End)/2) })
	}
	rows := 0
	for i, s := range stations {
		times, _ := f.TimesAt(s)
		if f.StopsAt(s) || !times.Absent() || rows < mostRows && (f.Passes(s) || f.CanStopAt(s)) {
			f.putStopRow(i, s, clock)
			rows++
		}
	}
}

func (f *form) putStopRow(index int, s line.Station, clock *kit.Field) {
	b, y := f.board, f.bottom
	f.bottom += 44
	b.Rect(look.At(0, y, f.unit*8-cellGap, 41), kit.Colours.Page, 7)
	b.Label(look.At(12, y, 84, 41), report.Km(f.Line().Km(s.At), f.T), kit.Aside)
	b.Label(look.At(100, y, 310, 41), s.Name, kit.Bold)
	f.putStop(look.At(3*f.unit, y+4, f.unit-cellGap, 33), f.T.T("editor.stop"), index).Name = f.T.T("editor.stop") + " " + s.Name
	times, _ := f.TimesAt(s)
	if !f.Passes(s) && times.Absent() {
		b.Label(look.At(4*f.unit+10, y, 4*f.unit-30, 41), f.T.T("note.beyond-run"), kit.Aside)
		return
	}
	for i, key := range []string{"arrive", "depart"} {
		x, name := f.unit*float32(4+2*i), f.T.T("field.times."+key)
		if key == "depart" && !f.StopsAt(s) && f.CanStopAt(s) {
			name = f.T.T("editor.passing")
		}
		label := b.Label(look.At(x, y, 120, 41), name, kit.Aside.Right())
		f.captions = append(f.captions, caption{label: label, name: name, style: kit.Aside.Right(), path: func() draft.Path {
			_, p := f.TimesAt(s)
			return p.To(key)
		}})
		field := f.Field(b, look.At(x+130, y+3, 120, 35), f.T.T("field.times."+key)+" "+s.Name, times.Get(key).Text(), f.typed(func(typed string) {
			f.SetTime(s, key, inTime(typed))
			clock.Text = f.Get("clock").Text() // the first time sets it
			clock.Refresh()
		}))
		field.PlaceHolder, f.captions[len(f.captions)-1].field = f.T.T("usual.arrive"), field
	}
}

// putStop switches the stop at the station with an index.
func (f *form) putStop(box look.Box, name string, index int) *kit.Button {
	stops := f.StopsAt(f.Line().Stations[index])
	button, label := f.tickBox(f.board, box, name, stops, f.do(func() {
		if stations := f.Line().Stations; f.tab.list == draft.Stations && f.selected < len(stations) { // it may have been renamed or moved since
			f.SetStop(stations[f.selected], !stops)
		} else if index < len(stations) {
			f.SetStop(stations[index], !stops)
		}
	}))
	if f.greyIf(button, !stops && !f.CanStopAt(f.Line().Stations[index]), "why.behind-start"); button.Disabled() {
		label.SetInk(kit.Colours.Faint)
	}
	return button
}

// inTime takes the point of a printed timetable for a colon.
func inTime(typed string) string { return strings.ReplaceAll(strings.TrimSpace(typed), ".", ":") }

// timeOfDay is a field for one.
func (f *form) timeOfDay(key string, columns int) *kit.Field {
	return f.field(key, f.name(key), columns, f.value(key).Text(), func(typed string) { f.Put(f.path(key), inTime(typed)) })
}
