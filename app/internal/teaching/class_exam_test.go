package teaching_test

import (
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
)

func TestAnExamByBlueprintGetsOneVerdictInClass(t *testing.T) {
	teacher, anna := uitest.NewUser(t, shell.Options{Trainee: "Lehrer"}), uitest.NewUser(t, shell.Options{})
	r := room{teacher, anna}
	teacher.Tap("Unterricht", "Unterricht starten", "Unterricht starten")
	r.untilSeen(teacher, "Noch niemand da")
	join(anna, teacher.Teaching.ClassState().Addresses[0], teacher.Teaching.ClassState().Code)
	r.untilSeen(teacher, "Plätze: 1")
	teacher.Tap("Aufgabe verteilen …", "Prüfung nach Maß …", "Alle herausnehmen")
	teacher.Sees("Wählen Sie mindestens einen Fall")
	teacher.Tap("Fälle hinzufügen …", "Ausfall der Neigetechnik", "Hinzufügen (1)", "Weniger Fahrten", "Prüfung übernehmen", "Für jeden anders", "Jeder für sich", "Verteilen")
	for _, task := range []string{"1 von 2", "2 von 2"} {
		r.untilSeen(anna, task)
		r.until("the task", func() bool {
			anna.Press(fyne.KeyReturn)
			return anna.Drive() != nil
		})
		r.untilSeen(teacher, "Störung verborgen")
		teacher.Missing("Neigetechnik")
		anna.Press(fyne.KeyEscape)
		anna.Tap("Abbrechen und auswerten", "Fahrt abbrechen", "Zurück")
	}
	r.untilSeen(anna, "Prüfung nicht bestanden (0 von 2 bestanden")
	r.untilSeen(teacher, "! Prüfung nicht bestanden")
	teacher.Tap("Auswertung (2)", "Gesamturteile")
	teacher.Sees("Prüfung · 0 von 1 bestanden", "Anna ! Prüfung nicht bestanden")
}
