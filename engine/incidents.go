package engine

import (
	"cmp"
	"slices"
	"time"

	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// noticeable is how long a false Ü must be lit for a driver to be sure of it.
const noticeable = 5 * time.Second

// isSilent tells whether the data point that is being passed goes unread.
func (e *Engine) isSilent(index int) bool {
	p, g := e.setup.Line.DataPoints[index], &e.snapshot.GNT
	cause := e.silencer(index)
	incident := Incident{Fault: cmp.Or(cause, DataPointMissing), Place: p.At}
	readable := e.gnt.CanRead(p.Kind)
	switch {
	case cause == "" && readable:
		return false
	case e.gnt.Expects(p.At):
		e.faults.missed = incident
	case cause != "" && readable && g.Phase != gnt.Off:
		incident.Unadmitted = p.Admits() && !g.ReleaseCurve && !g.StopCurve && !e.snapshot.Restriction.RSOnly
		e.record(incident)
	}
	return true
}

// silencer is the fault that keeps a data point from being read, if any.
func (e *Engine) silencer(index int) (cause Fault) {
	f := &e.faults
	if i := slices.IndexFunc(f.active, func(a activeFault) bool { return a.Effect == SilencesDataPoint }); i >= 0 {
		f.silent[index] = f.active[i].Fault
		f.active = slices.Delete(f.active, i, i+1)
	}
	cause = f.silent[index]
	for i := range f.active {
		a := &f.active[i]
		if a.Effect == SilencesAll || a.Effect == SilencesEverySecond && !a.readNext {
			cause = a.Fault
		}
		a.readNext = !a.readNext
	}
	return cause
}

// recordIncidents notes each fault at the moment at which it takes effect.
func (e *Engine) recordIncidents() {
	f, s := &e.faults, &e.snapshot
	if f.missed.Fault != "" && !e.gnt.Expects(f.missed.Place) {
		f.missed.Shown = s.GNT.TransmissionLost
		e.record(f.missed)
		f.missed = Incident{}
	}
	afterTest := f.phase == gnt.Testing && s.GNT.Phase != gnt.Testing && s.Speed == 0 && s.Controls.Direction == panel.DirectionV
	f.phase = s.GNT.Phase
	for i := range f.active {
		a := &f.active[i]
		happened, shown := e.manifests(a, afterTest)
		if happened && !a.recorded {
			a.recorded, a.incident = true, len(s.Incidents)
			e.record(Incident{Fault: a.Fault, Lamp: a.Lamp, Place: s.Position, Curable: a.Curable})
		}
		if shown && !s.Incidents[a.incident].Shown {
			incident := &s.Incidents[a.incident]
			incident.Shown, incident.AtTest, incident.Time, incident.Standing = true, afterTest, s.Time, s.Speed == 0
		}
	}
}

// manifests tells whether a fault has taken effect, and whether the driver can tell.
func (e *Engine) manifests(a *activeFault, afterTest bool) (happened, shown bool) {
	s := &e.snapshot
	g := &s.GNT
	switch a.Effect {
	case FallsBack, FallsBackToPZBCap:
		shown = e.fallbackShows(a)
	case StopsTrain:
		shown = g.Found.Failed
	case FailsBaliseAntenna:
		shown = g.Found.BaliseAntenna
	case FailsCoilAntenna:
		return g.Found.CoilAntenna, g.Found.CoilAntenna && (afterTest || g.ReleaseCurve || e.setup.Vehicle.Display.HasTexts())
	case FailsTest:
		shown = g.Found.TestFails
	case SticksBrake:
		shown = g.Found.BrakeSticks
	case KeepsPipeVented:
		shown = g.Found.NoRefill
	case DisablesBrakes, SilencesGNT:
		return afterTest || s.Speed > 0 || g.Phase == gnt.Testing, afterTest
	case DarkensLamp:
		return e.darkLampManifests(a, afterTest)
	case LightsUe:
		if e.falseUe() {
			a.litFor += units.Tick
		}
		return a.litFor > 0, a.litFor >= noticeable
	case LightsUeIfIsolated:
		shown = e.stuckUe()
	case WeakensServiceBrake:
		return true, false
	case DisablesSifa, DarkensTimetable:
		shown = s.Controls.Battery
	default: // it is recorded where it takes effect
	}
	return shown, shown
}

// fallbackShows tells whether a fault that restricts the GNT can be made out. Without
// a lamp or a text of its own, it cannot be told from one that came before.
func (e *Engine) fallbackShows(a *activeFault) bool {
	s, v := &e.snapshot, e.setup.Vehicle
	working, alone := s.GNT.Phase != gnt.Off, s.Restriction.Causes <= 1
	switch {
	case !s.Controls.Battery:
		return false
	case a.Fault == Tilt || a.Fault == PZBUnit:
		return true
	case a.Fault == PZBLink: // which matters only between two working units
		return working && !s.Controls.PZBIsolated && e.faults.find(PZBUnit) == nil && (alone || v.Display.HasTexts())
	case v.LateBrakeLamp:
		return working && (alone || a.brakings >= 2)
	default:
		return working || v.Display.HasTexts()
	}
}

// darkLampManifests lets a lamp that has no cause to light at standstill go unnoticed until the test, or until the train moves.
func (e *Engine) darkLampManifests(a *activeFault, afterTest bool) (happened, shown bool) {
	onlyInTest := a.Lamp == panel.LampUe || a.Lamp == panel.LampG || a.Lamp == panel.LampS
	shown = afterTest && (onlyInTest || a.Lamp == panel.LampGNT) || e.lampGoesOut(a)
	return shown || !onlyInTest || e.snapshot.Speed > 0 || e.snapshot.GNT.Phase == gnt.Testing, shown
}

// lampGoesOut tells whether lamp GNT of a ZUB 122 goes dark under way, which counts as a fault of the unit (6 (3) c).
func (e *Engine) lampGoesOut(a *activeFault) bool {
	s := &e.snapshot
	return !a.recorded && a.Lamp == panel.LampGNT && !e.setup.Vehicle.GNT.ReadsBalises && s.Speed > 0 && s.GNT.GNT == panel.On && s.Time > noticeable
}

func (e *Engine) record(incident Incident) {
	s := &e.snapshot
	incident.Time, incident.Standing = s.Time, s.Speed == 0
	s.Incidents = append(s.Incidents, incident)
}
