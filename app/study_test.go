package app

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// inPDF reads a document with another program.
func (u user) inPDF(path string, phrases ...string) {
	u.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil && os.Getenv("BOGENSCHNELL_E2E") != "required" {
		u.Skip("pdftotext is missing; `make test` installs it")
	}
	out, err := exec.Command("pdftotext", "-layout", path, "-").Output()
	words := strings.Join(strings.Fields(string(out)), " ")
	for _, phrase := range phrases {
		if err != nil || !strings.Contains(words, phrase) {
			u.Fatalf("%q is not in the PDF (%v): %s", phrase, err, words)
		}
	}
}

func (u user) followTheTour() {
	u.sees("1/12")
	u.repeat("W", 10)
	u.waitFor("step 3", func() bool { return strings.Contains(u.shown(), "3/12") })
	u.repeat("S", 10)
	u.sees("4/12", "von unten nach oben")
	u.pass(14 * time.Second)
	u.waitForLamp(panel.LampUe, panel.On)
	u.press("U", "Q", "E", "M", fyne.KeyEscape)
	u.sees("10/12", "Halten Sie Taste D gedrückt")
	u.repeat("D", 10)
	u.waitFor("the stop", func() bool { return u.speed() == 0 })
	u.repeat("A", 10)
	if took := u.driving.run.Snapshot().Time; took > 90*time.Second {
		u.Errorf("without any reading it takes %v", took)
	}
	u.waitFor("the end", u.arrived)
}

func TestFromTheFirstStartToAPDF(t *testing.T) {
	u, folder := firstStart(t, Options{}), t.TempDir()
	u.sees("Willkommen", "weder von der DB")
	u.press(fyne.KeyReturn)
	u.sees("Bitte geben Sie einen Namen ein")
	u.fill("Ihr Name oder ein Pseudonym", "Łukasz Şahin")
	u.tap("611", "2014", "Einführungsfahrt beginnen  ↵")
	u.followTheTour()
	u.tap("Zur Lektion")
	u.sees("Einschalten und Funktionsprüfung", "BR 611", "(2014)")
	u.press(fyne.KeyReturn)
	u.driveWell()
	u.sees("100 / 100 Bestanden")
	u.tap("Als PDF speichern")
	u.inPDF(u.chooseFile(filepath.Join(folder, "Fahrt Ü"))+".pdf", "Einschalten und Funktionsprüfung", "Łukasz Şahin", "100 von 100 Punkten", "Richtig gemacht", "weder von der DB")
	u.tap("Schließen", "Nächste Lektion")
	u.press(fyne.KeyReturn, fyne.KeyEscape)
	u.tap("Abbrechen und auswerten", "Zur Übersicht")
	u.sees("1 von", "weil es zuletzt nicht klappte", "Noch üben · ", "Bestanden · 100")

	u = firstStart(t, Options{DataFolder: u.options.DataFolder}) // the next day
	u.tap("Fortschritt")
	u.sees("Łukasz Şahin", "BR 611 · Ril 483.0301 (2014)", "Aufnahme und Geschwindigkeitswechsel "+time.Now().Format("02.01.2006"), "✓ 100")
	u.tap("Übungsnachweis als PDF …")
	u.inPDF(u.chooseFile(filepath.Join(folder, "Nachweis.pdf")), "Łukasz Şahin", "BR 611 · Ril 483.0301 (2014)", "Bestandene Lektionen: 1 von",
		"Einschalten und Funktionsprüfung "+time.Now().Format("02.01.2006")+" 100 Übung", "Unterschrift")
	u.tap("Schließen", "Weiter")
	u.sees("Aufnahme und Geschwindigkeitswechsel", "Ihr Auftrag")
}

