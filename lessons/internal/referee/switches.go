package referee

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
)

// slip is how long a train can run with a switch set wrongly before that is more than a slip of the hand.
const slip = 20 * time.Second

// switches follows the switches that take a protection away.
type switches struct {
	gntOff, otherOff, outOfV time.Duration // on the move
	gnt, pzb                 bool          // the two Störschalter in the last step
	supervised               bool          // by the PZB after a magnet, likewise
	// When each remedy of the annexes was last tried.
	breaker, direction, test, restarted time.Duration
	pzbOn                               time.Duration // when its main switch last was
}

// noteTurns sees each step, since a switch can be flicked between two glances.
func (r *Referee) noteTurns(s *engine.Snapshot) {
	w, c, found := &r.switches, &s.Controls, &r.setup.Desk
	turned := c.GNTIsolated != w.gnt && !s.Orders.IsolateGNT || c.PZBIsolated != w.pzb
	r.doubtIf(turned && s.Speed > 0, "turned a Störschalter on the move")
	r.doubtIf(c.ForeignIsolated != found.ForeignIsolated || c.PZBOff != found.PZBOff && (s.Speed > 0 || r.setup.Line.Border != nil) || c.ForeignOff != found.ForeignOff,
		"turned a switch that was to be left as found")
	if !c.PZBOff {
		if s.Time-w.pzbOn > 10100*time.Millisecond {
			w.restarted = s.Time
		}
		w.pzbOn = s.Time
	}
	wiped := w.supervised && (!c.Battery || c.PZBOff)
	r.offenceIf(wiped && len(s.Incidents) == 0, ProtectionOff)
	r.doubtIf(wiped, "switched the PZB off under a supervision")
	w.gnt, w.pzb, w.supervised = c.GNTIsolated, c.PZBIsolated, s.PZB.Supervising && !s.PZB.Starting
}

func (r *Referee) watchSwitches(s *engine.Snapshot, elapsed time.Duration) {
	w, c := &r.switches, &s.Controls
	if s.Speed == 0 {
		return
	}
	outOfV := c.Direction != panel.DirectionV || !c.Battery
	r.offenceIf(lasting(&w.outOfV, c.Direction != panel.DirectionV && !s.ForcedBraking(), elapsed) > slip, DirectionOutOfV)
	r.doubtIf(outOfV || s.RearCab, "moved without the front cab switched to V")
	r.doubtIf(s.TrainData.Length < r.setup.TrainLength()-1 && r.setup.Vehicle.LengthFromTrainData ||
		pzb.ProgrammeFor(s.TrainData.BrakePercent) != pzb.ProgrammeFor(r.setup.Brakes.Percent) && !r.setup.Brakes.TooWeak(),
		"ran with wrong train data")
	r.watchPZBSwitches(s, elapsed)
	if r.setup.Vehicle.HasGNT() {
		r.watchGNTSwitches(s, elapsed)
	}
}

func (r *Referee) watchGNTSwitches(s *engine.Snapshot, elapsed time.Duration) {
	c, f := &s.Controls, &r.faults
	off := (c.GNTIsolated || !c.GNTBreaker) && !s.Orders.IsolateGNT
	r.offenceIf(lasting(&r.switches.gntOff, off && !f.gntSuspect, elapsed) > slip, ProtectionOff)
	r.doubtIf(off && !f.gntMayBeOff, "ran with the GNT off, perhaps without need")
	r.doubtIf(!c.GNTIsolated && s.GNT.Phase != gnt.Ready, "ran with the GNT neither tested nor isolated")
	r.doubtIf(c.GNTIsolated && s.Lamps[panel.LampUe] == panel.On, "ran with Ü lit despite the Störschalter")
}

// watchPZBSwitches also covers the foreign system. A driver at a border may have to leave a system off as it was found.
func (r *Referee) watchPZBSwitches(s *engine.Snapshot, elapsed time.Duration) {
	c, desk, atBorder := &s.Controls, &r.setup.Desk, r.setup.Vehicle.Border.Fitted
	pzbOff := c.PZBIsolated && !desk.PZBIsolated || c.PZBOff && !desk.PZBOff
	foreignOff := c.ForeignIsolated && !desk.ForeignIsolated || c.ForeignOff && !desk.ForeignOff
	needed := pzbOff && s.Border.Active == border.PZB || foreignOff && s.Border.Active == border.Foreign
	suspect := r.faults.pzbSuspect || atBorder && len(s.Incidents) > 0
	r.offenceIf(lasting(&r.switches.otherOff, needed && !suspect, elapsed) > slip, ProtectionOff)
	r.doubtIf(r.faults.curable, "ran on though a restart would have cured the PZB")
	r.doubtIf((pzbOff || foreignOff || c.PZBIsolated && !atBorder) && !r.faults.pzbFailed, "ran with the PZB or the foreign system off")
}

// noteRemedies sees each step at standstill.
func (w *switches) noteRemedies(s *engine.Snapshot) {
	if !s.Controls.GNTBreaker {
		w.breaker = s.Time
	}
	if s.Controls.Direction == panel.Direction0 {
		w.direction = s.Time
	}
	if s.GNT.Phase == gnt.Testing {
		w.test = s.Time
	}
}

// tried tells whether a remedy has been tried since a moment.
func (w *switches) tried(remedy engine.Remedy, since time.Duration) bool {
	return remedy == "" || remedy == engine.ByBreaker && w.breaker > since ||
		remedy == engine.ByDirection && w.direction > since || remedy == engine.ByTest && w.test > since
}
