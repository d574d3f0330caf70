package authoring

import (
	"os"
	"path/filepath"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/library"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

// ShowInstructor has the instructor's tools beside the user's own scenarios, courses and lines.
func (a *Area) ShowInstructor() {
	b := a.NewSection("instructor")
	b.Panel(look.At(12, 56, 444, 700))
	var first *kit.Button
	for i, tool := range []struct {
		name string
		do   func()
	}{
		{"new", a.NewScenario},
		{"lesson", func() { catalogue.Pick(a.Shell, a.T.T("tool.lesson"), catalogue.Chapters(a.Shell), a.editCopy) }},
		{"file", func() { a.AskOpen(a.T.T("home.open.title"), catalogue.ScenarioEndings, a.editFile) }},
		{"import", a.importLine}, {"template", a.saveTemplate},
		{"course", func() { a.editCourse(library.Course{}) }},
		{"console", a.Routes.Console}, {"class", a.Routes.Class},
	} {
		card := a.Card(b, look.At(28, 72+84*float32(i), 412, 77), a.T.T("tool."+tool.name), tool.do)
		card.Board.Label(look.At(14, 7, 384, 26), card.Name, look.Style{Size: 17, Bold: true})
		kit.Lines(card.Board, look.At(14, 34, 390, 38), a.T.T("tool."+tool.name+".about"), kit.Aside)
		if i == 0 {
			first = card
		}
	}
	b.Panel(look.At(468, 56, 886, 700))
	b.Label(look.At(488, 68, 846, 32), a.T.T("instructor.own"), kit.Title)
	top := 104 + a.PutNotices(b, look.At(488, 104, 854, 80))
	kit.List(b, look.At(488, top, 860, 716-top), a.putLibrary)
	b.Label(look.At(488, 724, 846, 22), a.T.T("instructor.where", text.String("folder", store.Folder(a.Options.DataFolder))), kit.Aside)
	a.ShowSection(b, kit.Screen{Focus: first}, a.ShowInstructor)
}

func (a *Area) putLibrary(b *look.Board) (y float32) {
	heading := func(key string, entries int) {
		b.Label(look.At(0, y+8, 800, 26), a.T.T(key), look.Style{Size: 15, Bold: true, Ink: kit.Colours.Link})
		if y += 38; entries == 0 {
			b.Label(look.At(0, y, 800, 22), a.T.T("instructor.none"), kit.Aside)
			y += 28
		}
	}
	row := func(path string, err error, describe func() (title, about string), choices ...kit.Choice) {
		title, about := filepath.Base(path), a.T.T("instructor.broken")
		if err == nil {
			title, about = describe()
		} else {
			choices = []kit.Choice{a.Choice("instructor.problems", func() { a.HasProblems(err) })}
		}
		choices = append(choices, a.Choice("people.delete", func() { a.askToRemove(path) }))
		width := 112 * float32(len(choices))
		b.Rect(look.At(0, y, 846, 54), kit.Colours.Page, 7)
		b.Label(look.At(12, y+5, 816-width, 24), title, kit.Bold)
		b.Label(look.At(12, y+29, 816-width, 20), about, kit.Aside)
		a.Row(b, look.At(838-width, y+11, width, 32), choices...)
		y += 60
	}
	scenarios, courses, lines := a.Library.Scenarios(), a.Library.Courses(), a.Library.Lines()
	heading("instructor.scenarios", len(scenarios))
	for _, s := range scenarios {
		row(s.Path, s.Err, func() (string, string) {
			return s.Title.In(a.T.Language()), report.Class(s.Variant(), a.T) + " · " + s.Setup.Line.Name
		}, a.Choice("instructor.edit", func() { a.editFile(s.Path) }), a.Choice("instructor.drive", func() { a.Routes.Open(catalogue.OfLibrary(s)) }),
			a.Choice("editor.hand-out", func() { a.handOut(draft.From(s.Scenario)) }))
	}
	heading("instructor.courses", len(courses))
	for _, c := range courses {
		row(c.Path, c.Err, func() (string, string) { return c.Title, a.T.T("course.length", text.Count("count", len(c.Items))) },
			a.Choice("instructor.edit", func() { a.editCourse(c) }))
	}
	heading("instructor.lines", len(lines))
	for _, l := range lines {
		row(l.Path, l.Err, func() (string, string) { return l.Name, catalogue.DescribeLine(a.Shell, l.Line) },
			a.Choice("instructor.use", func() { a.editOn(l.Name, draft.OwnLine(l.Data)) }))
	}
	return y
}

func (a *Area) askToRemove(path string) {
	a.Confirm(a.T.T("people.delete"), a.T.T("instructor.delete", text.String("file", path)), a.Choice("people.delete.yes", func() {
		if !a.Refused(store.Explain(path, os.Remove(path))) {
			a.Redraw(a.ShowInstructor)
		}
	}))
}
