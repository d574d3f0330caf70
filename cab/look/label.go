package look

import (
	"cmp"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
)

// Style is how a label looks. Without a colour or an ink, it has the colour of its board's text.
type Style struct {
	Size   float32
	Colour color.NRGBA
	Bold   bool
	Align  fyne.TextAlign
	// Ink is a colour that follows light and dark. Colour goes before it.
	Ink Shade
}

// Centred is the style with the text in the middle.
func (s Style) Centred() Style {
	s.Align = fyne.TextAlignCenter
	return s
}

// Right is the style with the text at the right.
func (s Style) Right() Style {
	s.Align = fyne.TextAlignTrailing
	return s
}

// Label is a short text on a board. One that would not fit wraps on a board with a
// [Scheme], and shrinks on any other. At last it is shortened.
type Label struct {
	board *Board
	text  *canvas.Text
	lines *fyne.Container // of a label that wraps, beginning with text; else nil
	words string
	style Style
}

// Label adds a line of text, centred vertically in its box.
func (b *Board) Label(box Box, words string, style Style) *Label {
	l := &Label{board: b, text: canvas.NewText(words, Ink), words: words, style: style}
	if b.Scheme != nil {
		l.lines = container.NewWithoutLayout(l.text)
	}
	b.put(l.object(), box, l.fit)
	l.fit()
	return l
}

func (l *Label) object() fyne.CanvasObject {
	if l.lines != nil {
		return l.lines
	}
	return l.text
}

// SetInk changes the colour to one that follows light and dark.
func (l *Label) SetInk(ink Shade) {
	style := l.style
	style.Colour, style.Ink = color.NRGBA{}, ink
	l.SetStyle(style)
}

// colour is never a shade, since Fyne keeps the picture of a text by its colour.
func (l *Label) colour() color.NRGBA {
	ink := cmp.Or(Fixed(l.style.Colour), l.style.Ink, l.board.scheme().Text)
	if l.board.scheme().StaysDark {
		return ink.Dark
	}
	return ink.Now()
}

// Set changes the text. It costs nothing if the text is the same.
func (l *Label) Set(words string) { l.SetStyled(words, l.style) }

// SetColour changes the colour.
func (l *Label) SetColour(c color.NRGBA) {
	style := l.style
	style.Colour = c
	l.SetStyled(l.words, style)
}

// SetStyle changes the style.
func (l *Label) SetStyle(style Style) { l.SetStyled(l.words, style) }

// SetStyled changes the text and its style.
func (l *Label) SetStyled(words string, style Style) {
	if words != l.words || style != l.style {
		l.words, l.style = words, style
		l.fit()
		l.object().Refresh()
	}
}

func (l *Label) fit() {
	const smallest = 0.72
	t := l.text
	t.Text, t.Alignment, t.TextStyle.Bold, t.TextSize = l.words, l.style.Align, l.style.Bold, wholeSize(l.style.Size*l.board.Scale())
	if t.Color = l.colour(); l.lines != nil {
		l.wrap()
		return
	}
	room := t.Size().Width
	if room <= 0 || t.MinSize().Width <= room {
		return
	}
	t.TextSize = wholeSize(t.TextSize*max(smallest, room/t.MinSize().Width) - 0.5)
	for runes := []rune(l.words); len(runes) > 1 && t.MinSize().Width > room; {
		runes = runes[:min(len(runes)-1, int(float32(len(runes))*room/t.MinSize().Width))]
		t.Text = string(runes) + "…"
	}
}

// Keycap adds the name of a key on the keyboard, drawn as that key.
func (b *Board) Keycap(centreX, y float32, name string) {
	width := KeycapWidth(name)
	box := At(centreX-width/2, y, width, 18)
	b.Rect(box, b.scheme().Well, 4).StrokeColor = b.Tint(b.scheme().Edge)
	b.Label(box, name, Style{Size: 11, Bold: true}.Centred())
}

// KeycapWidth is the width of a [Board.Keycap].
func KeycapWidth(name string) float32 {
	return max(20, fyne.MeasureText(name, 11, fyne.TextStyle{Bold: true}).Width+12)
}

// Header adds the bar at the top of a screen.
func (b *Board) Header(title, subtitle string) *canvas.Rectangle {
	const widest = 520
	bar := b.Rect(At(0, 0, DesignWidth, 44), b.scheme().Panel, 0)
	width := min(widest, fyne.MeasureText(title, 18, fyne.TextStyle{Bold: true}).Width+6)
	b.Label(At(16, 0, width, 44), title, Style{Size: 18, Bold: true})
	b.Label(At(width+32, 1, 1040-width-32, 44), subtitle, Style{Size: 14, Ink: b.scheme().Muted})
	return bar
}
