package groups

import (
	"slices"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

// classes are those of all groups.
func (p *page) classes() []store.KeptClass {
	all, err := p.DB.Classes()
	p.Failed(err)
	return all
}

func (p *page) putClasses(b *look.Board) kit.Screen {
	all := p.classes()
	own := slices.DeleteFunc(slices.Clone(all), func(c store.KeptClass) bool { return c.Group != p.group.ID })
	loose := slices.DeleteFunc(all, func(c store.KeptClass) bool { return c.Group != 0 })
	b.Panel(look.At(212, tabBox.Y, 740, tabBox.H))
	b.Label(look.At(228, tabBox.Y+10, 708, 22), p.T.T(map[bool]string{true: "groups.no-classes", false: "groups.classes.how"}[len(own) == 0]), kit.Aside)
	kit.List(b, look.At(224, tabBox.Y+38, 728, tabBox.H-46), func(b *look.Board) (y float32) {
		for _, c := range own {
			entry := parts.ClassEntry(p.T, &c)
			p.Card(b, look.At(0, y, 714, 70), entry.Name, func() { p.Routes.KeptClass(c.Class, p.show) }).DrawWhenSeen(func(b *look.Board) {
				b.Label(look.At(14, 4, 686, 26), entry.Name, kit.Bold)
				kit.Lines(b, look.At(14, 30, 686, 36), entry.About, kit.Aside)
			})
			y += 76
		}
		return y
	})
	b.Panel(look.At(964, tabBox.Y, 386, tabBox.H))
	b.Label(look.At(984, tabBox.Y+10, 346, 30), p.T.T("groups.earlier"), kit.Title)
	y := tabBox.Y + 48
	y += 12 + kit.Lines(b, look.At(984, y, 346, 200), p.T.T("groups.adopt.about"), quiet)
	first := p.Button(b, look.At(984, y, 346, 42), p.T.T("groups.adopt"), p.askToAdopt)
	y += 70
	y += 12 + kit.Lines(b, look.At(984, y, 346, 200), p.T.T("groups.adopt-class.about", text.Count("count", len(loose))), quiet)
	p.Row(b, look.At(984, y, 346, 42), p.Choice("groups.adopt-class", kit.If(len(loose) > 0, func() { p.askToAdoptClass(loose) })))
	return kit.Screen{Focus: first}
}

// askToAdopt offers the runs that are stored on this computer outside the group, by the name that they were driven under.
func (p *page) askToAdopt() {
	outsiders, err := p.DB.Outsiders(p.group.ID)
	if p.Refused(err) {
		return
	}
	if len(outsiders) == 0 {
		p.Tell(p.T.T("groups.earlier"), p.T.T("groups.adopt.none"))
		return
	}
	var entries []picker.Entry[string]
	for _, o := range outsiders {
		about := p.T.T("groups.adopt.runs", text.Count("count", o.Runs), text.String("from", report.Date(o.First, p.T)), text.String("to", report.Date(o.Last, p.T)))
		entries = append(entries, picker.Entry[string]{Name: o.Name, About: about, Value: o.Name})
	}
	picker.Several(p.Pane, p.T.T("groups.adopt.title"), "groups.adopt.yes", entries, func(names []string) {
		p.change("groups.adopting", func() (string, error) {
			given, err := p.DB.Adopt(p.group.ID, names)
			return p.T.T("groups.adopted", text.Count("count", given)), err
		}, p.goTo(tableTab))
	})
}

func (p *page) askToAdoptClass(loose []store.KeptClass) {
	var entries []picker.Entry[*store.KeptClass]
	for i := range loose {
		entries = append(entries, parts.ClassEntry(p.T, &loose[i]))
	}
	picker.One(p.Pane, p.T.T("groups.adopt-class.title"), entries, func(c *store.KeptClass) {
		c.Group = p.group.ID
		p.change("groups.adopting", func() (string, error) { return "", p.DB.SaveClass(c.Class) }, p.show)
	})
}
