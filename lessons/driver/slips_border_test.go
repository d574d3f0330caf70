package driver_test

import (
	"fmt"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
	"bogenschnell/lessons/situation"
)

func (b *baseline) atBorder() bool { return b.Setup.Line.Border != nil }

// consults is read from the instruction: 3.2.3 if no switch-over is possible, 3.2.4, and 4.2.8.
func (b *baseline) consults() bool {
	return b.fault.Fault == engine.NoTransition || b.fault.Fault == engine.TransitionFails && !b.fault.Curable || b.Setup.Desk.PZBOff
}

// withoutAtBorder is what leaving out a step of a transition must bring.
func (b *baseline) withoutAtBorder(step driver.Step, p *plan) (want string, follows []string) {
	switch step.Action {
	case driver.Stop:
		return "transition-unnoticed", []string{"transition-key-needless"}
	case driver.SwitchByHand:
		return "hand-missing", nil
	case driver.SetCountry:
		// Without a switch-over there is no check, and after the check there is no second one.
		if p.has(driver.Step{Action: driver.Release}) || b.last().Border.Refused {
			return "country-wrong", nil
		}
		return "country-forgotten", []string{"country-wrong"}
	default: // the braking stays on
		return "end-not-reached", nil
	}
}

// fromBorder has the slips of a transition that leave out no step of a plan, and its other lawful ways.
func (b *baseline) fromBorder() (all []variation) {
	if !b.atBorder() {
		return nil
	}
	all = slices.Concat(b.acknowledging(), b.switching(), b.orders())
	if braking := b.first(func(s *engine.Snapshot) bool { return s.ForcedBraking() && s.Speed > 0 }); braking != nil {
		all = append(all, variation{name: "releasing on the move", want: "transition-key-needless", hands: pressing(panel.KeyRelease, braking.Time)})
	}
	place := b.Setup.Line.Border
	if b.on("tgv") && b.Setup.Start < place.AnnouncedAt-600 && !b.asksFor(situation.CoherenceBrake) {
		country := b.last().Controls.Country
		turnedFrom := func(ahead position) hands {
			return func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
				if s.Position >= place.AnnouncedAt-ahead {
					c.Country = country
				}
			}
		}
		all = append(all,
			variation{name: "the country switch far too early", want: "country-wrong", hands: turnedFrom(5000)},
			variation{name: "the country switch at the announcement", hands: turnedFrom(0)})
	}
	return all
}

func (b *baseline) acknowledging() []variation {
	all := []variation{{name: "acknowledging unasked", want: "transition-key-needless", hands: pressing(panel.KeyAcknowledge, time.Second)}}
	if b.asksFor(situation.AckMissed) {
		return append(all, variation{name: "acknowledging against the briefing", want: "goal-missed",
			hands: func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
				c.Keys.AddIf(s.Border.AwaitsAck, panel.KeyAcknowledge)
			}})
	}
	missed := false
	late := variation{name: "no acknowledgement in time", want: "ack-missed", hands: omitting(panel.KeyAcknowledge, func(s *engine.Snapshot) bool {
		missed = missed || s.Border.Arose.Has(border.NotAcknowledged)
		return !missed
	})}
	switch b.fault.Fault {
	case engine.ExecutingFaulty:
		late.follows = []string{"report-missing"} // of a second braking, hidden within the first
		if slices.ContainsFunc(b.plans, func(p plan) bool { return p.has(driver.Step{Action: driver.SwitchByHand}) }) {
			late.want = "end-not-reached" // no switch-over starts the 5 s, and the braking waits for the acknowledgement
		}
	case engine.NoTransition:
		late.follows = []string{"report-missing"} // the braking draws attention from the first fault
	default:
		if b.Setup.Desk.PZBOff {
			late.follows = []string{"report-missing"}
		}
	}
	var askedAt time.Duration
	slow := variation{name: "acknowledging after 4.5 s", hands: omitting(panel.KeyAcknowledge, func(s *engine.Snapshot) bool {
		if !s.Border.AwaitsAck {
			askedAt = s.Time
		}
		return s.Time-askedAt < 4500*time.Millisecond
	})}
	return append(all, late, slow)
}

