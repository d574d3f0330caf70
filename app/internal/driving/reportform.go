package driving

import (
	"slices"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/lessons/assess"
)

// reportForm asks to whom, what and where. The arrows, Tab, the digits and Return work it.
// What it offers and what it has chosen never depend on the state of the run.
type reportForm struct {
	drive      *Drive
	addressees []addressee
	groups     []subjectGroup
	faults     []engine.Fault // of all groups
	tabWidth   float32        // that the groups' names need

	recipient, group, subject int // subject is -1 until one is chosen, and else lies in the group
	km                        numberField
	faultKm                   float64 // the place that is offered for a fault
	offered                   string  // the digits that the form put into the field itself
	complaint, note           string
}

func newReportForm(d *Drive) *reportForm {
	f := &reportForm{drive: d, subject: -1, addressees: tiltingAddressees, groups: tiltingGroups, tabWidth: 106}
	if d.run.Scenario().Setup.Vehicle.Border.Fitted {
		f.addressees, f.groups, f.tabWidth = borderAddressees, borderGroups(), 76
	}
	f.faults, f.km = subjectsOf(f.groups), numberField{drive: d, unit: "field.km", decimals: 1, step: 0.1}
	return f
}

func (f *reportForm) page() *page.Page {
	const listTop, pitch = 44, 25
	d := f.drive
	p := d.newPage("control.report")
	keycap := func(y float32, key string) {
		p.Add(page.Item{Kind: page.Keycap, Box: look.At(4, y-8, 32, 16), Key: key})
	}
	width := 359 / float32(len(f.addressees))
	for i, a := range f.addressees {
		p.Add(d.button(look.At(6+width*float32(i), 5, width-3, 34), d.T.T(a.name), i == f.recipient, func() { f.choose(i, f.subject) }))
	}
	p.Status = d.T.T("report.keys")
	tabPitch := min(pitch, 5*pitch/float32(len(f.groups)))
	for i, g := range f.groups {
		tab := d.button(look.At(38, listTop+tabPitch*float32(i), f.tabWidth, tabPitch-2), d.T.T(g.name), i == f.group, func() { f.turnTo(i) })
		tab.Kind = page.Tab
		p.Add(tab)
	}
	keycap(listTop+11, d.T.T("keyboard.Tab"))
	keycap(listTop+pitch+11, "↑ ↓")
	for i, subject := range f.groups[f.group].subjects {
		index := slices.Index(f.faults, subject)
		line := d.button(look.At(41+f.tabWidth, listTop+pitch*float32(i), 321-f.tabWidth, pitch-2), d.T.T("fault."+string(subject)), index == f.subject, func() { f.choose(f.recipient, index) })
		line.Kind = page.Choice
		p.Add(line)
	}
	keycap(186, "0–9")
	p.Add(f.km.items(look.At(38, 172, 324, 28), false, func() {})...)
	p.Add(footnote(look.At(8, 203, 240, 28), f.complaint, f.note), d.mainButton(look.At(255, 204, 107, 26), d.T.T("report.send"), f.send))
	return p
}

// open starts at the present kilometre. After the report of a fault it keeps what and where,
// so that the second recipient can be told the same.
func (f *reportForm) open() {
	d := f.drive
	if !d.toggleForm(f) {
		return
	}
	km, valid := f.km.value()
	if f.faultKm = km; f.subject < 0 || f.aboutOccurrence() || !valid {
		f.faultKm = f.presentKm()
	}
	f.offered, f.note = f.km.digits, d.T.T("report.moving")
	if d.request.Mode == cabrun.Practice && d.run.Snapshot().AwaitsConsent { // a hint, so never in an exam
		f.note = d.T.T("report.consent")
	}
	f.choose(f.recipient, f.subject)
	d.showForm()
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

// choose brings the subject's group into view.
func (f *reportForm) choose(recipient, subject int) {
	f.recipient, f.subject, f.complaint = recipient, subject, ""
	if subject >= 0 {
		f.group = slices.IndexFunc(f.groups, func(g subjectGroup) bool { return slices.Contains(g.subjects, f.faults[subject]) })
	}
	f.offerKm()
}

// turnTo shows another group. It drops the subject, so that none is sent unseen.
func (f *reportForm) turnTo(group int) {
	if group != f.group {
		f.group = group
		f.choose(f.recipient, -1)
	}
}

// step goes through all subjects. While none is chosen, it starts at the top of the group in view.
func (f *reportForm) step(by int) {
	next := f.subject + by
	if f.subject < 0 {
		next = slices.Index(f.faults, f.groups[f.group].subjects[0]) + min(0, by)
	}
	f.choose(f.recipient, (next+len(f.faults))%len(f.faults))
}

func (f *reportForm) send() {
	t := f.drive.T
	km, valid := f.km.value()
	switch {
	case f.subject < 0:
		f.complaint = t.T("report.no-subject")
	case !valid:
		f.complaint = t.T("report.no-km")
	default:
		r := assess.Report{To: f.addressees[f.recipient].Recipient, About: f.faults[f.subject], Km: line.Km(km), HasKm: true}
		f.drive.run.Report(r)
		f.drive.closeForm()
	}
}

// KeyDown implements cab.Dialog.
func (f *reportForm) KeyDown(key fyne.KeyName) bool {
	defer f.drive.showForm()
	switch key {
	case fyne.KeyLeft:
		f.choose((f.recipient+len(f.addressees)-1)%len(f.addressees), f.subject)
	case fyne.KeyRight:
		f.choose((f.recipient+1)%len(f.addressees), f.subject)
	case fyne.KeyTab:
		f.turnTo((f.group + 1) % len(f.groups))
	case fyne.KeyDown:
		f.step(1)
	case fyne.KeyUp:
		f.step(-1)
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
func (f *reportForm) TypedRune(r rune) {
	f.km.typedRune(r)
	f.drive.showForm()
}
