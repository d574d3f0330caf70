package teaching_test

import (
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
)

// classOfOne has Anna join with a code that went through the clipboard and a chat.
func classOfOne(t *testing.T) (teacher, anna uitest.User, r room) {
	teacher, anna = uitest.NewUser(t, shell.Options{Trainee: "Lehrer"}), uitest.NewUser(t, shell.Options{})
	r = room{teacher, anna}
	teacher.Tap("Unterricht", "Unterricht starten", "Unterricht starten")
	r.untilSeen(teacher, "Noch niemand da")
	teacher.Tap("Code kopieren")
	teacher.Sees("Kopiert")
	anna.App.Clipboard().SetContent(" \u200b" + strings.ReplaceAll(teacher.App.Clipboard().Content(), "-", "\u00a0- ") + "\r\n")
	anna.Teaching.ShowSeat()
	anna.Fill("Adresse", teacher.Teaching.ClassState().Addresses[0])
	anna.Tap("Code einfügen")
	anna.Press(fyne.KeyReturn)
	r.untilSeen(teacher, "Plätze: 1")
	return teacher, anna, r
}

func TestATaskWaitsWhileItsWindowCannotBeSeen(t *testing.T) {
	teacher, anna, r := classOfOne(t)
	window := anna.FakeFrame()
	teacher.Tap("Aufgabe verteilen …", "Lektion oder Szenario …", "Aufnahme und Geschwindigkeitswechsel", "Verteilen")
	r.untilSeen(anna, "für alle zugleich")
	anna.DropFiles(anna.Write("a.yaml", "{format: 1, vehicle: 612, line: heide}"))
	anna.Sees("für alle zugleich", "a.yaml öffnen Sie bitte danach")
	r.untilSeen(teacher, "Alle starten")

	seatIs := func(paused bool) func() bool {
		return func() bool {
			status := teacher.Teaching.ClassState().Seats[0].Status
			return anna.Drive() != nil && !anna.Drive().Held() && anna.Drive().Running() != paused && status.Paused == paused
		}
	}
	standsAt := func(moment time.Duration) {
		t.Helper()
		r.until("the pause", seatIs(true))
		if anna.Pass(time.Second); anna.Drive().Run().Snapshot().Time != moment {
			t.Fatalf("the run went on unseen to %v", anna.Drive().Run().Snapshot().Time)
		}
		window.Minimised, window.Behind = false, false
		anna.Press(fyne.KeyReturn)
		r.until("the run", seatIs(false))
	}
	window.Minimised = true
	teacher.Tap("Alle starten")
	standsAt(0)

	for _, unseen := range []*bool{&window.Minimised, &window.Behind} {
		r.untilSeen(teacher, "Alle anhalten")
		teacher.Tap("Alle anhalten")
		r.until("the hold", anna.Drive().Held)
		r.untilSeen(teacher, "Alle fortsetzen")
		*unseen = true
		teacher.Tap("Alle fortsetzen")
		standsAt(anna.Drive().Run().Snapshot().Time)
	}
	window.Minimised = true // with no loss of the focus, as while the console is open
	standsAt(anna.Drive().Run().Snapshot().Time)
}

func TestResultsDroppedOnAClassCanGoIntoIt(t *testing.T) {
	teacher, _, r := classOfOne(t)
	teacher.DropFiles("../../../internal/store/testdata/1/export.bogenschnell")
	teacher.Tap("In den Unterricht")
	r.untilSeen(teacher, "Neu übernommene Fahrten")
}
