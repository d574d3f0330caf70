package selfstudy_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

func TestALessonThatHasChangedSaysWhyItIsDue(t *testing.T) {
	u := uitest.ReturningUser(t, "Anna")
	changed, err := lessons.Open("tilt", lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	changed.Revision++
	got := u.Study.StandingWords(u.Standings()["tilt"], catalogue.Exercise{Scenario: changed}, time.Time{})
	if !strings.HasPrefix(got, "Bestanden") || !strings.HasSuffix(got, "fällig, weil die Lektion seither geändert wurde") {
		t.Errorf("got %q", got)
	}
}

func TestThe611AndACappedColumn2bAreNoted(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("611")
	u.Sees("Nicht mehr im GNT-Einsatz")
	u.Tap("2014")
	u.Missing("Nicht mehr im GNT-Einsatz")
	u.Study.OpenFile(u.Write("fast.yaml", `{format: 1, vehicle: 611, edition: 2025,
  line: {format: 1, from_km: 0, to_km: 5, speeds: [{km: 0, rs: 140, es: 180}], datapoints: auto}}`))
	u.Sees("Die BR 611 ist nach der Ausgabe 2025", "Spalte 2b nennt mehr als 160 km/h")
	u.Press(fyne.KeyReturn)
	u.Sees("* auf 160 begrenzt")
}

func TestABrokenFileListsItsProblems(t *testing.T) {
	path := filepath.Join(t.TempDir(), "broken.yaml")
	if err := os.WriteFile(path, []byte("format: 1\nvehicle: 612\nline: erlental\nunts: 2\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	u := uitest.NewUser(t, shell.Options{})
	u.Study.OpenFile(path)
	u.Sees("Zeile 4:", "Meinten Sie „units“?")
}

func TestThe610HasItsOwnCourseLabelsAndEdition(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("610", "Störungen während der Fahrt")
	u.Sees("GNT gestört, Richtungsschalter hilft")
	if shown := u.Shown(); strings.Contains(shown, "2025 (gültig)") || strings.Contains(shown, "Wegmessung") {
		t.Errorf("it offers what the 610 lacks: %s", shown)
	}
	u.Study.OpenLesson("cab-change")
	u.Press(fyne.KeyReturn)
	u.Sees("PDS", "ÜB", "ohne Diagnosedisplay", "ZUB 122", "falschen Zugende")
	u.Press("R", "R", "F", "V", "V")
	u.Sees("Funktionsprüfung ist fällig")
}

func TestOpenExamRunsAsAnExamOnItsVehicle(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{Exam: &lessons.Variant{Vehicle: "411", Edition: 2014}})
	u.Sees("Prüfungsfahrt", "BR 411", "(2014)", "ohne Hinweise", "Halt: Bf ")
	u.Press(fyne.KeyReturn)
	drawn := u.Drive().Request().Lesson
	u.DriveWell()
	if r := u.Runs()[0]; r.Mode != record.Exam || r.Lesson != drawn || r.Variant.Vehicle != "411" {
		t.Errorf("got %+v", r)
	}
}

func TestADrillIsAnsweredAndWhatWentWrongComesBack(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Schnelltraining")
	r := u.Study.NewRound()
	r.Begin()
	wrong := r.Cases()[0]
	for i, c := range r.Cases() {
		u.Sees("Welche Störung ist das?")
		u.Missing(c.Clip.Lesson.Title.In(text.German) + " BR")
		u.Tap(u.T.Say(c.Name))
		u.Sees("Richtig: ")
		steps := r.Procedure().Steps()
		if i == 0 {
			steps = append(steps, slices.DeleteFunc(slices.Clone(r.Offered()), r.Procedure().Allows)[0])
		}
		for _, step := range steps {
			u.Tap(u.T.Say(step.Words()))
		}
		u.Tap("Prüfen")
		u.Sees(map[bool]string{true: "Nicht ganz", false: "Ril 483.0301"}[i == 0])
		u.Tap("Weiter")
	}
	u.Sees("7 von 8 Fragen ganz richtig")
	for _, c := range u.Study.NewRound().Cases() {
		for _, known := range r.Cases() {
			if c == known && c != wrong {
				t.Errorf("%s is asked again, ahead of those not yet known", c.ID)
			}
		}
	}
}

func TestTheReferenceIsSearchedAndEachPageOpens(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Nachschlagen")
	u.Fill("Suchen", "UEBERTRAGUNG datenpunkt")
	u.Press(fyne.KeyReturn)
	u.Sees("Übertragungsstörung: Datenpunkt fehlt", "Ü GNT blinkt", "1. Auf höchstens 70 km/h bremsen", "6 (3) b", "Prüftaste")
	u.Fill("Suchen", "xyz")
	u.Sees("Nichts gefunden")
	for class, language := range map[string]text.Language{"610": text.English, "tgv": text.German} {
		u := uitest.NewUser(t, shell.Options{Language: language})
		u.Person.Vehicle = class
		u.Study.ShowReference()
		for _, title := range u.Study.PageTitles() {
			u.Tap(title)
			u.Sees()
		}
	}
}

func TestAFreeDriveEndsAnywhereAndTheBenchFollowsItsSlider(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Frei fahren")
	for _, l := range catalogue.Lines(u.Shell) {
		for _, class := range []string{"610", "TGV", "612"} {
			u.Tap(l.Label, class)
			if u.Sees(); u.Button("Prüfstand").Disabled() {
				t.Errorf("the %s cannot run on %s: %s", class, l.Label, u.Shown())
			}
		}
	}
	u.Tap("Rabenhöhe – Tannbrück – Mühlwehr", "Tageszeit", "Nacht", "Sichtweite", "Nebel, 300 m", "Frei fahren")
	d := u.Drive()
	if w := d.Run().Snapshot().Weather; w.Light != "night" || w.Visibility != 300 {
		t.Errorf("the weather is %+v", w)
	}
	for model := d.Run().ModelDriver(); d.Run().Snapshot().Position < 1500; {
		d.Run().StepWith(model)
	}
	u.Press(fyne.KeyEscape)
	u.Tap("Beenden und auswerten")
	u.Sees("100 / 100")
	u.Tap("Zurück", "Prüfstand")
	u.Repeat("A", 33)
	u.Repeat("W", 6) // 171 km/h is more than 10 over the top speed
	u.WaitForLamp(panel.LampS, panel.On)
	u.Pass(5 * time.Second)
	if u.Sees("Prüfstand: 171 km/h"); u.Speed() != 171 || len(u.Runs()) != 1 {
		t.Errorf("%v km/h, %d runs", u.Speed(), len(u.Runs()))
	}
}
