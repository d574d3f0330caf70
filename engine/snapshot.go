package engine

import (
	"slices"
	"time"

	"bogenschnell/engine/border"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// View is what a person in the driver's seat can see, hear and feel.
type View struct {
	Time      time.Duration
	Position  units.Length // of the front
	Speed     units.Speed
	BrakePipe units.Pressure

	Controls panel.Controls
	Lamps    panel.Lamps
	Sounds   panel.Set[panel.Sound]
	Messages panel.Set[panel.Message]

	// TractionLocked holds from a forced braking until the power lever has
	// been at zero.
	TractionLocked bool
	// BodyTilts holds while the tilting system works.
	BodyTilts bool
	// BodyTilt is how far the body leans against its bogies, positive to the right, up to [MostTilt].
	// It moves smoothly, and returns to 0 when the tilting system fails. The track's cant is not in it.
	BodyTilt units.Angle
	// Effort is the share of its full traction with which the vehicle pulls, from 0 to 1. It is
	// the power lever, but 0 whenever a brake, a lock or the direction switch cuts the traction off.
	Effort float64
	// DisplayOn holds while the vehicle has a display, and it is not dark.
	DisplayOn bool
	// RearCab holds while the driver sits at the end that faces against the run.
	RearCab bool
	// WetRail holds while it rains.
	WetRail bool
	// SlipShown holds while the display, or else a lamp, tells of the wheel-slide protection.
	SlipShown bool `json:",omitzero"`
	// Weather is the light and the fog. [View.Sight] tells what they leave to be seen.
	Weather Weather
	// TrainData is what the equipment has taken over.
	TrainData panel.TrainData
	// TimetableFailed holds while the timetable display shows no timetable.
	TimetableFailed bool
	// Instruction is what the Betriebszentrale has laid down after a fault of the vehicle.
	Instruction Instruction

	// Clock is the time of day, and Delay how far the train is behind its [Schedule]; it is negative for one that is early.
	Clock, Delay time.Duration

	Signals Sighting
	Orders  Orders
	Radio   radio.Status
	Call    dispatch.Call `json:",omitzero"` // with the dispatcher, the Betriebszentrale or the operator
}

// Snapshot is the whole state after a step: the view, and what lies behind it.
type Snapshot struct {
	View
	Pressed        panel.Set[panel.Key] // the keys that went down in this step
	GNT            gnt.Status
	PZB            pzb.Status
	Border         border.Status
	SifaBrake      bool
	Incidents      []Incident      // all so far; none is ever removed
	Aspects        []line.Aspect   // of all signals, by index: the regular aspect that is to be assumed
	Pictures       []line.Aspect   // and what each has been set to
	Substitute     SeenSignal      // the last Zs 1 or Zs 7 that was in sight
	Restriction    gnt.Restriction // what the vehicle tells the GNT
	Influences     []line.Magnet   // the magnets that acted in this step
	Reported       bool            // the Betriebszentrale has been told of an incident by its name
	OnBench        bool            // a speed has been imposed at some time
	AwaitsConsent  bool            // a PZB braking has begun or a signal at stop was passed, and the dispatcher has yet to let the train go on
	BrakedAtSignal bool            // that was at or beyond a main signal, so that only an order will do
	Slippery       bool            // the rail is
	Asked          bool            // the driver has asked the dispatcher why a signal holds the train
	Told           Told            // the report that a dialogue has completed in this step, if any
	Lapse          dispatch.Lapse  // and the driver's mistake in it
	Caught         bool            // or that he has found the other side's
	Done           bool            // the train has reached the end
}

// ForcedBraking tells whether any system is braking the train against the
// driver. The venting during the function test does not count.
func (s *Snapshot) ForcedBraking() bool {
	return s.GNT.Brake != gnt.NoBrake && s.GNT.Phase != gnt.Testing || s.GNT.Held || s.PZB.Braking != pzb.NoBraking || s.SifaBrake ||
		s.Border.Braking != border.NoTrouble
}

// HasHad tells whether a fault is among the incidents.
func (s *Snapshot) HasHad(f Fault) bool {
	return slices.ContainsFunc(s.Incidents, func(i Incident) bool { return i.Fault == f })
}
