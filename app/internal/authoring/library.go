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

// ShowScenarios lists the user's own scenarios and courses, under the ways to make one.
func (a *Area) ShowScenarios() {
	a.showShelf("scenarios", a.ShowScenarios, (*shelf).putScenarios,
		kit.Tool{Name: "new", Do: a.NewScenario},
		kit.Tool{Name: "lesson", Do: func() { catalogue.Pick(a.Shell, a.T.T("tool.lesson"), catalogue.Chapters(a.Shell), a.editCopy) }},
		kit.Tool{Name: "file", Do: func() { a.AskOpen(a.T.T("home.open.title"), catalogue.ScenarioEndings, a.editFile) }},
		kit.Tool{Name: "course", Do: func() { a.editCourse(library.Course{}) }})
}

// ShowLines lists the user's own lines, under the ways to make one.
func (a *Area) ShowLines() {
	a.showShelf("lines", a.ShowLines, (*shelf).putLines, kit.Tool{Name: "import", Do: a.importLine}, kit.Tool{Name: "template", Do: a.saveTemplate})
}

// shelf is a list of the user's own files that is being drawn.
type shelf struct {
	*Area
	board *look.Board
	y     float32
	show  func() // its screen
}

func (a *Area) showShelf(section string, show func(), fill func(*shelf), tools ...kit.Tool) {
	b := a.NewSection(section)
	kit.PageTitle(b, a.T.T("section."+section), a.T.T("section."+section+".about"))
	cards := a.Tools(b, look.At(212, 84, 1138, 116), tools...)
	b.Panel(look.At(212, 212, 1138, 540))
	top := 222 + a.PutNotices(b, look.At(232, 222, 1106, 80))
	kit.List(b, look.At(232, top, 1112, 712-top), func(b *look.Board) float32 {
		s := &shelf{Area: a, board: b, show: show}
		fill(s)
		return s.y
	})
	b.Label(look.At(232, 714, 910, 32), a.T.T("instructor.where", text.String("folder", store.Folder(a.Options.DataFolder))), kit.Aside)
	a.Row(b, look.At(1160, 714, 170, 32), a.libraryFolderChoice())
	a.ShowSection(b, kit.Screen{Focus: cards[0]}, show)
}

func (a *shelf) heading(key string, entries int) {
	a.board.Label(look.At(0, a.y+6, 800, 30), a.T.T(key), kit.Title)
	if a.y += 42; entries == 0 {
		a.board.Label(look.At(0, a.y, 800, 22), a.T.T("instructor.none"), look.Style{Size: 15, Ink: kit.Colours.Muted})
		a.y += 36
	}
}

func (a *shelf) row(path string, err error, describe func() (title, about string), choices ...kit.Choice) {
	title, about := filepath.Base(path), a.T.T("instructor.broken")
	if err == nil {
		title, about = describe()
	} else {
		choices = []kit.Choice{a.Choice("instructor.problems", func() { a.HasProblems(err) })}
	}
	choices = append(choices, a.Choice("people.delete", func() { a.askToRemove(path) }))
	b, width := a.board, 128*float32(len(choices))
	b.Rect(look.At(0, a.y, 1098, 54), kit.Colours.Page, 7)
	b.Label(look.At(12, a.y+5, 1068-width, 24), title, kit.Bold)
	b.Label(look.At(12, a.y+29, 1068-width, 20), about, kit.Aside)
	a.Row(b, look.At(1088-width, a.y+10, width, 34), choices...)
	a.y += 60
}

func (a *shelf) putScenarios() {
	scenarios, courses := a.Library.Scenarios(), a.Library.Courses()
	a.heading("instructor.scenarios", len(scenarios))
	for _, s := range scenarios {
		a.row(s.Path, s.Err, func() (string, string) {
			return s.Title.In(a.T.Language()), report.Class(s.Variant(), a.T) + " · " + s.Setup.Line.Name
		}, a.Choice("instructor.edit", func() { a.editFile(s.Path) }), a.Choice("instructor.drive", func() { a.Routes.Open(catalogue.OfLibrary(s)) }),
			a.Choice("editor.hand-out", func() { a.handOut(draft.From(s.Scenario)) }))
	}
	a.heading("instructor.courses", len(courses))
	for _, c := range courses {
		a.row(c.Path, c.Err, func() (string, string) { return c.Title, a.T.T("course.length", text.Count("count", len(c.Items))) },
			a.Choice("instructor.edit", func() { a.editCourse(c) }))
	}
}

func (a *shelf) putLines() {
	lines := a.Library.Lines()
	a.heading("instructor.lines", len(lines))
	for _, l := range lines {
		choices := []kit.Choice{a.Choice("instructor.use", func() { a.editOn(l.Name, draft.OwnLine(l.Data)) })}
		if l.Err == nil && len(l.Notes) > 0 {
			choices = append(choices, a.Choice("source.show-notes", func() { a.OpenLine(l.Path) }))
		}
		a.row(l.Path, l.Err, func() (string, string) { return l.Name, catalogue.DescribeLine(a.Shell, l.Line) }, choices...)
		if l.Err == nil && report.Source(l.Source, a.T) != "" {
			a.y += kit.Lines(a.board, look.At(12, a.y-4, 1074, 60), report.Source(l.Source, a.T), kit.Alert) + 6
		}
	}
}

func (a *shelf) askToRemove(path string) {
	a.Confirm(a.T.T("people.delete"), a.T.T("instructor.delete", text.String("file", path)), a.Choice("people.delete.yes", func() {
		if !a.Refused(store.Explain(path, os.Remove(path))) {
			a.Redraw(a.show)
		}
	}))
}
