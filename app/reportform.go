package app

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/lessons/assess"
)

// subjects is what a driver can report, one for each thing that can be told apart from the seat.
var subjects = []engine.Fault{
	engine.DataPointMissing, engine.Tilt, engine.MgBrake, engine.DynamicBrake, engine.BaliseAntenna,
	engine.CoilAntenna, engine.TestFails, engine.NotReady, engine.GNTUnit, engine.Odometry,
	engine.MVB, engine.PZBUnit, engine.PZBLink, engine.LampDark, engine.UeImplausible,
	engine.UeStuck, engine.BrakeStuck, engine.ServiceBrakeIneffective,
}

const (
	subjectRows = 6
	longestKm   = 8 // characters
)

// reportForm asks to whom, what and where. It needs no focus: the arrows, the
// digits and Return work it, and every key of the desk goes on working.
type reportForm struct {
	drive *drive
	board *look.Board

	recipient, subject int // subject is -1 until one is chosen
	km                 string
	typing             bool // the kilometre is being typed, and is no longer the suggested one

	recipients, subjects []*look.Chip
	kmLabel, complaint   *look.Label
}

func newReportForm(d *drive) *reportForm {
	t, b := d.t, look.NewBoard(934, 216)
	f := &reportForm{drive: d, board: b, subject: -1}
	caption := func(x, width float32, key, keys string) {
		b.Label(look.At(x, 8, width, 22), t.T(key), look.Style{Size: 14, Bold: true})
		b.Keycap(x+width-look.KeycapWidth(keys)/2, 10, keys)
	}
	b.Rect(look.At(0, 0, 934, 216), paint.Faded(look.Panel, 0.94), 10).StrokeColor = look.Blue

	caption(12, 196, "report.to", "← →")
	for i, to := range assess.Recipients() {
		f.recipients = append(f.recipients, b.Chip(look.At(12, 36+29*float32(i), 196, 26), t.T("recipient."+string(to)+".name"), "",
			func() { f.change(&f.recipient, i) }))
	}
	caption(222, 546, "report.what", "↑ ↓")
	for i, fault := range subjects {
		box := look.At(222+183*float32(i/subjectRows), 36+29*float32(i%subjectRows), 180, 26)
		f.subjects = append(f.subjects, b.Chip(box, t.T("fault."+string(fault)), "", func() { f.change(&f.subject, i) }))
	}
	caption(782, 140, "report.where", "0–9")
	b.Inset(look.At(782, 36, 140, 44))
	f.kmLabel = b.Label(look.At(786, 36, 132, 44), "", look.Style{Size: 20, Bold: true}.Centred())
	b.Chip(look.At(782, 86, 68, 28), "−"+t.Number(0.1, 1), "", func() { f.nudge(-0.1) })
	b.Chip(look.At(854, 86, 68, 28), "+"+t.Number(0.1, 1), "", func() { f.nudge(0.1) })
	b.Chip(look.At(782, 163, 140, 44), t.T("report.send"), "↵", f.send).Select(true)

	f.complaint = b.Label(look.At(12, 104, 196, 24), "", look.Style{Size: 14, Bold: true, Colour: look.Amber})
	b.Label(look.At(12, 146, 196, 20), t.T("report.moving"), look.Style{Size: 13, Colour: look.Muted})
	b.Chip(look.At(12, 175, 196, 32), t.T("button.cancel"), t.T("keyboard.Escape"), f.close)
	b.Object.Hide()
	return f
}

// toggle opens the form at the present kilometre. After a report it keeps what
// and where, so that the second recipient can be told the same.
func (f *reportForm) toggle() {
	if f.board.Object.Visible() {
		f.close()
		return
	}
	if f.subject < 0 {
		run := f.drive.run
		f.km = f.drive.t.Number(float64(run.Scenario().Setup.Line.Km(run.Snapshot().Position)), 1)
	}
	f.typing = false
	f.draw()
	f.board.Object.Show()
	f.board.Object.Refresh()
	f.drive.cab.SetDialog(f)
}

func (f *reportForm) close() {
	f.board.Object.Hide()
	f.drive.cab.SetDialog(nil)
}

func (f *reportForm) change(field *int, to int) {
	*field = to
	f.draw()
}

func (f *reportForm) draw() {
	for i, chip := range f.recipients {
		chip.Select(i == f.recipient)
	}
	for i, chip := range f.subjects {
		chip.Select(i == f.subject)
	}
	km := f.drive.t.T("unit.km") + " " + f.km
	if f.typing {
		km += "_"
	}
	f.kmLabel.Set(km)
	f.complaint.Set("")
}

func (f *reportForm) kilometre() (float64, bool) {
	km, err := strconv.ParseFloat(strings.Replace(f.km, ",", ".", 1), 64)
	return km, err == nil
}

func (f *reportForm) nudge(by float64) {
	km, _ := f.kilometre()
	f.km, f.typing = f.drive.t.Number(km+by, 1), false
	f.draw()
}

func (f *reportForm) send() {
	t := f.drive.t
	km, valid := f.kilometre()
	switch {
	case f.subject < 0:
		f.complaint.Set(t.T("report.no-subject"))
	case !valid:
		f.complaint.Set(t.T("report.no-km"))
	default:
		r := assess.Report{To: assess.Recipients()[f.recipient], About: subjects[f.subject], Km: line.Km(km), HasKm: true}
		f.drive.run.Report(r)
		f.drive.acknowledge(t.T("report.receipt",
			text.Nested("to", "recipient."+string(r.To)+".name"), text.Nested("fault", "fault."+string(r.About)), text.Number("km", km, 1)))
		f.close()
	}
}

// KeyDown implements cab.Dialog.
func (f *reportForm) KeyDown(key fyne.KeyName) bool {
	switch key {
	case fyne.KeyLeft, fyne.KeyRight, fyne.KeyTab:
		f.change(&f.recipient, (f.recipient+1)%len(f.recipients))
	case fyne.KeyDown:
		f.change(&f.subject, (f.subject+1)%len(subjects))
	case fyne.KeyUp:
		f.change(&f.subject, (max(0, f.subject)+len(subjects)-1)%len(subjects))
	case fyne.KeyBackspace:
		f.km, f.typing = f.km[:max(0, len(f.km)-1)], true
		f.draw()
	case fyne.KeyReturn, fyne.KeyEnter:
		f.send()
	case fyne.KeyEscape:
		f.close()
	default:
		return false
	}
	return true
}

// TypedRune implements cab.Dialog. The first digit replaces the suggested kilometre.
func (f *reportForm) TypedRune(r rune) {
	if !slices.Contains([]rune("0123456789,.-"), r) {
		return
	}
	if !f.typing {
		f.km, f.typing = "", true
	}
	if len(f.km) < longestKm {
		f.km += string(r)
	}
	f.draw()
}
