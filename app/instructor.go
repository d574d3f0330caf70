package app

import (
	"io"
	"os"
	"path/filepath"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/library"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// showInstructor has the instructor's tools beside the user's own scenarios, courses and lines.
func (u *ui) showInstructor() {
	b := u.newSection("instructor")
	b.Panel(look.At(12, 56, 444, 700))
	var first *kit.Button
	for i, tool := range []struct {
		name string
		do   func()
	}{
		{"new", u.newScenario},
		{"lesson", func() { u.pickExercise(u.T.T("tool.lesson"), u.chapters(), u.editCopy) }},
		{"file", func() { u.AskOpen(u.T.T("home.open.title"), scenarioEndings, u.editFile) }},
		{"import", u.importLine}, {"template", u.saveTemplate},
		{"course", func() { u.editCourse(library.Course{}) }},
		{"console", u.openConsole}, {"class", u.showClass},
	} {
		card := u.Card(b, look.At(28, 72+84*float32(i), 412, 77), u.T.T("tool."+tool.name), tool.do)
		card.Board.Label(look.At(14, 7, 384, 26), card.Name, look.Style{Size: 17, Bold: true})
		kit.Lines(card.Board, look.At(14, 34, 390, 38), u.T.T("tool."+tool.name+".about"), kit.Aside)
		if i == 0 {
			first = card
		}
	}
	b.Panel(look.At(468, 56, 886, 700))
	b.Label(look.At(488, 68, 846, 32), u.T.T("instructor.own"), kit.Title)
	top := 104 + u.putNotices(b, look.At(488, 104, 854, 80))
	kit.List(b, look.At(488, top, 860, 716-top), u.putLibrary)
	b.Label(look.At(488, 724, 846, 22), u.T.T("instructor.where", text.String("folder", store.Folder(u.options.DataFolder))), kit.Aside)
	u.showSection(b, kit.Screen{Focus: first}, u.showInstructor)
}

func (u *ui) putLibrary(b *look.Board) (y float32) {
	heading := func(key string, entries int) {
		b.Label(look.At(0, y+8, 800, 26), u.T.T(key), look.Style{Size: 15, Bold: true, Colour: look.LightBlue})
		if y += 38; entries == 0 {
			b.Label(look.At(0, y, 800, 22), u.T.T("instructor.none"), kit.Aside)
			y += 28
		}
	}
	row := func(path string, err error, describe func() (title, about string), choices ...kit.Choice) {
		title, about := filepath.Base(path), u.T.T("instructor.broken")
		if err == nil {
			title, about = describe()
		} else {
			choices = []kit.Choice{u.choice("instructor.problems", func() { u.hasProblems(err) })}
		}
		choices = append(choices, u.choice("people.delete", func() { u.askToRemove(path) }))
		width := 112 * float32(len(choices))
		b.Rect(look.At(0, y, 846, 54), look.Backdrop, 7)
		b.Label(look.At(12, y+5, 816-width, 24), title, kit.Bold)
		b.Label(look.At(12, y+29, 816-width, 20), about, kit.Aside)
		u.Row(b, look.At(838-width, y+11, width, 32), choices...)
		y += 60
	}
	scenarios, courses, lines := u.library.Scenarios(), u.library.Courses(), u.library.Lines()
	heading("instructor.scenarios", len(scenarios))
	for _, s := range scenarios {
		row(s.Path, s.Err, func() (string, string) {
			return s.Title.In(u.T.Language()), report.Class(s.Variant(), u.T) + " · " + s.Setup.Line.Name
		}, u.choice("instructor.edit", func() { u.editFile(s.Path) }), u.choice("instructor.drive", func() { u.open(exercise{s.ID(), s.Path, s.Scenario}, nil) }),
			u.choice("editor.hand-out", func() { u.handOut(draft.From(s.Scenario)) }))
	}
	heading("instructor.courses", len(courses))
	for _, c := range courses {
		row(c.Path, c.Err, func() (string, string) { return c.Title, u.T.T("course.length", count("count", len(c.Items))) },
			u.choice("instructor.edit", func() { u.editCourse(c) }))
	}
	heading("instructor.lines", len(lines))
	for _, l := range lines {
		row(l.Path, l.Err, func() (string, string) { return l.Name, u.describeLine(l.Line) },
			u.choice("instructor.use", func() { u.editOn(l.Name, draft.OwnLine(l.Data)) }))
	}
	return y
}

func (u *ui) askToRemove(path string) {
	u.Confirm(u.T.T("people.delete"), u.T.T("instructor.delete", text.String("file", path)), u.choice("people.delete.yes", func() {
		if !u.refused(store.Explain(path, os.Remove(path))) {
			u.Redraw(u.showInstructor)
		}
	}))
}

func (u *ui) newScenario() {
	id := "erlental"
	if lessons.Vehicle(u.variant().Vehicle).Border.Fitted {
		id = "grenztal-west"
	}
	u.editOn(u.T.T("editor.untitled"), draft.BuiltInLine(id))
}

func (u *ui) editOn(title string, l draft.Line) {
	d := draft.New(title, u.variant(), l)
	d.Shorten()
	u.edit(d.Settled())
}

func (u *ui) editCopy(e exercise) {
	d := draft.From(e.Scenario)
	d.Set(u.T.T("editor.copy", text.Own("title", e.Title)), "title")
	u.edit(d.Settled())
}

// editFile saves a file of the library in its place. Any other stays as it is, comments and all, and the library gets a copy.
func (u *ui) editFile(path string) {
	if s, err := lessons.Open(path, lessons.Variant{}); !u.hasProblems(err) {
		d := draft.From(s)
		if strings.EqualFold(filepath.Dir(path), u.library.Folder(library.Scenarios)) {
			d.Path = path
		}
		u.edit(d)
	}
}

// handOut writes one file that holds all that a trainee needs.
func (u *ui) handOut(d *draft.Draft) {
	u.saveAs(u.T.T("editor.hand-out.title"), library.FileName(d.Title(u.T.Language()))+".yaml", func(_ string, w io.Writer) error {
		_, err := w.Write(d.YAML())
		return err
	})
}
