package cabrun

import "bogenschnell/engine/panel"

// Desk is a source of controls beside keyboard and mouse, for one run.
type Desk interface {
	// Poll is called ahead of the steps of each frame. It may pause the run.
	Poll()
	// Touched tells whether a key waits for a step.
	Touched() bool
	// Work is called for each step, as [cab.Cab.ControlsWith] describes.
	Work(*panel.Controls)
	// Close is called when the run leaves the screen.
	Close()
}
