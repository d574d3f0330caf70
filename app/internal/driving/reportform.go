package driving

import (
	"slices"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/lessons/assess"
)

// The faults stand in columns of so many rows, with the occurrences in a row below them.
const subjectRows, subjectPitch = 6, 25.5

// reportForm asks to whom, what and where. The arrows, the digits and Return work it.
// What it offers and what it has chosen never depend on the state of the run.
type reportForm struct {
	form
	recipient, subject   int // subject is -1 until one is chosen
	recipients, subjects []*look.Chip
	addressees           []addressee
	faults               []engine.Fault // with the occurrences
	km                   *numberField
	faultKm              float64 // the place that is offered for a fault
	offered              string  // the digits that the form put into the field itself
	note                 *look.Label
}

func newReportForm(d *Drive) *reportForm {
	f := &reportForm{form: newForm(d, "button.cancel"), subject: -1, addressees: tiltingAddressees}
	t, b := d.T, f.board
	faults, pitch := tiltingSubjects, float32(183)
	if d.run.Scenario().Setup.Vehicle.Border.Fitted {
		f.addressees, faults, pitch = borderAddressees, borderSubjects(), 274.5
	}
	f.caption(12, 196, "report.to", "← →")
	for i, a := range f.addressees {
		f.recipients = append(f.recipients, b.Chip(look.At(12, 31+29*float32(i), 196, 26), t.T(a.name), "", func() { f.change(&f.recipient, i) }))
	}
	f.caption(222, 546, "report.what", "↑ ↓")
	for i, fault := range faults {
		f.addSubject(look.At(222+pitch*float32(i/subjectRows), 31+subjectPitch*float32(i%subjectRows), pitch-3, 24), fault)
	}
	b.Rect(look.At(222, 185, 546, 1), look.Muted, 0)
	for i, occurrence := range occurrences {
		f.addSubject(look.At(222+183*float32(i), 189, 180, 24), occurrence)
	}
	f.caption(782, 140, "report.where", "0–9")
	f.km = newNumberField(b, 782, 36, t, "field.km", 1, 0.1, 1)
	b.Chip(look.At(782, 163, 140, 44), t.T("report.send"), "↵", f.send).Select(true)

	f.complaint = b.Label(look.At(12, 122, 196, 24), "", complaintStyle)
	f.note = b.Label(look.At(12, 149, 202, 20), "", look.Style{})
	return f
}

func (f *reportForm) addSubject(box look.Box, subject engine.Fault) {
	i := len(f.faults)
	f.faults = append(f.faults, subject)
	f.subjects = append(f.subjects, f.board.Chip(box, f.drive.T.T("fault."+string(subject)), "", func() { f.change(&f.subject, i) }))
}

// open starts at the present kilometre. After the report of a fault it keeps what and where,
// so that the second recipient can be told the same.
func (f *reportForm) open() {
	if !f.toggle(f) {
		return
	}
	km, valid := f.km.value()
	if f.faultKm = km; f.subject < 0 || f.aboutOccurrence() || !valid {
		f.faultKm = f.presentKm()
	}
	f.offered = f.km.digits
	f.change(&f.recipient, f.recipient)
	if d := f.drive; d.request.Mode == cabrun.Practice && d.run.Snapshot().AwaitsConsent { // a hint, so never in an exam
		f.note.SetStyled(d.T.T("report.consent"), look.Style{Size: 13, Colour: look.LightBlue})
	} else {
		f.note.SetStyled(d.T.T("report.moving"), kit.Aside)
	}
}

// openForDispatcher is for a driver who has called the dispatcher at the radio.
func (f *reportForm) openForDispatcher() {
	f.recipient = slices.Index(f.addressees, dispatcher)
	f.open()
}

func (f *reportForm) aboutOccurrence() bool {
	return f.subject >= 0 && slices.Contains(occurrences, f.faults[f.subject])
}

func (f *reportForm) presentKm() float64 {
	run := f.drive.run
	return float64(run.Scenario().Setup.Line.Km(run.Snapshot().Position))
}

// offerKm suits the place to the subject, unless the driver has given one.
func (f *reportForm) offerKm() {
	if f.km.digits != f.offered {
		return
	}
	if f.aboutOccurrence() {
		f.km.set(f.presentKm())
	} else {
		f.km.set(f.faultKm)
	}
	f.offered = f.km.digits
}

func (f *reportForm) change(field *int, to int) {
	*field = to
	for i, chip := range f.recipients {
		chip.Select(i == f.recipient)
	}
	for i, chip := range f.subjects {
		chip.Select(i == f.subject)
	}
	f.offerKm()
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
		r := assess.Report{To: f.addressees[f.recipient].Recipient, About: f.faults[f.subject], Km: line.Km(km), HasKm: true}
		f.drive.run.Report(r)
		f.drive.closeForm()
	}
}

// KeyDown implements cab.Dialog.
func (f *reportForm) KeyDown(key fyne.KeyName) bool {
	switch key {
	case fyne.KeyLeft:
		f.change(&f.recipient, (f.recipient+len(f.recipients)-1)%len(f.recipients))
	case fyne.KeyRight, fyne.KeyTab:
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
