package groups

import (
	"bogenschnell/assets/text"
	"bogenschnell/internal/library"
	"bogenschnell/internal/store"
)

func (p *page) askToExport() {
	p.AskSave(p.T.T("groups.export.title"), library.FileName(p.group.Name)+store.ExportEnding, func(path string) {
		p.Await(p.T.T("groups.exporting"), func() func() {
			err := p.DB.ExportGroup(p.group, path)
			return func() {
				if !p.Refused(err) {
					p.OfferSavedFolder(path, path+"\n\n"+p.T.T("groups.exported"))
				}
			}
		})
	})
}

func (a *Area) askForFile() {
	a.AskOpen(a.T.T("groups.import.title"), []string{store.ExportEnding}, a.ImportGroup)
}

// ImportGroup takes in a colleague's file. It asks before it adds to a group of the same name.
func (a *Area) ImportGroup(path string) {
	f, err := store.OpenGroupFile(path)
	if a.Refused(err) {
		return
	}
	f.Close()
	name, members, runs := f.Contents()
	contents := []text.Arg{text.String("name", name), text.Count("members", members), text.Count("runs", runs)}
	takeIn := func() { a.takeIn(path, a.T.T("groups.imported", contents...)) }
	if _, err := a.DB.GroupNamed(name); err == nil {
		a.Ask(a.T.T("groups.import.title"), a.T.T("groups.import.question", contents...), a.MainChoice("people.merge.yes", takeIn), a.Cancel())
	} else {
		takeIn()
	}
}

func (a *Area) takeIn(path, done string) {
	var imported *page
	a.change("groups.importing", func() (string, error) {
		f, err := store.OpenGroupFile(path)
		if err != nil {
			return "", err
		}
		defer f.Close()
		g, err := a.DB.ImportGroup(f)
		if err == nil {
			imported = &page{Area: a, group: g}
		}
		return done, err
	}, func() {
		if imported != nil {
			imported.show()
		}
	})
}
