package protocol

import (
	"maps"
	"math"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

const (
	longestStep = 24 * 60 * 60 // seconds
	fastest     = 400          // km/h
	furthestKm  = 100_000
)

// request is one line of input, checked in full before any of it is applied.
type request struct {
	controls  panel.Controls
	holdSpeed *units.Speed
	freeSpeed bool
	inject    *engine.Injection
	report    *assess.Report
	radio     radio.Command
	call      dispatch.Command
	ticks     int
	finish    bool
}

func parseRequest(data []byte, controls panel.Controls, run *lessons.Run) (request, *text.Message) {
	var problem refusal
	o := problem.object(data, "", "set", "hold_speed", "radio", "call", "inject", "report", "step", "finish")
	r := request{controls: controls, freeSpeed: o.isNull("hold_speed")}
	if o.has("set") {
		r.controls = parseControls(o, controls)
	}
	if o.has("hold_speed") && !r.freeSpeed {
		r.holdSpeed = new(units.Speed(o.number("hold_speed", 0, 0, fastest)))
	}
	if o.has("radio") {
		r.radio = parseRadio(o.child("radio", "do", "train", "function"), run.Snapshot())
	}
	if o.has("call") {
		r.call = parseCall(o.child("call", "do", "km", "code"), &run.Snapshot().View, &run.Scenario().Setup)
	}
	if o.has("inject") {
		keys := []string{"fault", "curable", "lamp", "signal", "aspect", "order", "dispatcher", "clear", "rail", "light", "visibility_m"}
		r.inject = parseInjection(o.child("inject", append(keys, orderKeys...)...), &run.Scenario().Setup)
	}
	if o.has("report") {
		r.report = parseReport(o.child("report", "to", "about", "km"))
	}
	r.ticks = int(math.Round(o.number("step", 0, 0, longestStep) / units.Tick.Seconds()))
	r.finish = o.flag("finish", false)
	return r, problem.cause
}

func parseControls(parent object, c panel.Controls) panel.Controls {
	names := []string{"power", "brake", "emergency", "direction", "battery", "gnt_breaker", "gnt_isolated", "pzb_isolated", "timetable",
		"brake_percent", "train_length", "foreign_isolated", "pzb_main", "foreign_main", "country", "sifa_pedal"}
	for _, key := range panel.AllKeys() {
		names = append(names, key.String())
	}
	o := parent.child("set", names...)
	c.Power, c.Brake = o.number("power", c.Power, 0, 1), o.number("brake", c.Brake, 0, 1)
	c.Emergency = o.flag("emergency", c.Emergency)
	c.Direction = choice(o, "direction", c.Direction, panel.Directions()...)
	c.Battery, c.GNTBreaker = o.flag("battery", c.Battery), o.flag("gnt_breaker", c.GNTBreaker)
	c.GNTIsolated, c.PZBIsolated = o.flag("gnt_isolated", c.GNTIsolated), o.flag("pzb_isolated", c.PZBIsolated)
	c.Timetable = choice(o, "timetable", c.Timetable, panel.Column2a, panel.Column2b)
	c.ForeignIsolated, c.Country = o.flag("foreign_isolated", c.ForeignIsolated), choice(o, "country", c.Country, panel.Countries()...)
	c.PZBOff, c.ForeignOff = !o.flag("pzb_main", !c.PZBOff), !o.flag("foreign_main", !c.ForeignOff)
	c.SifaPedal = choice(o, "sifa_pedal", c.SifaPedal, panel.PedalDown, panel.PedalUp)
	data := &c.TrainData
	data.BrakePercent = int(o.number("brake_percent", float64(data.BrakePercent), 1, panel.MostBrakePercent))
	data.Length = units.Length(o.number("train_length", float64(data.Length), float64(panel.ShortestTrain), float64(panel.LongestTrain)))
	var down panel.Set[panel.Key]
	for _, key := range panel.AllKeys() {
		down.AddIf(o.flag(key.String(), c.Keys.Has(key)), key)
	}
	c.Keys = down
	return c
}

func parseInjection(o object, setup *engine.Setup) *engine.Injection {
	var in engine.Injection
	var fitting []string
	switch {
	case o.has("signal"):
		var names []string
		for _, s := range setup.Line.Signals {
			names = append(names, s.Name)
		}
		o.need("aspect")
		in.Signal, in.Aspect, fitting = choice(o, "signal", "", names...), choice(o, "aspect", "", line.AllAspects()...), []string{"signal", "aspect"}
	case o.has("order"):
		fitting = parseOrder(o, &in, setup.Line)
	case o.has("dispatcher"):
		in.Dispatcher, fitting = choice(o, "dispatcher", "", append(dispatch.Acts(), dispatch.SeatActs()...)...), []string{"dispatcher"}
	case o.has("rail"):
		in.Rail, fitting = choice(o, "rail", "", engine.Rails()...), []string{"rail"}
	case o.has("light"), o.has("visibility_m"):
		in.Weather.Light, fitting = choice(o, "light", "", engine.Lights()...), []string{"light", "visibility_m"}
		in.Weather.Visibility = units.Length(o.number("visibility_m", 0, float64(engine.ThickestFog), float64(engine.FurthestVisibility)))
	case o.has("clear"):
		in.Fault, in.Clear, fitting = choice(o, "clear", "", engine.Faults()...), true, []string{"clear"}
	default:
		o.need("fault")
		in.Fault, in.Curable, fitting = choice(o, "fault", "", engine.Faults()...), o.flag("curable", false), []string{"fault", "curable"}
		if in.Fault == engine.LampDark {
			in.Lamp, fitting = parseLamp(o), append(fitting, "lamp")
		}
	}
	for _, key := range slices.Sorted(maps.Keys(o.values)) {
		if !slices.Contains(fitting, key) {
			o.refuse("key-does-not-fit", o.path+key)
		}
	}
	if o.cause == nil {
		o.cause = lessons.Refusal(setup, in)
	}
	return &in
}

func parseLamp(o object) panel.Lamp {
	var names []string
	for _, lamp := range panel.AllLamps() {
		names = append(names, lamp.String())
	}
	o.need("lamp")
	return panel.AllLamps()[max(0, slices.Index(names, choice(o, "lamp", "", names...)))]
}

func parseReport(o object) *assess.Report {
	o.need("to")
	o.need("about")
	r := &assess.Report{To: choice(o, "to", "", assess.Recipients()...), About: choice(o, "about", "", engine.Subjects()...)}
	if r.HasKm = o.has("km") && !o.isNull("km"); r.HasKm {
		r.Km = line.Km(o.number("km", 0, -furthestKm, furthestKm))
	}
	return r
}
