package cab

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/cab/look"
)

// notice is a bubble of text over the track view. It is as large as its text needs.
// Its corners are square, since round ones cost twice as much without a graphics card.
type notice struct {
	object *fyne.Container
	bubble *canvas.Rectangle
	words  *widget.RichText
	lines  [3]string // if there are more, the first is bold and heads the second

	align    fyne.TextAlign
	atBottom bool
	onChange func() // may be nil
}

func newNotice(align fyne.TextAlign, atBottom bool) *notice {
	n := &notice{bubble: canvas.NewRectangle(color.Transparent), words: widget.NewRichText(), align: align, atBottom: atBottom}
	n.words.Wrapping = fyne.TextWrapWord
	n.object = container.New(n, n.bubble, n.words)
	n.object.Hide()
	return n
}

func (n *notice) show(fill color.NRGBA, lines [3]string) {
	if lines == n.lines && n.bubble.FillColor == fill {
		return
	}
	n.lines, n.bubble.FillColor, n.words.Segments = lines, fill, nil
	for i, words := range lines {
		if words != "" {
			heads := i == 0 && lines[1] != ""
			if heads {
				words += ": "
			}
			style := widget.RichTextStyle{Alignment: n.align, Inline: heads, TextStyle: fyne.TextStyle{Bold: heads}}
			style.ColorName = theme.ColorNameForegroundOnPrimary // the bubble is dark under a light theme too
			n.words.Segments = append(n.words.Segments, &widget.TextSegment{Text: words, Style: style})
		}
	}
	n.object.Hidden = lines[0] == ""
	n.words.Refresh()
	if n.object.Refresh(); n.onChange != nil {
		n.onChange()
	}
}

// MinSize implements [fyne.Layout].
func (*notice) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

// Layout implements [fyne.Layout].
func (n *notice) Layout(_ []fyne.CanvasObject, room fyne.Size) {
	measure := func(words string, bold bool) float32 {
		return fyne.MeasureText(words, theme.TextSize(), fyne.TextStyle{Bold: bold}).Width
	}
	margin, width := 6*look.Scale(), measure(n.lines[0], false)
	if n.lines[1] != "" {
		width = max(measure(n.lines[0]+": ", true)+measure(n.lines[1], false), measure(n.lines[2], false))
	}
	width = min(room.Width-2*margin, width+3*theme.InnerPadding())
	n.words.Resize(fyne.NewSize(width, room.Height))
	size := fyne.NewSize(width+2*margin, n.words.MinSize().Height)

	var at fyne.Position
	if n.align == fyne.TextAlignCenter {
		at.X = (room.Width - size.Width) / 2
	}
	if n.align == fyne.TextAlignTrailing {
		at.X = room.Width - size.Width
	}
	if n.atBottom {
		at.Y = room.Height - size.Height
	}
	n.bubble.Move(at)
	n.bubble.Resize(size)
	n.words.Move(at.AddXY(margin, 0))
}
