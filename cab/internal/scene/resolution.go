package scene

import (
	"image"
	"math"
	"runtime"
	"slices"
	"time"
)

const (
	// paintBudget is the time that a picture may always take. It is ready well within a sixtieth of a second.
	paintBudget = 10 * time.Millisecond
	// frameShare is how much of a frame it may take where the window is slow by itself, so that less detail would not help.
	frameShare = 0.35
	// lowestHeight is the least at which every signal can still be told from as far as it is in sight.
	lowestHeight = 216
	// stepDown is what each lowering leaves of the width and of the height.
	stepDown = 0.84
	// pixelsPerCore is about what a core of today paints within the budget. The first picture goes by it.
	pixelsPerCore = 1_000_000

	// judgedFrames are looked at together, so that a single slow one changes nothing.
	judgedFrames = 9
	// The resolution rises once there has been room for so many such groups. Each rise that fails doubles that.
	leastPatience, mostPatience = 6, 400
)

// Resolution chooses the size at which the view is painted: as sharp as the machine manages without losing frames.
// The window stretches the picture to its room.
type Resolution struct {
	room      image.Point
	cores     int
	lowerings int

	loads    [judgedFrames]float64 // the shares of their budgets that the last pictures took
	measured int
	roomy    int // the groups of frames in a row that would have allowed more
	patience int
	onTrial  bool // the last change was a rise
}

// Fit starts again if the view has got another room, in pixels, and reports whether it has.
func (r *Resolution) Fit(room image.Point) bool {
	const mostCores = 4
	if room == r.room {
		return false
	}
	*r = Resolution{room: room, cores: min(max(runtime.GOMAXPROCS(0)/2, 1), mostCores), patience: leastPatience}
	for size := r.Size(); size.X*size.Y > r.cores*pixelsPerCore && size.Y > lowestHeight; size = r.Size() {
		r.lowerings++
	}
	return true
}

// Size is that of the next picture.
func (r *Resolution) Size() image.Point {
	if r.room.Y <= lowestHeight {
		return r.room
	}
	share := max(math.Pow(stepDown, float64(r.lowerings)), lowestHeight/float64(r.room.Y))
	return image.Pt(int(math.Round(float64(r.room.X)*share)), int(math.Round(float64(r.room.Y)*share)))
}

// Cores is how many paint it. Half of the machine is left to the window and the sound, and a small view needs only one.
func (r *Resolution) Cores() int { return max(1, min(r.cores, 1+2*r.room.X*r.room.Y/pixelsPerCore)) }

// Took notes how long a picture has taken, and how long after the one before it was begun.
func (r *Resolution) Took(painting, frame time.Duration) {
	r.loads[r.measured] = float64(painting) / max(float64(paintBudget), frameShare*float64(frame))
	if r.measured++; r.measured < judgedFrames {
		return
	}
	slices.Sort(r.loads[:])
	usual := r.loads[judgedFrames/2]
	r.measured = 0
	switch {
	case usual > 1:
		if r.onTrial {
			r.patience = min(2*r.patience, mostPatience)
		}
		if r.roomy, r.onTrial = 0, false; r.Size().Y > lowestHeight {
			r.lowerings++
		}
	case r.lowerings > 0 && usual < 0.95*stepDown*stepDown:
		if r.roomy++; r.roomy >= r.patience {
			r.lowerings, r.roomy, r.onTrial = r.lowerings-1, 0, true
		}
	default:
		r.roomy = 0
	}
}
