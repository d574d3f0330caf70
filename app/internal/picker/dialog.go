package picker

import (
	"slices"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
)

const dialogWidth, dialogHeight, footTop = 980, 690, 630

var listBox = look.At(24, 58, dialogWidth-48, footTop-58-12)

// One asks for one of some entries.
func One[T comparable](p *kit.Pane, title string, entries []Entry[T], picked func(T)) {
	l := &List[T]{Entries: entries, Picked: func(value T) {
		p.Close()
		picked(value)
	}}
	l.open(p, title, "picker.how", func(b *look.Board) {
		p.Row(b, look.At(dialogWidth-184, footTop, 160, 42), p.Choice("button.cancel", p.Close))
	})
}

// Several asks for any number of entries, and gives them in the order in which they were ticked.
// The wording of confirmKey labels the button that takes them, and is given their count.
func Several[T comparable](p *kit.Pane, title, confirmKey string, entries []Entry[T], picked func([]T)) {
	var confirm *kit.Button
	l := &List[T]{Entries: entries, several: true}
	label := func() string { return p.T.T(confirmKey, text.Count("count", len(l.ticked))) }
	l.Picked = func(value T) {
		if i := slices.Index(l.ticked, value); i >= 0 {
			l.ticked = slices.Delete(l.ticked, i, i+1)
		} else {
			l.ticked = append(l.ticked, value)
		}
		confirm.GreyedBecause(map[bool]string{true: p.T.T("why.none-ticked")}[len(l.ticked) == 0]).SetLabel(label())
		l.search.restart()
		l.paintRows()
	}
	l.open(p, title, "picker.how.several", func(b *look.Board) {
		confirm = p.Button(b, look.At(dialogWidth-432, footTop, 240, 42), label(), func() {
			p.Close()
			picked(l.ticked)
		}).Primary().GreyedBecause(p.T.T("why.none-ticked"))
		p.Row(b, look.At(dialogWidth-184, footTop, 160, 42), p.Choice("button.cancel", p.Close))
	})
}

// open adds the buttons ahead of the rows, so that Tab reaches them without passing through the whole list.
func (l *List[T]) open(p *kit.Pane, title, howKey string, putButtons func(*look.Board)) {
	d := p.NewDialog(title, dialogWidth, dialogHeight)
	l.Prompt = p.T.T("picker.prompt")
	l.putSearch(p, d.Board, listBox)
	putButtons(d.Board)
	l.putRows(d.Board, listBox)
	d.Label(look.At(24, footTop, dialogWidth-470, 42), p.T.T(howKey), kit.Aside)
	l.OpenIn(d)
}
