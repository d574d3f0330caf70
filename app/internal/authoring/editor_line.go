package authoring

import (
	"slices"

	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/library"
)

// putPlace is the kilometre of an entry, which moves to its place in the list while that is typed.
func (f *form) putPlace() {
	f.field("km", f.name("km"), 1, f.number(f.value("km")), func(typed string) { f.selected = f.SetKm(f.tab.list, f.selected, inFile(typed)) })
}

func (f *form) putStretch() {
	f.putPlace()
	f.figure("to_km")
}

func (f *form) putSignal() {
	f.putPlace()
	f.words("name", 2)
	aspect := f.AspectAtStart(f.value("name").Text())
	f.opener("aspect", f.T.T("editor.aspect"), 3, f.T.T("aspect."+string(aspect)), f.pickAspect)
	f.choice("kind", 2, append([]string{""}, stringsOf(line.SignalKinds())...)...)
	f.choice("system", 1, "hv", "ks")
	f.figure("zs3")
	f.flag("assumed", 2)
	f.wideNumbers("distant_m", "repeater_m", "points_m")
	if aspect == line.Stop {
		f.note("note.aspect-stop")
	} else if aspect != line.Proceed {
		f.note("note.aspect-event")
	}
}

// pickAspect sets what the selected signal shows from the start.
func (f *form) pickAspect() {
	name := f.value("name").Text()
	var aspects []engine.Injection
	for _, aspect := range line.AllAspects() {
		aspects = append(aspects, engine.Injection{Signal: name, Aspect: aspect})
	}
	picker.One(f.Pane, f.T.T("editor.aspect"), parts.InjectionEntries(f.T, aspects), func(in engine.Injection) {
		f.do(func() { f.SetAspectAtStart(in.Signal, in.Aspect) })()
	})
}

// aspectOf words what a signal shows at the start, unless that is the usual.
func (e *editor) aspectOf(signal draft.Tree) string {
	if aspect := e.AspectAtStart(signal.Get("name").Text()); aspect != line.Proceed {
		return e.T.T("aspect." + string(aspect))
	}
	return ""
}

func (f *form) putStation() {
	f.putPlace()
	f.words("name", 3)
	f.flag("halt", 2)
	if i := slices.IndexFunc(f.Line().Stations, func(s line.Station) bool { return s.Name == f.value("name").Text() }); i >= 0 {
		f.putStop(f.cell(2, fieldHeight), f.T.T("editor.stops-here"), i)
	}
	f.choice("platform", 2, "", "left", "right")
	f.ends("points_km")
	f.timeOfDay("arrive", 2)
	f.timeOfDay("depart", 2)
}

func (f *form) putSpeed() {
	if !draft.Fixed(draft.Speeds, f.selected) || f.faulty(f.path("km")) {
		f.putPlace()
	}
	f.wideNumbers("rs", "es")
	f.note(map[bool]string{true: "why.first-speed", false: "note.speeds"}[f.selected == 0])
}

func (f *form) putDataPoint() {
	f.putPlace()
	f.choice("kind", 2, string(line.Group), string(line.Single), string(line.Coil))
	f.flag("last", 2)
	f.noteIfLaidOut()
}

func (f *form) noteIfLaidOut() {
	if f.OriginOf(f.tab.list) == draft.LaidOut {
		f.note("note.laid-out")
	}
}

func (f *form) putMagnet() {
	f.putPlace()
	f.needed("hz", 1, f.options("hz", "500", "1000", "2000"))
	f.wideNumbers("above")
	f.flag("permanent_restriction", 3)
	f.noteIfLaidOut()
}

func (f *form) putGradient() {
	f.putPlace()
	f.wideNumbers("permille")
}

func (f *form) putCurve() {
	f.putPlace()
	f.wideNumbers("radius")
}

func (f *form) putScenery() {
	f.choice("line.scenery.tracks", 2, "", "1", "2")
	f.choice("line.scenery.electrified", 2, "", "true", "false")
	f.choice("line.scenery.rails", 2, "", "jointed", "welded")
	f.wideNumbers("line.scenery.seed")
	f.note("note.seed")
}

func (f *form) putLandscape() {
	f.putPlace()
	f.needed("kind", 2, f.options("kind", stringsOf(line.Landscapes())...))
}

func (f *form) putStructure() {
	f.putStretch()
	f.needed("kind", 2, f.options("kind", stringsOf(line.StructureKinds())...))
	f.figure("height_m")
}

func (f *form) putLine() {
	f.words("line.name", 4)
	f.wideNumbers("line.from_km", "line.to_km")
	f.choice("line.speed_boards", 3, "lf6", string(line.Lf4DV301), string(line.Lf4DS301))
	f.flag("line.es_derived", 2)
	const knowledge = "line.route_knowledge"
	warns := !f.value(knowledge).Absent() && !isYes(f.value(knowledge))
	_, label := f.tickBox(f.board, f.cell(3, fieldHeight), f.name(knowledge), warns, f.do(func() { f.Put(knowledge, map[bool]string{false: "false"}[warns]) }))
	f.follow(knowledge, f.name(knowledge), tickStyle, label)
	f.words("line.attribution", 5)
	f.button("editor.keep-line", 3, f.keepLine)
}

// keepLine puts a copy of the line among the user's own, for other scenarios.
func (e *editor) keepLine() {
	if !e.loadsOrTellsWhy() {
		return
	}
	e.AskText(e.T.T("editor.keep-line"), e.T.T("field.line.name"), e.T.T("editor.copy", text.String("title", e.Line().Name)), func(name string) {
		if path, err := e.Library.Add(library.Lines, name, e.LineFile(name)); !e.Refused(err) {
			e.OfferSaved(path, e.T.T("editor.line-kept", text.String("file", path)))
		}
	})
}

func (f *form) putBorder() {
	border := f.value("line.border")
	f.tickBox(f.board, f.cell(2, fieldHeight), f.T.T("editor.has-border"), !border.Absent(), f.do(func() { f.SetBorder(border.Absent()) }))
	if !border.Absent() {
		f.wideNumbers("line.border.km")
		f.needed("line.border.into", 2, f.options("line.border.into", "abroad", "germany"))
		f.newRow()
		f.wideNumbers("line.border.announcing_m", "line.border.offset_m")
		f.flag("line.border.acknowledge_ahead", 3)
	}
	f.heading("heading.coverage")
	f.wideNumbers("line.radio.from_km", "line.radio.to_km")
}

func (f *form) putNote() {
	f.putStretch()
	f.newRow()
	f.localText("text", 3, 3, 130)
}
