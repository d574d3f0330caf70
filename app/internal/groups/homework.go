package groups

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/group"
	"bogenschnell/internal/homework"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

const homeworkTab = "homework"

// homework lists what the group has been set, the latest first.
func (p *page) homework() []store.SetHomework {
	all, err := p.DB.HomeworkOf(p.group.ID)
	p.Failed(err)
	return all
}

func (p *page) handIns(h *group.Homework) map[group.MemberID][]group.Entry {
	byMember, err := p.DB.HandedInByMember(p.group.ID, h.ID)
	p.Failed(err)
	return byMember
}

// homeworkCard tells of the latest homework. It reports false if there is none.
func (p *page) homeworkCard() (card, bool) {
	all := p.homework()
	if len(all) == 0 {
		return card{}, false
	}
	h := &all[0].Homework
	return card{p.share(len(p.handIns(h)), len(p.table.Rows)), p.T.T("homework.card", text.String("title", h.Title)), p.T.T("homework.card.drop"), func() { p.showHomework(h.ID) }}, true
}

func (p *page) showHomework(id group.Occasion) {
	p.tab, p.shownHomework = homeworkTab, id
	p.show()
}

// putHomework has all of the group's at the left, and at the right how each member stands in one of them.
func (p *page) putHomework(b *look.Board) kit.Screen {
	all := p.homework()
	if len(all) == 0 {
		b.Panel(tabBox)
		b.Label(look.At(236, tabBox.Y+16, 1090, 32), p.T.T("homework.none"), kit.Title)
		y := tabBox.Y + 80 + kit.Lines(b, look.At(236, tabBox.Y+56, 760, 200), p.T.T("homework.steps"), look.Style{Size: 16})
		return kit.Screen{Focus: p.Button(b, look.At(236, y, 300, 48), p.T.T("homework.set"), p.askToSetHomework).Primary()}
	}
	const pitch = 66
	shown := max(0, slices.IndexFunc(all, func(h store.SetHomework) bool { return h.ID == p.shownHomework }))
	b.Panel(look.At(212, tabBox.Y, 300, tabBox.H))
	kit.List(b, look.At(222, tabBox.Y+10, 292, tabBox.H-20), func(b *look.Board) float32 {
		for i, h := range all {
			p.Card(b, look.At(0, pitch*float32(i), 278, pitch-6), h.Title, func() { p.showHomework(h.ID) }).Chosen(i == shown).DrawWhenSeen(func(b *look.Board) {
				b.Label(look.At(12, 5, 254, 26), h.Title, kit.Bold)
				b.Label(look.At(12, 32, 254, 20), p.dueOn(&h.Homework), kit.Aside)
			})
		}
		return pitch * float32(len(all))
	})
	return kit.Screen{Focus: p.putHandIns(b, look.At(524, tabBox.Y, 826, tabBox.H), &all[shown].Homework)}
}

func (p *page) dueOn(h *group.Homework) string {
	return p.T.T("homework.due-on", text.String("date", report.Date(h.Due.Start(), p.T)))
}

func (p *page) putHandIns(b *look.Board, box look.Box, h *group.Homework) *kit.Button {
	const pitch = 34
	x, width, byMember := box.X+16, box.W-32, p.handIns(h)
	b.Panel(box)
	b.Label(look.At(x, box.Y+8, width, 30), p.share(len(byMember), len(p.table.Rows))+" "+p.T.T("homework.card", text.String("title", h.Title)), kit.Title)
	about := p.T.T("homework.tasks", text.Count("count", len(h.Tasks))) + " · " + p.T.T("homework.card.drop")
	if h.Exam != nil {
		about = h.Exam.Terms(p.T)
	}
	b.Label(look.At(x, box.Y+38, width, 20), about, kit.Aside)
	buttons := p.Row(b, look.At(x, box.Y+66, width, 38), p.MainChoice("homework.take-in", p.askForHandIns), p.Choice("homework.save-again", func() { p.saveHomework(*h) }),
		p.Choice("homework.details", func() { p.showTasks(h) }))
	kit.List(b, look.At(x, box.Y+114, width+kit.ScrollBar, box.H-122), func(b *look.Board) float32 {
		for i, r := range p.table.Rows {
			runs := byMember[r.Member.ID]
			card := p.Card(b, look.At(0, pitch*float32(i), width, pitch-4), r.Member.Name, func() { p.pickHandedIn(h, r.Member, runs) })
			card.DrawWhenSeen(func(b *look.Board) {
				words, ink := p.standingIn(h, runs)
				style := look.Style{Size: 13, Bold: runs != nil, Ink: ink}
				room := min(width-200, kit.Width(words, style))
				b.Label(look.At(12, 0, width-32-room, pitch-4), r.Member.Name, look.Style{Size: 14})
				b.Label(look.At(width-12-room, 0, room, pitch-4), words, style.Right())
			})
		}
		return pitch * float32(len(p.table.Rows))
	})
	return buttons[0]
}

