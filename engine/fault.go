package engine

import (
	"time"

	"bogenschnell/engine/units"
)

// Fault names something that can go wrong.
type Fault string

// The faults that a driver can report. Those that can also occur on a vehicle
// are in its table, [Vehicle.Faults].
const (
	DataPointMissing        Fault = "datapoint-missing"
	ReceptionLost           Fault = "reception-lost"
	ReceptionUnreliable     Fault = "reception-unreliable"
	CoilAntenna             Fault = "coil-antenna"
	BaliseAntenna           Fault = "balise-antenna"
	TestFails               Fault = "test-fails"
	NotReady                Fault = "not-ready"
	Tilt                    Fault = "tilt"
	MgBrake                 Fault = "mg-brake"
	DynamicBrake            Fault = "dynamic-brake"
	MVB                     Fault = "mvb"
	Odometry                Fault = "odometry"
	GNTUnit                 Fault = "gnt-unit"
	PZBUnit                 Fault = "pzb-unit"
	PZBLink                 Fault = "pzb-link"
	LampDark                Fault = "lamp-dark"
	UeImplausible           Fault = "ue-implausible"
	UeStuck                 Fault = "ue-stuck"
	BrakeStuck              Fault = "brake-stuck"
	ServiceBrakeIneffective Fault = "service-brake-ineffective"
)

// Faults lists every fault name.
func Faults() []Fault {
	return []Fault{
		DataPointMissing, ReceptionLost, ReceptionUnreliable, CoilAntenna, BaliseAntenna, TestFails, NotReady,
		Tilt, MgBrake, DynamicBrake, MVB, Odometry, GNTUnit, PZBUnit, PZBLink,
		LampDark, UeImplausible, UeStuck, BrakeStuck, ServiceBrakeIneffective,
	}
}

// Effect is what a fault does to the equipment.
type Effect string

const (
	// SilencesDataPoint keeps the next data point from being read, which starts
	// a release curve if it was announced.
	SilencesDataPoint Effect = "silent-datapoint"
	// StopsTilting fails the tilting system, so that the GNT falls back to RS.
	StopsTilting Effect = "no-tilting"
	// WeakensServiceBrake leaves the GNT's service brake without effect.
	WeakensServiceBrake Effect = "no-service-brake"
)

// Effects lists every effect.
func Effects() []Effect { return []Effect{SilencesDataPoint, StopsTilting, WeakensServiceBrake} }

// FaultRow is one row of a vehicle's fault table.
type FaultRow struct {
	Effect Effect
	Annex  string // the annex and row of the 2014 edition, such as "2 VI"; empty if there is none
}

// Incident is a fault that has happened.
type Incident struct {
	Fault Fault
	Place units.Length // of the data point, for a trackside fault; otherwise of the train
	Time  time.Duration
	Shown bool // the cab called attention to it
}

// faults is the state of all that has been injected.
type faults struct {
	silenceNext  Fault // if set, it strikes the next data point
	silent       map[int]Fault
	missed       Incident // a silent data point that the GNT has yet to notice
	tilt         Fault
	tiltShown    bool
	serviceBrake bool
	incidents    []Incident
}

// Inject lets a fault occur now. It reports false, and does nothing, if the
// vehicle cannot have this fault.
func (e *Engine) Inject(f Fault) bool {
	row, ok := e.setup.Vehicle.Faults[f]
	switch row.Effect {
	case SilencesDataPoint:
		e.faults.silenceNext = f
	case StopsTilting:
		e.faults.tilt = f
	case WeakensServiceBrake:
		if !e.faults.serviceBrake {
			e.faults.serviceBrake = true
			e.record(Incident{Fault: f, Place: e.train.Position()})
		}
	}
	return ok
}

// isSilent tells whether the data point that is being passed sends nothing.
func (e *Engine) isSilent(index int) bool {
	f := &e.faults
	incident := Incident{Fault: f.silent[index], Place: e.setup.Line.DataPoints[index].At}
	if f.silenceNext != "" {
		incident.Fault, f.silent[index], f.silenceNext = f.silenceNext, f.silenceNext, ""
	}
	switch {
	case incident.Fault == "":
		return false
	case e.gnt.Expects(incident.Place):
		f.missed = incident
	default:
		e.record(incident)
	}
	return true
}

// recordShownFaults notes a fault at the moment at which the cab shows it.
func (e *Engine) recordShownFaults(cabOn bool) {
	f := &e.faults
	if f.missed.Fault != "" && !e.gnt.Expects(f.missed.Place) {
		f.missed.Shown = e.snapshot.GNT.TransmissionLost
		e.record(f.missed)
		f.missed = Incident{}
	}
	if f.tilt != "" && !f.tiltShown && cabOn {
		f.tiltShown = true
		e.record(Incident{Fault: f.tilt, Place: e.train.Position(), Shown: true})
	}
}

func (e *Engine) record(incident Incident) {
	incident.Time = e.snapshot.Time
	e.faults.incidents = append(e.faults.incidents, incident)
}
