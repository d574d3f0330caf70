package driving

import (
	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

// trainDataForm shows the brake sheet beside what has been entered from it.
type trainDataForm struct {
	form
	fields  []*numberField // the Bremshundertstel, and the length if the vehicle asks for it
	chips   []*look.Chip
	current int
}

func newTrainDataForm(d *Drive) *trainDataForm {
	f := &trainDataForm{form: newForm(d, "button.cancel")}
	t, b, setup := d.T, f.board, &d.run.Scenario().Setup

	f.caption(12, 380, "traindata.sheet", "")
	sheet := []string{
		t.T("traindata.sheet.percent", text.Number("percent", float64(setup.Brakes.Percent), 0)),
		t.T("traindata.sheet.length", text.Number("length", setup.TrainLength(), 0), text.Number("units", float64(setup.Units), 0)),
	}
	if setup.Brakes.Minimum > 0 {
		sheet = append(sheet, t.T("traindata.minimum."+string(setup.Brakes.MinimumFor), text.Number("percent", float64(setup.Brakes.Minimum), 0)))
	}
	for i, words := range sheet {
		b.Label(look.At(12, 36+26*float32(i), 420, 24), words, look.Style{Size: 16})
	}
	b.Label(look.At(12, 140, 420, 20), t.T("traindata.programmes"), look.Style{Size: 13, Colour: look.Muted})

	f.addField(450, "percent")
	if setup.Vehicle.LengthFromTrainData {
		f.addField(610, "length")
	}
	f.caption(782, 140, "traindata.keys", "← → 0–9")
	b.Chip(look.At(782, 42, 140, 44), t.T("traindata.copy"), "", func() { f.fill(setup.TrainData()) })
	f.complaint = b.Label(look.At(222, 180, 546, 24), "", complaintStyle)
	b.Chip(look.At(782, 163, 140, 44), t.T("traindata.enter"), "↵", f.enter).Select(true)
	return f
}

func (f *trainDataForm) addField(x float32, name string) {
	index, t := len(f.fields), f.drive.T
	f.chips = append(f.chips, f.board.Chip(look.At(x, 10, 140, 26), t.T("traindata."+name), "", func() { f.choose(index) }))
	f.fields = append(f.fields, newNumberField(f.board, x, 42, t, "field."+name, 0, 1, 10))
	f.fields[index].onTouched = func() { f.choose(index) }
}

func (f *trainDataForm) open() {
	if !f.toggle(f) {
		return
	}
	data := f.drive.run.Snapshot().TrainData
	f.fill(data)
	// Except in an exam, it starts on the first field that differs from the brake sheet.
	if f.choose(0); f.drive.request.Mode != cabrun.Exam && data.BrakePercent == f.drive.run.Scenario().Setup.Brakes.Percent {
		f.choose(len(f.fields) - 1)
	}
}

func (f *trainDataForm) fill(data panel.TrainData) {
	for i, value := range []float64{float64(data.BrakePercent), float64(data.Length)}[:len(f.fields)] {
		f.fields[i].set(value)
	}
}

func (f *trainDataForm) choose(index int) {
	f.current = index
	for i, chip := range f.chips {
		chip.Select(i == index)
	}
}

func (f *trainDataForm) enter() {
	d := f.drive
	data := d.run.Snapshot().TrainData
	percent, _ := f.fields[0].value()
	data.BrakePercent = int(percent)
	if len(f.fields) > 1 {
		length, _ := f.fields[1].value()
		data.Length = units.Length(length)
	}
	switch {
	case d.run.Scenario().Setup.Brakes.MinimumFor == engine.ForSubstituteData:
		f.complaint.Set(d.T.T("traindata.locked"))
	case d.run.Snapshot().Speed > 0:
		f.complaint.Set(d.T.T("traindata.moving"))
	case !data.Plausible():
		f.complaint.Set(d.T.T("traindata.implausible", text.Number("percent", float64(panel.MostBrakePercent), 0),
			text.Number("shortest", panel.ShortestTrain, 0), text.Number("longest", panel.LongestTrain, 0)))
	default:
		d.cab.EnterTrainData(data)
		d.acknowledge(d.T.T("traindata.receipt", text.String("programme", string(pzb.ProgrammeFor(data.BrakePercent)))))
		d.closeForm()
	}
}

// KeyDown implements cab.Dialog.
func (f *trainDataForm) KeyDown(key fyne.KeyName) bool {
	switch key {
	case fyne.KeyLeft, fyne.KeyRight, fyne.KeyTab, fyne.KeyUp, fyne.KeyDown:
		f.choose((f.current + 1) % len(f.fields))
	case fyne.KeyReturn, fyne.KeyEnter:
		f.enter()
	case fyne.KeyEscape:
		f.drive.closeForm()
	default:
		return f.fields[f.current].keyDown(key)
	}
	return true
}

// TypedRune implements cab.Dialog.
func (f *trainDataForm) TypedRune(r rune) { f.fields[f.current].typedRune(r) }
