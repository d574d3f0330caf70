// Package parts is the pieces of screens that several areas show, and that know more of the subject than kit does.
package parts

import (
	"strconv"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/internal/record"
	"bogenschnell/lessons/assess"
)

// PassedFill is the ground of a tile for something that was passed.
var PassedFill = kit.Colours.GoodFill

// VerdictColour is the ink for passed or failed.
func VerdictColour(passed bool) look.Shade {
	if passed {
		return kit.Colours.Good
	}
	return kit.Colours.Bad
}

// PutBadge draws a sign or a number on a disc.
func PutBadge(b *look.Board, x, y float32, mark string, colour look.Shade) {
	b.Rect(look.At(x-13, y-13, 26, 26), colour, 13)
	b.Label(look.At(x-13, y-13, 26, 26), mark, look.Style{Size: 14, Bold: true, Ink: kit.Colours.OnMark}.Centred())
}

// ScoreMark is the score behind the sign for passed or failed.
func ScoreMark(r *record.Summary) string {
	return map[bool]string{true: "✓ ", false: "! "}[r.Passed] + strconv.Itoa(r.Score)
}

// AnswerColour is the ink for the answer to a question, or the verdict in an area.
func AnswerColour(a assess.Answer) look.Shade {
	return map[assess.Answer]look.Shade{
		assess.Yes: kit.Colours.Good, assess.Mostly: kit.Colours.Warning, assess.No: kit.Colours.Bad, assess.NotAsked: kit.Colours.Muted,
	}[a]
}
