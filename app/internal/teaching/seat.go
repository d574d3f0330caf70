package teaching

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/internal/classroom/seat"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

// attendance is the trainee's side of a class.
type attendance struct {
	*seat.Seat
	area    *Area
	stop    context.CancelFunc
	showing bool   // its own screen or a task's briefing, either of which follows the class
	waiting bool   // for the start of a task
	known   int    // the assignment that the trainee has been shown
	away    bool   // the host was out of reach at the last news
	remark  string // follows the status in the briefing, until the task begins
}

// follow responds to news from the class. A run goes on whatever the network does.
func (s *attendance) follow() {
	a, state := s.area, s.State()
	task, open := state.Next()
	wasAway := s.away
	s.away = !state.Connected || state.Over != nil
	switch d := a.Routes.Driving(); {
	case d != nil && d.Assigned():
		s.followInCab(d, &state, wasAway)
	case !s.showing && open && task.Assignment != s.known:
		s.announce(task)
	case !s.showing || a.Covered():
	case s.waiting && open && !state.Held && !state.Paused && !state.Loading:
		s.begin(task)
		s.pauseIfUnseen()
	default:
		a.Redraw(s.show)
	}
}

// followInCab brings the news to a task that is being driven.
func (s *attendance) followInCab(d cabrun.Drive, state *seat.State, wasAway bool) {
	if s.Apply(d.Run()); s.away && !wasAway {
		d.Remark(s.status(state))
	}
	if s.away && d.Run().Snapshot().Call.Attended { // or a report would wait for ever
		d.Run().Inject(engine.Injection{Dispatcher: dispatch.LeaveSeat})
	}
	released := d.Held() && (!state.Connected || state.Over != nil) // by no word of the instructor's, so nobody is ready
	held := d.Held()
	if d.Hold(state.Paused && state.Over == nil); released {
		d.Pause()
	} else if held && !d.Held() {
		s.pauseIfUnseen()
	}
}

// pauseIfUnseen comes after the instructor has set a run going, since the trainee may be in another window.
func (s *attendance) pauseIfUnseen() {
	if d, window := s.area.Routes.Driving(), s.area.WindowFrame; d != nil && !window.InFront() {
		d.Pause()
		window.AskForAttention()
	}
}

// RefuseFile reports whether the class has set a task that is still to be driven. If so, it says on
// that task's briefing that a file must wait: a dialog would hold up the start.
func (a *Area) RefuseFile(words string) bool {
	if a.seat == nil {
		return false
	}
	state := a.seat.State()
	if _, open := state.Next(); !open || state.Over != nil {
		return false
	}
	a.seat.remark = words
	a.seat.show()
	return true
}

// announce fetches the trainee from any other screen for a new assignment, unless that would cost a run or a draft.
func (s *attendance) announce(task seat.Task) {
	switch a := s.area; {
	case a.Routes.Driving() != nil:
		s.known = task.Assignment
		a.Routes.Driving().Remark(a.T.T("seat.new-task"))
	case !a.Routes.Editing():
		s.show()
		s.follow()
	}
}

func modeOf(task seat.Task) cabrun.Mode {
	if task.Mode == record.Exam {
		return cabrun.Exam
	}
	return cabrun.Practice
}

// begin starts a task, in which the instructor's commands are applied and the run is shown to the class.
func (s *attendance) begin(task seat.Task) {
	s.remark = ""
	s.area.Routes.Drive(cabrun.Request{
		Run: s.Begin(task), Mode: modeOf(task), Lesson: task.Lesson, Assigned: true,
		Ending:      cabrun.Ending{Back: s.area.ShowSeat, Keep: s.handIn},
		BeforeFrame: func(d cabrun.Drive) { s.Apply(d.Run()) },
		OnChange: func(d cabrun.Drive) {
			if s.area.seat == s {
				s.Publish(d.Run(), !d.Running())
			}
		},
	})
	if task.Interrupted {
		s.area.Routes.Driving().Pause()
	}
	s.follow()
}

// handIn keeps a run that cannot be handed in among the person's own.
func (s *attendance) handIn(r *record.Run) {
	if r.Trainee = s.State().Name; s.area.Failed(s.HandIn(r)) {
		s.area.Keep(r)
		return
	}
	s.area.Failed(s.area.DB.AddPerson(store.Person{Name: r.Trainee, Vehicle: r.Variant.Vehicle, Edition: r.Variant.Edition}))
}