func (p *page) standingIn(h *group.Homework, runs []group.Entry) (string, look.Shade) {
	if runs == nil {
		late := h.IsLate(time.Now())
		return p.T.T(map[bool]string{false: "homework.missing", true: "homework.state.overdue"}[late]), map[bool]look.Shade{false: kit.Colours.Muted, true: kit.Colours.Warning}[late]
	}
	s := homework.StandingOf(h, runs)
	passed, words := s.Passed == len(h.Tasks), p.T.T("class.passed", text.Count("passed", s.Passed), text.Count("runs", len(h.Tasks)))
	if v := s.Verdict; v != nil {
		passed, words = v.Outcome == group.Shown, v.Word(p.T)+": "+v.Reason(p.T)
	}
	if s.Late {
		words += " · " + p.T.T("homework.late")
	}
	if slices.ContainsFunc(runs, func(e group.Entry) bool { return p.remarksOn(&e) != "" }) {
		words += " · " + p.T.T("homework.marked")
	}
	return map[bool]string{true: "✓ ", false: "! "}[passed] + words, parts.VerdictColour(passed)
}

func (p *page) remarksOn(e *group.Entry) string {
	return (&grade.Result{Summary: e.Summary, Marks: grade.MarksOf(e.HandIn)}).Remarks(p.T)
}

func (p *page) pickHandedIn(h *group.Homework, m group.Member, runs []group.Entry) {
	if runs == nil {
		p.Tell(m.Name, p.T.T("homework.nothing-from", text.String("title", h.Title)))
		return
	}
	var entries []picker.Entry[string]
	for _, e := range slices.SortedStableFunc(slices.Values(runs), func(a, b group.Entry) int { return a.HandIn.Item - b.HandIn.Item }) {
		entries = append(entries, picker.Entry[string]{
			Group: taskName(e.HandIn.Item, e.HandIn.Task, p.T), Value: e.ID, About: strings.TrimSuffix(report.Moment(e.Finished, p.T)+" · "+p.remarksOn(&e), " · "),
			Name: parts.ScoreMark(&e.Summary) + " · " + p.T.T("group.outcome."+e.Outcome(group.Tested{}).Name()),
		})
	}
	picker.One(p.Pane, m.Name+" · "+h.Title, entries, func(id string) { p.openRun(id, m, p.show) })
}

func taskName(item int, title text.Local, t *text.Translator) string {
	return strconv.Itoa(item+1) + ". " + title.In(t.Language())
}

// showTasks lists them, and offers what else can be done with a homework.
func (p *page) showTasks(h *group.Homework) {
	lines := []string{p.dueOn(h), ""}
	for i, task := range h.Tasks {
		lines = append(lines, taskName(i, task.Title, p.T)+" ("+p.T.T(map[bool]string{true: "option.mode.yes", false: "option.mode.no"}[task.Mode == record.Exam])+")")
	}
	p.Ask(h.Title, strings.Join(lines, "\n"),
		p.Choice("homework.postpone", func() { p.askToPostpone(*h) }),
		p.Choice("homework.delete", func() { p.askToDeleteHomework(h.ID) }),
		p.MainChoice("button.close", func() {}))
}

func (p *page) askToDeleteHomework(id group.Occasion) {
	p.Confirm(p.T.T("homework.delete.title"), p.T.T("homework.delete.question"), p.Choice("people.delete.yes", func() {
		if !p.Refused(p.DB.DeleteHomework(id)) {
			p.show()
		}
	}))
}

func (p *page) askToPostpone(h group.Homework) {
	check := func(typed string) string {
		var valid bool
		if h.Due, valid = group.ParseDay(typed); !valid {
			return p.T.T("groups.bad-date", text.String("typed", typed))
		}
		return ""
	}
	p.AskChecked(h.Title, p.T.T("homework.due"), report.Date(h.Due.Start(), p.T), check, func(string) {
		if !p.Refused(p.DB.SaveHomework(p.group.ID, h)) {
			p.show()
			p.Tell(h.Title, strings.TrimSpace(p.T.T("homework.postponed")+"\n\n"+p.periodWarning(h.Due)))
		}
	})
}

// periodWarning is empty unless a due date lies outside the group's period.
func (p *page) periodWarning(due group.Day) string {
	period := p.table.Period
	if due == "" || period.Holds(due.Start()) {
		return ""
	}
	return p.T.T("homework.due.outside", text.String("from", report.Date(period.From.Start(), p.T)), text.String("to", report.Date(period.To.Start(), p.T)))
}
