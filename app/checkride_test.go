package app_test

import (
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/callpage"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/driver"
)

// typist does what the model driver would, but with the keyboard.
type typist struct {
	model lessons.Driver
	down  panel.Set[panel.Key]
	calls []driver.Call // that wait for the end of the frame
}

var deskKeys = map[panel.Key]fyne.KeyName{
	panel.KeyFrei: "E", panel.KeyWachsam: "Q", panel.KeyBefehl: "C", panel.KeyTest: "T", panel.KeyConfirm: "O", panel.KeySt: "X", panel.KeySifa: fyne.KeySpace,
}

func (ty *typist) afterStep(d cabrun.Drive) {
	is := &d.Run().Snapshot().Controls
	want, call := ty.model.Act(&d.Run().Snapshot().View)
	if !reflect.ValueOf(call).IsZero() {
		ty.calls = append(ty.calls, call)
	}
	tapIf := func(due bool, key fyne.KeyName) {
		if due {
			d.Cab().KeyDown(&fyne.KeyEvent{Name: key})
			d.Cab().KeyUp(&fyne.KeyEvent{Name: key})
		}
	}
	power, brake := math.Round(10*(want.Power-is.Power)), math.Round(10*(want.Brake-is.Brake))
	tapIf(power > 0, "W")
	tapIf(power < 0, "S")
	tapIf(brake > 0, "D")
	tapIf(brake < 0, "A")
	tapIf(want.Battery != is.Battery, "B")
	tapIf(want.Direction != is.Direction, map[bool]fyne.KeyName{true: "V", false: "R"}[want.Direction == panel.DirectionV])
	tapIf(want.GNTIsolated != is.GNTIsolated, "G")
	tapIf(want.Timetable != is.Timetable, "U")
	for key, name := range deskKeys {
		if want.Keys.Has(key) && !ty.down.Has(key) {
			d.Cab().KeyDown(&fyne.KeyEvent{Name: name})
		} else if ty.down.Has(key) && !want.Keys.Has(key) {
			d.Cab().KeyUp(&fyne.KeyEvent{Name: name})
		}
	}
	ty.down = want.Keys
}

// driveUntil takes the desk over, and lets the frames be as long as they may.
func (ty *typist) driveUntil(u uitest.User, done func() bool) {
	request := u.Drive().Request()
	request.AfterStep = ty.afterStep
	for u.StartDrive(request); !u.Arrived() && !done(); {
		if u.Drive().Run().Snapshot().Time > 45*time.Minute {
			u.Fatal("the ride does not end: ", u.Shown())
		}
		for u.Drive().Frame(time.Second); len(ty.calls) > 0; ty.calls = ty.calls[1:] {
			makeCall(u, ty.calls[0])
		}
	}
}

// makeCall presses the keys of the call screen for one turn of a dialogue.
func makeCall(u uitest.User, call driver.Call) {
	run := u.Drive().Run()
	choices := callpage.Listed(run.CallChoices())
	switch i := slices.IndexFunc(choices, func(c dispatch.Command) bool { return c.Name() == call.Talk.Name() }); {
	case call.Talk.Verb == "":
		u.Fatalf("the ride needs more than the call screen: %+v", call)
	case i < 0: // the model has said it twice within one frame
	case call.Talk.Verb == dispatch.Answer:
		u.Press("M")
	case call.Talk.NeedsKm():
		u.Type(u.T.Number(float64(call.Talk.Km), 1))
		u.Press(fyne.KeyReturn)
	case call.Talk.Verb == dispatch.Dial:
		u.Press("M")
		fallthrough
	default:
		u.Type(strconv.Itoa(i + 1))
	}
}

