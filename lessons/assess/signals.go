package assess

import (
	"slices"
	"sort"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// signalJudge grades the passing of signals. A driver answers only for an aspect
// that the distant signal announced, or that showed from the start.
type signalJudge struct {
	next      int           // the first mast ahead
	announced []line.Aspect // by signal; empty if the run began behind its distant signal
	slowUntil units.Length  // of the rear, after a slow aspect or an order
	passedAt  moment        // when a signal at stop was last passed without an order
	passed    bool
}

func newSignalJudge(setup *engine.Setup) signalJudge {
	posts := setup.Line.Posts
	return signalJudge{
		next:      sort.Search(len(posts), func(i int) bool { return posts[i].At >= setup.Start }),
		announced: make([]line.Aspect, len(setup.Line.Signals)),
		slowUntil: -setup.TrainLength(),
	}
}

func (j *signalJudge) observe(b *book, s *engine.Snapshot) {
	for l := b.setup.Line; j.next < len(l.Posts) && l.Posts[j.next].At < s.Position; j.next++ {
		post := l.Posts[j.next]
		aspect, signal := s.Aspects[post.Signal], &l.Signals[post.Signal]
		name := text.String("signal", signal.Name)
		switch {
		case post.Distant:
			j.announced[post.Signal] = aspect
		case aspect == line.Stop && s.Orders.MayPass && s.Orders.Signal == post.Signal:
			j.slowUntil = signal.SlowUntil
			b.merit(passedOnOrder, at(s), name)
		case aspect == line.Proceed || j.surprises(post.Signal, s):
		case aspect == line.Slow:
			j.slowUntil = signal.SlowUntil
		default:
			j.passed, j.passedAt = true, at(s)
			b.fault(signalPassed, Critical, at(s), name)
		}
	}
}

// surprises tells whether a signal is more restrictive than its distant signal announced.
func (j *signalJudge) surprises(signal int, s *engine.Snapshot) bool {
	announced, now := j.announced[signal], s.Aspects[signal]
	return announced == line.Proceed && now != line.Proceed || announced == line.Slow && now == line.Stop
}

// mayRelease tells whether the PZB may be released: with a proceed aspect in
// sight or just passed, and no 500 Hz influence to come within 550 m. The start programme needs
// no aspect, only no signal at stop ahead.
func mayRelease(l *line.Line, s *engine.Snapshot, starting bool) bool {
	const clearance, justPassed units.Length = 550, 300
	for _, m := range l.MagnetsBetween(s.Position, s.Position+clearance) {
		if m.Hz == line.Hz500 && (!m.Switched || m.LiveAt(s.Aspects[m.Signal])) {
			return false
		}
	}
	if main, seen := s.Signals.NextMain(); seen {
		return main.Aspect != line.Stop
	}
	return starting || slices.ContainsFunc(l.Posts, func(p line.Post) bool {
		return !p.Distant && p.At <= s.Position && p.At > s.Position-justPassed && s.Aspects[p.Signal] != line.Stop
	})
}

// MayRelease tells whether the Freitaste would release the PZB now, and lawfully.
func MayRelease(setup *engine.Setup, s *engine.Snapshot) bool {
	return s.PZB.Releasable && mayRelease(setup.Line, s, s.PZB.Starting)
}
