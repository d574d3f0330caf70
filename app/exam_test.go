package app

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

func TestOpenExamRunsAsAnExamOnItsVehicle(t *testing.T) {
	u := newUser(t, Options{Exam: &lessons.Variant{Vehicle: "411", Edition: 2014}})
	u.sees("Prüfungsfahrt", "BR 411", "(2014)", "ohne Hinweise", "Halt: Bf ")
	u.press(fyne.KeyReturn)
	drawn := u.driving.id
	u.driveWell()
	if r := u.runs()[0]; r.Mode != record.Exam || r.Lesson != drawn || r.Variant.Vehicle != "411" {
		t.Errorf("got %+v", r)
	}
}

func TestALessonThatIsSetAsAnExamShowsNoneOfItsTeaching(t *testing.T) {
	u := openLesson(t, "odometry", text.German)
	s := u.options.Scenario
	teaching := []string{s.Title.In(text.German), "Zwangsbremsung", "überwacht"}
	for _, goal := range s.Goals {
		teaching = append(teaching, u.lessonText(goal.Text))
	}
	u.brief(briefing{Scenario: s, manner: examined, choices: []kit.Choice{u.Cancel()}}, u.Cancel(), func() {})
	u.missing(teaching...)

	u.drive(outing{run: lessons.NewRun(s, 1), manner: examined})
	u.waitForLamp(panel.LampS, panel.On)
	u.missing(teaching...)
	u.press(fyne.KeyEscape)
	u.sees("Pause", "Von km")
	u.missing(teaching...)
	if title := u.Window.Title(); title != name {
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
