package lessons

import (
	"maps"
	"math"
	"slices"
	"strings"
	"sync"
	"time"

	"bogenschnell/assets"
	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/train"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// VehicleClasses lists the classes that can be driven, such as "612".
// The tilting trains come first.
func VehicleClasses() []string {
	var tilting, others []string
	for _, class := range slices.Sorted(maps.Keys(vehicles())) {
		if vehicles()[class].HasGNT() {
			tilting = append(tilting, class)
		} else {
			others = append(others, class)
		}
	}
	return append(tilting, others...)
}

// Vehicle gives one of those classes, or nil. It is shared, and must not be changed.
func Vehicle(class string) *engine.Vehicle { return vehicles()[class] }

// EditionsFor lists the editions that have rules for one of those classes, the current one first.
// Without a GNT the edition makes no difference, and only the current one is listed.
func EditionsFor(class string) []engine.Edition {
	v := vehicles()[class]
	if v != nil && !v.HasGNT() {
		return engine.Editions()[:1]
	}
	return slices.DeleteFunc(engine.Editions(), func(e engine.Edition) bool { return v == nil || !e.Covers(v) })
}

var vehicles = sync.OnceValue(func() map[string]*engine.Vehicle {
	var log yamlfile.Log
	all := map[string]*engine.Vehicle{}
	for _, class := range builtInNames(assets.Vehicles, "vehicles") {
		all[class] = readVehicle(parseBuiltIn(assets.Vehicles, "vehicles/"+class+".yaml", &log))
	}
	if err := log.Err(); err != nil {
		panic(err) // the files are built in, and tested
	}
	return all
})

func readVehicle(n *yamlfile.Node) *engine.Vehicle {
	m := n.Map("format", "class", "name", "length_m", "max_units", "top_speed", "traction", "dynamics", "gnt", "fault_deceleration",
		"brake_percent", "tilting_needs_brake_percent", "pzb", "traits", "display", "desk", "desk_colour", "lamps", "labels", "faults")
	readFormat(m.Need("format"))
	v := &engine.Vehicle{
		Class:        m.Need("class").Text(),
		Name:         m.Need("name").Text(),
		Length:       units.Length(m.Need("length_m").Number(1, 1000)),
		MaxUnits:     m.Need("max_units").Int(1, 10),
		Electric:     yamlfile.Choice(m.Need("traction"), "diesel", "electric") == "electric",
		Dynamics:     readDynamics(m.Need("dynamics")),
		BrakePercent: m.Need("brake_percent").Int(1, panel.MostBrakePercent),
		TiltingNeeds: m.Get("tilting_needs_brake_percent").Int(1, panel.MostBrakePercent),
		Lamps:        panel.SetOf(yamlfile.Choices(m.Need("lamps"), panel.AllLamps()...)...),
		Labels:       readLabels(m.Get("labels")),
		Display:      yamlfile.Choice(m.Need("display"), engine.NoDisplay, engine.PlainDisplay, engine.StKeyDisplay, engine.SoftkeyDisplay, engine.TransitionDisplay),
		DeskFamily:   yamlfile.Choice(m.Need("desk"), engine.DialDesk, engine.ScreenDesk, engine.MultiSystemDesk),
		Faults:       readFaultTable(m.Need("faults")),
	}
	for _, part := range m.Need("desk_colour").List() {
		v.DeskColour = v.DeskColour<<8 | uint32(part.Int(0, math.MaxUint8))
	}
	if m.Get("gnt") != nil {
		v.Equipment, v.GNT = readGNT(m.Get("gnt"))
	} else {
		v.GNT.FaultDeceleration = readDeceleration(m.Need("fault_deceleration"))
	}
	v.GNT.TopSpeed = readSpeed(m.Need("top_speed"))
	v.PZB = readPZB(m.Need("pzb"), v.GNT.TopSpeed)
	traits := map[string]*bool{
		"confirm-test": &v.GNT.ConfirmTest, "collective-lamp": &v.GNT.CollectiveLamp, "flashes-if-isolated": &v.GNT.FlashesIfIsolated,
		"late-brake-lamp": &v.LateBrakeLamp, "length-from-train-data": &v.LengthFromTrainData, "pzb-brakes-on-failure": &v.PZB.BrakesOnFailure,
		"transition": &v.Border.Fitted, "country-switch": &v.Border.TGV,
	}
	for _, trait := range yamlfile.Choices(m.Need("traits"), slices.Sorted(maps.Keys(traits))...) {
		*traits[trait] = true
	}
	return v
}

func readLabels(n *yamlfile.Node) map[panel.Lamp]string {
	m, labels := n.Map(strings.Split(join(panel.AllLamps()), ", ")...), map[panel.Lamp]string{}
	for _, lamp := range panel.AllLamps() {
		if label := m.Get(lamp.String()); label != nil {
			labels[lamp] = label.Text()
		}
	}
	return labels
}

func readFaultTable(list *yamlfile.Node) map[engine.Fault]engine.FaultRow {
	table := map[engine.Fault]engine.FaultRow{}
	for _, item := range list.List() {
		row := item.Map("fault", "effect", "remedy", "cap", "costs", "annex", "annex_at_test")
		table[yamlfile.Choice(row.Need("fault"), engine.Faults()...)] = engine.FaultRow{
			Effect: yamlfile.Choice(row.Need("effect"), engine.Effects()...),
			Remedy: yamlfile.Choice(row.Get("remedy"), engine.ByDirection, engine.ByBreaker, engine.ByTest, engine.ByHand, engine.ByRestart),
			Cap:    readSpeed(row.Get("cap")),
			Costs:  row.Get("costs").Int(1, panel.MostBrakePercent),
			Annex:  row.Get("annex").Text(), AnnexAtTest: row.Get("annex_at_test").Text(),
		}
	}
	return table
}

func readDynamics(n *yamlfile.Node) train.Spec {
	const kilo = 1000
	m := n.Map("mass_t", "power_kw", "efficiency", "starting_force_kn", "rotating_factor", "resistance_kn",
		"service_brake", "emergency_brake", "brake_build_up_s")
	var resistance [3]units.Force
	terms := m.Need("resistance_kn").List()
	for i, term := range terms[:min(len(terms), len(resistance))] {
		resistance[i] = units.Force(term.Number(0, 100) * kilo)
	}
	return train.Spec{
		Mass:           units.Mass(m.Need("mass_t").Number(1, 5000) * kilo),
		RotatingFactor: m.Need("rotating_factor").Number(1, 2),
		Traction: train.PowerLimited{
			Starting: units.Force(m.Need("starting_force_kn").Number(1, 1000) * kilo),
			AtWheel:  units.Power(m.Need("power_kw").Number(1, 20000) * kilo * m.Need("efficiency").Number(0.1, 1)),
		},
		Resistance:     train.Resistance{A: resistance[0], B: resistance[1], C: resistance[2]},
		ServiceBrake:   readDeceleration(m.Need("service_brake")),
		EmergencyBrake: readDeceleration(m.Need("emergency_brake")),
		BuildUp:        readSeconds(m.Need("brake_build_up_s"), 30),
	}
}

func readGNT(n *yamlfile.Node) (name string, spec gnt.Spec) {
	m := n.Map("unit", "sound", "release_speed", "curve_deceleration", "fault_deceleration",
		"missing_after_m", "test_s", "transmission_sound_s")
	name = yamlfile.Choice(m.Need("unit"), "ZUB 122", "ZUB 262")
	zub262 := name == "ZUB 262"
	return name, gnt.Spec{
		ReadsBalises: zub262, AsksForTest: zub262, AnnouncesUnderRS: zub262, FallbackFlashes: zub262,

		Voice:             yamlfile.Choice(m.Need("sound"), "buzzer", "voice") == "voice",
		ReleaseSpeed:      readSpeed(m.Need("release_speed")),
		CurveDeceleration: readDeceleration(m.Need("curve_deceleration")),
		FaultDeceleration: readDeceleration(m.Need("fault_deceleration")),
		MissingAfter:      units.Length(m.Need("missing_after_m").Number(1, 500)),
		TestDuration:      readSeconds(m.Need("test_s"), 60),
		TransmissionSound: readSeconds(m.Get("transmission_sound_s"), 10),
	}
}

func readPZB(n *yamlfile.Node, top units.Speed) pzb.Spec {
	m := n.Map("wachsam_s", "isolated_speed", "least_braking_s")
	return pzb.Spec{
		TopSpeed: top, WachsamWindow: readSeconds(m.Need("wachsam_s"), 10),
		IsolatedSpeed: readSpeed(m.Need("isolated_speed")), LeastBraking: readSeconds(m.Need("least_braking_s"), 30),
	}
}

func readSpeed(n *yamlfile.Node) units.Speed { return units.Speed(n.Number(5, 400)) }

func readDeceleration(n *yamlfile.Node) units.Acceleration {
	return units.Acceleration(n.Number(0.1, 3))
}

func readSeconds(n *yamlfile.Node, most float64) time.Duration {
	return time.Duration(math.Round(n.Number(0, most)*1000)) * time.Millisecond
}
