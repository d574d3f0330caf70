package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// firstKeys are the ones that every run needs.
var firstKeys = []cab.Action{
	cab.PowerUp, cab.PowerDown, cab.BrakeUp, cab.BrakeDown, cab.SwitchView,
	cab.Action(panel.KeyFrei.String()), cab.OpenReport, cab.TogglePause,
}

func (u *ui) showBriefing(s *lessons.Scenario) {
	b := look.NewBoard(look.DesignWidth, look.DesignHeight)
	b.Header(s.Title.In(u.t.Language()), report.Variant(&s.Setup, u.t))

	task := u.task(s, nil)
	b.Panel(look.At(12, 56, 780, 632))
	b.Put(task, look.At(26, 66, 752, 612))

	b.Panel(look.At(804, 56, 550, 316))
	b.Label(look.At(824, 66, 510, 28), s.Setup.Line.Name, look.Style{Size: 16, Bold: true})
	b.Put(newChart(&s.Setup, nil, u.t), look.At(812, 96, 534, 268))

	b.Panel(look.At(804, 384, 550, 304))
	b.Label(look.At(824, 394, 510, 28), u.t.T("briefing.keys"), look.Style{Size: 16, Bold: true})
	for i, action := range firstKeys {
		y := 430 + 28*float32(i)
		b.Keycap(842, y+3, action.KeyNames(u.t)[0])
		b.Label(look.At(874, y, 460, 24), u.t.T("action."+string(action)), look.Style{Size: 14.5})
	}
	b.Label(look.At(824, 658, 510, 20), u.t.T("briefing.mouse"), look.Style{Size: 13, Colour: look.Muted})

	drive := func() { u.showDrive(s, u.seed(), nil) }
	help := func() { u.show(u.helpScreen(&s.Setup, func() { u.showBriefing(s) })) }
	start := u.button(u.t.T("briefing.start"), drive).primary()
	b.Put(u.button(u.t.T("button.home"), u.showHome), look.At(12, 704, 180, 48))
	b.Put(u.button(u.t.T("home.help"), help), look.At(200, 704, 150, 48))
	u.putNotices(b, look.At(358, 696, 706, 64))
	b.Put(start, look.At(1074, 704, 280, 48))
	u.show(screen{
		b.Object, start,
		map[fyne.KeyName]func(){fyne.KeyReturn: drive, fyne.KeyEscape: u.showHome, fyne.KeyF1: help},
		task,
	})
}

// task is the briefing with the goals. Given a run, it ticks off those that are met.
func (u *ui) task(s *lessons.Scenario, run *lessons.Run) *container.Scroll {
	objects := []fyne.CanvasObject{prose(heading.of(u.t.T("briefing.task")))}
	body := reading
	if run != nil {
		body = plain
	}
	for _, paragraph := range s.Briefing {
		objects = append(objects, prose(body.of(u.lessonText(paragraph))))
	}
	if len(s.Briefing) == 0 {
		objects = append(objects, prose(body.of(u.t.T("briefing.general"))))
	}

	goals := prose(heading.of(u.t.T("briefing.goals")))
	for i, goal := range s.Goals {
		mark := "•  "
		if run != nil && run.GoalMet(i) {
			mark = "✓  "
		}
		goals.Segments = append(goals.Segments, body.of(mark+u.lessonText(goal.Text)))
	}
	l := s.Setup.Line
	goals.Segments = append(goals.Segments, body.of("•  "+u.t.T("briefing.route",
		text.Number("from", l.Km(s.Setup.Start), 1), text.Number("to", l.Km(s.Setup.End), 1))))
	return column(append(objects, goals, prose(small.of(u.t.T("briefing.grading"))))...)
}
