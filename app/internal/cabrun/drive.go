package cabrun

import (
	"time"

	"bogenschnell/cab"
	"bogenschnell/lessons"
)

// JumpLead is how long before an event a jump to that event lands.
const JumpLead = 5 * time.Second

// Drive is a run that is under way, as others may see and steer it.
type Drive interface {
	Run() *lessons.Run
	Cab() *cab.Cab
	// Assigned is that of its [Request].
	Assigned() bool
	Running() bool
	// Paused holds while the driver's own pause is shown, with nothing over it.
	Paused() bool
	Held() bool
	FormOpen() bool
	CanRewind() bool

	Pause()
	// PauseBecause pauses, if the run is not paused yet, and says why.
	PauseBecause(words string)
	Resume()
	// Hold begins or ends a pause that is not the driver's.
	Hold(held bool)
	// Rewind replaces this drive by one that goes on from an earlier moment.
	Rewind(moment time.Duration)
	// Remark shows a short note for a moment.
	Remark(words string)
}
