package referee

import (
	"math"
	"strings"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/radio"
)

// Report is what the driver says over the radio.
type Report struct {
	To    string // "operations", "operator" or "dispatcher"
	About string // a fault's name, "pzb-braking", "standstill" or "withdrawal"
	Km    float64
	HasKm bool
}

var recipients = map[radio.Party]string{radio.Control: "operations", radio.Operator: "operator", radio.Dispatcher: "dispatcher"}

// truth is how well a report fits what the driver could see.
type truth uint8

const (
	untrue truth = iota
	arguable
	accurate
)

// reports remembers what has been said.
type reports struct {
	lastTrue, lastPlausible time.Duration
	lastUpheld              time.Duration   // true or not, until it is withdrawn
	falseTo                 map[string]bool // by recipient, until it is put right
	falseAbout              []string
}

// Hear takes a report that was sent whole, without a dialogue, at the moment of the last snapshot. One after the run's end does not count.
func (r *Referee) Hear(report Report) {
	s, said := r.last, &r.reports
	if s == nil || s.Done {
		r.doubtIf(true, "a report came outside the run")
		return
	}
	r.noteIncidents(s)
	if report.About == "withdrawal" {
		r.doubtIf(true, "a report was withdrawn")
		said.falseTo[report.To], said.lastUpheld = false, longAgo
		return
	}
	said.lastUpheld = s.Time
	verdict := r.truthOf(report, s)
	r.doubtIf(verdict != accurate, "a report was not clearly true")
	if said.falseTo[report.To] = verdict == untrue; verdict == untrue {
		addIf(true, &said.falseAbout, report.About)
		r.offenceIf(len(said.falseAbout) >= 3, ReportingEverything)
		return
	}
	if said.lastPlausible = s.Time; verdict == accurate && report.To == "dispatcher" {
		said.lastTrue = s.Time
	}
	if (report.About == "pzb-braking" || report.About == "pzb-unit" && r.brakings.byFailure) && report.To == "dispatcher" {
		r.doubtIf(s.Speed > 0, "called the dispatcher on the move")
		r.brakings.needsConsent = false
	}
	if (report.About != "pzb-braking" || report.To != "dispatcher" && s.HasHad(engine.PZBUnexplained)) && report.About != "standstill" && !engine.Fault(report.About).OfRunning() {
		r.settleDuties(report, s)
	}
}

// settleDuties closes each duty that the report could be meant for, with a doubt where it fits loosely.
func (r *Referee) settleDuties(report Report, s *engine.Snapshot) {
	told, about := tellOperations, engine.Fault(report.About)
	if report.To == "operator" {
		told = tellOperator
	}
	for i := range r.duties {
		d := &r.duties[i]
		in := engine.Incident{Fault: d.fault}
		if d.incident != noIncident {
			in = s.Incidents[d.incident]
		}
		fit := r.fit(about, in, s)
		if d.done || d.task != told || fit == untrue {
			continue
		}
		// A loose fit leaves the duty open for a better report, but no longer lets it be charged.
		d.done, d.firm = fit == accurate && (report.To != "dispatcher" || about.OfMagnet()), false
		if about == engine.DataPointMissing || about.OfMagnet() || strings.HasPrefix(report.About, "announcing-") || strings.HasPrefix(report.About, "executing-") {
			off := math.Abs(report.Km - float64(r.setup.Line.Km(in.Place)))
			r.doubtIf(!report.HasKm || off > 0.3, "a report did not give the place")
		}
	}
}

func (r *Referee) truthOf(report Report, s *engine.Snapshot) truth {
	about, best := engine.Fault(report.About), untrue
	switch {
	case about == "signal-fault" && r.signals.defect,
		(about == "standstill" || about == "long-stop" || about == "ready-to-go-on") && s.Speed == 0, about == "pzb-braking" && r.brakings.pzbBegan != longAgo,
		about == "pzb-braking" && r.faults.pzbFailed && r.setup.Vehicle.PZB.BrakesOnFailure:
		return accurate
	case about == engine.PZBUnexplained && r.brakings.pzbBegan != longAgo && !s.HasHad(about), about == "standstill", about.OfRunning(),
		r.setup.Vehicle.Border.Fitted && about == "pzb-braking":
		return arguable
	case about == "pzb-braking":
		return untrue
	}
	for _, in := range s.Incidents {
		best = max(best, r.fit(about, in, s))
	}
	if r.setup.Brakes.TooWeak() {
		best = max(best, r.fit(about, engine.Incident{Fault: engine.PZBUnit}, s))
	}
	return max(best, r.fitsDesk(about, s))
}