// switching works the main switches, the Störschalter and the switch-over where it must not.
func (b *baseline) switching() (all []variation) {
	desk := &b.Setup.Desk
	if desk.PZBIsolated || desk.ForeignIsolated || desk.PZBOff {
		all = append(all, variation{name: "turning the switch back on", want: "goal-missed", follows: []string{"pzb-braking"}, // of its start programme
			hands: func(_ *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
				c.PZBIsolated, c.ForeignIsolated, c.PZBOff = false, false, false
			}}, variation{name: "turning it back on against the instruction", want: "instruction-ignored", follows: []string{"pzb-braking", "end-not-reached"},
			hands: func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
				if s.Position > b.Setup.End-20 {
					c.PZBIsolated, c.ForeignIsolated, c.PZBOff = false, false, false
				}
			}})
	}
	for name, turn := range map[string]func(*panel.Controls) *bool{
		"PZB's main switch":     func(c *panel.Controls) *bool { return &c.PZBOff },
		"foreign main switch":   func(c *panel.Controls) *bool { return &c.ForeignOff },
		"foreign Störschalter ": func(c *panel.Controls) *bool { return &c.ForeignIsolated },
	} {
		if !*turn(&b.last().Controls) {
			all = append(all, variation{name: "turning off the " + name, want: "protection-off",
				hands: func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
					*turn(c) = s.Position > b.Setup.End-20
				}})
		}
	}
	rightSystem := func(s *engine.Snapshot) bool {
		return s.Speed == 0 && s.Border.Active == border.SystemFor(b.Setup.Line.Abroad(s.Position)) && s.Border.Braking != border.NoTrouble
	}
	if f := b.first(rightSystem); f != nil && f.Position > b.Setup.Line.Border.At {
		all = append(all, variation{name: "trying the switch-over all the same, as 3.2.3 has it", hands: pressing(panel.KeySwitchOver, f.Time)})
	} else if f != nil {
		// The model does not know what its hand has done, and meets what follows from it as new faults.
		all = append(all, variation{name: "switching over short of the border", want: "system-wrong", hands: pressing(panel.KeySwitchOver, f.Time),
			follows: []string{"country-forgotten", "pzb-braking"}})
	}
	return all
}

// orders does the steps after a braking in the other orders, and by the other key.
func (b *baseline) orders() (all []variation) {
	for i, p := range b.plans {
		if !p.has(driver.Step{Action: driver.Stop}) {
			continue
		}
		all = append(all, variation{name: fmt.Sprintf("plan %d backwards", i), plan: i, revise: func(steps []driver.Step) []driver.Step {
			slices.Reverse(steps[1:])
			return steps
		}})
		if p.has(driver.Step{Action: driver.Release}) {
			all = append(all, variation{name: "a reset instead of the release key", plan: i, revise: func(steps []driver.Step) []driver.Step {
				steps[1].Action = driver.Reset
				return steps
			}})
		}
		if p.has(driver.Step{Action: driver.Reset}) {
			all = append(all, variation{name: "the release key instead of a reset", plan: i, want: "end-not-reached",
				revise: func(steps []driver.Step) []driver.Step {
					steps[1].Action = driver.Release
					return steps
				}})
		}
	}
	return all
}

// fromBorderReports spoils each report of a transition in each way.
func (b *baseline) fromBorderReports() (all []variation) {
	for i, p := range b.plans {
		j := slices.IndexFunc(p.steps, isReport)
		if j < 0 {
			continue
		}
		r := p.steps[j].Report
		spoil := func(name, want string, follows []string, with ...assess.Report) {
			all = append(all, variation{name: name, plan: i, want: want, follows: follows, revise: replacingReport(j, with)})
		}
		wrong, far, astray := r, r, r
		wrong.About, far.Km, astray.To = engine.ForeignOff, r.Km+1.5, assess.Operator
		if r.About == engine.AnnouncingMissing || r.About == engine.ExecutingMissing { // "wird Zustand bemerkt": only the lesson asks for it
			spoil("no report", "goal-missed", nil)
			spoil("the wrong fault", "goal-missed", []string{"report-false"}, wrong)
			spoil("the operator instead", "goal-missed", nil, astray)
		} else {
			spoil("no report", "report-missing", nil)
			spoil("the wrong fault", "report-wrong", nil, wrong)
			spoil("the operator instead", "report-missing", nil, astray)
		}
		if slices.Contains([]engine.Fault{engine.AnnouncingFaulty, engine.AnnouncingMissing, engine.ExecutingFaulty, engine.ExecutingMissing}, r.About) {
			spoil("the wrong place", "report-place", nil, far)
		}
	}
	return all
}
