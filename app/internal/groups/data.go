package groups

import (
	"path/filepath"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/group"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

// putData has what concerns the group as a whole: its name, moving it and deleting it.
func (p *page) putData(b *look.Board) kit.Screen {
	x, y := tabBox.X+20, tabBox.Y
	b.Panel(look.At(tabBox.X, y, 600, tabBox.H))
	first := p.TypingOpener(b, look.At(x, y+36, 560, 40), p.T.T("groups.name"), p.group.Name, func() {
		p.AskText(p.T.T("groups.name"), p.T.T("group.head.name"), p.group.Name, func(name string) { p.save(func(g *group.Group) { g.Name = name }) })
	})
	p.TypingOpener(b, look.At(x, y+110, 560, 40), p.T.T("groups.instructor"), p.group.Instructor, func() {
		p.AskText(p.T.T("groups.instructor"), p.T.T("group.head.name"), p.group.Instructor, func(typed string) {
			if name, valid := store.CleanName(typed); valid {
				p.save(func(g *group.Group) { g.Instructor = name })
			} else {
				p.Refused(&store.Refusal{Reason: store.BadName, Name: name})
			}
		})
	})
	y += 180
	for _, part := range []kit.Tool{{Name: "export", Do: p.askToExport}, {Name: "delete", Do: p.askToDeleteGroup}} {
		b.Label(look.At(x, y, 560, 30), p.T.T("groups."+part.Name+".title"), kit.Title)
		y += 46 + kit.Lines(b, look.At(x, y+34, 560, 130), p.T.T("groups."+part.Name+".about"), quiet)
		p.Button(b, look.At(x, y, 300, 42), p.T.T("groups."+part.Name), part.Do)
		y += 72
	}
	p.putWhatIsKept(b, look.At(824, tabBox.Y, 526, tabBox.H), p.show)
	return kit.Screen{Focus: first}
}

func (a *Area) putWhatIsKept(b *look.Board, box look.Box, show func()) {
	b.Panel(box)
	b.Label(look.At(box.X+20, box.Y+10, box.W-40, 30), a.T.T("groups.kept"), kit.Title)
	file, _ := filepath.Abs(store.Path(a.Options.DataFolder)) // opening the store has done the same
	kit.List(b, look.At(box.X+20, box.Y+46, box.W-22, box.H-114), func(b *look.Board) (y float32) {
		for _, part := range []string{"what", "where", "who", "how-long"} {
			b.Label(look.At(0, y, box.W-44, 22), a.T.T("groups.kept."+part), look.Style{Size: 14, Bold: true})
			about := a.T.T("groups.kept."+part+".about", text.String("file", file))
			y += 34 + kit.Lines(b, look.At(0, y+22, box.W-44, 400), about, look.Style{Size: 14, Ink: kit.Colours.Muted})
		}
		return y
	})
	a.Button(b, look.At(box.X+20, box.Y+box.H-58, 300, 42), a.T.T("groups.older"), func() { a.askToDeleteOlder(show) })
}

func (a *Area) askToDeleteOlder(show func()) {
	const yearsBack = 2
	d := a.NewDialog(a.T.T("groups.older.title"), 720, 250)
	field := a.Captioned(d.Board, look.At(24, 84, 672, 42), a.T.T("groups.older.before"), report.Date(group.Year(time.Now().Year()-yearsBack).From.Start(), a.T), nil)
	complaint := d.Label(look.At(24, 134, 672, 42), "", kit.Alert)
	d.Keys[fyne.KeyReturn] = func() {
		day, valid := a.dayIn(field, complaint)
		if !valid {
			return
		}
		runs, err := a.DB.CountOlder(day.Start())
		if a.Refused(err) {
			return
		}
		question := a.T.T("groups.older.question", text.String("date", report.Date(day.Start(), a.T)), text.Count("count", runs))
		a.Confirm(a.T.T("groups.older.title"), question, a.Choice("people.delete.yes", func() {
			a.change("groups.deleting", func() (string, error) {
				return a.T.T("groups.older.done", text.Count("count", runs)), a.folder().Older(day.Start())
			}, show)
		}))
	}
	a.Row(d.Board, look.At(296, 186, 400, 42), a.MainChoice("groups.older.on", d.Keys[fyne.KeyReturn]), a.Choice("button.cancel", a.Close))
	d.Open(field)
}

func (p *page) askToDeleteGroup() {
	name := text.String("name", p.group.Name)
	question := p.T.T("groups.delete.question", name, text.Count("count", len(p.table.Rows))) + "\n\n" + p.T.T("groups.delete.stays")
	p.Confirm(p.T.T("people.delete.title", name), question, p.Choice("people.delete.yes", func() {
		p.change("groups.deleting", func() (string, error) { return "", p.folder().Group(p.group.ID) }, p.showList)
	}))
}
