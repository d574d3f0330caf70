package driving_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/cab/page"
	"bogenschnell/engine/radio"
)

// Sees fails on any text that is cut short.
func TestEveryPageOfTheReportAndTheTrainDataFitsTheScreen(t *testing.T) {
	for _, language := range text.Languages() {
		for lesson, subjects := range map[string]int{"below-lzb-data": 22, "leave": 14} {
			u := uitest.OpenLesson(t, lesson, language)
			u.Press(fyne.KeyReturn, "M", fyne.KeyReturn)
			u.Sees(u.T.T("report.no-subject"))
			var chosen []string
			for range subjects {
				u.Press(fyne.KeyDown, fyne.KeyRight)
				items := u.Drive().FormPage().Items
				chosen = append(chosen, items[slices.IndexFunc(items, func(i page.Item) bool { return i.Kind == page.Choice && i.Chosen })].Words)
				u.Sees(chosen[len(chosen)-1])
			}
			if slices.Sort(chosen); len(slices.Compact(chosen)) != subjects {
				t.Errorf("the arrow leads only to %q", chosen)
			}
			u.Press("Z")
			u.Type("9999")
			u.Press(fyne.KeyReturn)
			u.Sees(u.T.T("traindata.sheet"))
		}
	}
}

func TestAnotherListDropsTheSubjectSoThatNoneIsSentUnseen(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn, "M", fyne.KeyDown, fyne.KeyTab, fyne.KeyReturn)
	u.Sees("Bitte Anlass wählen.")
	u.Press(fyne.KeyDown, fyne.KeyReturn)
	u.Sees("Sie: „Neigetechnik gestört", "Betriebsleitende Stelle: „Verstanden. Neigetechnik gestört")
}

func TestInACallADigitMakesAChoice(t *testing.T) {
	u := uitest.OpenLesson(t, "radio-force", text.German)
	u.Press(fyne.KeyReturn, "Y")
	r := &u.Drive().Run().Snapshot().Radio
	entered := r.Entered
	click(u, "Betriebszentrale anrufen")
	u.WaitFor("the answer", func() bool { return r.Link == radio.Talking })
	u.Type("3")
	u.Sees("Sie: „Das Netz kennt meine Zugnummer nicht.“")
	if u.Type("0"); r.Link != radio.Idle || r.Entered != entered || !strings.Contains(u.Shown(), "Das Gespräch ist beendet.") {
		t.Errorf("the radio is %v with %v: %s", r.Link, r.Entered, u.Shown())
	}
}

func TestAnOrderThatComesWhileAFormIsOpenIsAnnouncedThere(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Study.OpenFile(u.Write("order.yaml", "{format: 1, vehicle: 612, line: heide, events: [{time: 2, order: isolate-gnt}]}"))
	u.Press(fyne.KeyReturn, "M")
	u.Missing("Neuer Befehl")
	u.Pass(3 * time.Second)
	u.Sees("Neuer Befehl", "Auftraggebende Stelle")
	u.Press(fyne.KeyUp, fyne.KeyReturn)
	u.Sees("GNT mit dem Störschalter abschalten", "Sie: „PZB-Zwangsbremsung")
}
