package kit

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// Dialog is a panel in the middle of a darkened window.
type Dialog struct {
	// Board has the panel's size, and starts at 0, 0.
	*look.Board
	// Keys start with Escape, which closes it.
	Keys Keys
	// OnClose may be nil.
	OnClose func()
	// Scroll is what the page keys move. It may be nil.
	Scroll *container.Scroll
	pane   *Pane
	veil   *look.Veil
}

// NewDialog makes one with its title, to be filled and opened.
func (p *Pane) NewDialog(title string, width, height float32) *Dialog {
	d := &Dialog{Board: Themed(look.NewBoard(width, height)), Keys: Keys{fyne.KeyEscape: p.Close}, pane: p, veil: look.NewVeil()}
	if p.screens[0].IsCab {
		Dark(d.Board)
	}
	d.veil.Board.Scheme = d.Scheme
	d.veil.OnTapped = p.focusDefault // such a click takes the focus away
	d.veil.Board.Rect(look.At(0, 0, look.DesignWidth, look.DesignHeight), look.Shade{Light: paint.Faded(look.Screen, 0.45), Dark: paint.Faded(look.Screen, 0.72)}, 0)
	d.veil.Board.Put(d.Object, look.At((look.DesignWidth-width)/2, (look.DesignHeight-height)/2, width, height))
	d.Rect(look.At(0, 0, width, height), Colours.Panel, 12).StrokeColor = d.Tint(Colours.Edge)
	d.Label(look.At(24, 14, width-48, 34), title, Title)
	return d
}

// Open shows it, with the focus on a widget, or on the first for nil.
func (d *Dialog) Open(focus fyne.Focusable) {
	d.pane.Cover(Screen{Content: d.veil, Focus: focus, Keys: d.Keys, OnLeave: d.OnClose, Scroll: d.Scroll})
}

// closing has each choice close the dialog first.
func (p *Pane) closing(choices []Choice) []Choice {
	choices = slices.Clone(choices)
	for i, c := range choices {
		choices[i].Do = If(c.Do != nil, func() {
			p.Close()
			c.Do()
		})
	}
	return choices
}

// Cancel is the choice that only closes a dialog.
func (p *Pane) Cancel() Choice { return Choice{Label: p.T.T("button.cancel"), Do: func() {}} }

// Ask puts a question. The answer that is marked as chosen has the focus.
func (p *Pane) Ask(title, question string, answers ...Choice) {
	const width, tallest = 720, 480
	height := Height(question, width-48-ScrollBar, Body)
	d := p.NewDialog(title, width, min(tallest, height)+142)
	d.Scroll = List(d.Board, look.At(24, 58, width-48, min(tallest, height)+2), func(b *look.Board) float32 {
		return Lines(b, look.At(0, 0, width-48-ScrollBar, height), question, Body)
	})
	room := min(width-48, 222*float32(len(answers)))
	buttons := p.Row(d.Board, look.At(width-24-room, min(tallest, height)+80, room, 42), p.closing(answers)...)
	d.Open(buttons[max(0, slices.IndexFunc(answers, func(c Choice) bool { return c.Chosen }))])
}

// Confirm asks before something that cannot be undone. An early Return cancels.
func (p *Pane) Confirm(title, question string, yes Choice) {
	cancel := p.Cancel()
	cancel.Chosen = true
	p.Ask(title, question, yes, cancel)
}

// Tell shows a message until it has been read.
func (p *Pane) Tell(title, message string) {
	p.Ask(title, message, Choice{p.T.T("button.close"), func() {}, true})
}

// AskText asks for a line of text that is not blank.
func (p *Pane) AskText(title, caption, suggestion string, given func(string)) {
	p.AskChecked(title, caption, suggestion, func(string) string { return "" }, given)
}

// AskChecked is [Pane.AskText], but stays open with what was typed for as long as check has a complaint about it.
func (p *Pane) AskChecked(title, caption, suggestion string, check func(string) (complaint string), given func(string)) {
	d := p.NewDialog(title, 720, 236)
	complaint := d.Label(look.At(24, 128, 672, 42), "", Alert)
	field := p.Captioned(d.Board, look.At(24, 84, 672, 42), caption, suggestion, nil)
	d.Keys[fyne.KeyReturn] = func() {
		words := strings.TrimSpace(field.Text)
		if words == "" {
			return
		}
		if wrong := check(words); wrong != "" {
			complaint.Set(wrong)
			p.Focus(field)
			return
		}
		p.Close()
		given(words)
	}
	p.Row(d.Board, look.At(296, 174, 400, 42), Choice{p.T.T("button.save"), d.Keys[fyne.KeyReturn], true}, Choice{Label: p.T.T("button.cancel"), Do: p.Close})
	d.Open(field)
}

// Pick offers many choices.
func (p *Pane) Pick(title string, choices ...Choice) {
	p.PickIn(min(3, 1+(len(choices)-1)/9), title, choices...)
}

// PickIn offers them in so many columns.
func (p *Pane) PickIn(columns int, title string, choices ...Choice) {
	const pitch, mostRows = 44, 13
	rows := float32((len(choices) + columns - 1) / columns)
	width, shown := max(460, 380*float32(columns)), pitch*min(rows, mostRows)
	d := p.NewDialog(title, width+48, shown+126)
	var buttons []*Button
	List(d.Board, look.At(24, 58, width+ScrollBar, shown), func(b *look.Board) float32 {
		buttons = p.Grid(b, look.At(0, 0, width, pitch*rows-8), columns, p.closing(choices)...)
		return pitch * rows
	})
	cancel := p.Row(d.Board, look.At(width-156, shown+68, 180, 40), p.closing([]Choice{p.Cancel()})...)
	d.Open(append(buttons, cancel...)[max(0, slices.IndexFunc(choices, func(c Choice) bool { return c.Chosen }))])
}

// Select adds a button that shows the chosen one of some choices, and offers them all when it is pressed.
func (p *Pane) Select(b *look.Board, box look.Box, caption, shown string, choices func() []Choice) *Button {
	return p.Opener(b, box, caption, shown, func() { p.Pick(caption, choices()...) })
}

// Opener adds a captioned button that shows a value, and opens a list to choose another from.
func (p *Pane) Opener(b *look.Board, box look.Box, caption, shown string, open func()) *Button {
	return p.opener(b, box, caption, shown, "▼", 10, open)
}

// TypingOpener is an [Pane.Opener] for a value that is typed.
func (p *Pane) TypingOpener(b *look.Board, box look.Box, caption, shown string, open func()) *Button {
	return p.opener(b, box, caption, shown, "›", 15, open)
}

func (p *Pane) opener(b *look.Board, box look.Box, caption, shown, sign string, signSize float32, open func()) *Button {
	Caption(b, box, caption)
	button := p.Card(b, box, caption, open)
	button.Board.Label(look.At(10, 0, box.W-34, box.H), shown, Body)
	button.Board.Label(look.At(box.W-24, 0, 18, box.H), sign, look.Style{Size: signSize, Ink: Colours.Muted}.Centred())
	return button
}
