package referee

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

const (
	// A duty is due within three minutes of running.
	clearlyInTime, clearlyLate = 160 * time.Second, 200 * time.Second
	// A run that ends sooner after a fault may have left no time for the duty.
	timeEnough = 95 * time.Second
	noIncident = -1
)

// task is what a duty asks for.
type task uint8

const (
	tellOperations task = iota
	tellOperator
	isolateGNT
	isolatePZB
	obeyOrder
	restartPZB
	stopBlind // without the timetable display
)

// charges has, for each task, the lapse of doing it late and the offence of never doing it.
var charges = [...]struct{ late, never Offence }{
	tellOperations: {ReportLate, ReportMissing}, tellOperator: {ReportLate, ReportMissing},
	isolateGNT: {MeasureLate, MeasureLeftOut}, isolatePZB: {MeasureLate, MeasureLeftOut}, obeyOrder: {OrderLate, OrderIgnored},
	restartPZB: {MeasureLate, MeasureLeftOut}, stopBlind: {MeasureLate, MeasureLeftOut},
}

// duty is a report or a measure that the driver owes.
type duty struct {
	task     task
	incident int
	fault    engine.Fault
	since    time.Duration
	firm     bool // the rules clearly demand it; otherwise leaving it out is only a doubt

	forcedStop, wantsStop bool         // it clearly, or arguably, comes before setting off again
	unhurried             bool         // the three minutes do not apply
	firstStop, station    units.Length // the first place to stop at, and the first Bahnhof within easy reach; 0 for none

	running, settled time.Duration // since it arose, and since the speed was right and the fault could be told
	done             bool
}

func (d duty) as(t task) duty {
	d.task = t
	return d
}

func (r *Referee) oweIsolationAtStation(d duty, s *engine.Snapshot) {
	reach := s.Position + s.Speed.Covers(10*time.Second) + s.Speed.BrakingDistance(0, 0.6)
	for _, station := range r.setup.Line.Stations {
		if d.firstStop == 0 && station.At > s.Position && (!station.Halt || d.task == obeyOrder) {
			d.firstStop = station.At
		}
		if d.station == 0 && station.At > reach && !station.Halt {
			d.station = station.At
		}
	}
	d.unhurried = d.task != obeyOrder
	r.duties = append(r.duties, d)
}

func (d *duty) stationPassed(s *engine.Snapshot) bool {
	return d.station > 0 && s.Position > d.station+600
}

// ended tells whether the fault has yielded to a remedy, or has been ended from outside.
func (d *duty) ended(s *engine.Snapshot) (cured, cleared bool) {
	if d.incident == noIncident {
		return false, false
	}
	// A fault of the PZB is reported even then.
	return s.Incidents[d.incident].Cured && (partOf(d.fault) != "pzb" || d.task > tellOperator), s.Incidents[d.incident].Cleared
}

func (r *Referee) watchDuties(s *engine.Snapshot, elapsed time.Duration) {
	if s.Orders.IsolateGNT && !r.ordered {
		r.ordered = true
		r.judgePace(s, false)
		r.oweIsolationAtStation(duty{task: obeyOrder, incident: noIncident, since: s.Time, firm: true, wantsStop: true}, s)
	}
	for i := range r.duties {
		d := &r.duties[i]
		cured, cleared := d.ended(s)
		if cured {
			r.doubtIf(s.Speed > 0 && s.Controls.GNTIsolated && d.task == isolateGNT, "isolated the GNT though the remedy worked")
			continue
		}
		if d.firm = d.firm && !cleared; d.task >= isolateGNT {
			r.watchMeasure(s, d)
		}
		if !d.done && s.Speed > 0 {
			r.watchOpenDuty(s, d, elapsed)
		}
	}
}

func (r *Referee) watchMeasure(s *engine.Snapshot, d *duty) {
	switch d.task {
	case restartPZB:
		d.done = d.done || r.switches.restarted > d.since
		return
	case stopBlind:
		r.doubtIf(!d.done && s.Time-d.since > 55*time.Second, "may have stopped late without the timetable")
		r.offenceIf(d.done && s.TimetableFailed && !s.Instruction.Substitute && r.sinceStop(s) > 2*clearMove, WentOnUnauthorised)
		d.done = d.done || s.Speed == 0
		r.faults.substitute = d.done && s.TimetableFailed
		return
	default:
	}
	isolated := s.Controls.GNTIsolated
	if d.task == isolatePZB {
		isolated = s.Controls.PZBIsolated
	}
	r.doubtIf(d.done && !isolated && s.Speed > 0, "switched an isolated system on again")
	if isolated && !d.done && d.task == isolateGNT {
		in := &s.Incidents[d.incident]
		named := in.AtTest || in.Fault != engine.BaliseAntenna // Under way, that fault has no remedy.
		r.doubtIf(named && !r.switches.tried(r.setup.Vehicle.Faults[d.fault].Remedy, in.Time), "isolated without trying the remedy")
	}
	d.done = d.done || isolated
}

func (r *Referee) watchOpenDuty(s *engine.Snapshot, d *duty, elapsed time.Duration) {
	untold := isTransmission(d.fault) && s.GNT.TransmissionLost && !r.faults.receiverFailed
	if d.running += elapsed; d.settled > 0 || !untold && !r.brakings.inCurve && s.Speed <= r.speeds.strict+warningOver {
		d.settled += elapsed
	}
	setOff := r.stood >= d.since
	r.lapseIf(d.firm && (d.settled > clearlyLate && !d.unhurried || d.stationPassed(s)), charges[d.task].late)
	r.lapseIf(d.firm && d.forcedStop && setOff && r.sinceStop(s) > clearMove, SetOffBeforeReport)
	r.doubtIf(setOff && (d.forcedStop || d.wantsStop), "set off with a duty still open")
	r.doubtIf(d.running > clearlyInTime && !d.unhurried || d.firstStop > 0 && s.Position > d.firstStop+line.PlatformLength,
		"a duty may have been done late")
}

func (r *Referee) chargeOpenDuties(s *engine.Snapshot, final *Ruling) {
	for i := range r.duties {
		d := &r.duties[i]
		if cured, _ := d.ended(s); d.done || cured {
			continue
		}
		hadTime := s.Time-d.since > timeEnough && !d.unhurried && (!isTransmission(d.fault) || d.settled > 20*time.Second)
		final.offenceIf(d.firm && (hadTime || d.stationPassed(s)), charges[d.task].never)
		final.doubtIf(true, "a duty was still open at the end")
	}
}
