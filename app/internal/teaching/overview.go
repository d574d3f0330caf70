package teaching

import (
	"strconv"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab/look"
)

// ShowOverview offers the instructor a class and the console, and tells how a class goes.
func (a *Area) ShowOverview() {
	b := a.NewSection("teaching")
	kit.PageTitle(b, a.T.T("section.teaching"), a.T.T("section.teaching.about"))
	class := kit.Tool{Name: "class", Do: a.ShowClass}
	if a.class != nil {
		class.Name = "running-class"
	}
	tools := a.Tools(b, look.At(212, 84, 1138, 108), class, kit.Tool{Name: "kept-classes", Do: a.pickKeptClass}, kit.Tool{Name: "console", Do: a.OpenConsole})
	b.Panel(look.At(212, 204, 1138, 548))
	b.Label(look.At(236, 218, 1090, 32), a.T.T("teaching.steps"), kit.Title)
	for i, step := range []string{"start", "assign", "watch", "debrief"} {
		y := 270 + 88*float32(i)
		parts.PutBadge(b, 250, y+13, strconv.Itoa(i+1), kit.Colours.Link)
		b.Label(look.At(280, y, 800, 26), a.T.T("teaching.step."+step), look.Style{Size: 17, Bold: true})
		kit.Lines(b, look.At(280, y+28, 1040, 44), a.T.T("teaching.step."+step+".about"), look.Style{Size: 15, Ink: kit.Colours.Muted})
	}
	a.PutNotices(b, look.At(236, 640, 1100, 100))
	a.ShowSection(b, kit.Screen{Focus: tools[0]}, a.ShowOverview)
}
