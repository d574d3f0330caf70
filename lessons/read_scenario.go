package lessons

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons/assess"
)

const highestRevision = 1000

// scenarioReader reads one scenario file in one variant.
type scenarioReader struct {
	log     *yamlfile.Log
	file    string
	files   Files   // what has been read, or what is to be read in place of the disk
	offline bool    // no file is read from the disk
	variant Variant // first as asked for, then as settled

	places    places
	temporary *yamlfile.Node // the line's own restrictions
	setup     engine.Setup
}

func (r *scenarioReader) read(root *yamlfile.Node) *Scenario {
	m := root.Map("format", "title", "vehicle", "units", "edition", "line", "start", "end", "pzb", "sifa", "train",
		"brakes", "desk", "stops", "clock", "times", "temporary", "border", "radio", "light", "visibility_m", "rain", "events",
		"check_ride", "chapter", "skill", "revision", "summary", "covers", "vehicles", "editions", "briefing", "explanation", "hints", "goals")
	readFormat(m.Need("format"))
	s := &Scenario{ID: r.files.ID, Title: m.Get("title").Local(), Summary: m.Get("summary").Local(), Train: m.Get("train").Text()}
	if s.Title == nil {
		s.Title = text.Local{text.German: filepath.Base(r.file)}
	}
	for _, id := range m.Get("covers").OneOrMore() {
		s.Covers = append(s.Covers, id.Text())
	}
	s.Variants = r.settleVariant(m)
	r.readTrain(m)
	r.readRoute(m)
	r.readDesk(m.Get("desk"))
	r.readRadio(m.Get("radio"), s.Train)
	r.setup.Weather, r.setup.Rain = readWeather(m), m.Get("rain").Bool()
	r.readSchedule(m)
	s.CheckRide = m.Get("check_ride").Bool()
	s.Chapter = yamlfile.Choice(m.Get("chapter"), Chapters()...)
	s.Skill, s.Revision = yamlfile.Choice(m.Get("skill"), assess.Skills()...), m.Get("revision").Int(0, highestRevision)
	s.Setup = r.setup
	s.Events = r.readEvents(m.Get("events"))
	r.readTeaching(s, m)
	return s
}

// settleVariant picks the variant to run, and lists those on offer. A file
// with `vehicles` or `editions` runs only in those; any other in all.
func (r *scenarioReader) settleVariant(m yamlfile.Map) []Variant {
	own := Variant{
		yamlfile.Choice(m.Need("vehicle"), VehicleClasses()...),
		cmp.Or(yamlfile.Choice(m.Get("edition"), engine.Editions()...), engine.Edition2025),
	}
	classes := yamlfile.Choices(m.Get("vehicles"), VehicleClasses()...)
	editions := yamlfile.Choices(m.Get("editions"), engine.Editions()...)
	asked := r.variant.Edition
	r.variant = Variant{cmp.Or(r.variant.Vehicle, own.Vehicle), cmp.Or(asked, own.Edition)}
	if v := vehicles()[r.variant.Vehicle]; v != nil && !r.variant.Edition.Covers(v) {
		if asked == 0 && slices.Contains(editions, engine.Edition2014) {
			r.variant.Edition = engine.Edition2014 // the only one on offer for this vehicle
		} else {
			m.Get("vehicle").Complain("vehicle-not-in-edition", r.class())
		}
	}
	requireOffered(r, "vehicle-not-offered", r.variant.Vehicle, orElse(classes, VehicleClasses()))
	requireOffered(r, "edition-not-offered", r.variant.Edition, orElse(editions, engine.Editions()))

	var variants []Variant
	for _, class := range orElse(classes, []string{own.Vehicle}) {
		for _, edition := range orElse(editions, []engine.Edition{own.Edition}) {
			if v := vehicles()[class]; v != nil && edition.Covers(v) && (editions == nil || slices.Contains(EditionsFor(class), edition)) {
				variants = append(variants, Variant{class, edition})
			}
		}
	}
	return variants
}

func requireOffered[T comparable](r *scenarioReader, problem string, wanted T, offered []T) {
	var unreadable T
	if wanted != unreadable && !slices.Contains(offered, wanted) {
		r.log.Add(r.file, 0, problem, text.String("value", fmt.Sprint(wanted)), text.String("choices", join(offered)))
	}
}

func orElse[T comparable](list, fallback []T) []T {
	if len(list) == 0 {
		return fallback
	}
	return list
}

func join[T comparable](values []T) string {
	names := make([]string, len(values))
	for i, v := range values {
		names[i] = fmt.Sprint(v)
	}
	return strings.Join(names, ", ")
}

func (r *scenarioReader) readTrain(m yamlfile.Map) {
	const anyUnits = 100
	s := &r.setup
	s.Vehicle, s.Edition = vehicles()[r.variant.Vehicle], r.variant.Edition
	s.Units = max(1, m.Get("units").Int(1, anyUnits))
	s.Sifa = m.Get("sifa").Bool()
	r.readBrakes(m)
	if s.Vehicle != nil && s.Units > s.Vehicle.MaxUnits {
		m.Get("units").Complain("too-many-units", r.class(), text.Number("most", float64(s.Vehicle.MaxUnits), 0))
	}
}

func (r *scenarioReader) class() text.Arg { return text.String("class", r.variant.Vehicle) }

func (r *scenarioReader) readRoute(m yamlfile.Map) {
	s := &r.setup
	s.Line = r.findLine(m.Need("line"))
	r.places = places{s.Line}
	r.readStart(m.Get("start").Map("km", "speed", "state"))

	ending := m.Get("end").Map("km", "open", "terminates")
	end := ending.Get("km")
	s.Terminates = ending.Get("terminates").Bool()
	if s.OpenEnd = ending.Get("open").Bool(); ending.Get("open") == nil {
		end = ending.Need("km")
	}
	s.End = r.places.read(end)
	if s.Line == nil {
		return
	}
	if !end.Valid() {
		s.End = s.Line.Length()
	}
	if s.End <= s.Start {
		cmp.Or(end, m.Get("start")).Complain("end-before-start")
	}
	isCoil := func(p line.DataPoint) bool { return p.Kind == line.Coil }
	if i := slices.IndexFunc(s.Line.DataPoints, isCoil); i >= 0 && !s.Edition.HasCoils() {
		m.Get("line").Complain("coils-in-edition", r.km("km", s.Line.DataPoints[i].At))
	}
	r.readStops(m.Get("stops"))
	s.Line = withTemporary(s.Line, cmp.Or(m.Get("temporary"), r.temporary))
	r.suitBorder(m)
	if s.Vehicle != nil && s.Vehicle.Electric {
		s.Line = s.Line.WithCatenary()
	}
}

func (r *scenarioReader) km(name string, x units.Length) text.Arg {
	return kmOf(r.setup.Line, name, x)
}

func (r *scenarioReader) readStart(m yamlfile.Map) {
	const anySpeed = 400
	s := &r.setup
	if x := r.places.read(m.Get("km")); m.Get("km").Valid() {
		s.Start = x
	}
	s.Speed = units.Speed(m.Get("speed").Number(0, anySpeed))
	s.Cold = yamlfile.Choice(m.Get("state"), "ready", "cold") == "cold"
	switch {
	case s.Cold && s.Speed > 0:
		m.Get("speed").Complain("cold-but-moving")
	case s.Vehicle != nil && s.Speed > s.Vehicle.GNT.TopSpeed:
		m.Get("speed").Complain("above-top-speed", r.class(), text.Number("top", s.Vehicle.GNT.TopSpeed, 0))
	}
}