func TestACheckRideIsInterruptedResumedAfterARestartAndPassed(t *testing.T) {
	options := shell.Options{DataFolder: t.TempDir(), Seed: new(uint64(25))} // the odometry fails, and a dictated order has an error
	u := uitest.NewUser(t, options)
	u.Tap("Überwachung")
	u.Sees("20 bis 30 Minuten", "So wird bewertet")
	u.Tap("Neue Fahrt üben")
	u.Sees("Überwachungsfahrt", "abgerüstet am Bahnsteig", "La: ")
	u.Tap(u.T.T("ride.start.practice"))
	model := u.Drive().Run().ModelDriver()
	model.Speak()
	ty := &typist{model: model}
	ty.model.Act(&u.Drive().Run().Snapshot().View) // it takes the cab over as the run starts
	ty.driveUntil(u, func() bool { return u.Drive().Run().Snapshot().Time >= 3*time.Minute })
	left := u.Drive().Run().Snapshot().View
	u.Press(fyne.KeyEscape)
	u.Tap("Später fortsetzen")
	u.Sees("Unterbrochen nach 03:00")

	u = uitest.NewUser(t, options)
	u.Sees("Eine unterbrochene Überwachungsfahrt wartet")
	u.Tap("Überwachung", "Fortsetzen")
	if u.Drive().Running() || u.Drive().Run().Snapshot().View != left {
		t.Fatal("it does not wait where it was left")
	}
	ty.driveUntil(u, func() bool { return false })
	u.Sees("100 / 100 Bestanden", "GNT Sicher", "PZB Sicher", "Signale und Geschwindigkeit Sicher", "Kommunikation Sicher", "Ausgelostes Ereignis")
	u.Missing("fortgesetzt")
	u.Tap("Gespräche")
	u.Sees("Gespräch: Betriebszentrale", "Fehler, neues Verfahren", "Verfahren Befehlsübermittlung beendet")
	u.Tap("Schließen")
	u.Tap("Nächste Fahrt")
	u.Sees("Ihre letzte Fahrt")
	u.Missing("Unterbrochen")
}

func TestAWeaknessInACheckRideLeadsToItsLessonAndAnExamCannotBeInterrupted(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Überwachung", "Als Prüfung fahren")
	u.Press(fyne.KeyReturn, "B", "V", "V")
	u.Pass(80 * time.Second)
	u.Repeat("W", 5)
	u.Pass(20 * time.Second)
	u.Press(fyne.KeyEscape)
	u.Missing("Später fortsetzen")
	u.Tap(u.T.T("pause.finish"), u.T.T("pause.break-off.yes"))
	u.Sees("GNT Nicht sicher", "Kommunikation Offen")
	u.Tap(u.T.T("debrief.pdf"))
	if pdf, err := os.ReadFile(u.ChooseFile(filepath.Join(t.TempDir(), "Fahrt.pdf"))); err != nil || len(pdf) < 10_000 {
		t.Errorf("the PDF has %d bytes: %v", len(pdf), err)
	}
	u.Tap("Schließen", "Einschalten und Funktionsprüfung")
	u.Sees("Ihr Auftrag", "Einschalten und Funktionsprüfung")
	if ride, _ := u.Interrupted().Latest(); ride != nil {
		t.Error("the exam can be driven on")
	}
}

func TestAnInterruptedRideCanBeDiscardedAndGoesWithItsPerson(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	interrupt := func() {
		u.Tap("Überwachung", "Neue Fahrt üben")
		u.Press(fyne.KeyReturn, "B", fyne.KeyEscape)
		u.Tap("Später fortsetzen")
		u.Sees("Unterbrochen nach")
	}
	interrupt()
	u.Tap("Verwerfen", "Verwerfen")
	u.Missing("Unterbrochen nach")
	interrupt()
	if err := u.DeletePerson("Anna"); err != nil {
		t.Fatal(err)
	}
	u.Tap("Überwachung", "TGV")
	u.Sees("Wählen Sie rechts einen Neigetechnik-Zug")
	u.Missing("Unterbrochen nach")
}

func TestTheCourseShowsItsCoreAndUnfoldsATopic(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Sees("Grundkurs: was jeder GNT-Fahrer braucht", "0 von 8 bestanden", "Ausfall der Neigetechnik")
	u.Missing("500-Hz-Beeinflussung")
	u.Tap("PZB 90 und Sifa", "500-Hz-Beeinflussung")
	u.Press(fyne.KeyEscape)
	u.Sees("500-Hz-Beeinflussung")
	u.Tap("PZB 90 und Sifa")
	u.Missing("500-Hz-Beeinflussung")
}
