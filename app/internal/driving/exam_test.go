package driving_test

import (
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

func TestALessonThatIsSetAsAnExamShowsNoneOfItsTeaching(t *testing.T) {
	u := uitest.OpenLesson(t, "odometry", text.German)
	s := u.Options.Scenario
	teaching := []string{s.Title.In(text.German), "Zwangsbremsung", "überwacht"}
	for _, goal := range s.Goals {
		teaching = append(teaching, parts.LessonText(u.Shell, goal.Text))
	}
	u.Review.Brief(cabrun.Briefing{Scenario: s, Mode: cabrun.Exam, Choices: []kit.Choice{u.Cancel()}}, u.Cancel(), func() {})
	u.Missing(teaching...)

	u.StartDrive(cabrun.Request{Run: lessons.NewRun(s, 1), Mode: cabrun.Exam})
	u.WaitForLamp(panel.LampS, panel.On)
	u.Missing(teaching...)
	u.Press(fyne.KeyEscape)
	u.Sees("Pause", "Von km")
	u.Missing(teaching...)
	if title := u.Window.Title(); title != shell.ProductName {
		t.Errorf("the window is called %q", title)
	}
}

func TestNoCaptionOfASoundTellsWhatToDo(t *testing.T) {
	for _, sound := range panel.AllSounds() {
		caption := strings.ToLower(text.In(text.German).T("sound." + sound.String()))
		for _, telling := range []string{"quittier", "brems", "störung", "taste"} {
			if strings.Contains(caption, telling) {
				t.Errorf("%s: %s", sound, caption)
			}
		}
	}
}

func TestAnExamGivesNothingAwayAndCountsForItsCase(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{Seed: new(uint64(5))})
	u.Tap("Prüfung", "Prüfungsfahrt")
	u.Sees("Vielleicht tritt eine Störung auf")
	u.Press(fyne.KeyReturn, fyne.KeyTab, fyne.KeyF1)
	u.Sees("In der Prüfung gibt es keine Hilfe")
	d := u.Drive()
	for model := d.Run().ModelDriver(); !d.Run().Snapshot().Done; d.Run().StepWith(model) {
		if d.Run().Snapshot().Time%(10*time.Second) == 0 {
			d.Draw()
			u.Missing("Taste ", "überwacht", "Zeitraffer")
		}
	}
	u.WaitFor("the end", u.Arrived)
	u.Sees("Die Störung dieser Fahrt", "100 / 100")
	if r := u.Runs()[0]; d.Request().Lesson == "" || r.Mode != record.Exam || r.Lesson != d.Request().Lesson || u.Standings()[d.Request().Lesson].Box != 1 {
		t.Errorf("got %+v", r)
	}

	u.Tap("Nächste Prüfungsfahrt")
	u.Press(fyne.KeyReturn)
	u.AskToQuit()
	u.Sees("gilt als nicht bestanden")
	u.ShutDown() // as when the window is closed
	if runs := uitest.FirstStart(t, u.Options).Runs(); len(runs) != 2 || runs[1].Passed || runs[1].Lesson != "" {
		t.Errorf("an exam that was broken off is stored as %+v", runs[1:])
	}
}

func TestTheNextExamIsOnTheVehicleOfTheLast(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{Exam: new(shell.VariantOf("411", lessons.Variant{}.Edition))})
	u.Press(fyne.KeyReturn, fyne.KeyEscape)
	u.Tap(u.T.T("pause.finish"), u.T.T("pause.break-off.yes"), "Nächste Prüfungsfahrt")
	u.Sees("BR 411")
}