// fitsDesk is for what a switch, rather than a fault, has made true.
func (r *Referee) fitsDesk(about engine.Fault, s *engine.Snapshot) truth {
	c, found := &s.Controls, &r.setup.Desk
	switchedOff := map[engine.Fault]bool{
		engine.PZBIsolated: c.PZBIsolated || found.PZBIsolated, engine.ForeignIsolated: c.ForeignIsolated || found.ForeignIsolated,
		engine.PZBOff: c.PZBOff || found.PZBOff, engine.ForeignOff: c.ForeignOff || found.ForeignOff,
	}
	gntOdd := found.GNTIsolated || found.BreakerOff || c.GNTIsolated || !c.GNTBreaker || s.Orders.IsolateGNT
	switch part := partOf(about); {
	case switchedOff[about]:
		return accurate
	case part == "gnt" && gntOdd, part == "pzb" && (switchedOff[engine.PZBIsolated] || switchedOff[engine.PZBOff]),
		about == engine.BrakeStuck && s.ForcedBraking(), about == engine.PZBUnit && s.Border.Active != border.PZB,
		about == engine.CountryWrong && r.setup.Vehicle.Border.TGV:
		return arguable
	default:
		return untrue
	}
}

// partOf names the equipment that a fault concerns. Faults of one part can be mistaken for each other.
func partOf(f engine.Fault) string {
	switch f {
	case engine.Tilt:
		return "tilt"
	case engine.MgBrake, engine.DynamicBrake, engine.BrakePercent:
		return "brake"
	case engine.PZBUnit, engine.PZBLink, engine.PZBIsolated, engine.PZBOff, engine.PZBUnexplained, engine.PZBRepeated:
		return "pzb"
	case engine.MagnetLive, engine.MagnetLive2000, engine.MagnetDead:
		return "magnet"
	case engine.SifaFailed, engine.TimetableFails:
		return string(f)
	case engine.AnnouncingFaulty, engine.AnnouncingMissing, engine.ExecutingFaulty, engine.ExecutingMissing,
		engine.TransitionFails, engine.NoTransition, engine.CountryWrong, engine.ForeignIsolated, engine.ForeignOff:
		return "border"
	default:
		return "gnt"
	}
}

// fit tells how well a subject describes one incident.
func (r *Referee) fit(about engine.Fault, in engine.Incident, s *engine.Snapshot) truth {
	v := r.setup.Vehicle
	fallsBack := func(f engine.Fault) bool {
		return v.Faults[f].Effect == engine.FallsBack || v.Faults[f].Effect == engine.FallsBackToPZBCap
	}
	switch {
	case in.Fault.OfRadio():
		return untrue
	case about == in.Fault, in.Fault.CrossesLike(about), r.describes(about, in, s), !v.Display.HasTexts() && r.lookAlike(about, in.Fault):
		return accurate
	case partOf(about) == partOf(in.Fault), about == engine.GNTUnit, v.Border.Fitted && partOf(about) != "tilt",
		about == engine.PZBBraking && partOf(in.Fault) == "pzb", in.Fault == engine.LampDark, in.Fault == engine.PZBLink && about == engine.NotReady,
		in.Fault == engine.PZBUnit && about == engine.BrakeStuck && v.PZB.BrakesOnFailure,
		!v.Display.HasTexts() && fallsBack(about) && fallsBack(in.Fault), in.Fault == engine.MVB:
		return arguable
	default:
		return untrue
	}
}

// describes tells whether a subject is a broader name for an incident, or a symptom of it.
func (r *Referee) describes(about engine.Fault, in engine.Incident, s *engine.Snapshot) bool {
	switch about {
	case engine.GNTUnit:
		return r.demandsIsolation(in) || r.darkOnZUB122(in) || isTransmission(in.Fault) && r.faults.receiverFailed
	case engine.BrakeStuck:
		return r.holds(in.Fault)
	case engine.TestFails:
		return in.AtTest || in.Fault == engine.TestNoVenting || in.Fault == engine.TestNoRefill || in.Fault == engine.TestNoSound
	case engine.UeStuck:
		return s.HasHad(engine.UeStuck) && r.demandsIsolation(in)
	case engine.PZBIsolated:
		return in.Fault == engine.PZBUnit && s.Controls.PZBIsolated
	case engine.DataPointMissing:
		return isTransmission(in.Fault) && r.faults.missed == 1
	case engine.ReceptionLost, engine.ReceptionUnreliable:
		return isTransmission(in.Fault) && in.Fault != engine.DataPointMissing && r.faults.missed > 1
	default:
		return false
	}
}

// lookAlike tells whether the lamps alone cannot tell a fault from the one that is reported.
func (r *Referee) lookAlike(about, f engine.Fault) bool {
	rows := r.setup.Vehicle.Faults
	return isBrakeFault(about) && isBrakeFault(f) || about == engine.DataPointMissing && f == engine.CoilAntenna ||
		rows[about].Effect == engine.StopsTrain && rows[f].Effect == engine.StopsTrain
}
