package review

import (
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/help"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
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

// ShowBriefing offers to practise an exercise, or to watch it.
func (a *Area) ShowBriefing(e catalogue.Exercise) {
	again := func() { a.ShowBriefing(e) }
	choices := []kit.Choice{
		a.Choice("briefing.watch", func() { a.Routes.Drive(cabrun.ToWatch(e.Scenario, a.Seed(), again)) }),
		a.MainChoice("briefing.start", func() { a.Routes.Drive(cabrun.ToPractise(e.ID, e.Scenario, a.Seed(), cabrun.Ending{})) }),
	}
	if e.CheckRide && e.Path == "" { // watching it first would give its events away
		choices[0] = a.Choice("ride.new.exam", func() { a.Routes.Drive(cabrun.Request{Run: lessons.NewRun(e.Scenario, a.Seed()), Mode: cabrun.Exam}) })
	}
	if e.ID == "" && e.Path != "" {
		choices = slices.Insert(choices, 0, a.Choice("briefing.keep", func() { a.addToLibrary(e) }))
	}
	a.Brief(cabrun.Briefing{Scenario: e.Scenario, Mode: cabrun.Practice, Choices: choices}, a.Choice("button.home", a.Navigation.Home), again)
}

func (a *Area) addToLibrary(e catalogue.Exercise) {
	path, err := a.Library.Add(library.Scenarios, e.Title.In(a.T.Language()), draft.From(e.Scenario).YAML())
	if !a.Refused(err) {
		a.Notice(a.T.T("briefing.kept"))
		a.Routes.Open(catalogue.Exercise{ID: filepath.Base(path), Path: path, Scenario: e.Scenario})
	}
}

// Brief shows a briefing. The help returns to it by calling again.
func (a *Area) Brief(with cabrun.Briefing, back kit.Choice, again func()) {
	b, s := kit.NewBoard(), with.Scenario
	title := s.Title.In(a.T.Language())
	if with.Mode == cabrun.Exam {
		title = parts.ExamTitle(a.Shell, s)
	}
	b.Header(title, report.Variant(&s.Setup, a.T))

	task := parts.TaskText(a.Shell, s, with.Mode, nil)
	b.Panel(look.At(12, 56, 780, 632))
	taken := a.PutNotices(b, look.At(34, 66, 744, 110))
	b.Put(task, look.At(26, 66+taken, 752, 612-taken))

	b.Panel(look.At(804, 56, 550, 316))
	b.Label(look.At(824, 66, 510, 28), s.Setup.Line.Name, look.Style{Size: 16, Bold: true})
	var credit float32
	if source := report.Source(s.Setup.Line.Source, a.T); source != "" {
		credit = kit.Lines(b, look.At(824, 94, 516, 58), source, look.Style{Size: 13, Ink: kit.Colours.Warning})
	}
	chart.Add(b, look.At(812, 96+credit, 534, 268-credit), chart.Content{Setup: &s.Setup, T: a.T})
	a.putMainKeys(b, s, with.Mode)

	showHelp := func() { a.Show(help.Screen(a.Shell, &s.Setup, again)) }
	a.Row(b, look.At(12, 704, 368, 48), back, a.Choice("home.help", showHelp))
	width := 248 * float32(len(with.Choices))
	buttons := a.Row(b, look.At(1354-width, 704, width, 48), with.Choices...)
	b.Label(look.At(396, 704, 940-width, 48), with.Note, look.Style{Size: 16, Bold: true, Ink: kit.Colours.Warning}.Right())
	keys := kit.Keys{fyne.KeyReturn: with.Choices[len(with.Choices)-1].Do, fyne.KeyEscape: back.Do, fyne.KeyF1: showHelp}
	a.Show(kit.Screen{Content: b.Object, Focus: buttons[len(buttons)-1], Keys: keys, Scroll: task, OnLeave: with.Hooks.OnLeave, OnUncover: with.Hooks.OnUncover})
}

func (a *Area) putMainKeys(b *look.Board, s *lessons.Scenario, m cabrun.Mode) {
	const rows = 8
	if m == cabrun.Exam {
		s = parts.WithoutTeaching(s)
	}
	b.Panel(look.At(804, 384, 550, 304))
	b.Label(look.At(824, 394, 510, 28), a.T.T("briefing.keys"), look.Style{Size: 16, Bold: true})
	actions := keysFor(s)
	for i, action := range actions[:min(len(actions), 2*rows)] {
		x, y, key := 824+262*float32(i/rows), 430+28*float32(i%rows), action.KeyNames(a.T)[0]
		width := max(28, look.KeycapWidth(key))
		b.Keycap(x+width/2, y+3, key)
		b.Label(look.At(x+width+8, y, 248-width, 24), a.T.T("action."+string(action)), look.Style{Size: 14})
	}
	b.Label(look.At(824, 658, 510, 20), a.T.T("briefing.mouse"), kit.Aside)
}
