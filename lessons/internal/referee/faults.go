package referee

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// faults is what the incidents so far mean for the driver.
type faults struct {
	noted                  []bool // by incident: it has been shown, and its duties are known
	pzbFailed, linkFailed  bool
	pzbSuspect, gntSuspect bool         // switching it off could be argued for
	gntMayBeOff            bool         // switching it off is clearly right
	missShown              bool         // the GNT has called attention to one
	missed                 int          // data points
	missedAt               units.Length // the last of them
	sifaFailed             bool
	substitute             bool // the train has stopped without its timetable
	curable                bool // the PZB has a fault that a restart would end
	receiverFailed         bool
}

func isTransmission(f engine.Fault) bool {
	return f == engine.DataPointMissing || f == engine.ReceptionLost || f == engine.ReceptionUnreliable
}

func isBrakeFault(f engine.Fault) bool {
	return f == engine.MgBrake || f == engine.DynamicBrake || f == engine.BrakePercent
}

// holds tells whether a fault keeps the train from moving until the GNT is isolated.
func (r *Referee) holds(f engine.Fault) bool {
	return f == engine.BrakeStuck || f == engine.BaliseAntenna || f == engine.TestNoRefill || r.setup.Vehicle.Faults[f].Effect == engine.StopsTrain
}

// demandsIsolation leaves out the transmission faults, of which no single one demands it.
func (r *Referee) demandsIsolation(in engine.Incident) bool {
	return r.holds(in.Fault) || in.Fault == engine.LampDark && in.Lamp == panel.LampUe ||
		slices.Contains([]engine.Fault{engine.TestFails, engine.UeImplausible, engine.TestNoVenting, engine.TestNoRefill}, in.Fault)
}

// darkOnZUB122 tells whether lamp GNT has gone out under way on the unit for which annex 1 II covers that.
func (r *Referee) darkOnZUB122(in engine.Incident) bool {
	return in.Fault == engine.LampDark && in.Lamp == panel.LampGNT && !in.Standing && !r.setup.Vehicle.GNT.ReadsBalises
}

func (r *Referee) noteIncidents(s *engine.Snapshot) {
	f := &r.faults
	f.pzbFailed, f.linkFailed, f.sifaFailed, f.curable = false, false, false, false
	for i := range s.Incidents {
		in := &s.Incidents[i]
		if i == len(f.noted) {
			f.noted = append(f.noted, false)
			r.noteHappened(s, i)
		}
		if in.Shown && !f.noted[i] {
			f.noted[i] = true
			r.noteShown(s, i)
		}
		f.pzbFailed = f.pzbFailed || in.Fault == engine.PZBUnit && !in.Cleared && !in.Cured
		f.sifaFailed = f.sifaFailed || in.Fault == engine.SifaFailed && !in.Cleared
		f.curable = f.curable || (in.Fault == engine.PZBUnit || in.Fault == engine.PZBRepeated) && in.Curable && !in.Cured
		f.linkFailed = f.linkFailed || in.Fault == engine.PZBLink && in.Shown && !in.Cleared
	}
}

// noteHappened takes in a fault that the cab may not have called attention to.
func (r *Referee) noteHappened(s *engine.Snapshot, index int) {
	f, in := &r.faults, s.Incidents[index]
	f.pzbSuspect = f.pzbSuspect || in.Fault == engine.PZBUnit || in.Fault == engine.PZBLink || in.Fault == engine.PZBRepeated
	f.gntSuspect = f.gntSuspect || in.Fault != engine.Tilt && !isBrakeFault(in.Fault) && !in.Fault.OfRadio()
	f.gntMayBeOff = f.gntMayBeOff || r.darkOnZUB122(in)
	switch {
	case isTransmission(in.Fault) && (in.Shown || in.Unadmitted):
		r.noteMissedDataPoint(s, index)
	case in.Fault == engine.LampDark && !in.Shown:
		r.duties = append(r.duties, duty{task: tellOperations, incident: index, fault: in.Fault, since: s.Time, unhurried: true})
	}
}

