package app

import (
	"slices"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/library"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

// showPeople asks who trains, and looks after each person's data.
func (u *ui) showPeople() {
	b := u.newSection("")
	b.Panel(look.At(233, 56, 900, 700))
	b.Label(look.At(257, 72, 850, 36), u.T.T("people.title"), look.Style{Size: 24, Bold: true})
	var current *kit.Button
	people := u.people()
	top := 120 + u.putNotices(b, look.At(257, 114, 852, 80))
	kit.List(b, look.At(257, top, 866, 630-top), func(b *look.Board) (y float32) {
		for _, p := range people {
			card := u.Card(b, look.At(0, y, 500, 56), p.Name, func() {
				u.become(p)
				u.showHome()
			}).Chosen(p.Name == u.person.Name)
			card.Board.Label(look.At(16, 6, 470, 26), p.Name, look.Style{Size: 18, Bold: true})
			card.Board.Label(look.At(16, 31, 470, 20), report.Class(variantOf(p.Vehicle, p.Edition), u.T), look.Style{Size: 13})
			u.Row(b, look.At(512, y+8, 340, 40), u.choice("people.export", func() { u.exportPerson(p) }), u.choice("people.delete", func() { u.askToDelete(p) }))
			if y += 64; p.Name == u.person.Name {
				current = card
			}
		}
		return y
	})
	kit.Lines(b, look.At(257, 640, 852, 40), u.T.T("people.where", text.String("folder", store.Folder(u.options.DataFolder))), kit.Aside)
	u.Row(b, look.At(257, 692, 560, 46), u.choice("people.new", u.showWelcome), u.choice("people.import", u.importPerson))
	u.showSection(b, kit.Screen{Focus: current}, u.showPeople)
}

func (u *ui) exportPerson(p store.Person) {
	u.AskSave(u.T.T("people.export.title", text.String("name", p.Name)), library.FileName(p.Name)+store.ExportEnding, func(path string) {
		if runs, err := u.db.Export(p, path); !u.refused(err) {
			u.Tell(u.T.T("app.saved"), u.T.T("people.exported", count("runs", runs), text.String("file", path)))
		}
	})
}

func (u *ui) importPerson() {
	u.AskOpen(u.T.T("people.import.title"), []string{store.ExportEnding}, func(path string) {
		e, err := store.OpenExport(path)
		if u.refused(err) {
			return
		}
		e.Close()
		who := []text.Arg{text.String("name", e.Person.Name), count("runs", e.Count())}
		if slices.ContainsFunc(u.people(), func(p store.Person) bool { return p.Name == e.Person.Name }) {
			u.Ask(u.T.T("people.import.title"), u.T.T("people.merge", who...), u.mainChoice("people.merge.yes", func() { u.takeIn(path) }), u.Cancel())
		} else {
			u.takeIn(path)
		}
	})
}

func (u *ui) takeIn(path string) {
	e, err := store.OpenExport(path)
	if u.refused(err) {
		return
	}
	defer e.Close()
	added, err := u.db.Import(e)
	if u.refused(err) {
		return
	}
	if u.person.Name == "" {
		u.become(e.Person)
	}
	u.showPeople()
	u.Tell(u.T.T("people.import.title"), u.T.T("people.imported", text.String("name", e.Person.Name), count("added", added), count("runs", e.Count())))
}

func (u *ui) askToDelete(p store.Person) {
	u.Confirm(u.T.T("people.delete.title", text.String("name", p.Name)), u.T.T("people.delete.question"), u.choice("people.delete.yes", func() {
		if u.refused(u.db.DeletePerson(p.Name)) {
			return
		}
		u.unsaved = slices.DeleteFunc(u.unsaved, func(r *record.Run) bool { return r.Trainee == p.Name })
		left := append(u.people(), store.Person{})
		if p.Name == u.person.Name {
			u.become(left[0])
		}
		if len(left) == 1 {
			u.showWelcome()
		} else {
			u.showPeople()
		}
	}))
}
