package authoring

import (
	"io"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/assets/text"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/library"
	"bogenschnell/lessons"
)

// NewScenario opens the editor on an empty draft.
func (a *Area) NewScenario() {
	id := "erlental"
	if lessons.Vehicle(a.Variant().Vehicle).Border.Fitted {
		id = "grenztal-west"
	}
	a.editOn(a.T.T("editor.untitled"), draft.BuiltInLine(id))
}

func (a *Area) editOn(title string, l draft.Line) {
	d := draft.New(title, a.Variant(), l)
	d.Shorten()
	d.AdoptTimes()
	a.edit(d.Settled())
}

func (a *Area) editCopy(e catalogue.Exercise) {
	d := draft.From(e.Scenario)
	d.Set(a.T.T("editor.copy", text.Own("title", e.Title)), "title")
	a.edit(d.Settled())
}

// editFile saves a file of the library in its place. Any other stays as it is, comments and all, and the library gets a copy.
func (a *Area) editFile(path string) {
	if s, err := lessons.Open(path, lessons.Variant{}); !a.HasProblems(err) {
		d := draft.From(s)
		if a.Library.Holds(library.Scenarios, path) {
			d.Path = path
		}
		a.edit(d)
	}
}

// handOut writes one file that holds all that a trainee needs.
func (a *Area) handOut(d *draft.Draft) {
	a.SaveAs(a.T.T("editor.hand-out.title"), library.FileName(d.Title(a.T.Language()))+".yaml", func(_ string, w io.Writer) error {
		_, err := w.Write(d.YAML())
		return err
	})
}
