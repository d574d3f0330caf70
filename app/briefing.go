package app

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// keysFor lists the keys that every run needs, and those that this one's briefing or route call for.
func keysFor(s *lessons.Scenario) []cab.Action {
	var briefing strings.Builder
	for _, paragraph := range s.Briefing {
		briefing.WriteString(paragraph.In(text.German))
	}
	setup := &s.Setup
	needed := map[cab.Action]bool{
		cab.PowerUp: true, cab.PowerDown: true, cab.BrakeUp: true, cab.BrakeDown: true, cab.OpenReport: true, cab.TogglePause: true,
		cab.SwitchView: len(setup.Line.DataPoints) > 0, cab.Battery: setup.Cold, cab.Forward: setup.Cold,
		cab.ActionOf(panel.KeyTest):        setup.Cold,
		cab.ActionOf(panel.KeyConfirm):     setup.Cold && setup.Vehicle.GNT.ConfirmTest,
		cab.ActionOf(panel.KeyFrei):        len(s.Briefing) == 0,
		cab.ActionOf(panel.KeyWachsam):     len(setup.Line.MagnetsBetween(setup.Start, setup.End)) > 0,
		cab.ActionOf(panel.KeyAcknowledge): setup.Line.Border != nil, cab.TurnCountry: setup.Line.Border != nil,
		cab.ActionOf(panel.KeySifa): setup.Sifa,
	}
	return slices.DeleteFunc(cab.Actions(setup.Vehicle), func(a cab.Action) bool {
		return !needed[a] && !strings.Contains(briefing.String(), "{"+string(a)+"}")
	})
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
	const rows = 8
	for i, action := range keysFor(s) {
		if i == 2*rows {
			break
		}
		x, y, key := 824+262*float32(i/rows), 430+28*float32(i%rows), action.KeyNames(u.t)[0]
		width := max(28, look.KeycapWidth(key))
		b.Keycap(x+width/2, y+3, key)
		b.Label(look.At(x+width+8, y, 248-width, 24), u.t.T("action."+string(action)), look.Style{Size: 14})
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
		objects = append(objects, prose(body.of(u.t.T(keyFor(s.Setup.Vehicle, "briefing.general")))))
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
	if s.Setup.Edition == engine.Edition2025 && len(l.DataPoints) > 0 && s.Setup.Vehicle.HasGNT() {
		goals.Segments = append(goals.Segments, body.of("•  "+cab.WithKeys(u.t.T("briefing.view"), u.t)))
	}
	return column(append(objects, goals, prose(small.of(u.t.T("briefing.grading"))))...)
}
