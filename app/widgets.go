package app

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
)

// button also answers to Return, and hands other keys on to the screen.
type button struct {
	widget.Button
	ui      *ui
	onFocus func()
}

func (u *ui) button(label string, tapped func()) *button {
	b := &button{ui: u}
	b.Text, b.OnTapped = label, tapped
	b.ExtendBaseWidget(b)
	return b
}

func (b *button) primary() *button {
	b.Importance = widget.HighImportance
	return b
}

// KeyDown implements desktop.Keyable.
func (b *button) KeyDown(e *fyne.KeyEvent) {
	if e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter || e.Name == fyne.KeySpace {
		b.OnTapped()
		return
	}
	b.ui.keyDown(e.Name)
}

// KeyUp implements desktop.Keyable.
func (*button) KeyUp(*fyne.KeyEvent) {}

// TypedKey ignores the repeats of a key that is still held from the cab.
func (*button) TypedKey(*fyne.KeyEvent) {}

// FocusGained implements [fyne.Focusable].
func (b *button) FocusGained() {
	b.Button.FocusGained()
	if b.onFocus != nil {
		b.onFocus()
	}
}

// tone is a kind of text.
type tone widget.RichTextStyle

var (
	plain   = tone{}
	reading = tone{SizeName: look.SizeNameReading}
	strong  = tone{TextStyle: fyne.TextStyle{Bold: true}}
	muted   = tone{ColorName: theme.ColorNamePlaceHolder}
	small   = tone{ColorName: theme.ColorNamePlaceHolder, SizeName: theme.SizeNameCaptionText}
	heading = tone{SizeName: theme.SizeNameSubHeadingText, TextStyle: fyne.TextStyle{Bold: true}}
	chapter = tone{ColorName: theme.ColorNameHyperlink, TextStyle: fyne.TextStyle{Bold: true}}
	warning = tone{ColorName: theme.ColorNameWarning}
	cited   = tone{ColorName: theme.ColorNameHyperlink, SizeName: theme.SizeNameCaptionText, Alignment: fyne.TextAlignTrailing}
)

// of makes a paragraph. The words are plain text, never markup.
func (t tone) of(words string) widget.RichTextSegment {
	return &widget.TextSegment{Text: words, Style: widget.RichTextStyle(t)}
}

// prose sets paragraphs close together, wrapped to the room they get.
func prose(paragraphs ...widget.RichTextSegment) *widget.RichText {
	r := widget.NewRichText(paragraphs...)
	r.Wrapping = fyne.TextWrapWord
	return r
}

// lessonText words a text of a lesson, with the names of the keys filled in.
func (u *ui) lessonText(words text.Local) string { return cab.WithKeys(words.In(u.t.Language()), u.t) }

func column(objects ...fyne.CanvasObject) *container.Scroll {
	return container.NewVScroll(stack(objects...))
}

// stack sets objects one below the other, clear of the scroll bar.
func stack(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(0, 0, 0, theme.Padding()*2), container.NewVBox(objects...))
}

// putNotices shows the waiting notices, and forgets them.
func (u *ui) putNotices(b *look.Board, box look.Box) {
	var lines []string
	for _, n := range u.notices {
		lines = append(lines, u.t.Say(n))
	}
	if u.notices = nil; lines != nil {
		b.Put(column(prose(warning.of(strings.Join(lines, " ")))), box)
	}
}

// cells lays objects out side by side. Each has a width in design units, and
// one of width 0 takes the rest. All are at least as high as minHeight.
type cells struct {
	widths    []float32
	minHeight float32
}

func row(c cells, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(c, objects...)
}

func (c cells) MinSize(objects []fyne.CanvasObject) fyne.Size {
	height := c.minHeight * look.Scale()
	for _, o := range objects {
		height = max(height, o.MinSize().Height)
	}
	return fyne.NewSize(0, height)
}

func (c cells) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	rest := size.Width
	for _, width := range c.widths {
		rest -= width * look.Scale()
	}
	var x float32
	for i, o := range objects {
		width := c.widths[i] * look.Scale()
		if width == 0 {
			width = rest
		}
		o.Move(fyne.NewPos(x, 0))
		o.Resize(fyne.NewSize(width, size.Height))
		x += width
	}
}
