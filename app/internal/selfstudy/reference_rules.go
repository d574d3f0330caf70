package selfstudy

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/lessons/assess"
)

// The pages in rules.yaml. Each has its title in rules.NAME, and its passages in rules.NAME.1 and so on.
var (
	gradingPages  = []string{"score", "safe", "skill", "duties", "report"}
	fidelityPages = []string{"sources", "vehicle", "gnt", "pzb", "border", "omitted", "readings"}
)

// rulePages tells how a run is graded, and what is assumed.
func rulePages(t *text.Translator) []page {
	return slices.Concat(readPages(t, "rules.grading", gradingPages), readPages(t, "rules.fidelity", fidelityPages))
}

func readPages(t *text.Translator, group string, names []string) (all []page) {
	figures := assess.Figures()
	for _, name := range names {
		p := page{group: group, title: t.T("rules." + name)}
		for i := 1; ; i++ {
			key := "rules." + name + "." + strconv.Itoa(i)
			if !t.Has(key + ".name") {
				break
			}
			p.passages = append(p.passages, passage{t.T(key + ".name"), t.T(key, figures...)})
		}
		all = append(all, p)
	}
	return all
}

// ShowGrading lays the pages on the grading over the screen, so that a debrief stays where it is.
func (a *Area) ShowGrading() {
	var objects []fyne.CanvasObject
	for i, p := range readPages(a.T, "rules.grading", gradingPages) {
		if i > 0 { // the dialog has the title of the first
			objects = append(objects, kit.Prose(kit.Heading.Of(p.title)))
		}
		objects = append(objects, paragraphsOf(p.passages)...)
	}
	d, scroll := a.NewDialog(a.T.T("rules.score"), 1000, 700), kit.Column(objects...)
	d.Put(scroll, look.At(16, 54, 972, 574))
	for key, pages := range map[fyne.KeyName]float32{fyne.KeyUp: -0.25, fyne.KeyDown: 0.25, fyne.KeyPageUp: -0.8, fyne.KeyPageDown: 0.8} {
		d.Keys[key] = func() { turnPages(scroll, pages) }
	}
	d.Open(a.Row(d.Board, look.At(776, 640, 200, 42), a.MainChoice("button.close", a.Close))[0])
}