func (s *attendance) close() {
	s.stop()
	s.area.seat = nil
	_ = s.Close() // its outbox is on the disk
}

func (s *attendance) leave() {
	a := s.area
	words := map[bool]string{true: "seat.leave.question", false: "seat.leave.pending"}[s.State().Outbox == 0]
	a.Ask(a.T.T("seat.leave"), a.T.T(words), a.Choice("seat.leave", func() {
		s.stop()
		a.seat = nil
		a.Failed(s.Leave())
		a.ShowSeat()
	}), a.Choice("seat.leave.no", func() {}))
}

// show has the briefing of the next task, or else the state of the class.
func (s *attendance) show() {
	a, state := s.area, s.State()
	task, open := state.Next()
	if s.known = task.Assignment; open && state.Over == nil {
		with := cabrun.Briefing{Scenario: task.Scenario, Mode: modeOf(task), Note: strings.TrimSpace(s.status(&state) + " " + s.remark), Hooks: s.screen()}
		with.Choices = []kit.Choice{a.MainChoice(map[bool]string{false: "seat.start", true: "seat.continue"}[task.Interrupted], func() { s.begin(task) })}
		if state.Held || state.Paused || state.Loading { // it keeps the focus, so that an early Return does no harm
			with.Choices[0] = a.Choice("seat.wait", func() {})
		}
		a.Routes.Brief(with, a.Choice("seat.leave", s.leave), s.show)
	} else {
		s.showState(&state)
	}
	s.showing, s.waiting = true, open && state.Held
}

func (s *attendance) status(state *seat.State) string {
	t := s.area.T
	done := len(slices.DeleteFunc(slices.Clone(state.Tasks), func(t seat.Task) bool { return !t.Done }))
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
		return t.T("seat.task", text.Count("number", done+1), text.Count("tasks", len(state.Tasks)))
	default:
		return t.T("seat.waiting")
	}
}

func (s *attendance) showState(state *seat.State) {
	a := s.area
	b := a.NewSection("class")
	b.Panel(kit.PageBox)
	kit.PageTitle(b, a.T.T("seat.joined", text.String("name", state.Name)), state.Address)
	kit.Lines(b, look.At(236, 104, 1090, 76), s.status(state), look.Style{Size: 18, Ink: kit.Colours.Link})
	if state.Trouble != nil {
		kit.Lines(b, look.At(236, 680, 1090, 60), report.Error(state.Trouble, a.T), kit.Alert)
	}
	kit.List(b, look.At(236, 184, 1104, 486), func(b *look.Board) (y float32) {
		for i, handed := range slices.Backward(state.HandIns) {
			verdict := a.T.T(map[bool]string{true: "seat.on-its-way", false: "seat.kept"}[state.Over == nil])
			if r := handed.Receipt; r != nil && r.Rejected {
				verdict = a.T.T("seat.rejected")
			} else if r != nil {
				verdict = a.T.T("seat.arrived") + " · " + report.Passed(r.Passed, a.T) + " · " + strconv.Itoa(r.Score) + " " + r.Marks.Say(a.T)
				if r.Verdict != nil {
					verdict = parts.VerdictMark(*r.Verdict, a.T) + " (" + r.Verdict.Reason(a.T) + ")  |  " + verdict
				}
			}
			card := a.Card(b, look.At(0, y, 1090, 44), verdict, func() { a.Routes.OpenRun(handed.Run, a.ShowSeat) })
			card.Board.Label(look.At(14, 0, 130, 44), a.T.T("seat.run", text.Count("number", i+1)), kit.Bold)
			card.Board.Label(look.At(150, 0, 926, 44), verdict, kit.Body.Right())
			y += 50
		}
		return y
	})
	screen := s.screen()
	screen.Focus = a.PageActions(b, a.Choice("seat.leave", s.leave))[0]
	a.ShowSection(b, screen, a.ShowSeat)
}

func (s *attendance) screen() kit.Screen {
	return kit.Screen{OnLeave: func() { s.showing = false }, OnUncover: s.follow}
}
