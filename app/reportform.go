package app

import (
	"fyne.io/fyne/v2"

	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/lessons/assess"
)

// subjects is what the driver of a tilting train can report. The three transmission faults are one, as they are from the seat.
var subjects = []engine.Fault{
	engine.DataPointMissing, engine.Tilt, engine.MgBrake, engine.DynamicBrake, engine.BaliseAntenna,
	engine.CoilAntenna, engine.TestFails, engine.NotReady, engine.GNTUnit, engine.Odometry,
	engine.MVB, engine.PZBUnit, engine.PZBLink, engine.LampDark, engine.UeImplausible,
	engine.UeStuck, engine.BrakeStuck, engine.ServiceBrakeIneffective,
}

// borderSubjects is what can be reported of a transition. A faulty balise is one, whichever group it is in.
var borderSubjects = []engine.Fault{
	engine.AnnouncingFaulty, engine.AnnouncingMissing, engine.ExecutingMissing, engine.TransitionFails, engine.NoTransition,
	engine.CountryWrong, engine.PZBIsolated, engine.ForeignIsolated, engine.PZBOff, engine.ForeignOff,
}

const subjectRows = 6

// reportForm asks to whom, what and where. The arrows, the digits and Return work it.
type reportForm struct {
	form
	recipient, subject   int // subject is -1 until one is chosen
	recipients, subjects []*look.Chip
	faults               []engine.Fault
	km                   *numberField
}

func newReportForm(d *drive) *reportForm {
	f := &reportForm{form: newForm(d, "button.cancel"), subject: -1, faults: subjects}
	t, b := d.T, f.board
	f.caption(12, 196, "report.to", "← →")
	names, pitch := []string{"recipient.operations.name", "recipient.operator.name"}, float32(183)
	if d.run.Scenario().Setup.Vehicle.Border.Fitted {
		names, pitch, f.faults = []string{"party.control"}, 274, borderSubjects
	}
	for i, name := range names {
		f.recipients = append(f.recipients, b.Chip(look.At(12, 36+29*float32(i), 196, 26), t.T(name), "",
			func() { f.change(&f.recipient, i) }))
	}
	f.caption(222, 546, "report.what", "↑ ↓")
	for i, fault := range f.faults {
		box := look.At(222+pitch*float32(i/subjectRows), 36+29*float32(i%subjectRows), pitch-3, 26)
		f.subjects = append(f.subjects, b.Chip(box, t.T("fault."+string(fault)), "", func() { f.change(&f.subject, i) }))
	}
	f.caption(782, 140, "report.where", "0–9")
	f.km = newNumberField(b, 782, 36, t, "field.km", 1, 0.1, 1)
	b.Chip(look.At(782, 163, 140, 44), t.T("report.send"), "↵", f.send).Select(true)

	f.complaint = b.Label(look.At(12, 104, 196, 24), "", complaintStyle)
	b.Label(look.At(12, 146, 196, 20), t.T("report.moving"), look.Style{Size: 13, Colour: look.Muted})
	return f
}

// open starts at the present kilometre. After a report it keeps what and where,
// so that the second recipient can be told the same.
func (f *reportForm) open() {
	if !f.toggle(f) {
		return
	}
	km, valid := f.km.value()
	if run := f.drive.run; f.subject < 0 || !valid {
		km = float64(run.Scenario().Setup.Line.Km(run.Snapshot().Position))
	}
	f.km.set(km)
	f.change(&f.recipient, f.recipient)
}

func (f *reportForm) change(field *int, to int) {
	*field = to
	for i, chip := range f.recipients {
		chip.Select(i == f.recipient)
	}
	for i, chip := range f.subjects {
		chip.Select(i == f.subject)
	}
	f.complaint.Set("")
}

func (f *reportForm) send() {
	t := f.drive.T
	km, valid := f.km.value()
	switch {
	case f.subject < 0:
		f.complaint.Set(t.T("report.no-subject"))
	case !valid:
		f.complaint.Set(t.T("report.no-km"))
	default:
		r := assess.Report{To: assess.Recipients()[f.recipient], About: f.faults[f.subject], Km: line.Km(km), HasKm: true}
		f.drive.run.Report(r)
		f.drive.closeForm()
	}
}

// KeyDown implements cab.Dialog.
func (f *reportForm) KeyDown(key fyne.KeyName) bool {
	switch key {
	case fyne.KeyLeft, fyne.KeyRight, fyne.KeyTab:
		f.change(&f.recipient, (f.recipient+1)%len(f.recipients))
	case fyne.KeyDown:
		f.change(&f.subject, (f.subject+1)%len(f.faults))
	case fyne.KeyUp:
		f.change(&f.subject, (max(0, f.subject)+len(f.faults)-1)%len(f.faults))
	case fyne.KeyReturn, fyne.KeyEnter:
		f.send()
	case fyne.KeyEscape:
		f.drive.closeForm()
	default:
		return f.km.keyDown(key)
	}
	return true
}

// TypedRune implements cab.Dialog.
func (f *reportForm) TypedRune(r rune) { f.km.typedRune(r) }
