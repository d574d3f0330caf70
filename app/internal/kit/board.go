package kit

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/cab/look"
)

// The usual styles of a label.
var (
	Title = look.Style{Size: 19, Bold: true}
	Body  = look.Style{Size: 15}
	Bold  = look.Style{Size: 15, Bold: true}
	Aside = look.Style{Size: 13, Ink: Colours.Muted}
	Alert = look.Style{Size: 14, Ink: Colours.Warning}
)

// NewBoard is a board that fills a window.
func NewBoard() *look.Board { return Themed(look.NewBoard(look.DesignWidth, look.DesignHeight)) }

// Caption names what stands in a box, above it.
func Caption(b *look.Board, box look.Box, words string) {
	b.Label(look.At(box.X+1, box.Y-21, box.W, 19), words, Aside)
}

func lineHeight(style look.Style) float32 { return style.Size * 1.36 }

// wrap leaves a little room, since type grows in whole sizes.
func wrap(words string, width float32, style look.Style) (lines []string) {
	fits := func(line string) bool {
		return fyne.MeasureText(line, style.Size, fyne.TextStyle{Bold: style.Bold}).Width <= width*0.96
	}
	for paragraph := range strings.Lines(words) {
		if whole := strings.Join(strings.Fields(paragraph), " "); fits(whole) { // which spares measuring it word by word
			lines = append(lines, whole)
			continue
		}
		line := ""
		for word := range strings.FieldsSeq(paragraph) {
			longer := strings.TrimSpace(line + " " + word)
			if !fits(longer) {
				if line != "" {
					lines = append(lines, line)
				}
				pieces := look.BreakLines(word, len(word)+1, fits) // one, unless it is as long as a path
				lines, longer = append(lines, pieces[:len(pieces)-1]...), pieces[len(pieces)-1]
			}
			line = longer
		}
		lines = append(lines, line)
	}
	return lines
}

// Width is what a label needs for the words in one line.
func Width(words string, style look.Style) float32 {
	return fyne.MeasureText(words, style.Size, fyne.TextStyle{Bold: style.Bold}).Width/0.96 + 2
}

// Height is what [Lines] needs for all of the words.
func Height(words string, width float32, style look.Style) float32 {
	return float32(len(wrap(words, width, style))) * lineHeight(style)
}

// Lines adds wrapped text from the top of a box, and gives the height that it takes. The last line takes what is left over.
func Lines(b *look.Board, box look.Box, words string, style look.Style) float32 {
	lines, height := wrap(words, box.W, style), lineHeight(style)
	if room := max(1, int(box.H/height+0.05)); len(lines) > room {
		lines = append(lines[:room-1], strings.Join(lines[room-1:], " "))
	}
	for i, line := range lines {
		b.Label(look.At(box.X, box.Y+float32(i)*height, box.W, height), line, style)
	}
	return float32(len(lines)) * height
}

// Slot is a part of a screen that is drawn anew while the rest stays.
type Slot struct {
	parent *look.Board
	box    look.Box
	holder *fyne.Container
}

// NewSlot adds an empty slot.
func NewSlot(b *look.Board, box look.Box) *Slot {
	s := &Slot{b, box, container.NewStack()}
	b.Put(s.holder, box)
	return s
}

// Fill replaces its content by a new board, which has the slot's size and starts at 0, 0.
func (s *Slot) Fill(draw func(*look.Board)) {
	b := s.parent.Child(s.box.W, s.box.H)
	draw(b)
	s.holder.Objects = []fyne.CanvasObject{b.Object}
	s.holder.Refresh()
}

// Crop adds a part of something that has the design's size, so that the part fills the box.
func Crop(b *look.Board, box look.Box, whole fyne.CanvasObject, part look.Box) {
	window := look.NewBoard(part.W, part.H)
	window.Put(whole, look.At(-part.X, -part.Y, look.DesignWidth, look.DesignHeight))
	clip := container.NewScroll(window.Object) // unlike a Clip, it lays its content out
	clip.Direction = container.ScrollNone
	b.Put(clip, box)
}
