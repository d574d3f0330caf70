package kit

import "bogenschnell/cab/look"

// Choice is a button that is yet to be placed.
type Choice struct {
	Label  string
	Do     func() // nil greys it out
	Chosen bool
}

// Choice is a button with the wording of a key.
func (p *Pane) Choice(key string, do func()) Choice { return Choice{Label: p.T.T(key), Do: do} }

// MainChoice is one that stands out.
func (p *Pane) MainChoice(key string, do func()) Choice {
	return Choice{Label: p.T.T(key), Do: do, Chosen: true}
}

// Grid shares a box among buttons of one size, row by row.
func (p *Pane) Grid(b *look.Board, box look.Box, columns int, choices ...Choice) []*Button {
	const gap = 8
	rows := (len(choices) + columns - 1) / columns
	width, height := (box.W+gap)/float32(columns), (box.H+gap)/float32(rows)
	buttons := make([]*Button, len(choices))
	for i, c := range choices {
		place := look.At(box.X+float32(i%columns)*width, box.Y+float32(i/columns)*height, width-gap, height-gap)
		buttons[i] = p.Button(b, place, c.Label, c.Do).Chosen(c.Chosen).EnabledIf(c.Do != nil)
	}
	return buttons
}

// Row is a grid of one row.
func (p *Pane) Row(b *look.Board, box look.Box, choices ...Choice) []*Button {
	return p.Grid(b, box, len(choices), choices...)
}

// If gives an action only while it is possible.
func If(possible bool, do func()) func() {
	if possible {
		return do
	}
	return nil
}
