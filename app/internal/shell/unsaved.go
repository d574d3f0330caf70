package shell

import (
	"bogenschnell/assets/text"
	"bogenschnell/internal/library"
	"bogenschnell/internal/store"
)

// IfNoRunIsLost goes on once each run is stored, saved elsewhere, or given up by the user.
func (sh *Shell) IfNoRunIsLost(then func()) {
	sh.SaveRuns()
	sh.askAboutUnsaved(sh.DB.Unsaved(sh.unsaved), then)
}

// askAboutUnsaved asks for one person after the other.
func (sh *Shell) askAboutUnsaved(open []store.Unsaved, then func()) {
	if len(open) == 0 {
		then()
		return
	}
	first, title := open[0], sh.T.T("store.unsaved.title")
	next := func() { sh.askAboutUnsaved(open[1:], then) }
	save := func() {
		sh.AskSave(title, library.FileName(first.Person.Name)+store.ExportEnding, func(path string) {
			if err := first.Export(path); err != nil {
				sh.askAboutUnsaved(open, then)
				sh.Refused(err)
				return
			}
			next()
		})
	}
	question := sh.T.T("store.unsaved", text.String("name", first.Person.Name), text.Count("count", len(first.Runs)))
	sh.Ask(title, question, sh.MainChoice("store.unsaved.save", save), sh.Choice("store.unsaved.discard", next), sh.Cancel())
}
