package authoring

import (
	"bytes"
	"io"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/osmpicker"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/library"
	"bogenschnell/internal/osmfile"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

func (a *Area) importLine() {
	a.AskOpen(a.T.T("tool.import"), append(importer.Endings(), osmfile.Endings()...), a.ImportLine)
}

// ImportLine reads a timetable sheet or line data, and shows what that would become.
func (a *Area) ImportLine(path string) {
	if osmfile.Is(path) {
		osmpicker.Open(a.Shell, path, osmpicker.Routes{Cancel: a.ShowLines, Kept: a.ShowLines, BuildOn: func(r *importer.Result) { a.editOn(r.Line.Name, draft.OwnLine(r.YAML)) }})
	} else if result, err := importer.Read(path); !a.HasProblems(err) {
		a.previewLine(path, result)
	}
}

// previewLine shows a line before anything is kept.
func (a *Area) previewLine(path string, result *importer.Result) {
	b, l := kit.NewBoard(), result.Line
	b.Header(a.T.T("import.preview"), path)
	b.Panel(look.At(12, 56, 1342, 420))
	b.Label(look.At(32, 66, 700, 32), l.Name, kit.Title)
	b.Label(look.At(740, 66, 594, 32), catalogue.DescribeLine(a.Shell, l), kit.Body.Right())
	chart.Add(b, look.At(20, 100, 1326, 368), chart.Content{Setup: &engine.Setup{Line: l, Vehicle: lessons.Vehicle(shell.DefaultVehicle), End: l.Length()}, T: a.T, Trackside: true})

	notes := []string{a.T.T("import.laid", text.Count("speeds", len(l.RS)), text.Count("stations", len(l.Stations)), text.Count("datapoints", len(l.DataPoints)),
		text.Count("boards", len(l.Boards)), text.Count("magnets", len(l.Magnets))),
		a.T.T("import.read", text.Count("signals", len(l.Signals)), text.Count("temporary", len(l.Temporary)/2))}
	for _, note := range result.Notes {
		notes = append(notes, a.T.Say(note))
	}
	if source := report.Source(l.Source, a.T); source != "" {
		notes = append([]string{source}, notes...)
	}
	notes = append(notes, catalogue.LineNotes(a.Shell, l)...)
	b.Panel(look.At(12, 488, 1342, 200))
	list := kit.List(b, look.At(32, 502, 1314, 176), func(b *look.Board) float32 {
		return kit.Lines(b, look.At(0, 0, 1300, 100_000), "•  "+strings.Join(notes, "\n•  "), kit.Body)
	})
	keep := func(then func()) func() {
		return func() {
			if a.Library.Holds(library.Lines, path) && bytes.Equal(library.ReadLine(path).Data, result.YAML) {
				then()
			} else if _, err := a.Library.Add(library.Lines, l.Name, result.YAML); !a.Refused(err) {
				then()
			}
		}
	}
	a.Row(b, look.At(12, 704, 180, 48), a.Choice("button.cancel", a.ShowLines))
	assume := a.Button(b, look.At(466, 704, 240, 48), a.T.T("editor.assume"), func() { a.previewWithSignals(path, result) })
	assume.GreyedBecause(map[bool]string{false: a.T.T("why.no-room")}[draft.LacksSignals(l)])
	buttons := a.Row(b, look.At(714, 704, 640, 48), a.Choice("import.keep", keep(a.ShowLines)), a.MainChoice("import.keep-and-edit", keep(func() { a.editOn(l.Name, draft.OwnLine(result.YAML)) })))
	a.Show(kit.Screen{Content: b.Object, Focus: buttons[1], Keys: kit.Keys{fyne.KeyEscape: a.ShowLines}, Scroll: list})
}

func (a *Area) previewWithSignals(path string, result *importer.Result) {
	file := draft.WithAssumedSignals(result.YAML)
	if l, err := lessons.ParseLine(path, file); !a.HasProblems(err) {
		note := text.M("import.assumed", text.Count("count", len(l.Signals)-len(result.Line.Signals)))
		a.previewLine(path, &importer.Result{YAML: file, Line: l, Notes: append([]text.Message{note}, result.Notes...)})
	}
}

func (a *Area) saveTemplate() {
	as := func(ending string) kit.Choice {
		return a.Choice("template."+ending, func() {
			a.SaveAs(a.T.T("tool.template"), a.T.T("template.file")+"."+ending, func(path string, w io.Writer) error {
				format, _ := importer.FormatOf(path) // the dialog sees to the ending
				data, err := importer.Template(format, a.T)
				if err == nil {
					_, err = w.Write(data)
				}
				return err
			})
		})
	}
	a.Ask(a.T.T("tool.template"), a.T.T("tool.template.about"), as("xlsx"), as("csv"), a.Cancel())
}
