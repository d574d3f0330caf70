package driving_test

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine/radio"
)

// Sees fails on any text that is cut short.
func TestEveryPageOfAReportFitsTheScreen(t *testing.T) {
	for _, language := range text.Languages() {
		for _, lesson := range []string{"below-lzb-data", "tilt", "leave"} {
			u := uitest.OpenLesson(t, lesson, language)
			u.Press(fyne.KeyReturn, "M")
			u.Sees(u.T.T("stage.idle"))
			say(u, "1")
			for i, heading := range u.Options.Scenario.Setup.Vehicle.CallMenu().Headings {
				u.Sees(u.T.T("topic." + string(heading.Topic)))
				u.Type(strconv.Itoa(i + 1))
				var names []string
				for _, seen := range heading.Observations {
					names = append(names, u.T.T("pick."+string(seen)))
				}
				if u.Sees(names...); len(names) > 9 {
					t.Errorf("%s has more observations than there are digits", heading.Topic)
				}
				u.Press(fyne.KeyLeft)
			}
		}
	}
}

func TestTheTrainDataFitTheScreen(t *testing.T) {
	for _, language := range text.Languages() {
		u := uitest.OpenLesson(t, "below-lzb-data", language)
		u.Press(fyne.KeyReturn, "Z")
		u.Type("9999")
		u.Press(fyne.KeyReturn)
		u.Sees(u.T.T("traindata.sheet"))
	}
}

func TestInACallADigitMakesAChoice(t *testing.T) {
	u := uitest.OpenLesson(t, "radio-force", text.German)
	u.Press(fyne.KeyReturn, "Y")
	r := &u.Drive().Run().Snapshot().Radio
	entered := r.Entered
	click(u, "Betriebszentrale anrufen")
	u.WaitFor("the answer", func() bool { return r.Link == radio.Talking })
	u.Type("3")
	u.Sees("Sie: „Hier ist Zug zwo vier sechs eins sieben. Das Netz kennt meine Zugnummer nicht.“")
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
	u.Sees("Neuer Befehl", "Wen rufen Sie?")
	u.Press(fyne.KeyEscape)
	u.Sees("GNT mit dem Störschalter abschalten")
}
