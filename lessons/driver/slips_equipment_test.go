package driver_test

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/driver"
)

func (b *baseline) restarts() bool {
	return slices.ContainsFunc(b.plans, func(p plan) bool { return p.has(driver.Step{Action: driver.MainOff}) })
}

func (b *baseline) testExpires() bool {
	return b.fault.Fault == engine.TestExpired || b.fault.Fault == engine.TestOverdue
}

// withoutTest follows Ril 483.0300 4 (7) 1.
func (b *baseline) withoutTest() (want string, follows []string) {
	switch b.fault.Fault {
	case engine.TestExpired:
		return "test-expired", []string{"goal-missed"}
	case engine.TestOverdue:
		return "end-not-reached", nil
	default:
		return "test-missing", []string{"goal-missed"}
	}
}

// spoilRestart says what comes of leaving out one step of Ril 483.0101A05, measures 5 and 6.
func (b *baseline) spoilRestart(v *variation, without driver.Step) {
	switch without.Action {
	case driver.DirectionOff: // the unit restarts all the same
	case driver.MainOff, driver.AwaitRestart:
		if b.fault.Fault == engine.PZBRepeated || b.fault.Curable { // where it would have been in vain, it is not missed
			v.want = "restart-missing"
		}
	default:
		v.fails = true
	}
}

// fromEquipment misuses the PZB's main switch, and tests the GNT with the brake on.
func (b *baseline) fromEquipment() (all []variation) {
	if b.atBorder() {
		return nil
	}
	if b.restarts() || b.fault.Fault.OfMagnet() {
		all = append(all, variation{name: "running with the main switch off", fails: true, hands: func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
			c.PZBOff = c.PZBOff || s.Position > b.Setup.End-200
		}})
	}
	if b.fault.Fault == engine.PZBUnit && b.Setup.Speed > 0 {
		all = append(all, variation{name: "the Störschalter on the move", fails: true, hands: func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
			c.PZBIsolated = len(s.Incidents) > 0 && s.Time > s.Incidents[0].Time+time.Second
		}})
	}
	if b.Setup.Desk.Braked {
		all = append(all, variation{name: "testing with the brake on", want: "test-conditions", follows: []string{"goal-missed", "report-false", "gnt-isolated"},
			hands: func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
				if c.Power == 0 && s.Position == b.Setup.Start {
					c.Brake = 1
				}
			}})
	}
	return all
}

// takesInInstruction holds for as long as a driver may need to read the speed of a Fahrplan-Mitteilung, and to slow down to it.
func (b *baseline) takesInInstruction(s *engine.Snapshot) bool {
	instructed := func(s *engine.Snapshot) bool { return s.Instruction.Speed > 0 }
	return instructed(s) && s.Time < b.first(instructed).Time+25*time.Second
}
