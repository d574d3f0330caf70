package engine

import (
	"slices"
	"time"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

// PZBUnexplained is one forced braking of the PZB without a cause. With PZBRepeated
// it comes again and again (Ril 483.0101A05, table 1).
const (
	PZBUnexplained Fault = "pzb-unexplained"
	PZBRepeated    Fault = "pzb-repeated"
)

// The effects of those two.
const (
	BrakesOnce       Effect = "stray-braking"
	BrakesRepeatedly Effect = "stray-brakings"
)

// ByRestart is the PZB's main switch off for [RestartTime] at standstill, and on again.
const ByRestart Remedy = "restart"

// RestartTime is how long the main switch stays off at least (Ril 483.0101A05, measure 6).
const RestartTime = 10 * time.Second

// A stray braking waits until nothing else could explain it. The figures are assumed.
const (
	strayAbove       units.Speed  = 20
	strayAfter       units.Length = 150 // a stop, or a function of the PZB
	strayBehindLast  units.Length = 300 // magnet
	strayAheadOfNext units.Length = 100
)

// strayBrakings is how far a fault that brakes without a cause has come.
type strayBrakings struct {
	count     int
	notBefore units.Length
	restarted bool // in vain, since the first
}

// followRestart lets the curable faults of the PZB yield once its main switch is back on.
func (e *Engine) followRestart(before, now *panel.Controls) {
	f, s := &e.faults, &e.snapshot
	restarted := before.PZBOff && !now.PZBOff && f.mainOffFor >= RestartTime
	if f.mainOffFor += units.Tick; !now.PZBOff || s.Speed > 0 {
		f.mainOffFor = 0
	}
	for i := 0; restarted && i < len(f.active); i++ {
		a := &f.active[i]
		if a.Remedy != ByRestart || !a.recorded {
			continue
		}
		if a.stray.restarted = true; a.Curable {
			s.Incidents[a.incident].Cured = true
			f.active = slices.Delete(f.active, i, i+1)
			i--
		}
	}
}

// brakesWithoutCause tells whether the PZB is to brake in this step, and records it.
func (e *Engine) brakesWithoutCause() bool {
	f, s := &e.faults, &e.snapshot
	for i := range f.active {
		a := &f.active[i]
		if a.Effect != BrakesOnce && a.Effect != BrakesRepeatedly {
			continue
		}
		if s.Speed == 0 || s.PZB.Supervising {
			a.stray.notBefore = s.Position + strayAfter
		}
		if s.Position < a.stray.notBefore || !e.runsUninfluenced() {
			continue
		}
		if e.recordStray(a); a.Effect == BrakesOnce {
			f.active = slices.Delete(f.active, i, i+1)
		}
		return true
	}
	return false
}

func (e *Engine) runsUninfluenced() bool {
	s := &e.snapshot
	p := &s.PZB
	return s.Speed > strayAbove && p.Active && !p.Supervising && !p.Warning && p.Braking == pzb.NoBraking && !p.RollingOut &&
		len(e.setup.Line.MagnetsBetween(s.Position-strayBehindLast, s.Position+strayAheadOfNext)) == 0
}

// recordStray names each braking as the driver has to take it: the first as a single one, the second as
// a repetition, and one that follows a restart as a failure of the unit (Ril 483.0101 15 (4)).
func (e *Engine) recordStray(a *activeFault) {
	s := &e.snapshot
	record := func(fault Fault) {
		a.recorded, a.incident = true, len(s.Incidents)
		e.record(Incident{Fault: fault, Place: s.Position, Shown: true, Curable: a.Curable, KeepsBraking: fault == PZBUnit})
	}
	switch a.stray.count++; a.stray.count {
	case 1:
		record(PZBUnexplained)
	case 2:
		record(PZBRepeated)
	}
	if a.stray.restarted && !s.Incidents[a.incident].KeepsBraking {
		record(PZBUnit)
	}
}
