package background

import (
	"math"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Conditions is what the background follows. The zero Conditions is silence.
type Conditions struct {
	Audible bool
	Speed   units.Speed
	Effort  float64
	// Vented is how far the brake pipe is below its full pressure.
	Vented units.Pressure

	Diesel, Electric        bool // what is running; neither on a vehicle that is switched off
	Jointed, Tunnel, Bridge bool
	Rain                    bool
}

const fullPipe units.Pressure = 5

// Events are what has happened in a moment.
type Events = panel.Set[event]

type event uint8

const (
	jumped event = iota // to another moment or run
	keyPressed
	keyReleased
	switchTurned
	leverMoved
	metFacingPoints
	metTrailingPoints
	metCrossing
	metPortal
)

// Listener compares each view with the one before.
type Listener struct {
	setup    *engine.Setup // nil before the first view
	time     time.Duration
	position units.Length
	controls panel.Controls
	tunnel   bool
}

// longestStep lets a fast replay, or a seat that is watched over the network, count as one run.
const longestStep = time.Second

// Hear gives only the wheels and the rain if there is no setup.
func (l *Listener) Hear(setup *engine.Setup, v *engine.View) (c Conditions, events Events) {
	c = Conditions{Audible: true, Speed: v.Speed, Rain: v.WetRail}
	if setup == nil {
		return c, 0
	}
	scenery := &setup.Line.Scenery
	structure := scenery.StructureAt(v.Position).Kind
	c.Effort, c.Vented = v.Effort, max(0, fullPipe-v.BrakePipe)
	c.Diesel, c.Electric = v.Controls.Battery && !setup.Vehicle.Electric, v.Controls.Battery && setup.Vehicle.Electric
	c.Jointed, c.Tunnel, c.Bridge = scenery.Jointed, structure == line.Tunnel, structure == line.Bridge

	if setup != l.setup || v.Time < l.time || v.Time > l.time+longestStep {
		events.Add(jumped)
	} else {
		events = deskEvents(&l.controls, &v.Controls) | trackEvents(scenery, l.position, v.Position)
		events.AddIf(c.Tunnel != l.tunnel, metPortal)
	}
	*l = Listener{setup, v.Time, v.Position, v.Controls, c.Tunnel}
	return c, events
}

func deskEvents(before, now *panel.Controls) (events Events) {
	const notches = 10
	notch := func(lever float64) float64 { return math.Round(lever * notches) }
	events.AddIf(now.Keys&^before.Keys != 0, keyPressed)
	events.AddIf(before.Keys&^now.Keys != 0, keyReleased)
	events.AddIf(notch(before.Power) != notch(now.Power) || notch(before.Brake) != notch(now.Brake), leverMoved)
	events.AddIf(switches(*before) != switches(*now), switchTurned)
	return events
}

// switches is the controls without the keys, the pedal, the levers and what is chosen on a screen.
func switches(c panel.Controls) panel.Controls {
	c.Keys, c.Power, c.Brake, c.Timetable, c.TrainData = 0, 0, 0, "", panel.TrainData{}
	c.SifaPedal = panel.NoPedal
	return c
}

// trackEvents finds what the front of the train has reached, whichever way it moves.
func trackEvents(scenery *line.Scenery, from, to units.Length) (events Events) {
	forwards, way := to > from, line.Span{From: min(from, to), To: max(from, to)}
	for _, site := range scenery.SitesBetween(way.From-1, way.To+1) {
		for _, points := range site.Points {
			reached := forwards && way.Contains(points.From) || !forwards && way.Contains(points.To)
			events.AddIf(reached && points.Facing == forwards, metFacingPoints)
			events.AddIf(reached && points.Facing != forwards, metTrailingPoints)
		}
	}
	events.AddIf(len(scenery.CrossingsBetween(way.From, way.To)) > 0, metCrossing)
	return events
}
