package selfstudy

import (
	"cmp"
	"slices"
	"strconv"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/group"
	"bogenschnell/internal/homework"
	"bogenschnell/internal/library"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// OpenHomework gives the homework of a file to the person who trains, and shows it.
func (a *Area) OpenHomework(path string) {
	h, err := homework.Read(path)
	if a.Refused(err) {
		return
	}
	p := a.Person
	if p.Name = a.Trainee(); !a.Refused(a.DB.ReceiveHomework(p, h)) {
		a.showHomework(h.ID)
	}
}

func (a *Area) receivedHomework() []store.ReceivedHomework {
	all, err := a.DB.ReceivedHomework(a.Trainee())
	a.Failed(err)
	return all
}

// putHomeworkCards heads the list of lessons, and gives the height that it takes.
func (a *Area) putHomeworkCards(b *look.Board, all []store.ReceivedHomework) (y float32) {
	for _, h := range all {
		s := homework.StandingOf(&h.Homework, h.Runs)
		state, ink := a.homeworkState(&h, s)
		card := a.Card(b, look.At(0, y+4, 650, 64), a.T.T("homework.named", text.String("title", h.Title)), func() { a.showHomework(h.ID) }).Filled(kit.Colours.AccentFill)
		card.Board.Label(look.At(16, 4, 618, 30), card.Name, look.Style{Size: 16, Bold: true})
		card.Board.Label(look.At(16, 34, 240, 22), a.homeworkDue(&h.Homework), look.Style{Size: 14, Ink: kit.Colours.Muted})
		card.Board.Label(look.At(256, 34, 378, 22), state, look.Style{Size: 14, Bold: true, Ink: ink}.Right())
		y += 72
	}
	return y
}

func (a *Area) homeworkDue(h *group.Homework) string {
	return a.T.T("homework.due-on", text.String("date", report.Date(h.Due.Start(), a.T)))
}

func (a *Area) homeworkState(h *store.ReceivedHomework, s homework.Standing) (string, look.Shade) {
	driven := a.T.T("blueprint.reason.open", text.Count("driven", s.Driven), text.Count("runs", len(h.Tasks)))
	switch {
	case h.Sent > 0 && h.Sent >= len(h.Runs):
		return driven + " · " + a.T.T("homework.state.saved"), kit.Colours.Good
	case h.IsLate(time.Now()):
		return driven + " · " + a.T.T("homework.state.overdue"), kit.Colours.Bad
	case s.Driven == len(h.Tasks):
		return driven + " · " + a.T.T("homework.state.hand-in"), kit.Colours.Warning
	default:
		return driven, kit.Colours.Link
	}
}

// homeworkPage is one homework with its tasks.
type homeworkPage struct {
	*Area
	h        *store.ReceivedHomework
	standing homework.Standing
}

func (a *Area) showHomework(id group.Occasion) {
	all := a.receivedHomework()
	i := slices.IndexFunc(all, func(h store.ReceivedHomework) bool { return h.ID == id })
	if i < 0 {
		a.ShowHome()
		return
	}
	(&homeworkPage{a, &all[i], homework.StandingOf(&all[i].Homework, all[i].Runs)}).show()
}

// reopen reads the homework anew, as after a run.
func (p *homeworkPage) reopen() { p.showHomework(p.h.ID) }

func (p *homeworkPage) show() {
	b, h := p.NewSection("lessons"), p.h
	from := h.Group
	if h.Instructor != "" {
		from += " · " + h.Instructor
	}
	kit.PageTitle(b, p.T.T("homework.named", text.String("title", h.Title)), p.homeworkDue(&h.Homework)+" · "+from)
	p.PageActions(b, p.Choice("homework.put-away", p.askToPutAway), p.Choice("button.home", p.ShowHome))
	b.Panel(look.At(212, 84, 740, 668))
	top := 96 + p.PutNotices(b, look.At(228, 92, 716, 100))
	var next *kit.Button
	kit.List(b, look.At(224, top, 728, 744-top), func(b *look.Board) float32 {
		for i := range h.Tasks {
			if start := p.putTask(b, 76*float32(i), i); p.standing.Tasks[i] == nil {
				next = cmp.Or(next, start)
			}
		}
		return 76 * float32(len(h.Tasks))
	})
	handIn := p.putHandIn(b, look.At(964, 84, 386, 668))
	p.ShowSection(b, kit.Screen{Focus: cmp.Or(next, handIn), Keys: kit.Keys{fyne.KeyEscape: p.ShowHome}}, p.reopen)
}

// putTask names a task without hints only by its number, since a title gives the fault away. It gives the button that starts it, or nil.
func (p *homeworkPage) putTask(b *look.Board, y float32, i int) (start *kit.Button) {
	task, run := &p.h.Tasks[i], p.standing.Tasks[i]
	title, state, ink := task.Title.In(p.T.Language()), p.T.T("option.mode.no"), kit.Colours.Muted
	if task.Mode == record.Exam {
		title, state = p.T.T("seat.run", text.Count("number", i+1)), p.T.T("option.mode.yes")
	}
	if run != nil {
		state, ink = parts.ScoreMark(&run.Summary)+" · "+report.Passed(run.Passed, p.T), parts.VerdictColour(run.Passed)
	}
	b.Rect(look.At(0, y, 714, 68), kit.Colours.Page, 8)
	b.Label(look.At(4, y, 48, 68), strconv.Itoa(i+1), look.Style{Size: 22, Bold: true, Ink: kit.Colours.Link}.Centred())
	b.Label(look.At(56, y+8, 400, 28), title, kit.Bold)
	b.Label(look.At(56, y+36, 400, 22), state, look.Style{Size: 14, Ink: ink})
	numbered := func(button *kit.Button) *kit.Button {
		button.Name += " " + strconv.Itoa(i+1)
		return button
	}
	if run != nil {
		numbered(p.Button(b, look.At(462, y+14, 120, 40), p.T.T("homework.debrief"), func() { p.showDebrief(run.ID) }))
	}
	if run != nil && p.h.Exam != nil {
		return nil
	}
	key := map[bool]string{true: "homework.drive", false: "homework.drive.again"}[run == nil]
	return numbered(p.Button(b, look.At(590, y+14, 112, 40), p.T.T(key), func() { p.brief(i) }).Chosen(run == nil))
}

func (p *homeworkPage) showDebrief(id string) {
	r, err := p.DB.Run(id)
	if p.Refused(err) {
		return
	}
	if s, err := r.Files.Open(); !p.HasProblems(err) {
		p.Routes.Debrief(cabrun.Debrief{Record: r, Scenario: s, Ending: cabrun.Ending{Back: p.reopen}, Final: true})
	}
}

func (p *homeworkPage) putHandIn(b *look.Board, box look.Box) *kit.Button {
	x, width, h := box.X+20, box.W-40, p.h
	b.Panel(box)
	state, ink := p.homeworkState(h, p.standing)
	y := box.Y + 28 + kit.Lines(b, look.At(x, box.Y+16, width, 60), state, look.Style{Size: 18, Bold: true, Ink: ink})
	rules := p.T.T("homework.how")
	if v := p.standing.Verdict; v != nil {
		if rules = v.Terms(p.T) + " " + p.T.T("homework.how.exam"); v.Outcome != group.Open {
			y += kit.Lines(b, look.At(x, y, width, 30), v.Word(p.T), look.Style{Size: 20, Bold: true, Ink: parts.VerdictColour(v.Outcome == group.Shown)})
			y += 14 + kit.Lines(b, look.At(x, y+2, width, 44), v.Reason(p.T), kit.Body)
		}
	}
	y += 24 + kit.Lines(b, look.At(x, y, width, 180), rules, kit.Body)
	button := p.Button(b, look.At(x, y, width, 48), p.T.T("homework.hand-in"), p.askToHandIn).Chosen(p.standing.Driven == len(h.Tasks)).EnabledIf(len(h.Runs) > 0)
	kit.Lines(b, look.At(x, y+58, width, 160), p.T.T(map[bool]string{true: "homework.hand-in.about", false: "homework.hand-in.not-yet"}[len(h.Runs) > 0]), look.Style{Size: 14, Ink: kit.Colours.Muted})
	return button
}

func (p *homeworkPage) brief(item int) {
	task := &p.h.Tasks[item]
	s, err := task.Files.Open()
	if p.HasProblems(err) {
		return
	}
	mode, seed, note := cabrun.Practice, p.Seed(), ""
	if task.Mode == record.Exam {
		mode = cabrun.Exam
	}
	if p.h.Exam != nil {
		seed, note = task.Seed, p.T.T("homework.once")
	}
	noteAttempt := func(run string) error {
		return p.DB.NoteAttempt(p.Trainee(), p.h.ID, group.Attempt{Item: item, Run: run})
	}
	keep := func(r *record.Run) {
		p.Keep(r)
		p.Failed(noteAttempt(r.ID))
	}
	start := p.MainChoice("seat.start", func() {
		if !p.Refused(noteAttempt("")) {
			p.Routes.Drive(cabrun.Request{Run: lessons.NewRun(s, seed), Mode: mode, Lesson: task.Lesson, Assigned: true, Ending: cabrun.Ending{Back: p.reopen, Keep: keep}})
		}
	})
	var show func()
	show = func() {
		p.Routes.Brief(cabrun.Briefing{Scenario: s, Mode: mode, Note: note, Choices: []kit.Choice{start}}, p.Choice("button.back", p.reopen), show)
	}
	show()
}

// askToHandIn has the trainee pick their name if the group knows them by another.
func (p *homeworkPage) askToHandIn() {
	entries := []picker.Entry[string]{}
	for _, name := range p.h.Names {
		if group.NameKey(name) == group.NameKey(p.Trainee()) {
			p.handIn(name)
			return
		}
		entries = append(entries, picker.Entry[string]{Group: p.h.Group, Name: name, Value: name})
	}
	other := func() { p.AskText(p.T.T("homework.who"), p.T.T("group.head.name"), p.Trainee(), p.handIn) }
	if len(entries) == 0 {
		other()
		return
	}
	entries = append(entries, picker.Entry[string]{Group: p.h.Group, Name: p.T.T("homework.who.other"), About: p.T.T("homework.who.other.about")})
	picker.One(p.Pane, p.T.T("homework.who"), entries, func(name string) {
		if name == "" {
			other()
		} else {
			p.handIn(name)
		}
	})
}

func (p *homeworkPage) handIn(typed string) {
	name, valid := store.CleanName(typed)
	if !valid {
		p.Tell(p.T.T("app.failed"), report.NameRule(p.T))
		return
	}
	p.AskSave(p.T.T("homework.hand-in.title"), library.FileName(name+" "+p.h.Title)+homework.HandInEnding, func(path string) {
		if p.Refused(homework.WriteHandIn(path, p.DB, p.h, name)) {
			return
		}
		p.Failed(p.DB.NoteSent(p.Trainee(), p.h.ID, len(p.h.Runs)))
		p.reopen()
		p.OfferSavedFolder(path, p.T.T("homework.hand-in.saved", text.String("file", path), text.Count("driven", p.standing.Driven), text.Count("tasks", len(p.h.Tasks))))
	})
}

func (p *homeworkPage) askToPutAway() {
	p.Confirm(p.T.T("homework.put-away.title"), p.T.T("homework.put-away.question"), p.Choice("button.remove", func() {
		if !p.Refused(p.DB.PutHomeworkAway(p.Trainee(), p.h.ID)) {
			p.ShowHome()
		}
	}))
}
