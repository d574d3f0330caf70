package catalogue

import (
	"cmp"

	"bogenschnell/app/internal/picker"
	"bogenschnell/app/internal/shell"
	"bogenschnell/internal/report"
)

// Entries words the exercises of some chapters for the picker.
func Entries(sh *shell.Shell, chapters []Chapter) (entries []picker.Entry[Exercise]) {
	for _, c := range chapters {
		for _, e := range c.Exercises {
			about := cmp.Or(e.Summary.In(sh.T.Language()), report.Class(e.Variant(), sh.T)+" · "+e.Setup.Line.Name)
			entries = append(entries, picker.Entry[Exercise]{Group: c.Title, Name: e.Title.In(sh.T.Language()), About: about, Value: e})
		}
	}
	return entries
}

// Pick offers the exercises of some chapters.
func Pick(sh *shell.Shell, title string, chapters []Chapter, picked func(Exercise)) {
	picker.One(sh.Pane, title, Entries(sh, chapters), func(e Exercise) { picked(InVariant(sh, e)) })
}
