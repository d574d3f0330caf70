package app

import (
	"io"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/library"
	"bogenschnell/lessons"
)

func (u *ui) importLine() { u.AskOpen(u.T.T("tool.import"), importer.Endings(), u.previewLine) }

// previewLine shows what a file would become, before anything is kept.
func (u *ui) previewLine(path string) {
	result, err := importer.Read(path)
	if u.hasProblems(err) {
		return
	}
	b, l := kit.NewBoard(), result.Line
	b.Header(u.T.T("import.preview"), path)
	b.Panel(look.At(12, 56, 1342, 420))
	b.Label(look.At(32, 66, 700, 32), l.Name, kit.Title)
	b.Label(look.At(740, 66, 594, 32), u.describeLine(l), kit.Body.Right())
	chart.Add(b, look.At(20, 100, 1326, 368), chart.Content{Setup: &engine.Setup{Line: l, Vehicle: lessons.Vehicle("612"), End: l.Length()}, T: u.T, Trackside: true})

	notes := []string{u.T.T("import.laid", count("speeds", len(l.RS)), count("stations", len(l.Stations)), count("datapoints", len(l.DataPoints)),
		count("boards", len(l.Boards)), count("magnets", len(l.Magnets)))}
	for _, note := range result.Notes {
		notes = append(notes, u.T.Say(note))
	}
	b.Panel(look.At(12, 488, 1342, 200))
	list := kit.List(b, look.At(32, 502, 1314, 176), func(b *look.Board) float32 {
		return kit.Lines(b, look.At(0, 0, 1300, 10_000), "•  "+strings.Join(notes, "\n•  "), kit.Body)
	})
	keep := func(then func()) func() {
		return func() {
			if _, err := u.library.Add(library.Lines, l.Name, result.YAML); !u.refused(err) {
				then()
			}
		}
	}
	u.Row(b, look.At(12, 704, 180, 48), u.choice("button.cancel", u.showInstructor))
	buttons := u.Row(b, look.At(714, 704, 640, 48), u.choice("import.keep", keep(u.showInstructor)), u.mainChoice("import.keep-and-edit", keep(func() { u.editOn(l.Name, draft.OwnLine(result.YAML)) })))
	u.Show(kit.Screen{Content: b.Object, Focus: buttons[1], Keys: kit.Keys{fyne.KeyEscape: u.showInstructor}, Scroll: list})
}

func (u *ui) saveTemplate() {
	as := func(ending string) kit.Choice {
		return u.choice("template."+ending, func() {
			u.saveAs(u.T.T("tool.template"), u.T.T("template.file")+"."+ending, func(path string, w io.Writer) error {
				format, _ := importer.FormatOf(path) // the dialog sees to the ending
				data, err := importer.Template(format, u.T)
				if err == nil {
					_, err = w.Write(data)
				}
				return err
			})
		})
	}
	u.Ask(u.T.T("tool.template"), u.T.T("tool.template.about"), as("xlsx"), as("csv"), u.Cancel())
}
