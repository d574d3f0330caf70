package parts

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/help"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/internal/report"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/situation"
)

// LessonText words a text of a lesson, with the names of the keys filled in.
func LessonText(sh *shell.Shell, words text.Local) string {
	return cab.WithKeys(words.In(sh.T.Language()), sh.T)
}

// TaskText is the task with its goals. Given a run, it ticks off those that are met.
func TaskText(sh *shell.Shell, s *lessons.Scenario, m cabrun.Mode, run *lessons.Run) *container.Scroll {
	objects := []fyne.CanvasObject{kit.Prose(kit.Heading.Of(sh.T.T("briefing.task")))}
	if s.Skill != "" && m == cabrun.Practice && !s.CheckRide {
		objects = append(objects, kit.Prose(kit.Strong.Of(sh.T.T("debrief.skill", text.Nested("skill", "skill."+string(s.Skill)))),
			kit.Small.Of(sh.T.T("briefing.skill"))))
	}
	body := kit.Reading
	if run != nil {
		body = kit.Plain
	}
	say := func(words string) { objects = append(objects, kit.Prose(body.Of(cab.WithKeys(words, sh.T)))) }
	switch {
	case m == cabrun.Guided || m == cabrun.Bench:
		say(sh.T.T("briefing." + string(m)))
		return kit.Column(objects...)
	case s.CheckRide && s.Setup.Terminates && s.Setup.Cold && len(s.Briefing) == 0:
		say(sh.T.T("ride.briefing"))
	case m == cabrun.Exam:
		s, run = WithoutTeaching(s), nil // its goals have other indices, and a tick would be a hint
		say(sh.T.T(map[bool]string{false: "exam.briefing", true: "blueprint.briefing.staged"}[len(s.Goals) > 0]))
		if slices.ContainsFunc(s.Goals, func(g assess.Goal) bool { return g.When.While.Has(situation.PZBBrake) }) {
			say(sh.T.T("blueprint.briefing.wachsam"))
		}
		if radio := &s.Setup.Radio; radio.Role != "" {
			say(sh.T.T("blueprint.briefing."+string(radio.Role), text.Count("train", radio.Train), text.Number("km", s.Setup.Line.Km(radio.BankingUntil), 1)))
		}
		say(startingState(sh, &s.Setup))
		say(sh.T.T(help.KeyFor(s.Setup.Vehicle, "briefing.general")))
	case len(s.Briefing) == 0:
		say(startingState(sh, &s.Setup))
		say(sh.T.T(help.KeyFor(s.Setup.Vehicle, "briefing.general")))
	default:
		for _, paragraph := range s.Briefing {
			say(paragraph.In(sh.T.Language()))
		}
	}
	if w := s.Setup.Weather; s.Setup.Rain || w.Settled() != (engine.Weather{}).Settled() {
		say(sh.T.T("briefing.weather", text.String("weather", report.Weather(w, s.Setup.Rain, sh.T))))
	}
	grading := map[bool]string{false: "briefing.grading", true: "exam.grading"}[m == cabrun.Exam]
	objects = append(objects, goals(sh, s, body, run), kit.Prose(kit.Small.Of(sh.T.T(grading))))
	for _, note := range report.Notes(s, sh.T) {
		objects = append(objects, kit.Prose(kit.Small.Of(note)))
	}
	return kit.Column(objects...)
}

// startingState says how the vehicle is found, where no lesson's text does.
func startingState(sh *shell.Shell, setup *engine.Setup) string {
	switch {
	case setup.Cold:
		return sh.T.T("briefing.cold")
	case setup.Speed == 0:
		return sh.T.T("briefing.standing")
	default:
		return sh.T.T("briefing.moving", text.Number("speed", setup.Speed, 0))
	}
}

func goals(sh *shell.Shell, s *lessons.Scenario, body kit.Tone, run *lessons.Run) fyne.CanvasObject {
	goals := kit.Prose(kit.Heading.Of(sh.T.T("briefing.goals")))
	for i, goal := range s.Goals {
		mark := "•  "
		if run != nil && run.GoalMet(i) {
			mark = "✓  "
		}
		goals.Segments = append(goals.Segments, body.Of(mark+LessonText(sh, goal.Text)))
	}
	l := s.Setup.Line
	goals.Segments = append(goals.Segments, body.Of("•  "+sh.T.T(map[bool]string{false: "briefing.route", true: "briefing.open-route"}[s.Setup.OpenEnd],
		text.Number("from", l.Km(s.Setup.Start), 1), text.Number("to", l.Km(s.Setup.End), 1))))
	for _, words := range stopsAndWorks(sh, s) {
		goals.Segments = append(goals.Segments, body.Of("•  "+words))
	}
	if s.Setup.Edition == engine.Edition2025 && len(l.DataPoints) > 0 && s.Setup.Vehicle.HasGNT() {
		goals.Segments = append(goals.Segments, body.Of("•  "+cab.WithKeys(sh.T.T("briefing.view"), sh.T)))
	}
	return goals
}

// WithoutTeaching is what may be shown of a lesson that is set as an exam: its briefing and goals name the fault and the measures.
// Only the goals stay that ask for something to be done on purpose.
func WithoutTeaching(s *lessons.Scenario) *lessons.Scenario {
	bare := *s
	bare.Briefing, bare.Goals = nil, study.StagedGoals(s)
	return &bare
}

// ExamTitle stands for the title of a scenario, which may name its fault.
func ExamTitle(sh *shell.Shell, s *lessons.Scenario) string {
	return sh.T.T(map[bool]string{false: "exam.title", true: "ride.title"}[s.CheckRide])
}

// stopsAndWorks lists the stops with their times, and for a check ride the temporary restrictions too.
func stopsAndWorks(sh *shell.Shell, s *lessons.Scenario) (lines []string) {
	clock := func(t time.Duration) text.Arg { return text.String("time", engine.TimeOfDay(t).Format("15:04")) }
	if all := s.Setup.Schedule.Times; len(all) > 0 && all[0].Station.At < s.Setup.Start && all[0].Depart != 0 {
		lines = append(lines, all[0].Station.Name+", "+sh.T.T("ride.depart", clock(all[0].Depart)))
	}
	for _, stop := range s.Setup.Stops {
		words, times := sh.T.T("timetable.stop", text.String("station", stop.Name)), s.Setup.Schedule.At(stop)
		if times.Arrive != 0 {
			words += ", " + sh.T.T("ride.arrive", clock(times.Arrive))
		}
		if times.Depart != 0 {
			words += ", " + sh.T.T("ride.depart", clock(times.Depart))
		}
		lines = append(lines, words)
	}
	l := s.Setup.Line
	for i := 1; s.CheckRide && i < len(l.Temporary); i++ {
		if from := l.Temporary[i-1]; from.Value != line.Unrestricted {
			lines = append(lines, sh.T.T("ride.temporary", text.Number("speed", from.Value, 0), text.Number("from", l.Km(from.At), 1), text.Number("to", l.Km(l.Temporary[i].At), 1)))
		}
	}
	return lines
}
