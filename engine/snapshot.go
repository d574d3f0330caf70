package engine

import (
	"time"

	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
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
}

// Snapshot is the whole state after a step: the view, and what lies behind it.
type Snapshot struct {
	View
	Pressed   panel.Set[panel.Key] // the keys that went down in this step
	GNT       gnt.Status
	PZB       pzb.Status
	SifaBrake bool
	Incidents []Incident // all so far; only ever appended to
	OnBench   bool       // a speed has been imposed at some time
	Done      bool       // the train has reached the end
}

// ForcedBraking tells whether any system is braking the train against the
// driver. The venting during the function test does not count.
func (s *Snapshot) ForcedBraking() bool {
	return s.GNT.Brake != gnt.NoBrake && s.GNT.Phase != gnt.Testing || s.PZB.Braking != pzb.NoBraking || s.SifaBrake
}
