package groups

import (
	"io"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/picker"
	"bogenschnell/cab/look"
	"bogenschnell/internal/evidence"
	"bogenschnell/internal/group"
	"bogenschnell/internal/library"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

// askForEvidence offers each kind of file, by the wordings of tool.evidence.NAME.
func (p *page) askForEvidence() {
	d := p.NewDialog(p.T.T("evidence.open.title"), 1000, 600)
	d.Label(look.At(24, 48, 952, 22), p.group.Name+" · "+report.GroupLine(p.table, p.T), kit.Aside)
	instructor := p.Captioned(d.Board, look.At(24, 104, 470, 40), p.T.T("evidence.instructor.name"), p.group.Instructor, nil)
	tool := func(name string, do func()) kit.Tool {
		return kit.Tool{Name: "evidence." + name, Do: func() {
			typed, _ := store.CleanName(instructor.Text)
			if p.Close(); typed == p.group.Instructor || p.save(func(g *group.Group) { g.Instructor = typed }) {
				do()
			}
		}}
	}
	file := func(name, ending string, write func(*evidence.Evidence, io.Writer) error) kit.Tool {
		return tool(name, func() { p.saveEvidence(p.group.Name+" "+p.T.T("evidence.file."+name), ending, write) })
	}
	first := p.Tools(d.Board, look.At(24, 164, 952, 112), file("group", ".pdf", (*evidence.Evidence).WriteGroupPDF), tool("member", p.pickForEvidence))[0]
	p.Tools(d.Board, look.At(24, 288, 952, 112), file("print", ".pdf", (*evidence.Evidence).WriteMemberPDF), file("zip", ".zip", (*evidence.Evidence).WriteMemberZip))
	p.Tools(d.Board, look.At(24, 412, 952, 112), file("xlsx", ".xlsx", (*evidence.Evidence).WriteXLSX), file("csv", ".csv", (*evidence.Evidence).WriteCSV), tool("totara", p.askForTotara))
	p.Row(d.Board, look.At(796, 540, 180, 42), p.Choice("button.cancel", p.Close))
	d.Open(first)
}

func (p *page) pickForEvidence() {
	var entries []picker.Entry[*group.Member]
	for _, r := range p.table.Rows {
		shown := len(p.group.Plan) - len(p.table.Missing(r))
		entries = append(entries, picker.Entry[*group.Member]{Name: r.Member.Name, About: p.T.T("evidence.shown") + ": " + p.share(shown, len(p.group.Plan)), Value: &r.Member})
	}
	picker.One(p.Pane, p.T.T("evidence.whose"), entries, func(m *group.Member) {
		p.saveEvidence(m.Name+" "+p.T.T("evidence.file.group"), ".pdf", (*evidence.Evidence).WriteMemberPDF, m.ID)
	})
}

func (p *page) saveEvidence(name, ending string, write func(*evidence.Evidence, io.Writer) error, only ...group.MemberID) {
	g, t := p.group, p.T
	p.AskSave(t.T("evidence.open.title"), library.FileName(name)+ending, func(path string) {
		p.Await(t.T("evidence.writing"), func() func() {
			e, err := evidence.Gather(p.DB, g, time.Now(), t, only...)
			if err == nil {
				err = evidence.WriteFile(path, func(w io.Writer) error { return write(e, w) })
			}
			return func() { p.TellSaved(path, err) }
		})
	})
}

func (p *page) askForTotara() {
	d := p.NewDialog(p.T.T("tool.evidence.totara"), 760, 340)
	kit.Lines(d.Board, look.At(24, 54, 712, 64), p.T.T("evidence.totara.about"), kit.Body)
	name := p.Captioned(d.Board, look.At(24, 146, 350, 40), p.T.T("evidence.totara.name"), p.course.ShortName, func(typed string) { p.course.ShortName = typed })
	p.Captioned(d.Board, look.At(386, 146, 350, 40), p.T.T("evidence.totara.id"), p.course.IDNumber, func(typed string) { p.course.IDNumber = typed })
	kit.Lines(d.Board, look.At(24, 202, 712, 64), p.T.T("evidence.totara.upload"), kit.Aside)
	d.Keys[fyne.KeyReturn] = func() {
		g, t, course := p.group, p.T, p.course
		p.Await(t.T("evidence.writing"), func() func() {
			var completions *evidence.Completions
			e, err := evidence.Gather(p.DB, g, time.Now(), t)
			if err == nil {
				completions, err = e.Totara(course)
			}
			return func() {
				if !p.Refused(err) {
					p.saveCompletions(completions)
				}
			}
		})
	}
	p.Row(d.Board, look.At(336, 276, 400, 42), p.MainChoice("button.save", d.Keys[fyne.KeyReturn]), p.Choice("button.cancel", p.Close))
	d.Open(name)
}

func (p *page) saveCompletions(c *evidence.Completions) {
	p.AskSave(p.T.T("tool.evidence.totara"), library.FileName(p.group.Name+" Totara")+".csv", func(path string) {
		if !p.Refused(evidence.WriteFile(path, c.Write)) {
			p.Close()
			p.OfferSavedFolder(path, path+"\n\n"+c.Say(p.T))
		}
	})
}
