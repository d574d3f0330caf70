package review

import (
	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab/look"
	"bogenschnell/internal/report"
	"bogenschnell/lessons/assess"
)

// putAreas fills a row with a tile for each area of a check ride. A weak one leads to its lessons.
func (d *debrief) putAreas(b *look.Board, row look.Box, r *assess.Result) {
	const gap, lessonPitch = 8, 30
	verdicts := report.AreaVerdicts(r, d.scenario, d.T)
	pitch := (row.W + gap) / float32(len(verdicts))
	for i, v := range verdicts {
		tile, colour := look.At(row.X+pitch*float32(i), row.Y, pitch-gap, row.H), parts.AnswerColour(v.Answer)
		b.Rect(tile, kit.Colours.Panel.Mix(colour, 0.12), 10)
		parts.PutBadge(b, tile.X+23, tile.Y+27, v.Sign, colour)
		b.Label(look.At(tile.X+44, tile.Y+6, tile.W-54, 22), v.Area, kit.Bold)
		b.Label(look.At(tile.X+44, tile.Y+27, 130, 20), v.Word, look.Style{Size: 14, Bold: true, Ink: colour})
		b.Label(look.At(tile.X+174, tile.Y+27, tile.W-186, 20), v.Tally, kit.Aside.Right())
		y := tile.Y + tile.H - 4 - lessonPitch*float32(len(v.Lessons))
		kit.Lines(b, look.At(tile.X+12, tile.Y+51, tile.W-22, y-tile.Y-51), v.Reason, look.Style{Size: 13})
		for _, lesson := range v.Lessons {
			title := lesson.Title.In(d.T.Language())
			card := d.Card(b, look.At(tile.X+8, y, tile.W-16, lessonPitch-3), title, func() { d.Routes.OpenLesson(lesson.ID) }).EnabledIf(!d.final)
			card.Board.Label(look.At(8, 0, tile.W-28, lessonPitch-3), "→ "+title, look.Style{Size: 12, Bold: true, Ink: kit.Colours.Link})
			y += lessonPitch
		}
	}
}

// eventRows tell what a check ride held.
func (d *debrief) eventRows() (rows []fyne.CanvasObject) {
	if !d.run.CheckRide {
		return nil
	}
	for _, e := range report.EventsMet(d.run, d.scenario) {
		rows = append(rows, debriefRow("i", kit.Colours.Link, report.Km(d.scenario.Setup.Line.Km(e.From), d.T), d.run.Reached(e.From),
			e.Lesson.Title.In(d.T.Language()), e.Lesson.Summary.In(d.T.Language()), d.T.T("ride.event")))
	}
	return rows
}
