package export

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

const formulaName = `=HYPERLINK("x");+1`

func sample(passFail bool) Sheet {
	run := func(trainee string, assignment, score int, marks ...grade.Mark) grade.Result {
		r := grade.Result{Marks: marks, Assignment: assignment, Claimed: score, Task: text.Local{text.German: []string{"Bögen", "Neigung", "Prüfung"}[assignment]}}
		r.Summary = record.Summary{
			Trainee: trainee, Score: score, Passed: score >= 80, Duration: 200 * time.Second, Variant: lessons.Variant{Vehicle: "612", Edition: 2025},
			Mode: []record.Mode{record.Practice, record.Practice, record.Exam}[assignment],
		}
		if score < 100 {
			r.Findings = []record.Finding{{Kind: "speed", Severity: assess.Major, Km: 12.44, What: text.Local{text.German: "Zu schnell"}, Rule: text.Local{text.German: "3 (12)"}}}
		}
		return r
	}
	return Sheet{Date: time.Date(2026, 3, 4, 10, 0, 0, 0, time.UTC), Trainees: []string{"Zoe", "Şahin", "007"}, PassFail: passFail, Results: []grade.Result{
		run("Şahin", 2, 45), run("Şahin", 2, 100, grade.Restarted), run("Łukasz", 1, 45), run("Łukasz", 1, 85), run("Łukasz", 1, 70),
		run("Özdemir, Ayşe", 1, 100, grade.OtherSeed), run(formulaName, 0, 100),
	}}
}

func written(t *testing.T, s Sheet, format Format) []byte {
	var file bytes.Buffer
	if err := s.Write(&file, format, text.In(text.German)); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestTheCSVIsAGradebook(t *testing.T) {
	want := "\uFEFFName;1.1 Neigung: Punkte;1.1 Neigung: bestanden (1/0);2.1 Prüfung: Punkte;2.1 Prüfung: bestanden (1/0);" +
		"Zu Hause: Bögen (612): Punkte;Zu Hause: Bögen (612): bestanden (1/0);Hinweise\r\n" +
		`"'=HYPERLINK(""x"");'+1";-;-;-;-;100;1;` + "\r\n" +
		"'007;-;-;-;-;-;-;\r\n" +
		"Łukasz;85;1;-;-;-;-;\r\n" + // the best of practice
		`"Özdemir, Ayşe";-;-;-;-;-;-;1.1 Neigung: andere Zufallszahl` + "\r\n" +
		"Şahin;-;-;45;0;-;-;2.1 Prüfung: Prüfung neu begonnen\r\n" + // the first of an exam
		"Zoe;-;-;-;-;-;-;\r\n"
	if got := string(written(t, sample(false), CSV)); got != want {
		t.Errorf("got\n%s", got)
	}
	if got := string(written(t, sample(true), CSV)); strings.Contains(got, "Punkte") || !strings.Contains(got, "\nŁukasz;1;-;-;\r") {
		t.Errorf("pass or fail only:\n%s", got)
	}
	for _, name := range []string{"+1", "-1", "@A", " =1", "＝1"} {
		if got := string(written(t, Sheet{Trainees: []string{name}}, CSV)); !strings.Contains(got, "\n'"+name+";") {
			t.Errorf("%q gave %q", name, got)
		}
	}
}

func TestMoodleGetsAPassAsFullMarks(t *testing.T) {
	for passFail, lines := range map[bool][]string{
		false: {"Name,1.1 Neigung: Punkte,1.1 Neigung: bestanden (100/0),", "\nŁukasz,85,100,-,-,-,-,\r", "\nŞahin,-,-,45,0,-,-,", "\n\"Özdemir, Ayşe\",-,"},
		true:  {"Name,1.1 Neigung: bestanden (100/0),", "\nŁukasz,100,-,-,\r", "\nŞahin,-,0,-,"},
	} {
		sheet := sample(passFail)
		sheet.ForMoodle = true
		got := string(written(t, sheet, CSV))
		for _, line := range lines {
			if !strings.Contains(got, line) {
				t.Errorf("no %q in\n%s", line, got)
			}
		}
	}
	if err := (Sheet{ForMoodle: true}).Save(filepath.Join(t.TempDir(), "a.xlsx"), text.In(text.German)); err == nil || !strings.Contains(err.Error(), "Moodle") {
		t.Errorf("a workbook for Moodle gave %v", err)
	}
}

func TestTheWorkbookHasTextAndNumbers(t *testing.T) {
	for passFail, sheets := range map[bool][]string{false: {"Übersicht", "Fahrten", "Fehler", "Häufigste Fehler"}, true: {"Übersicht", "Fahrten"}} {
		file, err := excelize.OpenReader(bytes.NewReader(written(t, sample(passFail), XLSX)))
		if err != nil {
			t.Fatal(err)
		}
		rows, _ := file.GetRows("Übersicht")
		runs, _ := file.GetRows("Fahrten")
		formula, _ := file.GetCellFormula("Übersicht", "A2")
		name, _ := file.GetCellType("Übersicht", "A3")
		number, _ := file.GetCellType("Übersicht", "B4")
		if !slices.Equal(file.GetSheetList(), sheets) || rows[1][0] != formulaName || formula != "" || rows[2][0] != "007" ||
			name != excelize.CellTypeSharedString || number == excelize.CellTypeSharedString || len(runs) != 8 || runs[7][2] != "Nicht gewertet" {
			t.Errorf("sheets %q with %q", file.GetSheetList(), rows)
		}
		if hasScore := slices.Contains(slices.Concat(slices.Concat(rows, runs)...), "85"); hasScore == passFail {
			t.Errorf("pass or fail only is %v, and the score is there: %v", passFail, hasScore)
		}
	}
}

func TestThePDFHasAllNames(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("needs pdftotext")
	}
	for _, passFail := range []bool{false, true} {
		read := exec.Command("pdftotext", "-", "-")
		sheet := sample(passFail)
		sheet.Results[0].Findings[0].Kind = "too-slow"
		read.Stdin = bytes.NewReader(written(t, sheet, PDF))
		page, err := read.Output()
		for want, present := range map[string]bool{
			"Łukasz": true, "Şahin": true, "Ohne Abgabe: 007; Zoe": true, "Nicht gewertet": true, "85": !passFail, "12,4": !passFail, "Zu schnell": !passFail,
			"Nachwei\n": false, // the longest word for a weight fits its column
		} {
			if err != nil || bytes.Contains(page, []byte(want)) != present {
				t.Errorf("%q in %s (%v)", want, page, err)
			}
		}
	}
}

func TestSavingGoesByTheEnding(t *testing.T) {
	folder, german := t.TempDir(), text.In(text.German)
	for _, name := range []string{"a.CSV", "a.xlsx", "a.pdf"} {
		if err := (Sheet{}).Save(filepath.Join(folder, name), german); err != nil {
			t.Error(err)
		}
	}
	for _, name := range []string{"a.txt", "missing/a.csv"} {
		if err := (Sheet{}).Save(filepath.Join(folder, name), german); err == nil || !strings.Contains(err.Error(), filepath.Base(name)) {
			t.Errorf("%s gave %v", name, err)
		}
	}
	if files, _ := os.ReadDir(folder); len(files) != 3 {
		t.Errorf("files %v", files)
	}
}
