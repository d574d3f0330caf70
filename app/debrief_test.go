package app

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// returningUser has the data folder of someone who trained with version 1.0.0.
func returningUser(t *testing.T, name string) user {
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("../internal/classroom/testdata/1.0.0")); err != nil {
		t.Fatal(err)
	}
	return newUser(t, Options{DataFolder: folder, Trainee: name})
}

// debriefWith shows a short run of a lesson, after a change to its record.
func debriefWith(t *testing.T, change func(*record.Run)) user {
	u := openLesson(t, "tilt", text.German)
	run := lessons.NewRun(u.options.Scenario, 1)
	run.Step(run.Snapshot().Controls)
	r := record.Of(run, "Anna", record.Practice)
	change(r)
	(&debrief{ui: u.ui, run: r, scenario: u.options.Scenario}).show()
	return u
}

func TestTheDebriefAnswersFourQuestionsAndLeadsWithTheFirstCause(t *testing.T) {
	u := debriefWith(t, func(r *record.Run) {
		r.Findings = []record.Finding{
			{Severity: assess.Major, Question: assess.InTime, What: text.Local{text.German: "Ursache"}},
			{Severity: assess.Critical, Question: assess.Safe, OfSkill: true, What: text.Local{text.German: "Folge"}},
		}
	})
	u.sees("Das Wichtigste Ursache", "× Sicher gefahren? Nein Folge", "× Können gezeigt? Nein Lernziel: Eine Störung erkennen",
		"! Pflichten rechtzeitig? Mit Mängeln Ursache", "– Meldung zutreffend? Entfällt", "Folge (kritisch: Fehler im Lernziel")
	u.tap("Als PDF speichern")
	u.inPDF(u.chooseFile(filepath.Join(t.TempDir(), "Fahrt.pdf")), "Das Wichtigste: Ursache", "Sicher gefahren? Nein Folge", "Lernziel: Eine Störung")
}

func TestWhoeverCrawledIsAskedToDriveAgainFromTheStart(t *testing.T) {
	u := debriefWith(t, func(r *record.Run) {
		r.Findings = []record.Finding{{Kind: "too-slow", Severity: assess.Critical, Question: assess.SkillShown}}
	})
	u.sees("Können gezeigt? Noch nicht", "kein Fehler, aber kein Nachweis", "Noch einmal fahren")
	u.missing("kritisch", "Vor dem Fehler einsteigen")
}

func TestARunThatGoesOtherwiseTodayIsNotTakenOver(t *testing.T) {
	u := debriefWith(t, func(r *record.Run) { r.Trace[0].Position += 50 })
	u.tap("Vor dem Fehler einsteigen")
	if u.sees("nicht wieder einsteigen"); u.driving != nil {
		t.Error("it is driven on")
	}
}

func TestARunOfTheEarlierRulesKeepsItsGradeAndReplays(t *testing.T) {
	u := returningUser(t, "Olga")
	runs, err := u.db.Runs("Olga")
	if err != nil {
		t.Fatal(err)
	}
	u.openRun(runs[0].ID, nil)
	u.sees("Nicht bestanden", "nach den Regeln der Version 1.0.0 bewertet", "nicht wieder einsteigen")
	u.missing("Sicher gefahren?", "Vor dem Fehler einsteigen")
	u.tap("Als PDF speichern")
	u.inPDF(u.chooseFile(filepath.Join(t.TempDir(), "Fahrt.pdf")), "nach den Regeln der Version 1.0.0 bewertet")
	u.tap("Schließen", "Wiedergabe")
	u.sees("nicht selbst weiterfahren")
}

func TestALessonThatHasChangedSaysWhyItIsDue(t *testing.T) {
	u := returningUser(t, "Anna")
	changed, err := lessons.Open("tilt", lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	changed.Revision++
	got := u.standingWords(u.standings()["tilt"], exercise{Scenario: changed}, time.Time{})
	if !strings.HasPrefix(got, "Bestanden") || !strings.HasSuffix(got, "fällig, weil die Lektion seither geändert wurde") {
		t.Errorf("got %q", got)
	}
}

func TestTheInstructorIsToldOfRunsUnderTheEarlierRules(t *testing.T) {
	u := newUser(t, Options{Trainee: "Lehrer"})
	export, err := filepath.Abs("../internal/store/testdata/1/export.bogenschnell")
	if err != nil {
		t.Fatal(err)
	}
	u.tap("Ausbilder", "Unterricht starten", "Unterricht starten")
	room{u}.untilSeen(u, "Noch niemand da")
	u.class.showDebrief()
	u.tap("Fahrten von zu Hause einlesen …")
	u.chooseFile(export)
	room{u}.untilSeen(u, "Davon aus Version 1.0.0")
	u.tap("Schließen")
	u.sees("Regeln der Version 1.0.0, nicht neu bewertet")
}

func TestTheBriefingNamesTheSkillButNotInAnExam(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.sees("Lernziel: Eine Störung erkennen")
	u.brief(briefing{Scenario: u.options.Scenario, manner: examined, choices: []kit.Choice{u.Cancel()}}, u.Cancel(), nil)
	u.missing("Lernziel")
}

func TestThe611AndACappedColumn2bAreNoted(t *testing.T) {
	u := newUser(t, Options{})
	u.tap("611")
	u.sees("Nicht mehr im GNT-Einsatz")
	u.tap("2014")
	u.missing("Nicht mehr im GNT-Einsatz")
	u.openFile(u.write("fast.yaml", `{format: 1, vehicle: 611, edition: 2025,
  line: {format: 1, from_km: 0, to_km: 5, speeds: [{km: 0, rs: 140, es: 180}], datapoints: auto}}`))
	u.sees("Die BR 611 ist nach der Ausgabe 2025", "Spalte 2b nennt mehr als 160 km/h")
	u.press(fyne.KeyReturn)
	u.sees("* auf 160 begrenzt")
}

func TestACommonMistakeIsShownWithItsWholeSource(t *testing.T) {
	u, b := newUser(t, Options{}), kit.NewBoard()
	long := text.Local{text.German: strings.Repeat("Ril 483.0301, Anhang 2 VI; ", 4)}
	height := (&classDebrief{class: &class{ui: u.ui}}).putMistake(b, 0, &record.Finding{Severity: assess.Minor, Rule: long, Advice: long}, 1, 2)
	u.Show(kit.Screen{Content: b.Object})
	if u.sees("1 von 2"); height < 60 {
		t.Errorf("it takes only %v units", height)
	}
}
