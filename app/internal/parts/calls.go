package parts

import (
	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/engine/radio"
	"bogenschnell/internal/report"
	"bogenschnell/internal/speech"
)

// The widths ahead of what was said, and its type.
const clockWidth, speakerWidth = 50, 168

var spokenStyle = look.Style{Size: 14}

// CallHeight is what [PutCall] takes at a width.
func CallHeight(width float32, w speech.Words, call []speech.Said) (height float32) {
	for _, said := range call {
		height += 5 + kit.Height(w.Line(said.Line), width-clockWidth-speakerWidth, spokenStyle)
	}
	return height
}

// PutCall writes the lines of a call, each with its time and speaker, from the top of a box. It gives their height.
func PutCall(b *look.Board, box look.Box, w speech.Words, call []speech.Said) (height float32) {
	const line = 19
	for i, said := range call {
		y, who, ink := box.Y+height, w.Who(said.From), kit.Colours.Good
		if said.From == radio.Driver {
			who, ink = w.T.T("calls.driver"), kit.Colours.Link
		}
		taken := CallHeight(box.W, w, call[i:i+1])
		b.Label(look.At(box.X, y, clockWidth, line), report.Clock(said.Time), kit.Aside)
		b.Label(look.At(box.X+clockWidth, y, speakerWidth, line), who, look.Style{Size: 14, Bold: true, Ink: ink})
		kit.Lines(b, look.At(box.X+clockWidth+speakerWidth, y, box.W-clockWidth-speakerWidth, taken), w.Line(said.Line), spokenStyle)
		height += taken
	}
	return height
}
