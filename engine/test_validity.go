package engine

import (
	"slices"
	"time"

	"bogenschnell/engine/gnt"
	"bogenschnell/engine/units"
)

// The GNT's last function test is more than 24 h old, or more than 48 h (Ril 483.0300 4 (7) 1). A test ends either.
const (
	TestExpired Fault = "test-expired"
	TestOverdue Fault = "test-overdue"
)

// ExpiresTest has the GNT ask for its test again. LocksStart also keeps the traction off until then.
const (
	ExpiresTest Effect = "expired-test"
	LocksStart  Effect = "start-lock"
)

const (
	// expiresAfter is how long a train under way must have stood for its test to expire (assumed).
	expiresAfter = 3 * time.Second
	// testPressure is the least that counts as the "about 5 bar" of Ril 483.0300 4 (7) 2 (assumed).
	testPressure units.Pressure = 4.8
)

// brakesReadyForTest holds with the brake pipe filled and no brake intervention (Ril 483.0300 4 (7) 2).
func (e *Engine) brakesReadyForTest() bool {
	s := &e.snapshot
	return s.BrakePipe >= testPressure && !s.PZB.Vents && !s.SifaBrake
}

func (a *activeFault) agesTest() bool { return a.Effect == ExpiresTest || a.Effect == LocksStart }

// testExpires tells whether the GNT loses its test in this step, and ends the fault once it has a new one.
func (e *Engine) testExpires() (now bool) {
	f, s := &e.faults, &e.snapshot
	if s.Speed > 0 {
		f.expiresFrom = s.Time + expiresAfter
	}
	for i := 0; i < len(f.active); i++ {
		switch a, phase := &f.active[i], s.GNT.Phase; {
		case !a.agesTest():
		case a.recorded && phase == gnt.Ready:
			s.Incidents[a.incident].Cured = true
			f.active = slices.Delete(f.active, i, i+1)
			i--
		case !a.recorded && s.Time >= f.expiresFrom && (phase == gnt.Ready || phase == gnt.TestDue):
			now, a.recorded, a.incident = true, true, len(s.Incidents)
			e.record(Incident{Fault: a.Fault, Place: s.Position, Shown: true})
		}
	}
	return now
}

// startLocked is the Anfahrsperre. The Störschalter lifts it too.
func (e *Engine) startLocked() bool {
	a := e.faults.find(TestOverdue)
	return a != nil && a.recorded && !e.snapshot.Controls.GNTIsolated
}
