package groups

import (
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/group"
	"bogenschnell/internal/report"
)

// showList has all groups, beside what is kept about whom.
func (a *Area) showList() {
	a.open = nil
	all, err := a.DB.Groups()
	a.Failed(err)
	b := a.NewSection(section)
	kit.PageTitle(b, a.T.T("section.groups"), a.T.T("section.groups.about"))
	focus := a.PageActions(b, a.Choice("groups.import", a.askForFile), a.MainChoice("groups.new", a.askForNewGroup))[1]
	b.Panel(look.At(212, 84, 600, 668))
	top := 96 + a.PutNotices(b, look.At(228, 92, 572, 120))
	if len(all) == 0 {
		b.Label(look.At(236, 330, 552, 34), a.T.T("groups.none"), kit.Title.Centred())
		kit.Lines(b, look.At(272, 370, 480, 120), a.T.T("groups.none.about"), quiet.Centred())
	}
	kit.List(b, look.At(224, top, 588, 744-top), func(b *look.Board) (y float32) {
		for i, g := range all {
			card := a.Card(b, look.At(0, y, 574, 88), g.Name, func() { a.ShowGroup(g.ID) })
			card.DrawWhenSeen(func(b *look.Board) { a.putSummary(b, g) })
			if y += 96; i == 0 {
				focus = card
			}
		}
		return y
	})
	a.putWhatIsKept(b, look.At(824, 84, 526, 668), a.showList)
	a.ShowSection(b, kit.Screen{Focus: focus}, a.showList)
}

var quiet = look.Style{Size: 15, Ink: kit.Colours.Muted}

func (a *Area) putSummary(b *look.Board, g group.Group) {
	b.Label(look.At(16, 8, 542, 28), g.Name, look.Style{Size: 17, Bold: true, Ink: kit.Colours.Link})
	if table, err := a.DB.Table(g, time.Now()); err == nil { // its own page tells of a failure
		b.Label(look.At(16, 36, 542, 20), report.GroupLine(table, a.T), kit.Aside)
		b.Label(look.At(16, 58, 542, 22), a.share(table.Fulfilled(), len(table.Rows))+" "+a.T.T("groups.fulfilled"), look.Style{Size: 14})
	}
}

func (a *Area) share(some, all int) string {
	return a.T.T("class.share", text.Count("runs", some), text.Count("all", all))
}

// askForNewGroup keeps what was typed until the group has been made.
func (a *Area) askForNewGroup() {
	d := a.NewDialog(a.T.T("groups.new.title"), 720, 290)
	name := a.Captioned(d.Board, look.At(24, 84, 672, 42), a.T.T("groups.name"), "", nil)
	name.PlaceHolder = a.T.T("groups.name.example")
	usual := group.New("", a.Variant(), time.Now())
	until := text.String("date", report.Date(usual.PeriodAt(time.Now()).To.Start(), a.T))
	kit.Lines(d.Board, look.At(24, 140, 672, 70), a.T.T("groups.new.about", text.String("vehicle", report.Class(a.Variant(), a.T)), until), quiet)
	d.Keys[fyne.KeyReturn] = func() {
		g := group.New(name.Text, a.Variant(), time.Now())
		if g.Instructor = a.Person.Name; !a.Refused(a.DB.SaveGroup(&g)) {
			a.ShowGroup(g.ID)
		}
	}
	a.Row(d.Board, look.At(296, 226, 400, 42), a.MainChoice("groups.create", d.Keys[fyne.KeyReturn]), a.Choice("button.cancel", a.Close))
	d.Open(name)
}
