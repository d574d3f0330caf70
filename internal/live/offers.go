package live

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

func fitting(setup *engine.Setup, all []engine.Injection) []engine.Injection {
	return slices.DeleteFunc(all, func(in engine.Injection) bool { return setup.Refuses(in) != "" })
}

// Faults lists every fault that a run can have. A dark lamp is listed once; [DarkLamps] has them all.
func Faults(setup *engine.Setup) (all []engine.Injection) {
	for _, fault := range engine.Faults() {
		in := engine.Injection{Fault: fault}
		if fault == engine.LampDark {
			in.Lamp = panel.LampUe
		}
		all = append(all, in)
	}
	return fitting(setup, all)
}

// Curable lets a fault yield to its remedy, if it has one.
func Curable(setup *engine.Setup, in engine.Injection) engine.Injection {
	in.Curable = true
	in.Curable = setup.Refuses(in) == ""
	return in
}

// DarkLamps lists the lamps that can fail.
func DarkLamps(setup *engine.Setup) (all []engine.Injection) {
	for _, lamp := range panel.AllLamps() {
		all = append(all, engine.Injection{Fault: engine.LampDark, Lamp: lamp})
	}
	return fitting(setup, all)
}

// Visibilities lists those on offer, from clear air to thick fog. A file can name any other.
func Visibilities() []units.Length { return []units.Length{engine.ClearAir, 1500, 600, 300, 100} }

// Weathers lists the changes of rail, light and visibility.
func Weathers() []engine.Injection {
	all := []engine.Injection{{Rail: engine.WetRail}, {Rail: engine.DryRail}, {Rail: engine.SlipperyRail}}
	for _, light := range engine.Lights() {
		all = append(all, engine.Injection{Weather: engine.Weather{Light: light}})
	}
	for _, visibility := range Visibilities() {
		all = append(all, engine.Injection{Weather: engine.Weather{Visibility: visibility}})
	}
	return all
}

// Orders lists what the dispatcher can order.
func Orders(setup *engine.Setup) []engine.Injection {
	all := []engine.Injection{{Order: engine.IsolateGNT}}
	if len(setup.Line.Signals) > 0 {
		all = append(all, engine.Injection{Order: engine.PassSignal})
	}
	return fitting(setup, all)
}

// Aspects lists what the signals on a stretch can be set to, up to eight of them.
func Aspects(l *line.Line, from, to units.Length) (all []engine.Injection) {
	const mostSignals = 8
	for _, s := range l.Signals {
		for _, aspect := range line.AllAspects() {
			if s.At > from && s.DistantAt < to && (aspect != line.DistantDark || s.DistantAt > from) && len(all) < mostSignals*len(line.AllAspects()) {
				all = append(all, engine.Injection{Signal: s.Name, Aspect: aspect})
			}
		}
	}
	return all
}

// Clearings lists the ends of those of some faults that can be ended.
func Clearings(setup *engine.Setup, faults []engine.Injection) (all []engine.Injection) {
	for _, in := range faults {
		if end := (engine.Injection{Fault: in.Fault, Clear: true}); !slices.Contains(all, end) {
			all = append(all, end)
		}
	}
	return fitting(setup, all)
}
