package speech

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine/dispatch"
)

// Opens tells whether a line is the first of a call.
func Opens(l dispatch.Line) bool {
	switch l.Phrase {
	case dispatch.HereIs, dispatch.TrainHere, dispatch.Unreachable, dispatch.CodeSent, dispatch.AlertSounds:
		return true
	default:
		return false
	}
}

// Quoted is a line with its speaker.
func (w Words) Quoted(l dispatch.Line) string { return w.quote(w.Who(l.From), w.Line(l)) }

func (w Words) quote(who, words string) string {
	return w.T.T("phrase.line", text.String("who", who), text.String("words", words))
}

// Said is a line with the moment of the run at which it was spoken.
type Said struct {
	Time time.Duration
	dispatch.Line
}

// Log is what has been said, call by call.
type Log struct {
	Calls [][]Said
	said  int
}

// Follow takes the lines that are new, and reports whether there were any. It misses none if it sees each step.
func (l *Log) Follow(c *dispatch.Call, now time.Duration) bool {
	news := c.Since(l.said)
	l.said = c.Said
	for _, line := range news {
		if l.Calls == nil || Opens(line) || line.Phrase == dispatch.Reports && !l.awaitsReport() {
			l.Calls = append(l.Calls, nil)
		}
		last := &l.Calls[len(l.Calls)-1]
		*last = append(*last, Said{now, line})
	}
	return len(news) > 0
}

// awaitsReport is false ahead of a report that stands for a whole call, which has no greeting.
func (l *Log) awaitsReport() bool {
	call := l.Calls[len(l.Calls)-1]
	last := call[len(call)-1].Phrase
	return last == dispatch.HereIs || last == dispatch.PleaseRepeat || last == dispatch.PlaceDoubted
}
