package parts

import (
	"slices"

	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/live"
	"bogenschnell/internal/report"
)

// faultGroups has the faults by what they concern, in the order of the picker. The names are those of picker.group.NAME.
var faultGroups = []struct {
	name   string
	faults []engine.Fault
}{
	{"transmission", []engine.Fault{engine.DataPointMissing, engine.ReceptionLost, engine.ReceptionUnreliable, engine.CoilAntenna, engine.BaliseAntenna}},
	{"vehicle", []engine.Fault{engine.Tilt, engine.MgBrake, engine.DynamicBrake, engine.BrakePercent, engine.MVB, engine.SifaFailed, engine.TimetableFails}},
	{"gnt", []engine.Fault{engine.GNTUnit, engine.NotReady, engine.Odometry, engine.UeImplausible, engine.UeStuck, engine.BrakeStuck, engine.ServiceBrakeIneffective}},
	{"test", []engine.Fault{engine.TestFails, engine.TestNoVenting, engine.TestNoRefill, engine.TestNoSound, engine.TestExpired, engine.TestOverdue}},
	{"pzb", []engine.Fault{engine.PZBUnit, engine.PZBLink, engine.PZBUnexplained, engine.PZBRepeated, engine.MagnetLive, engine.MagnetLive2000, engine.MagnetDead}},
	{"border", []engine.Fault{engine.AnnouncingFaulty, engine.AnnouncingMissing, engine.ExecutingFaulty, engine.ExecutingMissing, engine.TransitionFails, engine.NoTransition}},
	{"radio", []engine.Fault{engine.NumberTaken, engine.NumberDropped, engine.NumberUnknown, engine.DispatcherLeaves}},
	{"lamps", []engine.Fault{engine.LampDark}},
}

// Faults lists every fault that a run can have, group by group, and with each lamp that can go dark.
func Faults(setup *engine.Setup) (all []engine.Injection) {
	possible := live.Faults(setup)
	for _, group := range faultGroups {
		for _, fault := range group.faults {
			if in := (engine.Injection{Fault: fault}); fault == engine.LampDark {
				all = append(all, live.DarkLamps(setup)...)
			} else if slices.Contains(possible, in) {
				all = append(all, in)
			}
		}
	}
	return all
}

// InjectionEntries words faults, orders, weather and aspects for the picker.
func InjectionEntries(t *text.Translator, lists ...[]engine.Injection) (entries []picker.Entry[engine.Injection]) {
	for _, in := range slices.Concat(lists...) {
		group, about := classify(in)
		entries = append(entries, picker.Entry[engine.Injection]{
			Group: t.T("picker.group." + group), Name: report.Injection(in, t), About: t.T("picker.about." + about), Value: in,
		})
	}
	return entries
}

func classify(in engine.Injection) (group, about string) {
	switch {
	case in.Order != "":
		return "operation", string(in.Order)
	case in.Dispatcher != "":
		return "operation", "act." + string(in.Dispatcher)
	case in.Rail != "":
		return "weather", string(in.Rail)
	case in.Weather.Light != "":
		return "weather", string(in.Weather.Light)
	case in.Weather.Visibility >= engine.ClearAir:
		return "weather", "clear-air"
	case in.Weather.Visibility != 0:
		return "weather", "fog"
	case in.Signal != "":
		return "signals", string(in.Aspect)
	case in.Clear:
		return "clear", "clear"
	}
	for _, g := range faultGroups {
		if slices.Contains(g.faults, in.Fault) {
			group = g.name
		}
	}
	return group, string(in.Fault)
}
