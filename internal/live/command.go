// Package live is what an instructor does to a running drive, at the same computer or from across the room.
package live

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
)

// Trigger is when a command takes effect.
type Trigger string

// The triggers.
const (
	Now         Trigger = ""
	AtKm        Trigger = "km"
	AtDataPoint Trigger = "datapoint" // the next one
)

// beforeDataPoint is more than a train runs in one step, so a fault is there when the point is read.
const beforeDataPoint units.Length = 3

// Command is an injection with its trigger. It can be sent as JSON.
type Command struct {
	Injection engine.Injection `json:"injection"`
	Trigger   Trigger          `json:"trigger,omitempty"`
	Km        line.Km          `json:"km,omitempty"`
}

// Apply carries the command out, or words why it does not fit the run.
func (c Command) Apply(run *lessons.Run) *text.Message {
	setup, here := &run.Scenario().Setup, run.Snapshot().Position
	if refusal := lessons.Refusal(setup, c.Injection); refusal != nil {
		return refusal
	}
	switch c.Trigger {
	case AtKm:
		at := setup.Line.Position(c.Km)
		if at < here || at >= setup.End {
			return new(text.M("live.km-not-ahead", text.Number("from", setup.Line.Km(here), 1), text.Number("to", setup.Line.Km(setup.End), 1)))
		}
		run.Plan(c.Injection, at)
	case AtDataPoint:
		for _, p := range setup.Line.DataPoints {
			if p.At >= here && p.At < setup.End {
				run.Plan(c.Injection, p.At-beforeDataPoint)
				return nil
			}
		}
		return new(text.M("live.no-datapoint"))
	default:
		run.Inject(c.Injection)
	}
	return nil
}
