package app

import (
	"context"
	"slices"
	"strconv"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

// seat is the trainee's side of a class.
type seat struct {
	*classroom.Seat
	ui      *ui
	stop    context.CancelFunc
	showing bool // its own screen or a task's briefing, either of which follows the class
	waiting bool // for the start of a task
	known   int  // the assignment that the trainee has been shown
	away    bool // the host was out of reach at the last news
}

// follow responds to news from the class. A run goes on whatever the network does.
func (s *seat) follow() {
	u, state := s.ui, s.State()
	task, open := state.Next()
	wasAway := s.away
	s.away = !state.Connected || state.Over != nil
	switch d := u.driving; {
	case d != nil && d.task != nil:
		if s.Apply(d.run); s.away && !wasAway {
			d.remark(s.status(&state))
		}
		released := d.held && (!state.Connected || state.Over != nil) // by no word of the instructor's, so nobody is ready
		if d.hold(state.Paused && state.Over == nil); released {
			d.pause()
		}
	case !s.showing && open && task.Assignment != s.known:
		s.announce(task)
	case !s.showing || u.Covered():
	case s.waiting && open && !state.Held && !state.Paused && !state.Loading:
		s.begin(task)
	default:
		u.Redraw(s.show)
	}
}

// announce fetches the trainee from any other screen for a new assignment, unless that would cost a run or a draft.
func (s *seat) announce(task classroom.Task) {
	switch u := s.ui; {
	case u.driving != nil:
		s.known = task.Assignment
		u.driving.remark(u.T.T("seat.new-task"))
	case u.editor == nil:
		s.show()
		s.follow()
	}
}

func (s *seat) begin(task classroom.Task) {
	o := outing{id: task.Lesson, run: s.Begin(task), manner: practising, task: &task, back: s.ui.showSeat}
	if task.Mode == record.Exam {
		o.manner = examined
	}
	if s.ui.drive(o); task.Interrupted {
		s.ui.driving.pause()
	}
	s.follow()
}

// handIn keeps a run that cannot be handed in among the person's own.
func (s *seat) handIn(r *record.Run) {
	if r.Trainee = s.State().Name; s.ui.failed(s.HandIn(r)) {
		s.ui.keep(r)
		return
	}
	s.ui.failed(s.ui.db.AddPerson(store.Person{Name: r.Trainee, Vehicle: r.Variant.Vehicle, Edition: r.Variant.Edition}))
}

func (s *seat) close() {
	s.stop()
	s.ui.seat = nil
	_ = s.Close() // its outbox is on the disk
}

func (s *seat) leave() {
	u := s.ui
	words := map[bool]string{true: "seat.leave.question", false: "seat.leave.pending"}[s.State().Outbox == 0]
	u.Ask(u.T.T("seat.leave"), u.T.T(words), u.choice("seat.leave", func() {
		s.stop()
		u.seat = nil
		u.failed(s.Leave())
		u.showSeat()
	}), u.Cancel())
}

// show has the briefing of the next task, or else the state of the class.
func (s *seat) show() {
	u, state := s.ui, s.State()
	task, open := state.Next()
	if s.known = task.Assignment; open && state.Over == nil {
		with := briefing{Scenario: task.Scenario, manner: practising, note: s.status(&state), follow: s.screen()}
		if task.Mode == record.Exam {
			with.manner = examined
		}
		with.choices = []kit.Choice{u.mainChoice(map[bool]string{false: "seat.start", true: "seat.continue"}[task.Interrupted], func() { s.begin(task) })}
		if state.Held || state.Paused || state.Loading { // it keeps the focus, so that an early Return does no harm
			with.choices[0] = u.choice("seat.wait", func() {})
		}
		u.brief(with, u.choice("seat.leave", s.leave), s.show)
	} else {
		s.showState(&state)
	}
	s.showing, s.waiting = true, open && state.Held
}

func (s *seat) status(state *classroom.Standing) string {
	t := s.ui.T
	done := len(slices.DeleteFunc(slices.Clone(state.Tasks), func(t classroom.Task) bool { return !t.Done }))
	switch {
	case state.Over != nil:
		return report.Error(state.Over, t)
	case !state.Connected:
		return t.T("seat.offline")
	case state.Held:
		return t.T("seat.held")
	case state.Paused:
		return t.T("pause.held")
	case done < len(state.Tasks):
		return t.T("seat.task", count("number", done+1), count("tasks", len(state.Tasks)))
	default:
		return t.T("seat.waiting")
	}
}

func (s *seat) showState(state *classroom.Standing) {
	u := s.ui
	b := u.newSection("class")
	b.Panel(look.At(333, 70, 700, 672))
	b.Label(look.At(369, 88, 628, 40), u.T.T("seat.joined", text.String("name", state.Name)), look.Style{Size: 26, Bold: true})
	b.Label(look.At(369, 128, 628, 22), state.Address, kit.Aside)
	kit.Lines(b, look.At(369, 168, 628, 76), s.status(state), look.Style{Size: 18, Colour: look.LightBlue})
	if state.Trouble != nil {
		kit.Lines(b, look.At(369, 606, 628, 60), report.Error(state.Trouble, u.T), kit.Alert)
	}
	kit.List(b, look.At(369, 252, 642, 346), func(b *look.Board) (y float32) {
		for i, handed := range slices.Backward(state.HandIns) {
			verdict := u.T.T(map[bool]string{true: "seat.on-its-way", false: "seat.kept"}[state.Over == nil])
			if r := handed.Receipt; r != nil && r.Rejected {
				verdict = u.T.T("seat.rejected")
			} else if r != nil {
				verdict = u.T.T("seat.arrived") + " · " + report.Passed(r.Passed, u.T) + " · " + strconv.Itoa(r.Score) + " " + r.Marks.Say(u.T)
			}
			card := u.Card(b, look.At(0, y, 628, 44), verdict, func() { u.openRun(handed.Run, u.showSeat) })
			card.Board.Label(look.At(14, 0, 130, 44), u.T.T("seat.run", count("number", i+1)), kit.Bold)
			card.Board.Label(look.At(150, 0, 464, 44), verdict, kit.Body.Right())
			y += 50
		}
		return y
	})
	screen := s.screen()
	screen.Focus = u.Button(b, look.At(369, 680, 260, 44), u.T.T("seat.leave"), s.leave)
	u.showSection(b, screen, u.showSeat)
}

func (s *seat) screen() kit.Screen {
	return kit.Screen{OnLeave: func() { s.showing = false }, OnUncover: s.follow}
}
