package preferences

import (
	"slices"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/library"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

// ShowPeople asks who trains, and looks after each person's data.
func (a *Area) ShowPeople() {
	b := a.NewSection(shell.PeopleSection)
	b.Panel(kit.PageBox)
	kit.PageTitle(b, a.T.T("people.title"), a.T.T("section.people.about"))
	var current *kit.Button
	people := a.People()
	top := 104 + a.PutNotices(b, look.At(232, 98, 1106, 80))
	kit.List(b, look.At(232, top, 1112, 690-top), func(b *look.Board) (y float32) {
		for _, p := range people {
			card := a.Card(b, look.At(0, y, 726, 56), p.Name, func() {
				a.Become(p)
				a.Navigation.Home()
			}).Chosen(p.Name == a.Person.Name)
			card.Board.Label(look.At(16, 6, 696, 26), p.Name, look.Style{Size: 18, Bold: true})
			card.Board.Label(look.At(16, 31, 470, 20), report.Class(shell.VariantOf(p.Vehicle, p.Edition), a.T), kit.Aside)
			a.Row(b, look.At(738, y+8, 360, 40), a.Choice("people.export", func() { a.exportPerson(p) }), a.Choice("people.delete", func() { a.askToDelete(p) }))
			if y += 64; p.Name == a.Person.Name {
				current = card
			}
		}
		return y
	})
	kit.Lines(b, look.At(232, 700, 1098, 40), a.T.T("people.where", text.String("folder", store.Folder(a.Options.DataFolder))), kit.Aside)
	a.PageActions(b, a.Choice("people.new", a.ShowWelcome), a.Choice("people.import", a.importPerson))
	a.ShowSection(b, kit.Screen{Focus: current}, a.ShowPeople)
}

func (a *Area) exportPerson(p store.Person) {
	a.AskSave(a.T.T("people.export.title", text.String("name", p.Name)), library.FileName(p.Name)+store.ExportEnding, func(path string) {
		if runs, err := a.DB.Export(p, path); !a.Refused(err) {
			a.OfferSavedFolder(path, a.T.T("people.exported", text.Count("runs", runs), text.String("file", path)))
		}
	})
}

func (a *Area) importPerson() {
	a.AskOpen(a.T.T("people.import.title"), []string{store.ExportEnding}, a.ImportPerson)
}

// ImportPerson takes in an export. It asks before it adds to a person of the same name.
func (a *Area) ImportPerson(path string) {
	e, err := store.OpenExport(path)
	if a.Refused(err) {
		return
	}
	e.Close()
	who := []text.Arg{text.String("name", e.Person.Name), text.Count("runs", e.Count())}
	if slices.ContainsFunc(a.People(), func(p store.Person) bool { return p.Name == e.Person.Name }) {
		a.Ask(a.T.T("people.import.title"), a.T.T("people.merge", who...), a.MainChoice("people.merge.yes", func() { a.takeIn(path) }), a.Cancel())
	} else {
		a.takeIn(path)
	}
}

func (a *Area) takeIn(path string) {
	e, err := store.OpenExport(path)
	if a.Refused(err) {
		return
	}
	defer e.Close()
	added, err := a.DB.Import(e)
	if a.Refused(err) {
		return
	}
	if a.Person.Name == "" {
		a.Become(e.Person)
	}
	a.ShowPeople()
	a.Tell(a.T.T("people.import.title"), a.T.T("people.imported", text.String("name", e.Person.Name), text.Count("added", added), text.Count("runs", e.Count())))
}

func (a *Area) askToDelete(p store.Person) {
	a.Confirm(a.T.T("people.delete.title", text.String("name", p.Name)), a.T.T("people.delete.question"), a.Choice("people.delete.yes", func() {
		if a.Refused(a.DeletePerson(p.Name)) {
			return
		}
		left := append(a.People(), store.Person{})
		if p.Name == a.Person.Name {
			a.Become(left[0])
		}
		if len(left) == 1 {
			a.ShowWelcome()
		} else {
			a.ShowPeople()
		}
	}))
}
