package engine

import (
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// SightDistance is how far ahead a signal's aspect can be made out in clear air. [View.Sight] allows for the weather.
const SightDistance units.Length = 500

// SeenSignal is a mast ahead, with the aspect that it shows or announces.
type SeenSignal struct {
	line.Post
	Aspect line.Aspect
}

// Sighting is the signals that are in sight.
type Sighting struct {
	seen  [4]SeenSignal
	count int
}

// SightingOf is the sighting of these signals, from near to far. It holds four at most.
func SightingOf(seen ...SeenSignal) (s Sighting) {
	s.count = copy(s.seen[:], seen)
	return s
}

// All lists them from near to far.
func (s *Sighting) All() []SeenSignal { return s.seen[:s.count] }

// NextMain is the nearest main signal, if one is in sight.
func (s *Sighting) NextMain() (SeenSignal, bool) {
	for _, signal := range s.All() {
		if !signal.Distant {
			return signal, true
		}
	}
	return SeenSignal{}, false
}

func (e *Engine) sightSignals() {
	s, posts := &e.snapshot, e.setup.Line.Posts
	for e.nextPost < len(posts) && posts[e.nextPost].At < s.Position {
		e.notePassing(posts[e.nextPost])
		e.nextPost++
	}
	sighting, reach := &s.Signals, SightDistance
	if s.Weather.Visibility < SightDistance {
		reach = s.Sight().Lights
	}
	sighting.count = 0
	for _, post := range posts[e.nextPost:] {
		if post.At > s.Position+SightDistance || sighting.count == len(sighting.seen) || s.RearCab || reach < SightDistance && post.At-s.Position > reach {
			return
		}
		sighting.seen[sighting.count] = SeenSignal{post, s.Aspects[post.Signal]}
		sighting.count++
	}
}
