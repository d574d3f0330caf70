package preferences

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// welcome is where a new person gives a name and makes their choices.
type welcome struct {
	*Area
	name    string
	variant lessons.Variant
}

// ShowWelcome asks a new person for a name and their choices.
func (a *Area) ShowWelcome() { (&welcome{Area: a, variant: a.Variant()}).show() }

func (w *welcome) show() {
	b := kit.NewBoard()
	b.Header(shell.ProductName, w.T.T("home.subtitle"))
	b.Panel(look.At(12, 56, 846, 700))
	parts.PutCover(w.Shell, b, look.At(28, 72, 814, 330))
	b.Label(look.At(36, 420, 798, 42), w.T.T("home.headline"), look.Style{Size: 28, Bold: true})
	height := kit.Lines(b, look.At(36, 470, 798, 120), w.T.T("home.introduction"), look.Style{Size: 17})
	w.PutNotices(b, look.At(36, 484+height, 798, 200-height))
	kit.Lines(b, look.At(36, 704, 798, 40), w.T.T("app.disclaimer"), kit.Aside)

	b.Panel(look.At(870, 56, 484, 700))
	b.Label(look.At(906, 74, 412, 36), w.T.T("welcome.title"), look.Style{Size: 24, Bold: true})
	field := w.Captioned(b, look.At(906, 146, 412, 42), w.T.T("welcome.name"), w.name, func(typed string) { w.name = typed })
	complaint := b.Label(look.At(906, 192, 412, 20), w.T.T("welcome.private"), kit.Aside)
	parts.PutVariant(w.Shell, b, 906, 254, w.variant, func(v lessons.Variant) {
		w.variant = v
		w.Redraw(w.show)
	})
	w.putLanguages(b, look.At(906, 424, 412, 40), func(l text.Language) {
		w.T = text.In(l)
		w.Redraw(w.show)
	})
	begin := func(then func()) func() {
		return func() {
			if problem := w.enrol(); problem != "" {
				complaint.SetStyled(problem, kit.Alert)
				w.Focus(field)
			} else {
				then()
			}
		}
	}
	kit.Lines(b, look.At(906, 482, 412, 44), w.T.T("welcome.tour"), kit.Body)
	w.Button(b, look.At(906, 536, 412, 52), w.T.T("welcome.start"), begin(w.Routes.Tour)).Primary()
	w.Button(b, look.At(906, 596, 412, 40), w.T.T("welcome.skip"), begin(w.Navigation.Home))
	keys, others := kit.Keys{fyne.KeyReturn: begin(w.Routes.Tour)}, []kit.Choice{w.Choice("people.import", w.importPerson)}
	if w.Person.Name != "" {
		keys[fyne.KeyEscape], others = w.ShowPeople, append(others, w.Choice("button.cancel", w.ShowPeople))
	}
	w.Row(b, look.At(906, 696, 412, 40), others...)
	w.Show(kit.Screen{Content: b.Object, Focus: field, Keys: keys})
}

// enrol adds the person, or says what is wrong with the name.
func (w *welcome) enrol() (problem string) {
	name, valid := store.CleanName(w.name)
	switch {
	case name == "":
		return w.T.T("welcome.no-name")
	case !valid:
		return report.NameRule(w.T)
	case slices.ContainsFunc(w.People(), func(p store.Person) bool { return strings.EqualFold(p.Name, name) }):
		return w.T.T("welcome.name-taken")
	}
	w.Become(store.Person{Name: name, Vehicle: w.variant.Vehicle, Edition: w.variant.Edition, Language: w.T.Language()})
	return ""
}

func (a *Area) putLanguages(b *look.Board, box look.Box, choose func(text.Language)) {
	var languages []kit.Choice
	for _, l := range text.Languages() {
		languages = append(languages, kit.Choice{Label: text.In(l).T("language"), Chosen: l == a.T.Language(), Do: func() { choose(l) }})
	}
	kit.Caption(b, box, a.T.T("settings.language"))
	a.Row(b, box, languages...)
}
