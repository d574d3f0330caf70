package app

import (
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab"
	"bogenschnell/lessons/drill"
)

// demonstration plays a clip on a cab: once with its sound, and then silently for a while.
type demonstration struct {
	*ui
	clip    *drill.Clip
	mirror  *cab.Mirror
	ticker  *kit.Ticker
	elapsed time.Duration
}

const demonstrationRounds = 6

func (u *ui) newDemonstration(clip *drill.Clip) *demonstration {
	config := u.cabConfig(clip.Lesson)
	config.Title, config.Train = "", u.T.T("drive.train-unnamed") // either would give a question away
	d := &demonstration{ui: u, clip: clip, mirror: cab.NewMirror(config)}
	d.ticker = kit.NewTicker(d.advance)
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
		d.speaker.Sound(view)
	case round < demonstrationRounds:
		d.speaker.Hush()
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
		d.speaker.Hush()
	}
}

func (u *ui) drillDeck() *drill.Deck {
	if u.deck == nil {
		var err error
		if u.deck, err = drill.NewDeck(u.variant()); err != nil {
			panic(err) // the lessons are built in, and tested
		}
	}
	return u.deck
}
