package authoring

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/report"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

func (f *form) putRun() {
	f.localText("title", 3, 2, fieldHeight)
	f.opener("line.name", f.T.T("free.line"), 3, f.Line().Name, f.pickLine)

	v := f.Variant()
	f.opener("vehicle", f.name("vehicle"), 2, f.T.T("editor.class", text.String("class", strings.ToUpper(v.Vehicle))), f.pickVehicle)
	f.choose("edition", f.name("edition"), 1, strconv.Itoa(int(v.Edition)), worded(f, "edition", lessons.EditionsFor(v.Vehicle)), func(year string) {
		number, _ := strconv.Atoi(year)
		f.SetVariant(shell.VariantOf(v.Vehicle, engine.Edition(number)))
	})
	var units []string
	for n := range lessons.Vehicle(v.Vehicle).MaxUnits {
		units = append(units, strconv.Itoa(n+1))
	}
	f.choice("units", 1, units...)
	f.words("train", 1)
	f.choice("pzb", 1, "O", "M", "U")
	f.flag("sifa", 2)

	f.figure("start.km").PlaceHolder = f.T.Number(float64(f.Line().From), -1)
	f.figure("start.speed")
	f.choice("start.state", 2, "ready", "cold")
	f.figure("end.km").PlaceHolder = f.T.Number(float64(f.Line().To), -1)
	f.flag("end.open", 3)

	weather := parts.WeatherSettings(f.T)
	f.oneOf("light", 2, weather[0].Options)
	f.visibility(weather[1].Options)
	f.flag("rain", 2)
	if !f.value("end.km").Absent() {
		f.note("note.shortened")
	}
}

// visibility offers the usual ones, and asks for any other.
func (f *form) visibility(options []parts.Option) {
	const key = "visibility_m"
	value := cmp.Or(f.value(key).Text(), options[0].Value)
	if !slices.ContainsFunc(options, func(o parts.Option) bool { return o.Value == value }) {
		options = append(options, parts.Option{Value: value, Label: parts.WeatherSettings(f.T)[1].Word(value)})
	}
	var choices []kit.Choice
	shown := ""
	for i, o := range options {
		if o.Value == value {
			shown = o.Label
		}
		choices = append(choices, kit.Choice{Label: o.Label, Chosen: o.Value == value, Do: f.do(func() { f.Put(f.path(key), map[bool]string{true: o.Value}[i > 0]) })})
	}
	choices = append(choices, f.Choice("editor.other-visibility", func() {
		f.AskChecked(f.name(key), f.T.T("editor.metres"), "", f.checkVisibility, func(typed string) { f.do(func() { f.Put(f.path(key), inFile(typed)) })() })
	}))
	f.opener(key, f.name(key), 2, shown, func() { f.Pick(f.name(key), choices...) })
}

func (e *editor) checkVisibility(typed string) (complaint string) {
	if metres, valid := yamlfile.ParseNumber(inFile(typed)); valid && metres >= float64(engine.ThickestFog) && metres <= float64(engine.FurthestVisibility) {
		return ""
	}
	return e.T.T("editor.metres.bad", text.String("typed", typed), text.Number("least", engine.ThickestFog, 0), text.Number("most", engine.FurthestVisibility, 0))
}

func (e *editor) pickVehicle() {
	var choices []kit.Choice
	v := e.Variant()
	for _, class := range lessons.VehicleClasses() {
		choices = append(choices, kit.Choice{Label: e.T.T("vehicle." + class), Chosen: class == v.Vehicle, Do: e.do(func() { e.SetVariant(shell.VariantOf(class, v.Edition)) })})
	}
	e.Pick(e.T.T("field.vehicle"), choices...)
}

func (e *editor) pickLine() {
	var entries []picker.Entry[*catalogue.Line]
	for _, l := range catalogue.Lines(e.Shell) {
		about := cmp.Or(report.Source(l.Line.Source, e.T), catalogue.DescribeLine(e.Shell, l.Line))
		place := map[bool]int{false: len(entries)}[l.Name == e.Line().Name] // the present one leads, so that Return changes nothing
		entries = slices.Insert(entries, place, picker.Entry[*catalogue.Line]{Name: l.Label, About: about, Value: &l})
	}
	picker.One(e.Pane, e.T.T("free.line"), entries, func(l *catalogue.Line) { e.changeLine(l.Source) })
}

// changeLine asks first if more than the places of the events would be lost.
func (e *editor) changeLine(to draft.Line) {
	change := e.do(func() {
		e.SetLine(to)
		e.view = line.Span{}
	})
	atStake := e.HasTeaching() || e.Get("line").Text() == "" && e.CanUndo() || !e.Get("stops").Absent() || !e.Get("temporary").Absent()
	if !atStake || e.RunsOn(to) {
		change()
		return
	}
	e.Ask(e.T.T("free.line"), e.T.T("editor.line.question"), e.Choice("editor.line.change", change), e.Cancel())
}

func (f *form) putTemporary() {
	f.putStretch()
	f.figure("speed")
	f.note("note.temporary")
}

func (f *form) putBrakes() {
	f.wideNumbers("brakes.percent")
	f.heading("heading.exemption")
	f.wideNumbers("brakes.minimum")
	f.choice("brakes.for", 3, "", string(engine.ForProgrammeU), string(engine.ForSubstituteData), string(engine.ForLZBData))
}

// putDesk has the switches that the vehicle has, and any other that the file names.
func (f *form) putDesk() {
	fitted := lessons.Vehicle(f.Variant().Vehicle).Border.Fitted
	for _, s := range []struct {
		key       string
		on, there bool
	}{
		{"gnt_breaker", true, !fitted}, {"gnt_isolated", false, !fitted}, {"pzb_main", true, true}, {"pzb_isolated", false, true},
		{"foreign_main", true, fitted}, {"foreign_isolated", false, fitted}, {"braked", false, true},
	} {
		if s.there || !f.value(s.key).Absent() {
			f.flagFrom(s.on, s.key, 2)
		}
	}
	f.needed("cab", 2, f.options("cab", "front", "rear"))
	f.wideNumbers("brake_percent", "train_length")
	f.putVariants()
}

func (f *form) putRadio() {
	number := f.field("radio.number", f.name("radio.number"), 2, "", func(typed string) { f.Put("radio.number", inFile(typed)) })
	blank := strings.EqualFold(f.value("radio.number").Text(), "none")
	if !blank {
		number.Text = f.value("radio.number").Text()
	}
	f.tickBox(f.board, f.cell(2, fieldHeight), f.T.T("editor.radio-blank"), blank, f.do(func() { f.Put("radio.number", map[bool]string{false: "none"}[blank]) }))
	f.choice("radio.registered", 2, "", "true", "false")
	f.several("radio.others", 2)
	f.choice("radio.banking", 2, "", string(radio.AsBanker), string(radio.AsBanked))
	f.wideNumbers("radio.until_km")
	f.choice("radio.deregister_later", 3, append([]string{""}, stringsOf(radio.Exceptions())...)...)
	f.heading("heading.border")
	if f.Line().Border == nil && f.Get("border").Absent() {
		f.note("note.no-border")
		return
	}
	f.choice("border.acknowledge_ahead", 2, "", "true", "false")
	f.wideNumbers("border.offset_m")
}

func stringsOf[T ~string](values []T) (all []string) {
	for _, v := range values {
		all = append(all, string(v))
	}
	return all
}
