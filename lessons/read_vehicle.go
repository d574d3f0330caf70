package lessons

import (
	"math"
	"sync"
	"time"

	"bogenschnell/assets"
	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/train"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/yamlfile"
)

// VehicleClasses lists the classes that can be driven, such as "612".
func VehicleClasses() []string { return builtInNames(assets.Vehicles, "vehicles") }

var vehicles = sync.OnceValue(func() map[string]*engine.Vehicle {
	var log yamlfile.Log
	all := map[string]*engine.Vehicle{}
	for _, class := range VehicleClasses() {
		all[class] = readVehicle(parseBuiltIn(assets.Vehicles, "vehicles/"+class+".yaml", &log))
	}
	if err := log.Err(); err != nil {
		panic(err) // the files are built in, and tested
	}
	return all
})

func readVehicle(n *yamlfile.Node) *engine.Vehicle {
	m := n.Map("format", "class", "name", "length_m", "max_units", "top_speed", "dynamics", "gnt",
		"wachsam_s", "display", "lamps", "faults")
	readFormat(m.Need("format"))
	v := &engine.Vehicle{
		Class:         m.Need("class").Text(),
		Name:          m.Need("name").Text(),
		Length:        units.Length(m.Need("length_m").Number(1, 1000)),
		MaxUnits:      m.Need("max_units").Int(1, 10),
		Dynamics:      readDynamics(m.Need("dynamics")),
		WachsamWindow: readSeconds(m.Need("wachsam_s"), 10),
		Lamps:         panel.SetOf(yamlfile.Choices(m.Need("lamps"), panel.AllLamps()...)...),
		StKey:         yamlfile.Choice(m.Need("display"), "st-key", "softkeys") == "st-key",
		Faults:        map[engine.Fault]engine.FaultRow{},
	}
	v.Equipment, v.GNT = readGNT(m.Need("gnt"))
	v.GNT.TopSpeed = readSpeed(m.Need("top_speed"))
	for _, item := range m.Need("faults").List() {
		row := item.Map("fault", "effect", "annex")
		v.Faults[yamlfile.Choice(row.Need("fault"), engine.Faults()...)] = engine.FaultRow{
			Effect: yamlfile.Choice(row.Need("effect"), engine.Effects()...),
			Annex:  row.Get("annex").Text(),
		}
	}
	return v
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
	m := n.Map("unit", "sound", "confirm_test", "release_speed", "curve_deceleration", "fault_deceleration",
		"missing_after_m", "test_s", "transmission_sound_s")
	return m.Need("unit").Text(), gnt.Spec{
		Voice:             yamlfile.Choice(m.Need("sound"), "buzzer", "voice") == "voice",
		ConfirmTest:       m.Need("confirm_test").Bool(),
		ReleaseSpeed:      readSpeed(m.Need("release_speed")),
		CurveDeceleration: readDeceleration(m.Need("curve_deceleration")),
		FaultDeceleration: readDeceleration(m.Need("fault_deceleration")),
		MissingAfter:      units.Length(m.Need("missing_after_m").Number(1, 500)),
		TestDuration:      readSeconds(m.Need("test_s"), 60),
		TransmissionSound: readSeconds(m.Get("transmission_sound_s"), 10),
	}
}

func readSpeed(n *yamlfile.Node) units.Speed { return units.Speed(n.Number(5, 400)) }

func readDeceleration(n *yamlfile.Node) units.Acceleration {
	return units.Acceleration(n.Number(0.1, 3))
}

func readSeconds(n *yamlfile.Node, most float64) time.Duration {
	return time.Duration(math.Round(n.Number(0, most)*1000)) * time.Millisecond
}
