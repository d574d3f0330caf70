package kit

import "bogenschnell/cab/look"

// SideBarWidth is what the side bar takes at the left of a board.
const SideBarWidth = 196

// PageBox is the room for panels beside the side bar, below the page's title.
var PageBox = look.At(212, 84, 1138, 668)

// PageTitle heads a page. It leaves the right 440 units free for the page's actions.
func PageTitle(b *look.Board, title, subtitle string) {
	b.Label(look.At(PageBox.X+2, 14, 690, 36), title, look.Style{Size: 26, Bold: true})
	b.Label(look.At(PageBox.X+2, 50, 690, 22), subtitle, look.Style{Size: 14, Ink: Colours.Muted})
}

// PageActions puts one or two buttons at the right of a page's title.
func (p *Pane) PageActions(b *look.Board, choices ...Choice) []*Button {
	width := 220*float32(len(choices)) - 8
	return p.Row(b, look.At(PageBox.X+PageBox.W-width, 24, width, 40), choices...)
}

// Tool is something that a page offers to begin, by the wordings of tool.NAME and tool.NAME.about.
type Tool struct {
	Name string
	Do   func()
}

// Tools shares a row among cards that name and describe the tools.
func (p *Pane) Tools(b *look.Board, row look.Box, tools ...Tool) (cards []*Button) {
	const gap = 12
	width := (row.W+gap)/float32(len(tools)) - gap
	for i, tool := range tools {
		card := p.Card(b, look.At(row.X+(width+gap)*float32(i), row.Y, width, row.H), p.T.T("tool."+tool.Name), tool.Do).Filled(Colours.Panel)
		card.Board.Label(look.At(16, 12, width-32, 28), card.Name, look.Style{Size: 17, Bold: true, Ink: Colours.Link})
		Lines(card.Board, look.At(16, 44, width-28, row.H-50), p.T.T("tool."+tool.Name+".about"), look.Style{Size: 14, Ink: Colours.Muted})
		cards = append(cards, card)
	}
	return cards
}
