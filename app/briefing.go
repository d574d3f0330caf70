package app

import (
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/library"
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

// briefing is the screen ahead of a run.
type briefing struct {
	*lessons.Scenario
	manner  manner
	choices []kit.Choice // the last one starts the run
	note    string       // beside them
	follow  kit.Screen   // lends its hooks
}

func (u *ui) showBriefing(e exercise) {
	again := func() { u.showBriefing(e) }
	choices := []kit.Choice{u.choice("briefing.watch", func() { u.watch(e.Scenario, u.seed(), again) }), u.mainChoice("briefing.start", func() { u.practise(e, nil) })}
	if e.id == "" && e.path != "" {
		choices = slices.Insert(choices, 0, u.choice("briefing.keep", func() { u.addToLibrary(e) }))
	}
	u.brief(briefing{Scenario: e.Scenario, manner: practising, choices: choices}, u.choice("button.home", u.showHome), again)
}

func (u *ui) addToLibrary(e exercise) {
	path, err := u.library.Add(library.Scenarios, e.Title.In(u.T.Language()), draft.From(e.Scenario).YAML())
	if !u.refused(err) {
		u.notice(u.T.T("briefing.kept"))
		u.open(exercise{filepath.Base(path), path, e.Scenario}, nil)
	}
}

func (u *ui) brief(with briefing, back kit.Choice, again func()) {
	b, s := kit.NewBoard(), with.Scenario
	title := s.Title.In(u.T.Language())
	if with.manner == examined {
		title = u.T.T("exam.title")
	}
	b.Header(title, report.Variant(&s.Setup, u.T))

	task := u.briefingText(s, with.manner, nil)
	b.Panel(look.At(12, 56, 780, 632))
	taken := u.putNotices(b, look.At(34, 66, 744, 110))
	b.Put(task, look.At(26, 66+taken, 752, 612-taken))

	b.Panel(look.At(804, 56, 550, 316))
	b.Label(look.At(824, 66, 510, 28), s.Setup.Line.Name, look.Style{Size: 16, Bold: true})
	chart.Add(b, look.At(812, 96, 534, 268), chart.Content{Setup: &s.Setup, T: u.T})
	u.putMainKeys(b, s, with.manner)

	help := func() { u.Show(u.helpScreen(&s.Setup, again)) }
	u.Row(b, look.At(12, 704, 368, 48), back, u.choice("home.help", help))
	width := 248 * float32(len(with.choices))
	buttons := u.Row(b, look.At(1354-width, 704, width, 48), with.choices...)
	b.Label(look.At(396, 704, 940-width, 48), with.note, look.Style{Size: 16, Bold: true, Colour: look.Amber}.Right())
	keys := kit.Keys{fyne.KeyReturn: with.choices[len(with.choices)-1].Do, fyne.KeyEscape: back.Do, fyne.KeyF1: help}
	u.Show(kit.Screen{Content: b.Object, Focus: buttons[len(buttons)-1], Keys: keys, Scroll: task, OnLeave: with.follow.OnLeave, OnUncover: with.follow.OnUncover})
}

func (u *ui) putMainKeys(b *look.Board, s *lessons.Scenario, m manner) {
	const rows = 8
	if m == examined {
		s = withoutTeaching(s)
	}
	b.Panel(look.At(804, 384, 550, 304))
	b.Label(look.At(824, 394, 510, 28), u.T.T("briefing.keys"), look.Style{Size: 16, Bold: true})
	actions := keysFor(s)
	for i, action := range actions[:min(len(actions), 2*rows)] {
		x, y, key := 824+262*float32(i/rows), 430+28*float32(i%rows), action.KeyNames(u.T)[0]
		width := max(28, look.KeycapWidth(key))
		b.Keycap(x+width/2, y+3, key)
		b.Label(look.At(x+width+8, y, 248-width, 24), u.T.T("action."+string(action)), look.Style{Size: 14})
	}
	b.Label(look.At(824, 658, 510, 20), u.T.T("briefing.mouse"), kit.Aside)
}

// briefingText is the task with its goals. Given a run, it ticks off those that are met.
func (u *ui) briefingText(s *lessons.Scenario, m manner, run *lessons.Run) *container.Scroll {
	objects := []fyne.CanvasObject{kit.Prose(kit.Heading.Of(u.T.T("briefing.task")))}
	if s.Skill != "" && m == practising {
		objects = append(objects, kit.Prose(kit.Strong.Of(u.T.T("debrief.skill", text.Nested("skill", "skill."+string(s.Skill)))),
			kit.Small.Of(u.T.T("briefing.skill"))))
	}
	body := kit.Reading
	if run != nil {
		body = kit.Plain
	}
	say := func(words string) { objects = append(objects, kit.Prose(body.Of(cab.WithKeys(words, u.T)))) }
	switch {
	case m == touring || m == benching:
		say(u.T.T("briefing." + string(m)))
		return kit.Column(objects...)
	case m == examined:
		s = withoutTeaching(s)
		say(u.T.T("exam.briefing"))
		say(u.outset(&s.Setup))
		say(u.T.T(keyFor(s.Setup.Vehicle, "briefing.general")))
	case len(s.Briefing) == 0:
		say(u.outset(&s.Setup))
		say(u.T.T(keyFor(s.Setup.Vehicle, "briefing.general")))
	default:
		for _, paragraph := range s.Briefing {
			say(paragraph.In(u.T.Language()))
		}
	}
	grading := map[bool]string{false: "briefing.grading", true: "exam.grading"}[m == examined]
	objects = append(objects, u.goals(s, body, run), kit.Prose(kit.Small.Of(u.T.T(grading))))
	for _, note := range report.Notes(s, u.T) {
		objects = append(objects, kit.Prose(kit.Small.Of(note)))
	}
	return kit.Column(objects...)
}

// outset says how the vehicle is found, where no lesson's text does.
func (u *ui) outset(setup *engine.Setup) string {
	switch {
	case setup.Cold:
		return u.T.T("briefing.cold")
	case setup.Speed == 0:
		return u.T.T("briefing.standing")
	default:
		return u.T.T("briefing.moving", text.Number("speed", setup.Speed, 0))
	}
}

func (u *ui) goals(s *lessons.Scenario, body kit.Tone, run *lessons.Run) fyne.CanvasObject {
	goals := kit.Prose(kit.Heading.Of(u.T.T("briefing.goals")))
	for i, goal := range s.Goals {
		mark := "•  "
		if run != nil && run.GoalMet(i) {
			mark = "✓  "
		}
		goals.Segments = append(goals.Segments, body.Of(mark+u.lessonText(goal.Text)))
	}
	l := s.Setup.Line
	goals.Segments = append(goals.Segments, body.Of("•  "+u.T.T(map[bool]string{false: "briefing.route", true: "briefing.open-route"}[s.Setup.OpenEnd],
		text.Number("from", l.Km(s.Setup.Start), 1), text.Number("to", l.Km(s.Setup.End), 1))))
	for _, stop := range s.Setup.Stops {
		goals.Segments = append(goals.Segments, body.Of("•  "+u.T.T("timetable.stop", text.String("station", stop.Name))))
	}
	if s.Setup.Edition == engine.Edition2025 && len(l.DataPoints) > 0 && s.Setup.Vehicle.HasGNT() {
		goals.Segments = append(goals.Segments, body.Of("•  "+cab.WithKeys(u.T.T("briefing.view"), u.T)))
	}
	return goals
}
