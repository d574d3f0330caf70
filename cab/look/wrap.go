package look

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
)

// The distance between the lines of a label, in type sizes: the usual one, and the least.
const usualLeading, leastLeading = 1.25, 1.08

// wrap sets the words in as many lines as the label has room for, at their full size.
func (l *Label) wrap() {
	first, room := l.text, l.lines.Size()
	lines := []string{l.words}
	fits := func(words string) bool {
		return fyne.MeasureText(words, first.TextSize, first.TextStyle).Width <= room.Width
	}
	if room.Width > 0 && !fits(l.words) {
		first.TextSize = max(1, float32(int(l.style.Size*l.board.Scale()))) // it may have been rounded up
		lines = BreakLines(l.words, max(1, int(room.Height/(first.TextSize*leastLeading))), fits)
	}
	l.lines.Objects = l.lines.Objects[:min(len(lines), len(l.lines.Objects))]
	for len(l.lines.Objects) < len(lines) {
		l.lines.Objects = append(l.lines.Objects, &canvas.Text{})
	}
	pitch := min(first.TextSize*usualLeading, room.Height/float32(len(lines)))
	for i, words := range lines {
		t := l.lines.Objects[i].(*canvas.Text)
		t.Text, t.Color, t.TextSize, t.TextStyle, t.Alignment = words, first.Color, first.TextSize, first.TextStyle, first.Alignment
		t.Move(fyne.NewPos(0, pitch*(float32(i)-float32(len(lines)-1)/2)))
		t.Resize(room)
	}
}

// BreakLines breaks after spaces, hyphens and slashes, and within a word that is longer than a line.
// It shortens the last line if there is more than the lines hold.
func BreakLines(words string, most int, fits func(string) bool) (lines []string) {
	for !fits(words) {
		if len(lines) == most-1 {
			return append(lines, longestStart(words, func(start string) bool { return fits(start + "…") })+"…")
		}
		line := longestStart(words, fits)
		if at := strings.LastIndexAny(line, ` -/\`); at > 0 && !strings.HasPrefix(words[len(line):], " ") {
			line = line[:at+1]
		}
		lines, words = append(lines, strings.TrimSpace(line)), strings.TrimSpace(words[len(line):])
		if words == "" {
			return lines
		}
	}
	return append(lines, words)
}

// longestStart has at least one letter.
func longestStart(words string, fits func(string) bool) string {
	runes := []rune(words)
	fitting, tooLong := min(1, len(runes)), len(runes)+1
	for tooLong-fitting > 1 {
		if middle := (fitting + tooLong) / 2; fits(string(runes[:middle])) {
			fitting = middle
		} else {
			tooLong = middle
		}
	}
	return string(runes[:fitting])
}
