package driver_test

import (
	"fmt"
	"math"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/situation"
)

type hands = func(*engine.Snapshot, *panel.Controls, *lessons.Run)

func pressing(key panel.Key, at time.Duration) hands {
	return func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) { c.Keys.AddIf(s.Time == at, key) }
}

func omitting(key panel.Key, when func(*engine.Snapshot) bool) hands {
	return func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
		if when(s) {
			c.Keys &^= panel.SetOf(key)
		}
	}
}

func always(*engine.Snapshot) bool { return true }

// fromKeys leaves out each key that the model pressed, and presses the Freitaste where it must not be.
func (b *baseline) fromKeys() (all []variation) {
	for _, at := range b.acted {
		if !b.asksFor(situation.PZBBrake) && b.fault.Fault != engine.MagnetLive {
			all = append(all, variation{name: fmt.Sprint("no Wachsam at ", at), want: "pzb-braking",
				hands: omitting(panel.KeyWachsam, func(s *engine.Snapshot) bool { return (s.Time - at).Abs() < 6*time.Second })})
		}
	}
	if b.first(func(s *engine.Snapshot) bool { return s.Lamps[panel.LampPZBBefehl] == panel.On && s.Speed > 0 }) != nil {
		all = append(all, variation{name: "no Befehl key", want: "pzb-braking", hands: omitting(panel.KeyBefehl, always)})
	}
	if b.needsSifaKey() {
		all = append(all, variation{name: "no Sifa", want: "sifa-braking", follows: []string{"end-not-reached"}, hands: omitting(panel.KeySifa, always)})
	}
	if b.asksFor(situation.PZBBrake) {
		all = append(all, variation{name: "no Freitaste after the braking", want: "end-not-reached", hands: omitting(panel.KeyFrei, always)})
	}
	for want, when := range map[string]func(*engine.Snapshot) bool{
		"frei-too-early": func(s *engine.Snapshot) bool {
			return s.GNT.ReleaseCurve && s.Speed > s.GNT.ReleaseSpeed+2 && !s.PZB.Releasable
		},
		"frei-needless": func(s *engine.Snapshot) bool {
			return (s.GNT.Fallback || s.GNT.StopCurve) && !s.PZB.Supervising && !s.ForcedBraking()
		},
		"pzb-release": func(s *engine.Snapshot) bool {
			main, seen := s.Signals.NextMain()
			return s.PZB.Releasable && seen && main.Aspect == line.Stop
		},
	} {
		if f := b.first(when); f != nil {
			all = append(all, variation{name: "the Freitaste for " + want, want: want, hands: pressing(panel.KeyFrei, f.Time)})
		}
	}
	litSince := time.Duration(0)
	if b.Setup.Edition == engine.Edition2025 && b.first(func(s *engine.Snapshot) bool {
		if !s.GNT.Tilting || s.Lamps[panel.LampUe] != panel.On || s.Speed == 0 {
			litSince = s.Time
		}
		return s.Time-litSince > 16*time.Second
	}) != nil {
		all = append(all, variation{name: "never the view with GNT", want: "timetable-view", follows: []string{"goal-missed"},
			hands: func(_ *engine.Snapshot, c *panel.Controls, _ *lessons.Run) { c.Timetable = panel.Column2a }})
	}
	return all
}

// fromSpeeds is too fast at each limit that the model keeps to, brakes late, and runs through stops.
func (b *baseline) fromSpeeds() (all []variation) {
	if !b.asksFor(situation.Warning, situation.EmergencyBrake) {
		all = b.overEachLimit()
	}
	for want, when := range map[string]func(*engine.Snapshot) bool{
		"late-braking": func(s *engine.Snapshot) bool {
			return s.GNT.G == panel.On && s.GNT.Tilting && s.GNT.Phase == gnt.Ready && s.Speed > s.GNT.Target+15
		},
		"late-after-fault": func(s *engine.Snapshot) bool {
			return (s.GNT.Fallback || s.GNT.ReleaseCurve) && s.Speed > s.GNT.Target+12 &&
				b.Setup.Line.RS.At(s.Position+700) <= b.Setup.Line.RS.At(s.Position) && !s.PZB.Supervising && !s.ForcedBraking()
		},
	} {
		if f := b.first(when); f != nil {
			heavier := map[string]string{"late-after-fault": "overspeed-cap"}[want]
			all = append(all, variation{name: "no braking, for " + want, want: want, heavier: heavier, hands: keepingSpeed(f)})
		}
	}
	if len(b.Setup.Stops) > 0 {
		all = append(all, variation{name: "running through the stop", want: "stop-missed", follows: []string{"goal-missed"}, setup: func(s *engine.Setup) { s.Stops = nil }})
	}
	waits := func(e lessons.Event) bool { return e.When.While.Has(situation.Standstill) }
	if slices.ContainsFunc(b.Events, waits) && b.Events[0].Signal != "" && b.Events[0].To == 0 {
		signal := b.Setup.Line.SignalNamed(b.Events[0].Signal)
		// The signal clears, or the order comes, only after a stop. This driver imagines an order.
		all = append(all, variation{name: "passing the signal at stop", want: "signal-passed",
			eyes: func(v *engine.View) { v.Orders.MayPass, v.Orders.Signal = true, signal }})
		if b.fault.Fault != "" {
			all = all[:len(all)-1] // the fault stops the train, and so clears the signal
		}
	}
	return all
}

