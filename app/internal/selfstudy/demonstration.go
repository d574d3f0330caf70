package selfstudy

import (
	"time"

	"bogenschnell/app/internal/callpage"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/internal/speech"
	"bogenschnell/lessons/drill"
)

// demonstration plays a clip on a cab: once with its sound, and then silently for a while.
type demonstration struct {
	*Area
	clip    *drill.Clip
	mirror  *cab.Mirror
	ticker  *kit.Ticker
	elapsed time.Duration
}

const demonstrationRounds = 6

// instrumentsWithCaption is the middle of the cab, up to the windscreen's lower edge, where a sound is named.
func instrumentsWithCaption() look.Box {
	b := cab.InstrumentsBox()
	return look.At(b.X-5, b.Y-68, b.W+10, b.H+73)
}

// radioAndInstruments is the desk without its timetable and its shelf.
func radioAndInstruments() look.Box {
	b := cab.InstrumentsBox()
	return look.At(0, b.Y-2, b.X+b.W+5, b.H+4)
}

func (a *Area) newDemonstration(clip *drill.Clip) *demonstration {
	config := parts.CabConfig(a.Shell, clip.Lesson)
	orders := &callpage.News{Words: speech.Words{Setup: config.Setup, T: a.T}, OrdersOnly: true}
	config.Title, config.Train, config.Calls = "", a.T.T("drive.train-unnamed"), orders // each would give a question away
	d := &demonstration{Area: a, clip: clip, mirror: cab.NewMirror(config)}
	d.ticker = a.NewTicker(d.advance)
	return d
}

func (d *demonstration) play() {
	d.elapsed = 0
	d.advance(0)
	d.ticker.Start()
}

func (d *demonstration) advance(elapsed time.Duration) {
	d.elapsed += elapsed
	view := d.clip.At(d.elapsed)
	switch round := d.elapsed / d.clip.Length(); {
	case round == 0:
		d.Speaker.SoundRun(&d.clip.Lesson.Setup, view)
	case round < demonstrationRounds:
		d.Speaker.Hush()
	default:
		view = d.clip.Last()
		d.stop()
	}
	d.mirror.Draw(view)
}

// stop may be called on nil.
func (d *demonstration) stop() {
	if d != nil {
		d.ticker.Stop()
		d.Speaker.Hush()
	}
}
