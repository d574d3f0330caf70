package assess

import (
	"sort"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

const (
	// wachsamWithin and wachsamBelow are the figures of Ril 483.0101 13 (10).
	wachsamWithin             = 4 * time.Second
	wachsamBelow  units.Speed = 100
	// wachsamEarly is how soon before the signal the key may have come up again.
	wachsamEarly = time.Second
	// wachsamHeld is how far a key can have been down and still be an answer to the signal.
	wachsamHeld units.Length = 225
)

// wachsamJudge sees to it that Wachsam is pressed at each signal that asks for it, whether or
// not a magnet acts there. Where one does, the forced braking is the finding.
type wachsamJudge struct {
	nextBoard  int
	downFrom   units.Length // where the key went down
	answeredAt time.Duration

	due   bool
	dueAt moment
	held  bool   // the key was down at the signal
	sign  string // the name of the board; empty for a distant signal
}

func newWachsamJudge(setup *engine.Setup) wachsamJudge {
	boards := setup.Line.Boards
	return wachsamJudge{nextBoard: sort.Search(len(boards), func(i int) bool { return boards[i].At > setup.Start }), answeredAt: -time.Hour}
}

func (j *wachsamJudge) observe(log *findingLog, s *engine.Snapshot, limit *ruleLimit, signals *signalJudge, assigned bool) {
	if s.Pressed.Has(panel.KeyWachsam) {
		j.downFrom = s.Position
	}
	if s.Controls.Keys.Has(panel.KeyWachsam) && s.Position-j.downFrom < wachsamHeld {
		j.answeredAt = s.Time
	}
	if i := signals.warnedBy; i >= 0 && !signals.surprises(line.Magnet{Hz: line.Hz1000, Signal: i}, s) {
		j.demand(s, "")
	}
	for boards := log.setup.Line.Boards; j.nextBoard < len(boards) && boards[j.nextBoard].At < s.Position; j.nextBoard++ {
		if board := boards[j.nextBoard]; asksForWachsam(log.setup, board, s, limit) {
			j.demand(s, string(board.Kind))
		}
	}
	switch {
	case !j.due:
	case j.answeredAt >= j.dueAt.time-wachsamEarly, assigned, !s.PZB.Active, s.PZB.Braking != pzb.NoBraking, s.GNT.Held:
		j.due = false
	case s.Time > j.dueAt.time+wachsamWithin+units.Tick && j.held:
		j.due = false
		writeKeyHeld(log, panel.KeyWachsam, Major, j.dueAt, "13 (10)")
	case s.Time > j.dueAt.time+wachsamWithin+units.Tick:
		j.due = false
		sign := text.Nested("signal", "finding.distant-signal")
		if j.sign != "" {
			sign = text.String("signal", j.sign)
		}
		log.fault(wachsamMissed, Minor, j.dueAt, sign)
	}
}

func (j *wachsamJudge) demand(s *engine.Snapshot, sign string) {
	if !j.due {
		j.due, j.dueAt, j.sign, j.held = true, at(s), sign, s.Controls.Keys.Has(panel.KeyWachsam)
	}
}

// asksForWachsam tells whether a board announces a low enough speed, and is valid for the
// train. A permanent one is not while Ü is lit, or has only just gone out.
func asksForWachsam(setup *engine.Setup, board line.Board, s *engine.Snapshot, limit *ruleLimit) bool {
	ueOut := s.Lamps[panel.LampUe] == panel.Off && s.Time-limit.tightenedAt > wachsamWithin
	return board.Kind.Announces() && board.Speed < wachsamBelow && (board.Kind == line.Lf1 || ueOut || !setup.BoardsVoidUnderUe())
}

// WachsamAhead gives the first board within a distance that asks for Wachsam.
func (a *Assessor) WachsamAhead(s *engine.Snapshot, within units.Length) (line.Board, bool) {
	for _, board := range a.log.setup.Line.Boards[a.wachsam.nextBoard:] {
		if board.At > s.Position+within || !s.PZB.Active {
			break
		}
		if asksForWachsam(a.log.setup, board, s, &a.speed.limit) {
			return board, true
		}
	}
	return line.Board{}, false
}

// WachsamDue tells whether a signal has just been passed that has yet to be acknowledged.
func (a *Assessor) WachsamDue() bool { return a.wachsam.due }
