package groups

import (
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/report"
)

// card is one figure above the table, with what to do about it.
type card struct {
	figure, meaning, offer string
	do                     func()
}

// cards share a row.
func (p *page) cards() []card {
	third, hasHomework := p.homeworkCard()
	if !hasHomework {
		third = p.classCard()
	}
	return []card{p.planCard(), p.weaknessCard(), third}
}

func (p *page) putOverview(b *look.Board) kit.Screen {
	const gap, height = 12, 80
	cards := p.cards()
	width := (tabBox.W+gap)/float32(len(cards)) - gap
	for i, c := range cards {
		button := p.Card(b, look.At(tabBox.X+(width+gap)*float32(i), tabBox.Y, width, height), c.offer, c.do).Filled(kit.Colours.Panel)
		figure := look.Style{Size: 20, Bold: true}
		for figure.Size > 13 && kit.Width(c.figure, figure) > width-28 {
			figure.Size--
		}
		button.Board.Label(look.At(16, 3, width-28, 32), c.figure, figure)
		button.Board.Label(look.At(16, 34, width-28, 19), c.meaning, kit.Aside)
		button.Board.Label(look.At(16, 54, width-28, 19), c.offer, look.Style{Size: 13, Ink: kit.Colours.Link})
	}
	return p.putTable(b, look.At(tabBox.X, tabBox.Y+height+10, tabBox.W, tabBox.H-height-10))
}

func (p *page) planCard() card {
	done, all := p.table.Fulfilled(), len(p.table.Rows)
	c := card{p.share(done, all), p.T.T("groups.fulfilled"), p.T.T("groups.card.plan"), p.goTo(planTab)}
	toggle := func() {
		p.view = tableView{onlyDue: !p.view.onlyDue}
		p.again()
	}
	switch {
	case p.view.onlyDue:
		c.offer, c.do = p.T.T("groups.card.show-all"), toggle
	case done < all && len(p.group.Plan) > 0:
		c.offer, c.do = p.T.T("groups.card.due", text.Count("count", all-done), text.String("date", report.Date(p.table.Period.To.Start(), p.T))), toggle
	}
	return c
}

func (p *page) weaknessCard() card {
	weakest, found := p.table.Weakest()
	if !found {
		return card{p.T.T("groups.card.no-weakness"), p.T.T("groups.card.no-weakness.about"), p.T.T("groups.card.members"), p.goTo(membersTab)}
	}
	c := card{weakest.Case.Title(p.T), p.T.T("groups.card.weakest", text.Count("count", len(weakest.Failing))), p.T.T("groups.card.set-task"),
		func() { p.Routes.SetTask(p.group, weakest.Case) }}
	if len(weakest.Failing) == 0 {
		c.meaning = p.T.T("groups.card.most-missing", text.Count("count", weakest.NotShown))
	}
	return c
}

func (p *page) classCard() card {
	for _, c := range p.classes() {
		if c.Group == p.group.ID {
			return card{report.Date(c.Started, p.T), p.T.T("groups.card.last-class", text.Count("count", c.Runs)), p.T.T("groups.card.open-debrief"),
				func() { p.Routes.KeptClass(c.Class, p.show) }}
		}
	}
	return card{p.T.T("groups.card.no-class"), p.T.T("groups.card.no-class.about"), p.T.T("groups.adopt"), p.askToAdopt}
}
