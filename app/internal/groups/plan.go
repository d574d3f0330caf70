package groups

import (
	"slices"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/group"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// putPlan has the period and the vehicle at the left, and the cases to tick at the right. Each change is stored at once.
func (p *page) putPlan(b *look.Board) kit.Screen {
	x, y, period := tabBox.X+16, tabBox.Y, p.table.Period
	b.Panel(look.At(tabBox.X, y, 444, tabBox.H))
	b.Label(look.At(x, y+10, 412, 30), p.T.T("groups.plan.counts"), kit.Title)
	shown := p.T.T("groups.from-to", text.String("from", report.Date(period.From.Start(), p.T)), text.String("to", report.Date(period.To.Start(), p.T)))
	if p.group.Period == (group.Period{}) {
		shown = p.T.T("groups.this-year") + ": " + shown
	}
	first := p.TypingOpener(b, look.At(x, y+70, 412, 40), p.T.T("groups.period"), shown, p.askForPeriod)
	anyVehicle := p.group.Variant == lessons.Variant{}
	kit.Caption(b, look.At(x, y+148, 412, 40), p.T.T("groups.vehicle"))
	p.Row(b, look.At(x, y+148, 412, 40),
		kit.Choice{Label: p.T.T("groups.vehicle.one"), Chosen: !anyVehicle, Do: func() {
			if anyVehicle {
				p.chooseVariant(p.Variant())
			}
		}},
		kit.Choice{Label: p.T.T("groups.vehicle.any"), Chosen: anyVehicle, Do: func() { p.chooseVariant(lessons.Variant{}) }})
	if !anyVehicle {
		parts.PutVariant(p.Shell, b, x, y+226, p.group.Variant, p.chooseVariant)
	}
	kit.Lines(b, look.At(x, y+390, 412, 230), p.T.T("groups.plan.about"), look.Style{Size: 14, Ink: kit.Colours.Muted})
	p.putCases(b, look.At(668, y, 682, tabBox.H))
	return kit.Screen{Focus: first}
}

// chooseVariant leaves a plan alone once the instructor has changed it.
func (p *page) chooseVariant(v lessons.Variant) {
	p.save(func(g *group.Group) {
		if slices.Equal(g.Plan, group.UsualPlan(g.Variant)) {
			g.Plan = group.UsualPlan(v)
		}
		g.Variant = v
	})
}

func (p *page) putCases(b *look.Board, box look.Box) {
	const pitch, width = 44, 324
	b.Panel(box)
	b.Label(look.At(box.X+16, box.Y+10, 400, 30), p.T.T("groups.plan.cases", text.Count("count", len(p.group.Plan))), kit.Title)
	usual := group.UsualPlan(p.group.Variant)
	p.Row(b, look.At(box.X+box.W-214, box.Y+10, 200, 32), p.Choice("groups.plan.usual", kit.If(!slices.Equal(usual, p.group.Plan), func() {
		p.Confirm(p.T.T("groups.plan.usual"), p.T.T("groups.plan.usual.question"), p.Choice("groups.plan.usual.yes", func() { p.save(func(g *group.Group) { g.Plan = usual }) }))
	})))
	kit.List(b, look.At(box.X+12, box.Y+48, box.W-12, box.H-56), func(b *look.Board) (y float32) {
		for _, chapter := range p.chapters() {
			b.Label(look.At(2, y+4, 600, 22), chapter.title, look.Style{Size: 13, Bold: true, Ink: kit.Colours.Link})
			for i, c := range chapter.cases {
				p.putCase(b, look.At((width+8)*float32(i%2), y+28+pitch*float32(i/2), width, pitch-6), c)
			}
			y += 30 + pitch*float32((len(chapter.cases)+1)/2)
		}
		return y
	})
}

type chapter struct {
	title string
	cases []group.Case
}

// chapters sorts the cases of the group's vehicle. Those of the plan that it does not have come first, to be taken out.
func (p *page) chapters() (all []chapter) {
	offered := group.Cases(p.group.Variant)
	if strays := slices.DeleteFunc(slices.Clone(p.group.Plan), func(c group.Case) bool { return slices.Contains(offered, c) }); len(strays) > 0 {
		all = append(all, chapter{p.T.T("groups.plan.not-offered"), strays})
	}
	for _, c := range offered {
		part := lessons.Core
		if lesson := c.Lesson(); lesson != nil {
			part = lesson.Chapter
		}
		title := p.T.T("chapter." + string(part))
		i := slices.IndexFunc(all, func(known chapter) bool { return known.title == title })
		if i < 0 {
			i, all = len(all), append(all, chapter{title: title})
		}
		all[i].cases = append(all[i].cases, c)
	}
	return all
}

func (p *page) putCase(b *look.Board, box look.Box, c group.Case) {
	required := slices.Contains(p.group.Plan, c)
	card := p.Card(b, box, c.Title(p.T), func() { p.save(func(g *group.Group) { g.Require(c, !required) }) }).Chosen(required)
	card.DrawWhenSeen(func(b *look.Board) {
		tick := look.At(8, 9, 20, 20)
		b.Rect(tick, kit.Colours.Panel, 4).StrokeColor = b.Tint(kit.Colours.Muted)
		if required {
			b.Label(tick, "✓", look.Style{Size: 13, Bold: true, Ink: kit.Colours.Link}.Centred())
		}
		b.Label(look.At(36, 0, box.W-42, box.H), card.Name, look.Style{Size: 13})
	})
}

func (p *page) askForPeriod() {
	d := p.NewDialog(p.T.T("groups.period"), 720, 250)
	from := p.Captioned(d.Board, look.At(24, 84, 332, 42), p.T.T("groups.period.from"), report.Date(p.table.Period.From.Start(), p.T), nil)
	to := p.Captioned(d.Board, look.At(364, 84, 332, 42), p.T.T("groups.period.to"), report.Date(p.table.Period.To.Start(), p.T), nil)
	complaint := d.Label(look.At(24, 134, 672, 42), "", kit.Alert)
	set := func(period group.Period) { p.save(func(g *group.Group) { g.Period = period }) }
	d.Keys[fyne.KeyReturn] = func() {
		first, valid := p.dayIn(from, complaint)
		if !valid {
			return
		}
		if last, valid := p.dayIn(to, complaint); valid && last < first {
			complaint.Set(p.T.T("groups.period.reversed"))
		} else if valid {
			set(group.Period{From: first, To: last})
		}
	}
	p.Row(d.Board, look.At(24, 186, 672, 42), p.MainChoice("button.save", d.Keys[fyne.KeyReturn]),
		p.Choice("groups.this-year", func() { set(group.Period{}) }), p.Choice("button.cancel", p.Close))
	d.Open(from)
}

// dayIn reads a field, and complains if it holds no date.
func (a *Area) dayIn(field *kit.Field, complaint *look.Label) (group.Day, bool) {
	day, valid := group.ParseDay(field.Text)
	if !valid {
		complaint.Set(a.T.T("groups.bad-date", text.String("typed", field.Text)))
		a.Focus(field)
	}
	return day, valid
}
