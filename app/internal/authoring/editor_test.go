package authoring_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/authoring"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/internal/draft"
)

// clickLane taps a lane of the diagram at a share of the view.
func clickLane(u uitest.User, name string, share float32) {
	lane := uitest.Find(u, func(l *authoring.Lane) bool { return l.Name() == name })[0]
	lane.Tapped(&fyne.PointEvent{Position: fyne.NewPos(share*lane.Size().Width, 5)})
}

func markNamed(u uitest.User, name string) *authoring.Mark {
	u.Helper()
	found := uitest.Find(u, func(m *authoring.Mark) bool { return m.Name() == name })
	if found == nil {
		u.Fatalf("no mark %q: %s", name, u.Shown())
	}
	return found[0]
}

// drag moves a mark by a share of the view.
func drag(u uitest.User, name string, share float32) {
	m := markNamed(u, name)
	board, width := m.Across()
	m.Dragged(&fyne.DragEvent{Dragged: fyne.Delta{DX: board.Point(share*width, 0).X}})
	m.DragEnd()
}

func TestANewInstructorBuildsAnExerciseOnAnImportedLineByMouse(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Window.Resize(fyne.NewSize(1280, 720))
	u.Tap("Strecken", "Strecke einlesen")
	u.ChooseFile(u.Write("Tal.csv", "km;2a;2b;Betriebsstelle\n10;120;150;Bf Adorf\n15;;;Bf Bedorf\n20;;;Bf Cestadt\n"))
	u.Tap("Signale ergänzen")
	u.Sees("Signale angenommen", "Angenommene Signale: 5")
	u.Tap("Übernehmen und Szenario bauen")

	markNamed(u, "Esig 1A").Tapped(nil)
	u.Tap("Signalbild zu Beginn", "Signal Esig 1A: Halt")
	drag(u, "Esig 1A", -0.01)
	u.Tap("Halte und Zeiten", "Halt Bf Bedorf", "Zeiten berechnen")
	u.Button("Halt Bf Adorf").Tapped(nil)
	u.Sees("Die Fahrt beginnt an oder hinter diesem Bahnsteig")
	u.Tap("Schließen")
	clickLane(u, "Langsamfahrstellen", 0.75)
	clickLane(u, "Ereignisse", 0.15)
	u.Tap("Neigetechnik gestört")
	clickLane(u, "Ereignisse", 0.6)
	u.Tap("Sifa gestört")
	drag(u, "Ende", -0.5)
	u.Sees("Halte und Zeiten: ")
	u.Tap("Rückgängig", "Testen")
	u.Sees("Test bestanden")
	u.Tap("Schließen", "Speichern")

	s := u.Library.Scenarios()[0].Scenario
	l := s.Setup.Line
	var happens []engine.Injection
	for _, e := range s.Events {
		happens = append(happens, e.Injection)
	}
	want := []engine.Injection{{Signal: "Esig 1A", Aspect: line.Stop}, {Signal: "Esig 1A", Aspect: line.Proceed}, {Fault: engine.Tilt}, {Fault: engine.SifaFailed}}
	if !slices.Equal(happens, want) || l.Signals[l.SignalNamed("Esig 1A")].At != 4300 || len(s.Setup.Stops) != 1 || s.Setup.Schedule.Times[0].Arrive == 0 ||
		l.Temporary.At(7500) != 70 || l.Temporary.At(7499) != line.Unrestricted {
		t.Errorf("got\n%s", s.Files().Scenario)
	}
}

// withoutField are the keys that a button, a tick or a list's choice sets, or that the editor sets by itself.
var withoutField = []string{
	"format", "line.format", "stops", "times.station", "events.id", "events.order", "events.rail", "line.temporary",
	"desk.foreign_main", "desk.foreign_isolated", // for a vehicle that has them
}

// The reader itself is asked which keys there are: it lists them when it meets an unknown one.
func TestEveryKeyOfAFileHasAFieldAndWhateverIsGreyedOutSaysWhy(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Szenarien", "Szenariodatei bearbeiten")
	u.ChooseFile(u.Write("alles.yaml", u.Read("../../../internal/draft/testdata/everything.yaml")))
	d := u.Authoring.Draft()
	covered, holders := slices.Clone(withoutField), map[string]draft.Path{"": ""}
	u.Authoring.VisitEveryForm(func(paths []draft.Path) {
		u.Sees("Keine Probleme")
		for _, b := range uitest.Find(u, func(b *kit.Button) bool { return b.Name == "" || b.Disabled() && b.Why() == "" }) {
			t.Errorf("%q has no name or no reason", b.Name)
		}
		for _, p := range paths {
			for ; p != ""; p = p[:max(0, strings.LastIndex(string(p), "."))] {
				keys := strings.Join(p.Keys(), ".")
				if covered = append(covered, keys); d.At(p).Text() == "" && !d.At(p).IsList() && !d.At(p).Absent() {
					holders[keys] = p
				}
			}
		}
	})
	if d.Changed() || len(holders) < 25 {
		t.Fatalf("%d values hold keys, and the file has become\n%s", len(holders), d.YAML())
	}
	for _, ofLine := range []bool{false, true} { // a line with problems hides the scenario's
		for _, p := range holders {
			if p.Within("line") == ofLine {
				d.Put(p.To("qqqqq"), "1")
			}
		}
		_, problems := d.Check()
		if len(problems) < 10 {
			t.Errorf("only %d of the unknown keys were noticed", len(problems))
		}
		for _, p := range problems {
			_, possible, _ := strings.Cut(text.In(text.German).Say(p.Cause), "Möglich sind: ")
			holder := strings.TrimSuffix(strings.Join(p.Path.Keys(), "."), "qqqqq")
			for key := range strings.SplitSeq(strings.TrimSuffix(possible, "."), ", ") {
				if !slices.Contains(covered, holder+key) && !slices.Contains([]string{"de", "en", "2014", "2025"}, key) {
					t.Errorf("%s%s has no field", holder, key)
				}
			}
		}
	}
}

// BenchmarkAKeyInTheEditor types on a line of 100 km with a new speed and gradient every 250 m, and with signals.
func BenchmarkAKeyInTheEditor(b *testing.B) {
	sheet := "km;2a;Neigung\n"
	for i := range 401 {
		sheet += fmt.Sprintf("%v;%d;%d\n", float64(i)/4, 80+10*(i%5), i%7)
	}
	u := uitest.NewUser(b, shell.Options{})
	u.Authoring.ImportLine(u.Write("lang.csv", sheet))
	u.Tap("Signale ergänzen", "Übernehmen und Szenario bauen", "Signale")
	name := uitest.Find(u, func(f *kit.Field) bool { return f.Name == "Name" })[0]
	for i := 0; b.Loop(); i++ {
		name.SetText(fmt.Sprint("A ", i))
	}
}
