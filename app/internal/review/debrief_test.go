package review_test

import (
	"path/filepath"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/review"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// debriefWith shows a short run of a lesson, after a change to its record.
func debriefWith(t *testing.T, change func(*record.Run)) uitest.User {
	u := uitest.OpenLesson(t, "tilt", text.German)
	run := lessons.NewRun(u.Options.Scenario, 1)
	run.Step(run.Snapshot().Controls)
	r := record.Of(run, "Anna", record.Practice)
	change(r)
	u.Review.ShowDebrief(cabrun.Debrief{Record: r, Scenario: u.Options.Scenario})
	return u
}

func TestTheDebriefAnswersFourQuestionsAndLeadsWithTheFirstCause(t *testing.T) {
	u := debriefWith(t, func(r *record.Run) {
		r.Findings = []record.Finding{
			{Severity: assess.Major, Question: assess.InTime, What: text.Local{text.German: "Ursache"}},
			{Severity: assess.Critical, Question: assess.Safe, OfSkill: true, What: text.Local{text.German: "Folge"}},
		}
	})
	u.Sees("Das Wichtigste Ursache", "× Sicher gefahren? Nein Folge", "× Können gezeigt? Nein Lernziel: Eine Störung erkennen",
		"! Pflichten rechtzeitig? Mit Mängeln Ursache", "– Meldung zutreffend? Entfällt", "Folge (kritisch: Fehler im Lernziel")
	u.Tap("Als PDF speichern")
	u.InPDF(u.ChooseFile(filepath.Join(t.TempDir(), "Fahrt.pdf")), "Das Wichtigste: Ursache", "Sicher gefahren? Nein Folge", "Lernziel: Eine Störung")
}

func TestWhoeverCrawledIsAskedToDriveAgainFromTheStart(t *testing.T) {
	u := debriefWith(t, func(r *record.Run) {
		r.Findings = []record.Finding{{Kind: "too-slow", Severity: assess.Critical, Question: assess.SkillShown}}
	})
	u.Sees("Können gezeigt? Noch nicht", "kein Fehler, aber kein Nachweis", "Noch einmal fahren")
	u.Missing("kritisch", "Vor dem Fehler einsteigen")
}

func TestARunThatGoesOtherwiseTodayIsNotTakenOver(t *testing.T) {
	u := debriefWith(t, func(r *record.Run) { r.Trace[0].Position += 50 })
	u.Tap("Vor dem Fehler einsteigen")
	if u.Sees("nicht wieder einsteigen"); u.Drive() != nil {
		t.Error("it is driven on")
	}
}

func TestARunOfTheEarlierRulesKeepsItsGradeAndReplays(t *testing.T) {
	u := uitest.ReturningUser(t, "Olga")
	runs, err := u.DB.Runs("Olga")
	if err != nil {
		t.Fatal(err)
	}
	u.Review.OpenRun(runs[0].ID, nil)
	u.Sees("Nicht bestanden", "nach den Regeln der Version 1.0.0 bewertet", "nicht wieder einsteigen")
	u.Missing("Sicher gefahren?", "Vor dem Fehler einsteigen")
	u.Tap("Als PDF speichern")
	u.InPDF(u.ChooseFile(filepath.Join(t.TempDir(), "Fahrt.pdf")), "nach den Regeln der Version 1.0.0 bewertet")
	u.Tap("Schließen", "Wiedergabe")
	u.Sees("nicht selbst weiterfahren")
}

func TestTheBriefingNamesTheSkillButNotInAnExam(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Sees("Lernziel: Eine Störung erkennen")
	u.Review.Brief(cabrun.Briefing{Scenario: u.Options.Scenario, Mode: cabrun.Exam, Choices: []kit.Choice{u.Cancel()}}, u.Cancel(), nil)
	u.Missing("Lernziel")
}

func TestEveryLessonHasABriefingAndADebriefInBothLanguages(t *testing.T) {
	all, err := lessons.Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	for _, language := range text.Languages() {
		u := uitest.NewUser(t, shell.Options{Language: language})
		for _, s := range all {
			u.Review.ShowBriefing(catalogue.Exercise{Scenario: s})
			u.Sees(s.Title.In(language))
			run := lessons.NewRun(s, 1)
			run.Finish(run.ModelDriver())
			u.Review.ShowDebrief(cabrun.Debrief{Record: record.Of(run, "A", record.Practice), Scenario: s})
			u.Sees("100 / 100")
		}
	}
}

func TestARunThatIsBrokenOffIsNotHeadedByTheGoalsThatItMissed(t *testing.T) {
	u := uitest.OpenLesson(t, "switch-on", text.German)
	u.Press(fyne.KeyReturn, fyne.KeyEscape)
	u.Tap("Abbrechen und auswerten")
	u.Sees("Das Wichtigste Fahrt nicht zu Ende geführt")
}

func TestARunIsScrubbedAndDrivenAgainFromBeforeTheMistake(t *testing.T) {
	u := uitest.OpenLesson(t, "restriction", text.German)
	u.Press(fyne.KeyReturn)
	u.WaitForLamp(panel.LampUe, panel.On)
	u.Press("U")
	u.Repeat("W", 10)
	u.WaitForLamp(panel.LampS, panel.Flash)
	mistake := u.Drive().Run().Snapshot().Time
	u.Pass(10 * time.Second)
	u.Press(fyne.KeyEscape)
	u.Tap("Abbrechen und auswerten", "Wiedergabe", "Musterfahrt darüberlegen")
	u.Sees("00:00 /")
	u.Repeat(fyne.KeyRight, 3)
	u.Sees("00:15 /")
	c := uitest.Find(u, func(*chart.Chart) bool { return true })[0]
	c.OnPointed(2500)
	u.Sees("km 2,5")

	u.Press(fyne.KeyEscape)
	u.Tap("Vor dem Fehler einsteigen")
	s := u.Drive().Run().Snapshot()
	if u.Pass(time.Second); (mistake-review.LeadTime-s.Time).Abs() > 2*time.Second || s.Controls.Power != 1 || s.Controls.Timetable != panel.Column2b {
		t.Fatalf("it goes on at %v with %+v; the mistake came at %v", s.Time, s.Controls, mistake)
	}
	u.Press(fyne.KeyEscape)
	u.Tap("Abbrechen und auswerten")
	u.Sees("Übung, zurückgesetzt")
	if runs := u.Runs(); len(runs) != 2 || runs[0].Rewound || !runs[1].Rewound || runs[1].Mode != record.Practice {
		t.Errorf("got %+v", runs)
	}
}

func TestAStoredRunKeepsItsGradeAndChartWhenTheEngineChanges(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	run := lessons.NewRun(u.Options.Scenario, 1)
	run.Finish(run.ModelDriver())
	r := record.Of(run, "Anna", record.Practice)
	r.Score, r.Merits[0].What = 85, text.Local{text.German: "So hieß es damals"}
	for i := range r.Trace {
		r.Trace[i].Position, r.Trace[i].Speed = r.Trace[i].Position+50, 77
	}
	u.Keep(r)
	u.Study.ShowProgress()
	u.Tap("Ausfall der Neigetechnik")
	u.Sees("85 / 100", "So hieß es damals")
	u.Tap("Wiedergabe")
	u.Press(fyne.KeyRight)
	if u.Sees("verhält sich heute anders", "77 km/h"); !u.Button("Ab hier selbst fahren").Disabled() {
		t.Error("it offers to drive on from a run that it cannot repeat")
	}
}
