package groups

import (
	"slices"
	"strings"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/group"
	"bogenschnell/internal/report"
)

const runsWidth, runPitch = 900, 76

// showRuns lists the runs behind a cell, the newest first. The empty case stands for all of a member's.
func (p *page) showRuns(m group.Member, c group.Case) {
	title, read := m.Name, p.DB.Entries
	if c != "" {
		title, read = m.Name+" · "+c.Title(p.T), func(id group.MemberID) ([]group.Entry, error) { return p.DB.EntriesAt(id, c) }
	}
	entries, err := read(m.ID)
	if p.Refused(err) {
		return
	}
	slices.Reverse(entries)
	height := runPitch * float32(max(1, min(7, len(entries))))
	d := p.NewDialog(title, runsWidth+48, height+126)
	if len(entries) == 0 {
		d.Label(look.At(24, 58, runsWidth, height), p.T.T("groups.no-runs"), quiet)
	}
	back := func() {
		p.show()
		p.showRuns(m, c)
	}
	kit.List(d.Board, look.At(24, 58, runsWidth+kit.ScrollBar, height), func(b *look.Board) (y float32) {
		for _, e := range entries {
			name := report.Moment(e.Finished, p.T) + " · " + e.Title.In(p.T.Language())
			p.Card(b, look.At(0, y, runsWidth, runPitch-6), name, func() { p.openRun(e.ID, m, back) }).DrawWhenSeen(func(b *look.Board) { p.putRun(b, name, &e, c) })
			y += runPitch
		}
		return y
	})
	choices := []kit.Choice{p.Choice("button.close", p.Close)}
	if c != "" && c != group.Other {
		choices = slices.Insert(choices, 0, p.Choice("groups.set-task", func() {
			p.Close()
			p.Routes.SetTask(p.group, c)
		}))
	}
	width := 270 * float32(len(choices))
	buttons := p.Row(d.Board, look.At(runsWidth+24-width, height+68, width, 40), choices...)
	if len(entries) == 0 {
		d.Open(buttons[len(buttons)-1])
	} else {
		d.Open(nil)
	}
}

func (p *page) putRun(b *look.Board, name string, e *group.Entry, c group.Case) {
	var tested group.Tested
	if i := slices.IndexFunc(e.Cases, func(t group.Tested) bool { return t.Case == c }); i >= 0 {
		tested = e.Cases[i]
	}
	outcome := e.Outcome(tested)
	words, colours := p.T.T("group.outcome."+outcome.Name()), outcomeColours[outcome]
	switch {
	case !p.group.Accepts(e.Variant):
		words, colours = p.T.T("groups.other-vehicle"), outcomeColours[group.Void]
	case !p.table.Period.Holds(e.Finished):
		words, colours = p.T.T("groups.other-period"), outcomeColours[group.Void]
	}
	remarks, top := p.remarks(e, tested), float32(4)
	if remarks == "" {
		top = 13
	}
	b.Label(look.At(14, top, 590, 24), name, kit.Bold)
	b.Label(look.At(14, top+23, 590, 19), report.Conditions(&e.Summary, p.T)+" · "+report.Class(e.Variant, p.T)+p.casesBeyond(e, c), kit.Aside)
	b.Label(look.At(14, 46, runsWidth-28, 19), remarks, look.Style{Size: 13, Ink: kit.Colours.Warning})
	b.Label(look.At(606, top+6, 64, 30), parts.ScoreMark(&e.Summary), look.Style{Size: 15, Bold: true, Ink: parts.VerdictColour(e.Passed)}.Right())
	b.Rect(look.At(684, top+6, 204, 30), colours.fill, 6)
	b.Label(look.At(684, top+6, 204, 30), words, look.Style{Size: 13, Bold: true, Ink: colours.ink}.Centred())
}

// casesBeyond names the case of a run in a list of all, unless its title does.
func (p *page) casesBeyond(e *group.Entry, listed group.Case) string {
	if chief := e.Cases[0].Case; listed == "" && chief != group.Other && chief.Title(p.T) != e.Title.In(p.T.Language()) {
		return " · " + chief.Title(p.T)
	}
	return ""
}

// remarks are a run's marks, and for a failure its first cause, for which the whole run is read.
func (p *page) remarks(e *group.Entry, tested group.Tested) string {
	remarks := []string{grade.MarksOf(e.HandIn).Say(p.T)}
	if tested.Blameless {
		remarks = append(remarks, p.T.T("groups.blameless"))
	} else if !e.Passed {
		if run, err := p.DB.Run(e.ID); err == nil { // opening it tells of a failure
			result := grade.Kept(run, e.HandIn)
			remarks = append(remarks, result.FirstCause(p.T))
		}
	}
	return strings.Trim(strings.Join(remarks, " · "), " ·")
}

func (p *page) openRun(id string, m group.Member, back func()) {
	r, err := p.DB.Run(id)
	if p.Refused(err) {
		return
	}
	if s, err := r.Files.Open(); !p.HasProblems(err) {
		r.Trainee = m.Name
		p.Routes.Debrief(cabrun.Debrief{Record: r, Scenario: s, Ending: cabrun.Ending{Back: back}, Final: true})
	}
}