func TestAnExamGivesNothingAwayAndCountsForItsCase(t *testing.T) {
	u := newUser(t, Options{Seed: new(uint64(5))})
	u.tap("Prüfungsfahrt")
	u.sees("Vielleicht tritt eine Störung auf")
	u.press(fyne.KeyReturn, fyne.KeyTab, fyne.KeyF1)
	u.sees("In der Prüfung gibt es keine Hilfe")
	d := u.driving
	for model := d.run.ModelDriver(); !d.run.Snapshot().Done; d.run.StepWith(model) {
		if d.run.Snapshot().Time%(10*time.Second) == 0 {
			d.draw()
			u.missing("Taste ", "überwacht", "Zeitraffer")
		}
	}
	u.waitFor("the end", u.arrived)
	u.sees("Die Störung dieser Fahrt", "100 / 100")
	if r := u.runs()[0]; d.id == "" || r.Mode != record.Exam || r.Lesson != d.id || u.standings()[d.id].Box != 1 {
		t.Errorf("got %+v", r)
	}

	u.tap("Nächste Prüfungsfahrt")
	u.press(fyne.KeyReturn)
	u.askToQuit()
	u.sees("gilt als nicht bestanden")
	u.shutDown() // as when the window is closed
	if runs := firstStart(t, u.options).runs(); len(runs) != 2 || runs[1].Passed || runs[1].Lesson != "" {
		t.Errorf("an exam that was broken off is stored as %+v", runs[1:])
	}
}

func TestARunIsScrubbedAndDrivenAgainFromBeforeTheMistake(t *testing.T) {
	u := openLesson(t, "restriction", text.German)
	u.press(fyne.KeyReturn)
	u.waitForLamp(panel.LampUe, panel.On)
	u.press("U")
	u.repeat("W", 10)
	u.waitForLamp(panel.LampS, panel.Flash)
	mistake := u.driving.run.Snapshot().Time
	u.pass(10 * time.Second)
	u.press(fyne.KeyEscape)
	u.tap("Abbrechen und auswerten", "Wiedergabe", "Musterfahrt darüberlegen")
	u.sees("00:00 /")
	u.repeat(fyne.KeyRight, 3)
	u.sees("00:15 /")
	c := find(u, func(*chart.Chart) bool { return true })[0]
	c.OnPointed(2500)
	u.sees("km 2,5")

	u.press(fyne.KeyEscape)
	u.tap("Vor dem Fehler einsteigen")
	s := u.driving.run.Snapshot()
	if u.pass(time.Second); (mistake-leadTime-s.Time).Abs() > 2*time.Second || s.Controls.Power != 1 || s.Controls.Timetable != panel.Column2b {
		t.Fatalf("it goes on at %v with %+v; the mistake came at %v", s.Time, s.Controls, mistake)
	}
	u.press(fyne.KeyEscape)
	u.tap("Abbrechen und auswerten")
	u.sees("Übung, zurückgesetzt")
	if runs := u.runs(); len(runs) != 2 || runs[0].Rewound || !runs[1].Rewound || runs[1].Mode != record.Practice {
		t.Errorf("got %+v", runs)
	}
}

func TestAStoredRunKeepsItsGradeAndChartWhenTheEngineChanges(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	run := lessons.NewRun(u.options.Scenario, 1)
	run.Finish(run.ModelDriver())
	r := record.Of(run, "Anna", record.Practice)
	r.Score, r.Merits[0].What = 85, text.Local{text.German: "So hieß es damals"}
	for i := range r.Trace {
		r.Trace[i].Position, r.Trace[i].Speed = r.Trace[i].Position+50, 77
	}
	u.keep(r)
	u.showProgress()
	u.tap("Ausfall der Neigetechnik")
	u.sees("85 / 100", "So hieß es damals")
	u.tap("Wiedergabe")
	u.press(fyne.KeyRight)
	if u.sees("verhält sich heute anders", "77 km/h"); !u.button("Ab hier selbst fahren").Disabled() {
		t.Error("it offers to drive on from a run that it cannot repeat")
	}
}

func TestTheTimeLapseEndsInTheStepInWhichSomethingHappens(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.press(fyne.KeyReturn)
	u.waitForLamp(panel.LampUe, panel.On)
	u.press("U")
	u.pass(5 * time.Second)
	u.sees("überwacht 150") // column 2b from km 72.4
	s := u.driving.run.Snapshot()
	for len(s.Incidents) == 0 {
		u.press(fyne.KeyTab)
		for before := s.Time; u.driving.lapse != nil; before = s.Time {
			if u.pass(200 * time.Millisecond); u.driving.lapse != nil && s.Time-before != 1600*time.Millisecond {
				t.Fatalf("200 ms became %v", s.Time-before)
			}
		}
	}
	if s.Time != s.Incidents[0].Time {
		t.Errorf("the fault came at %v, and it ran on to %v", s.Incidents[0].Time, s.Time)
	}
	u.press(fyne.KeyTab)
	u.sees("Kein Zeitraffer")
}

