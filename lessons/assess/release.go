package assess

import (
	"cmp"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// The figures of Ril 483.0101 13 (8) and (14).
const (
	// releaseClearance is how far ahead no 500 Hz influence may be expected.
	releaseClearance units.Length = 550
	// releaseAbove is the speed that the signalling must allow more than.
	releaseAbove units.Speed = 30
	// function1000Length is how far back the cause of a 1000 Hz function can lie.
	function1000Length units.Length = 1250
)

func releaseRule(starting bool) text.Message {
	if starting {
		return pzbParagraph("13 (8)")
	}
	return pzbParagraph("13 (14)")
}

// mayRelease tells whether the PZB may be released. No 500 Hz influence and no signal at stop
// may lie ahead, and a signal or a speed board must have allowed more than 30 km/h. The start
// programme needs no such sign. The aspects are those that the driver knows.
func mayRelease(l *line.Line, s *engine.Snapshot, known []line.Aspect, starting bool) bool {
	x := s.Position
	aspect := func(signal int) line.Aspect { return cmp.Or(known[signal], s.Aspects[signal]) }
	for _, m := range l.MagnetsBetween(x, x+releaseClearance) {
		if m.Hz == line.Hz500 && (!m.Switched || m.LiveAt(aspect(m.Signal))) {
			return false
		}
	}
	passedSignal := false
	for i, signal := range l.Signals {
		if signal.At >= x && (signal.DistantAt < x && known[i] != "" || signal.At <= x+s.Sight().Lights) {
			return allowsRelease(&signal, aspect(i))
		}
		passedSignal = passedSignal || signal.At < x && signal.At > x-releaseClearance
	}
	return starting || passedSignal || passedSpeedBoard(l, x)
}

// allowsRelease tells whether an aspect allows more than 30 km/h.
func allowsRelease(signal *line.Signal, a line.Aspect) bool {
	return a != line.Stop && (a != line.Slow || signal.SlowSpeed() > releaseAbove)
}

// passedSpeedBoard tells whether a speed of more than 30 km/h has been announced within the length of a 1000 Hz function.
func passedSpeedBoard(l *line.Line, x units.Length) bool {
	for _, board := range slices.Backward(l.Boards) {
		if board.Kind.Announces() && board.At < x && board.At > x-function1000Length {
			return board.Speed > releaseAbove
		}
	}
	return slices.ContainsFunc(l.MagnetsBetween(x-function1000Length, x), func(m line.Magnet) bool { return m.PermanentRestriction })
}

// mustRelease tells whether releasing is a duty: it is allowed, and a main signal has been seen to show more than 30 km/h.
func mustRelease(l *line.Line, s *engine.Snapshot, known []line.Aspect) bool {
	if !s.PZB.Releasable || !mayRelease(l, s, known, s.PZB.Starting) {
		return false
	}
	if main, seen := s.Signals.NextMain(); seen {
		return allowsRelease(&l.Signals[main.Signal], main.Aspect)
	}
	for i, signal := range l.Signals {
		if signal.At < s.Position && signal.At > s.Position-releaseClearance && known[i] != "" && allowsRelease(&signal, known[i]) {
			return true
		}
	}
	return false
}

// MayRelease tells whether the Freitaste would release the PZB now, and lawfully.
func MayRelease(setup *engine.Setup, s *engine.Snapshot) bool {
	return s.PZB.Releasable && mayRelease(setup.Line, s, s.Aspects, s.PZB.Starting)
}

// MustRelease tells whether Ril 483.0101 13 (8) or (14) has the driver release the PZB now.
func (a *Assessor) MustRelease(s *engine.Snapshot) bool {
	return mustRelease(a.log.setup.Line, s, a.signals.known)
}