// noteMissedDataPoint follows 6 (3): the receiver has failed if no admission follows, or if the fault keeps coming back.
func (r *Referee) noteMissedDataPoint(s *engine.Snapshot, index int) {
	f, in := &r.faults, s.Incidents[index]
	if f.missed++; f.receiverFailed {
		return
	}
	r.doubtIf(f.missed == 1 && !in.Shown, "the first missed data point did not show")
	f.missShown = f.missShown || in.Shown
	byTrack := in.Fault == engine.DataPointMissing
	if f.missed > 1 && byTrack {
		r.doubtIf(in.Unadmitted || f.missed > 2 || in.Place-f.missedAt < 15000, "missed data points could be taken for a failed receiver")
	}
	if f.missedAt = in.Place; f.missed == 1 || byTrack {
		return
	}
	f.gntMayBeOff, f.receiverFailed = true, in.Unadmitted || f.missed > 2
	d := duty{task: isolateGNT, incident: index, fault: in.Fault, since: s.Time, firm: f.receiverFailed && f.missShown}
	r.duties = append(r.duties, d)
	if d.firm = false; !in.Shown {
		r.oweReports(d, in)
	}
}

// noteShown lays down the duties that a fault brings.
func (r *Referee) noteShown(s *engine.Snapshot, index int) {
	in := s.Incidents[index]
	if in.Fault.OfRadio() {
		return
	}
	if !in.AtTest {
		r.judgePace(s, true)
	}
	r.brakings.fault = s.Time
	d := duty{incident: index, fault: in.Fault, since: s.Time, firm: true}
	switch {
	case in.Fault == engine.CountryWrong || in.Fault == engine.UeStuck || in.Fault == engine.TestExpired || in.Fault == engine.TestOverdue:
		return
	case in.Fault == engine.PZBRepeated:
		r.duties = append(r.duties, duty{task: restartPZB, incident: index, fault: in.Fault, since: s.Time, wantsStop: true})
		return
	case in.Fault == engine.TimetableFails:
		r.duties = append(r.duties, d.as(stopBlind))
	case in.Fault == engine.PZBUnit:
		r.duties = append(r.duties, d.as(isolatePZB))
	case in.Fault == engine.UeImplausible:
		r.oweIsolationAtStation(d.as(isolateGNT), s)
	case r.demandsIsolation(in):
		isolation := d.as(isolateGNT)
		isolation.firm = in.Fault != engine.LampDark || in.AtTest
		r.duties = append(r.duties, isolation)
	}
	r.faults.gntMayBeOff = r.faults.gntMayBeOff || r.demandsIsolation(in)
	// A missing balise group is to be reported only if it is noticed, and a receiver's fault may have been reported already.
	d.firm = in.Fault != engine.AnnouncingMissing && in.Fault != engine.ExecutingMissing && (in.Fault != engine.LampDark || in.AtTest) &&
		(!isTransmission(in.Fault) || r.faults.missed == 1)
	r.oweReports(d, in)
}

// mayStopFor tells whether a fault outside the GNT can bring the train to a stop.
func mayStopFor(f engine.Fault) bool {
	return partOf(f) == "pzb" && f != engine.PZBLink || f == engine.TimetableFails || f.OfMagnet()
}

// oweReports adds the report to operations control, and that to the operator where the rules ask for it.
func (r *Referee) oweReports(d duty, in engine.Incident) {
	f, current := in.Fault, r.setup.Edition != engine.Edition2014
	d.fault, d.unhurried = f, f == engine.UeImplausible // Its report may wait for the next station.
	d.forcedStop = !in.Standing && (r.holds(f) || f == engine.PZBUnit && r.setup.Vehicle.PZB.BrakesOnFailure)
	d.wantsStop = in.Standing || mayStopFor(f) || r.demandsIsolation(in) || d.firm && r.setup.Vehicle.Border.Fitted
	r.duties = append(r.duties, d.as(tellOperations))
	d.wantsStop, d.forcedStop = d.wantsStop || d.forcedStop, false
	switch {
	case f == engine.TimetableFails, current && (f == engine.PZBUnit || f == engine.PZBUnexplained || r.holds(f) || isTransmission(f) || isBrakeFault(f) || f == engine.UeImplausible):
		r.duties = append(r.duties, d.as(tellOperator))
	case f == engine.PZBUnit || (f == engine.PZBIsolated || f == engine.PZBOff) && !r.speeds.abroad:
		d.firm = false // Only the PZB's own rulebook asks for this report.
		r.duties = append(r.duties, d.as(tellOperator))
	}
}