func TestPeopleShareAComputerAndTakeTheirDataAlong(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.press(fyne.KeyReturn)
	u.driveWell()
	u.tap("Zur Übersicht", "Wer übt?", "Exportieren …")
	file := u.chooseFile(filepath.Join(t.TempDir(), "Anna.bogenschnell"))
	u.sees("Exportierte Fahrten: 1")
	u.tap("Schließen", "Neue Person")
	u.fill("Ihr Name oder ein Pseudonym", " anna")
	u.tap("English", "Go on without it")
	u.sees("has that name already")
	u.fill("Your name or a pseudonym", "Zoë")
	u.tap("Go on without it")
	u.sees("Zoë", fmt.Sprintf("0 of %d lessons passed", len(u.course())))

	u = firstStart(t, Options{DataFolder: u.options.DataFolder})
	u.tap("Anna")
	u.sees(fmt.Sprint("1 von ", len(u.course())))
	u.tap("Wer übt?")
	find(u, func(b *kit.Button) bool { return b.Name == "Löschen …" })[0].Tapped(nil)
	u.press(fyne.KeyReturn) // which cancels
	find(u, func(b *kit.Button) bool { return b.Name == "Löschen …" })[0].Tapped(nil)
	if u.tap("Endgültig löschen"); len(u.runs()) > 0 || len(u.people()) != 1 || u.person.Name != "Zoë" {
		t.Fatalf("left are %v", u.people())
	}

	elsewhere := firstStart(t, Options{})
	elsewhere.tap("Export einlesen …")
	elsewhere.chooseFile(file)
	elsewhere.sees("Davon neu: 1")
	elsewhere.tap("Schließen", "Anna")
	elsewhere.sees(fmt.Sprint("1 von ", len(u.course())))
}

func TestWithADamagedDatabaseItSaysSoAndStillDrives(t *testing.T) {
	folder, junk := t.TempDir(), strings.Repeat("no database ", 20)
	if err := os.WriteFile(store.Path(folder), []byte(junk), 0o600); err != nil {
		t.Fatal(err)
	}
	u := newUser(t, Options{DataFolder: folder})
	u.sees("results.db ist beschädigt", "Sie können fahren")
	u.tap("Weiter", "Üben  ↵")
	u.driveWell()
	u.tap("Zur Übersicht")
	if u.sees(fmt.Sprint("1 von ", len(u.course()))); u.read(store.Path(folder)) != junk {
		t.Error("the file has changed")
	}
}

func TestARunThatCannotBeStoredIsTriedAgain(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.press(fyne.KeyReturn)
	if err := u.db.Close(); err != nil {
		t.Fatal(err)
	}
	u.driveWell()
	u.sees("noch nicht gespeichert", "100 / 100")
	u.openStore()
	u.tap("Noch einmal fahren")
	if u.driveWell(); len(u.runs()) != 2 {
		t.Errorf("%d runs are stored", len(u.runs()))
	}
}

func TestKeysAreAssignedOnAGermanKeyboardAndRemembered(t *testing.T) {
	u := newUser(t, Options{})
	u.tap("Einstellungen", "Leiser", "125 %", "Wachsam")
	u.press(fyne.KeyReturn)
	u.sees("fest vergeben")
	umlaut := &fyne.KeyEvent{Physical: fyne.HardwareKey{ScanCode: 47}}
	catcher := u.Window.Canvas().Focused().(*keyCatcher)
	catcher.KeyDown(umlaut)
	catcher.TypedRune('ö')
	catcher.KeyUp(umlaut)
	u.tap("Mehr Leistung")
	u.press("D")
	u.sees("Wachsam Ö / Bild↓", "Mehr Leistung D", "Stärker bremsen W")

	u = newUser(t, u.options)
	u.openLesson("pzb-1000")
	u.sees("(Taste Ö)")
	u.press(fyne.KeyReturn, "D")
	u.driving.cab.KeyDown(umlaut)
	u.pass(time.Second)
	if c := u.driving.run.Snapshot().Controls; !c.Keys.Has(panel.KeyWachsam) || c.Power != 0.1 || u.volume() != 90 || u.Window.Canvas().Size().Width != 1520 {
		t.Errorf("got %+v at %d %%, %v", c, u.volume(), u.Window.Canvas().Size())
	}
}