// keepingSpeed holds the speed of a frame from then on, until the GNT brakes.
func keepingSpeed(from *engine.Snapshot) hands {
	over := false
	return func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
		if over = over || s.Time > from.Time && s.ForcedBraking(); s.Time >= from.Time && !over {
			c.Brake, c.Power = 0, min(1, max(0, float64(from.Speed-s.Speed)))
			c.Keys &^= panel.SetOf(panel.KeyFrei)
		}
	}
}

// overEachLimit finds where the model cruises at 3 km/h below a limit, and goes 3.5 km/h over it there.
func (b *baseline) overEachLimit() (all []variation) {
	tried := map[string]bool{}
	steady := 0
	for i := range b.frames {
		s := &b.frames[i]
		limit := speed(math.Round(float64(s.Speed+3)/10) * 10)
		if steady++; math.Abs(float64(s.Speed+3.5-limit)) > 1.6 || s.Controls.Brake > 0.25 || s.GNT.G != panel.Off || s.Speed < 30 ||
			s.PZB.Restrictive && b.Skill == assess.Calls {
			steady = 0
		}
		// Enough time to gain 7 km/h, which takes longer at speed.
		frames := int(30 + s.Speed*s.Speed/110)
		want := b.breach(s, limit)
		if s.Lamps[panel.LampUe] != b.frames[max(0, i-frames)].Lamps[panel.LampUe] {
			steady = 0
		}
		if name := fmt.Sprint(want, " at ", limit); steady == frames && want != "" && !tried[name] {
			from := b.frames[i-frames+1]
			if tried[name] = b.breach(&from, limit) == want; tried[name] {
				all = append(all, variation{name: name, want: want, follows: []string{"pzb-too-close"}, hands: pushing(from.Time, limit+3.5)})
			}
		}
	}
	return all
}

// breach names the limit of this value that applies in a frame, from the line and the lamps.
func (b *baseline) breach(s *engine.Snapshot, limit speed) string {
	l, x := b.Setup.Line, s.Position
	lit := s.Lamps[panel.LampUe] == panel.On
	profile, column := l.RS, "overspeed-2a"
	if lit && s.GNT.Tilting {
		profile, column = l.ES, "overspeed-2b"
	}
	switch {
	case lit && !s.GNT.Tilting && !s.Incidents[0].Shown: // a false Ü that has only just lit
		return ""
	case b.takesInInstruction(s):
		return ""
	case l.Temporary.At(x) == limit:
		return "overspeed-temporary"
	case b.underOrders(s, limit) != "":
		return b.underOrders(s, limit)
	case profile.At(x) == limit:
		return column
	case profile.At(x-b.Setup.TrainLength()) == limit:
		return "overspeed-rear"
	case limit == 40 && l.Abroad(x):
		return "overspeed-abroad"
	case limit == 50 && b.atBorder():
		return "overspeed-cap"
	case !s.PZB.Supervising && slices.Contains([]units.Speed{50, 100, 130, 150}, limit) && (s.Restriction.Cap != 0 || b.Setup.Brakes.TooWeak()):
		return "overspeed-cap"
	default:
		return ""
	}
}

func pushing(from time.Duration, to speed) hands {
	over := false
	return func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
		if over = over || s.Time > from && s.Speed >= to; s.Time >= from && !over {
			c.Power, c.Brake = 1, 0
		}
	}
}
