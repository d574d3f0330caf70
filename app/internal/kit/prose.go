package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/cab/look"
)

// Tone is a kind of text.
type Tone widget.RichTextStyle

// The tones.
var (
	Plain   = Tone{}
	Reading = Tone{SizeName: look.SizeNameReading}
	Strong  = Tone{TextStyle: fyne.TextStyle{Bold: true}}
	Muted   = Tone{ColorName: theme.ColorNamePlaceHolder}
	Small   = Tone{ColorName: theme.ColorNamePlaceHolder, SizeName: theme.SizeNameCaptionText}
	Heading = Tone{SizeName: theme.SizeNameSubHeadingText, TextStyle: fyne.TextStyle{Bold: true}}
	Warning = Tone{ColorName: theme.ColorNameWarning}
	Cited   = Tone{ColorName: theme.ColorNameHyperlink, SizeName: theme.SizeNameCaptionText, Alignment: fyne.TextAlignTrailing}
)

// Of makes a paragraph. The words are plain text, never markup.
func (t Tone) Of(words string) widget.RichTextSegment {
	return &widget.TextSegment{Text: words, Style: widget.RichTextStyle(t)}
}

// Prose sets paragraphs close together, wrapped to the room they get.
func Prose(paragraphs ...widget.RichTextSegment) *widget.RichText {
	r := widget.NewRichText(paragraphs...)
	r.Wrapping = fyne.TextWrapWord
	return r
}

// Column is a stack that scrolls.
func Column(objects ...fyne.CanvasObject) *container.Scroll {
	return container.NewVScroll(Stack(objects...))
}

// Stack sets objects one below the other, clear of the scroll bar.
func Stack(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(0, 0, 0, theme.Padding()*2), container.NewVBox(objects...))
}

// Cells lays objects out side by side. Each has a width in design units, and
// one of width 0 takes the rest. All are at least as high as MinHeight.
type Cells struct {
	Widths    []float32
	MinHeight float32
}

// Of sets objects in the cells.
func (c Cells) Of(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(c, objects...)
}

// MinSize implements [fyne.Layout].
func (c Cells) MinSize(objects []fyne.CanvasObject) fyne.Size {
	height := c.MinHeight * look.Scale()
	for _, o := range objects {
		height = max(height, o.MinSize().Height)
	}
	return fyne.NewSize(0, height)
}

// Layout implements [fyne.Layout].
func (c Cells) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	rest := size.Width
	for _, width := range c.Widths {
		rest -= width * look.Scale()
	}
	var x float32
	for i, o := range objects {
		width := c.Widths[i] * look.Scale()
		if width == 0 {
			width = rest
		}
		o.Move(fyne.NewPos(x, 0))
		o.Resize(fyne.NewSize(width, size.Height))
		x += width
	}
}
