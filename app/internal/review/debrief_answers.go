package review

import (
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab/look"
	"bogenschnell/internal/report"
	"bogenschnell/lessons/assess"
)

// putAnswers fills a row with a tile for each of the four questions, or with the reason why the run has no answers.
func (d *debrief) putAnswers(b *look.Board, row look.Box, r *assess.Result) {
	const gap = 8
	if !d.run.HasAnswers() {
		note := report.WhyNoAnswers(d.run, d.T)
		if d.run.UnderEarlierRules() && !d.canDriveOn() {
			note += "\n" + d.T.T("debrief.inexact")
		}
		b.Panel(row)
		parts.PutBadge(b, row.X+28, row.Y+row.H/2, "i", kit.Colours.Link)
		height := min(row.H, kit.Height(note, row.W-72, kit.Body))
		kit.Lines(b, look.At(row.X+56, row.Y+(row.H-height)/2, row.W-72, height), note, kit.Body)
		return
	}
	answers := report.Answers(r, d.run.Skill, d.T)
	pitch := (row.W + gap) / float32(len(answers))
	for i, a := range answers {
		putAnswer(b, look.At(row.X+pitch*float32(i), row.Y, pitch-gap, row.H), a)
	}
}

func putAnswer(b *look.Board, tile look.Box, a report.Answer) {
	colour := parts.AnswerColour(a.Answer)
	if a.Blameless {
		colour = kit.Colours.Link
	}
	b.Rect(tile, kit.Colours.Panel.Mix(colour, 0.12), 10)
	parts.PutBadge(b, tile.X+23, tile.Y+21, a.Sign, colour)
	b.Label(look.At(tile.X+42, tile.Y+8, tile.W-146, 26), a.Question, kit.Bold)
	b.Label(look.At(tile.X+tile.W-108, tile.Y+8, 98, 26), a.Word, look.Style{Size: 15, Bold: true, Ink: colour}.Right())
	below := look.At(tile.X+12, tile.Y+37, tile.W-22, tile.H-39)
	if a.Skill != "" {
		taken := kit.Lines(b, below, a.Skill, look.Style{Size: 13, Ink: kit.Colours.Link})
		below.Y, below.H = below.Y+taken, below.H-taken
	}
	kit.Lines(b, below, a.Reason, look.Style{Size: 13})
}
