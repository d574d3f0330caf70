package engine

import (
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// SightDistance is how far ahead a signal's aspect can be made out in clear air. [View.Sight] allows for the weather.
const SightDistance units.Length = 500

// behindDarkDistant is how far the train is past a dark distant signal when its main signal clears.
const behindDarkDistant units.Length = 100

// SeenSignal is a mast ahead, with the aspect that it shows or announces.
type SeenSignal struct {
	line.Post
	Aspect  line.Aspect // the regular one that is to be assumed
	Picture line.Aspect `json:",omitempty"` // as it is seen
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

// SignalAt is what a mast shows, in sight or not. A distant signal on the mast of a main signal at stop shows nothing.
func (s *Snapshot) SignalAt(post line.Post) (seen SeenSignal, shows bool) {
	return SeenSignal{post, s.Aspects[post.Signal], s.Pictures[post.Signal].ShownAt(post)}, !post.Shared || s.Aspects[post.Signal-1] != line.Stop
}

// MayPass tells whether an order, Zs 1 or Zs 7 lets the train pass a signal at stop.
func (s *Snapshot) MayPass(signal int) bool {
	return s.Orders.LetPass(signal) || s.SubstituteAt(signal) != ""
}

// SubstituteAt is the Zs 1 or Zs 7 that the driver has seen at a signal, if any. It holds even once it has gone out (Ril 301.0301 2 (3), 8 (4)).
func (s *Snapshot) SubstituteAt(signal int) line.Aspect {
	if s.Substitute.Signal != signal {
		return ""
	}
	return s.Substitute.Picture
}

// MagnetActs tells whether the signals leave a magnet live for a train of this speed.
func (s *Snapshot) MagnetActs(l *line.Line, m line.Magnet, speed units.Speed) bool {
	if !m.Switched {
		return speed > m.ActsAbove
	}
	aspect := s.Aspects[m.Signal]
	unlit := m.Hz == line.Hz1000 && l.SharesMast(m.Signal) && s.Aspects[m.Signal-1] == line.Stop
	return m.LiveAt(aspect) && !m.SparesAt(aspect, speed) && !unlit
}

func (e *Engine) setSignal(signal int, picture line.Aspect) {
	s := &e.snapshot
	if picture == line.DistantDark && s.Position > e.setup.Line.Signals[signal].DistantAt {
		picture = line.Proceed
	}
	s.Aspects[signal], s.Pictures[signal] = picture.Regular(), picture
	if s.Substitute.Signal == signal && s.Aspects[signal] != line.Stop {
		s.Substitute = SeenSignal{}
	}
}

func (e *Engine) sightSignals() {
	s, posts := &e.snapshot, e.setup.Line.Posts
	for e.nextPost < len(posts) && posts[e.nextPost].At < s.Position {
		e.notePassing(posts[e.nextPost])
		e.nextPost++
	}
	for i, picture := range s.Pictures {
		if picture == line.DistantDark && s.Position > e.setup.Line.Signals[i].DistantAt+behindDarkDistant {
			e.setSignal(i, line.Proceed)
		}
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
		if seen, shows := s.SignalAt(post); shows {
			sighting.seen[sighting.count] = seen
			sighting.count++
			if main, _ := sighting.NextMain(); main == seen && seen.Picture.LetsPass() {
				s.Substitute = seen
			}
		}
	}
}
