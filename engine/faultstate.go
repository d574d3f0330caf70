package engine

import (
	"slices"
	"time"

	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
)

// activeFault is a fault that has been injected, and not cured.
type activeFault struct {
	Injection
	FaultRow
	recorded bool
	incident int // its index, if recorded

	brakings int           // begun by the driver since
	readNext bool          // with half the reception
	litFor   time.Duration // a false Ü
	stray    strayBrakings
}

// faults is the state of all that has been injected.
type faults struct {
	active []activeFault
	silent map[int]Fault // by data point, so that one stays silent if it is passed again
	missed Incident      // a silent data point that the GNT has yet to notice
	phase  gnt.Phase     // in the step before

	mainOffFor  time.Duration // the PZB's main switch, at standstill
	expiresFrom time.Duration // when the train has stood for long enough for the GNT's test to expire
}

// add ignores a fault that is there already.
func (f *faults) add(in Injection, row FaultRow) {
	if !slices.ContainsFunc(f.active, func(a activeFault) bool { return a.Fault == in.Fault && a.Lamp == in.Lamp }) {
		f.active = append(f.active, activeFault{Injection: in, FaultRow: row})
	}
}

func (f *faults) find(fault Fault) *activeFault {
	for i := range f.active {
		if f.active[i].Fault == fault {
			return &f.active[i]
		}
	}
	return nil
}

func (f *faults) has(effect Effect) bool {
	for i := range f.active {
		if f.active[i].Effect == effect {
			return true
		}
	}
	return false
}

func (f *faults) defects() gnt.Defects {
	return gnt.Defects{
		Failed: f.has(StopsTrain), BaliseAntenna: f.has(FailsBaliseAntenna), CoilAntenna: f.has(FailsCoilAntenna),
		TestFails: f.has(FailsTest), BrakeSticks: f.has(SticksBrake), NoRefill: f.has(KeepsPipeVented),
	}
}

// restriction is what the rest of the vehicle tells the GNT. The most restrictive governs.
func (e *Engine) restriction() (r gnt.Restriction) {
	withoutPZB := gnt.Restriction{RSOnly: true, Cap: e.setup.Edition.capWithoutPZB(), Causes: 1}
	if c := &e.snapshot.Controls; (c.PZBIsolated || c.PZBOff) && e.faults.find(PZBUnit) == nil {
		r = withoutPZB
	}
	left := e.snapshot.TrainData.BrakePercent
	if v := e.setup.Vehicle; left < v.TiltingNeeds { // annex 3 V
		r = r.With(gnt.Restriction{RSOnly: true, Cap: v.WeakBrakesCap()})
	}
	for i := range e.faults.active {
		a := &e.faults.active[i]
		left -= a.Costs
		switch {
		case a.Effect == FallsBackToPZBCap:
			r = r.With(withoutPZB)
		case a.Effect == FallsBack && (a.Costs == 0 || left < e.setup.Vehicle.TiltingNeeds):
			r = r.With(gnt.Restriction{RSOnly: true, Cap: a.Cap, Causes: 1})
		}
	}
	return r
}

// applyRemedies follows the driver's hands from one step to the next. A curable
// fault that has shown yields to the remedy of its annex row.
func (e *Engine) applyRemedies(before, now *panel.Controls) {
	s := &e.snapshot
	e.followRestart(before, now)
	for i := 0; i < len(e.faults.active); i++ {
		a := &e.faults.active[i]
		if before.Brake == 0 && !before.Emergency && (now.Brake > 0 || now.Emergency) {
			a.brakings++
		}
		applied := a.Remedy == ByBreaker && !now.GNTBreaker ||
			a.Remedy == ByDirection && now.Direction == panel.Direction0 && s.Speed == 0 ||
			a.Remedy == ByTest && s.GNT.Phase == gnt.Testing
		if a.Curable && a.recorded && applied {
			s.Incidents[a.incident].Cured = true
			e.faults.active = slices.Delete(e.faults.active, i, i+1)
			i--
		}
	}
}
