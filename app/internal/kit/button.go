package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"

	"bogenschnell/cab/look"
)

// Button scales with its board, and wraps a label that would not fit. More can be drawn on its own board.
type Button struct {
	look.Part
	// Name is its label, or what it stands for if it has none.
	Name string
	// OnAttention, if set, is called when it gets the focus or the mouse.
	OnAttention func()
	// OnFocus, if set, is called when it gets the focus.
	OnFocus func()
	// OnMouseOut, if set, is called when the mouse leaves it.
	OnMouseOut func()

	why      string // it is greyed out
	pane     *Pane
	onTapped func()
	face     *canvas.Rectangle
	label    *look.Label
	fill     look.Shade

	focused, hovered, disabled, flat bool
}

// buttonRim sets a button off from a white panel. In the dark its fill does that.
var buttonRim = look.Shade{Light: Colours.Edge.Light}

// Button adds a button to a board.
func (p *Pane) Button(b *look.Board, box look.Box, label string, onTapped func()) *Button {
	button := p.Card(b, box, label, onTapped)
	button.label = button.Board.Label(look.At(6, 0, box.W-12, box.H), label, look.Style{Size: min(15, max(13, box.H*0.48)), Bold: true}.Centred())
	return button
}

// Card adds a button without lettering.
func (p *Pane) Card(b *look.Board, box look.Box, name string, onTapped func()) *Button {
	button := &Button{Name: name, pane: p, onTapped: onTapped, fill: Colours.Raised}
	if button.Board = b.Child(box.W, box.H); b.Scheme == nil {
		Dark(button.Board)
	}
	button.face = button.Board.Rect(look.At(0, 0, box.W, box.H), Colours.Raised, 7)
	button.face.StrokeColor = button.Board.Tint(buttonRim)
	button.Board.OnLayout = button.sizeRim
	button.ExtendBaseWidget(button)
	b.Put(button, box)
	return button
}

// DrawWhenSeen puts off the lettering of a card until a list brings it into sight.
func (b *Button) DrawWhenSeen(draw func(*look.Board)) {
	b.Board.OnLayout = func() {
		b.Board.OnLayout = b.sizeRim
		draw(b.Board)
		b.Board.Reveal(true)
	}
}

// Primary makes it stand out. A card is only tinted, so that whatever is written on it can still be read.
func (b *Button) Primary() *Button {
	if b.label == nil {
		return b.Filled(Colours.AccentFill)
	}
	return b.Filled(Colours.Accent)
}

// Flat takes its rim away, and gives it a fill.
func (b *Button) Flat(fill look.Shade) *Button {
	b.flat, b.fill = true, fill
	b.draw()
	return b
}

// Chosen shows it as the one of its row that holds, or not.
func (b *Button) Chosen(chosen bool) *Button {
	if chosen {
		return b.Primary()
	}
	return b.Filled(Colours.Raised)
}

// Filled gives it a colour.
func (b *Button) Filled(fill look.Shade) *Button {
	if fill != b.fill {
		b.fill = fill
		b.draw()
	}
	return b
}

// EnabledIf lets it be pressed, or greys it out.
func (b *Button) EnabledIf(enabled bool) *Button {
	if b.disabled == enabled {
		b.disabled = !enabled
		b.draw()
	}
	return b
}

// GreyedBecause greys it out for a reason, which a click then shows. Without a reason it can be pressed.
func (b *Button) GreyedBecause(why string) *Button {
	b.why = why
	return b.EnabledIf(why == "")
}

// Why is the reason for which it is greyed out, or empty.
func (b *Button) Why() string { return b.why }

// SetLabel changes the lettering.
func (b *Button) SetLabel(label string) {
	b.Name = label
	b.label.Set(label)
}

func (b *Button) draw() {
	fill, ink, rim := b.fill, Colours.Text, buttonRim
	switch fill {
	case Colours.Accent:
		ink, rim = Colours.OnAccent, fill
	case Colours.AccentFill:
		rim = Colours.Accent
	}
	switch {
	case b.disabled:
		fill, ink, rim = Colours.Panel.Mix(Colours.Raised, 0.4), Colours.Faint, buttonRim.Faded(0.5)
	case b.focused:
		fill, rim = fill.Mix(Colours.Link, 0.06), Colours.Text
	case b.hovered:
		fill = fill.Mix(Colours.Link, 0.1)
	}
	if b.flat && !b.focused {
		rim = fill // OpenGL would blend a clear rim into a grey line
	}
	if b.label != nil {
		b.label.SetInk(ink)
	}
	b.face.FillColor, b.face.StrokeColor = b.Board.Tint(fill), b.Board.Tint(rim)
	b.sizeRim()
	b.face.Refresh()
}

func (b *Button) sizeRim() {
	b.face.StrokeWidth = b.Board.Scale() * map[bool]float32{false: 1.2, true: 2.4}[b.focused]
}

// Tapped implements [fyne.Tappable].
func (b *Button) Tapped(click *fyne.PointEvent) {
	switch {
	case !b.pane.clicks.admits(click):
	case !b.disabled:
		b.pane.Focus(b)
		b.onTapped()
	case b.why != "":
		b.pane.Tell(b.Name, b.why)
	}
}

// KeyDown implements [desktop.Keyable].
func (b *Button) KeyDown(e *fyne.KeyEvent) {
	switch presses := e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter || e.Name == fyne.KeySpace && b.pane.top().Keys[e.Name] == nil; {
	case b.pane.offer(e, true):
	case presses:
		b.Tapped(nil)
	default:
		b.pane.KeyDown(e.Name)
	}
}

// KeyUp implements [desktop.Keyable].
func (b *Button) KeyUp(e *fyne.KeyEvent) { b.pane.offer(e, false) }

// TypedKey ignores the repeats of a key that is still held from the cab.
func (*Button) TypedKey(*fyne.KeyEvent) {}

// TypedRune implements [fyne.Focusable].
func (b *Button) TypedRune(r rune) { b.pane.offerRune(r) }

// FocusGained implements [fyne.Focusable].
func (b *Button) FocusGained() {
	b.focused = true
	if b.draw(); !b.hovered {
		b.pane.Reveal(b)
	}
	for _, notify := range []func(){b.OnAttention, b.OnFocus} {
		if notify != nil {
			notify()
		}
	}
}

// FocusLost implements [fyne.Focusable].
func (b *Button) FocusLost() {
	b.focused = false
	b.draw()
}

// MouseIn implements [desktop.Hoverable].
func (b *Button) MouseIn(*desktop.MouseEvent) {
	b.hovered = true
	if b.draw(); b.OnAttention != nil {
		b.OnAttention()
	}
}

// MouseMoved implements [desktop.Hoverable].
func (*Button) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements [desktop.Hoverable].
func (b *Button) MouseOut() {
	b.hovered = false
	if b.draw(); b.OnMouseOut != nil {
		b.OnMouseOut()
	}
}

// Disabled implements [fyne.Disableable], so that Tab passes it by.
func (b *Button) Disabled() bool { return b.disabled }

// Enable implements [fyne.Disableable].
func (b *Button) Enable() { b.EnabledIf(true) }

// Disable implements [fyne.Disableable].
func (b *Button) Disable() { b.EnabledIf(false) }