func TestADrillIsAnsweredAndWhatWentWrongComesBack(t *testing.T) {
	u := newUser(t, Options{})
	u.tap("Schnelltraining")
	r := u.newRound()
	r.ask()
	wrong := r.cases[0]
	for i, c := range r.cases {
		u.sees("Welche Störung ist das?")
		u.missing(c.Clip.Lesson.Title.In(text.German) + " BR")
		u.tap(u.T.Say(c.Name))
		u.sees("Richtig: ")
		steps := r.procedure.Steps()
		if i == 0 {
			steps = append(steps, slices.DeleteFunc(slices.Clone(r.offered), r.procedure.Allows)[0])
		}
		for _, step := range steps {
			u.tap(u.T.Say(step.Words()))
		}
		u.tap("Prüfen")
		u.sees(map[bool]string{true: "Nicht ganz", false: "Ril 483.0301"}[i == 0])
		u.tap("Weiter")
	}
	u.sees("7 von 8 Fragen ganz richtig")
	for _, c := range u.newRound().cases {
		for _, known := range r.cases {
			if c == known && c != wrong {
				t.Errorf("%s is asked again, ahead of those not yet known", c.ID)
			}
		}
	}
}

func TestTheReferenceIsSearchedAndEachPageOpens(t *testing.T) {
	u := newUser(t, Options{})
	u.tap("Nachschlagen")
	u.fill("Suchen", "UEBERTRAGUNG datenpunkt")
	u.press(fyne.KeyReturn)
	u.sees("Übertragungsstörung: Datenpunkt fehlt", "Ü GNT blinkt", "1. Auf höchstens 70 km/h bremsen", "6 (3) b", "Prüftaste")
	u.fill("Suchen", "xyz")
	u.sees("Nichts gefunden")
	for class, language := range map[string]text.Language{"610": text.English, "tgv": text.German} {
		u := newUser(t, Options{Language: language})
		u.person.Vehicle = class
		u.showReference()
		for _, p := range u.pages() {
			u.tap(p.title)
			u.sees()
		}
	}
}

func TestAFreeDriveEndsAnywhereAndTheBenchFollowsItsSlider(t *testing.T) {
	u := newUser(t, Options{})
	u.tap("Frei fahren")
	for _, l := range u.lines() {
		for _, class := range []string{"610", "TGV", "612"} {
			u.tap(l.name, class)
			if u.sees(); u.button("Prüfstand").Disabled() {
				t.Errorf("the %s cannot run on %s: %s", class, l.name, u.shown())
			}
		}
	}
	u.tap("Rabenhöhe – Tannbrück – Mühlwehr", "Frei fahren")
	d := u.driving
	for model := d.run.ModelDriver(); d.run.Snapshot().Position < 1500; {
		d.run.StepWith(model)
	}
	u.press(fyne.KeyEscape)
	u.tap("Beenden und auswerten")
	u.sees("100 / 100")
	u.tap("Zurück", "Prüfstand")
	u.repeat("A", 33)
	u.repeat("W", 6) // 171 km/h is more than 10 over the top speed
	u.waitForLamp(panel.LampS, panel.On)
	u.pass(5 * time.Second)
	if u.sees("Prüfstand: 171 km/h"); u.speed() != 171 || len(u.runs()) != 1 {
		t.Errorf("%v km/h, %d runs", u.speed(), len(u.runs()))
	}
}

// Each button and field must be in reach of Tab, and each text must fit.
func TestEverySectionWorksByKeysAloneInBothLanguagesAndAtBothSizes(t *testing.T) {
	for language, size := range map[text.Language]fyne.Size{text.German: {Width: 1280, Height: 720}, text.English: {Width: 3840, Height: 2160}} {
		u := newUser(t, Options{Language: language})
		u.Window.Resize(size)
		screens := []func(){u.showWelcome, u.showPeople, u.showExamBriefing, u.newScenario, u.showClass}
		for _, s := range sections() {
			screens = append(screens, func() { s.show(u.ui) })
		}
		for i, show := range screens {
			show()
			u.sees()
			reached := map[fyne.Focusable]bool{}
			for c := u.Window.Canvas(); !reached[c.Focused()]; c.FocusNext() {
				reached[c.Focused()] = true
			}
			for _, b := range find(u, func(b *kit.Button) bool { return !b.Disabled() && !reached[b] }) {
				t.Errorf("%s, screen %d: Tab does not reach %q", language, i, b.Name)
			}
		}
	}
}
