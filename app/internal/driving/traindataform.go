package driving

import (
	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

// trainDataForm shows the brake sheet above what has been entered from it.
type trainDataForm struct {
	drive     *Drive
	fields    []*numberField // the Bremshundertstel, and the length if the vehicle asks for it
	current   int
	complaint string
}

func newTrainDataForm(d *Drive) *trainDataForm {
	f := &trainDataForm{drive: d, fields: []*numberField{{drive: d, unit: "reading.percent", step: 1}}}
	if d.run.Scenario().Setup.Vehicle.LengthFromTrainData {
		f.fields = append(f.fields, &numberField{drive: d, unit: "reading.length", step: 1})
	}
	return f
}

func (f *trainDataForm) page() *page.Page {
	d, setup := f.drive, &f.drive.run.Scenario().Setup
	t, p := d.T, d.newPage("control.train-data")
	sheet := [][2]string{
		{t.T("traindata.sheet.percent"), t.Number(float64(setup.Brakes.Percent), 0)},
		{t.T("traindata.length"), t.T("traindata.sheet.length", text.Number("length", setup.TrainLength(), 0), text.Count("units", setup.Units))},
	}
	if setup.Brakes.Minimum > 0 {
		sheet = append(sheet, [2]string{t.T("traindata.minimum." + string(setup.Brakes.MinimumFor)), t.Number(float64(setup.Brakes.Minimum), 0)})
	}
	p.Add(page.Item{Kind: page.Paper, Box: look.At(6, 6, 356, 88), Words: t.T("traindata.sheet")})
	for i, entry := range sheet {
		p.Add(page.Item{Kind: page.Entry, Box: look.At(15, 31+19*float32(i), 343, 19), Indent: 214, Lead: entry[0], Words: entry[1]})
	}
	for i, field := range f.fields {
		y := 100 + 32*float32(i)
		p.Add(page.Item{Kind: page.Note, Box: look.At(8, y, 112, 28), Words: t.T([]string{"traindata.percent", "traindata.length"}[i]), Ink: look.Ink})
		p.Add(field.items(look.At(122, y, 240, 28), i == f.current, func() { f.current = i })...)
	}
	p.Add(footnote(look.At(8, 163, 352, 33), f.complaint, t.T("traindata.programmes")),
		d.button(look.At(6, 198, 176, 30), t.T("traindata.copy"), false, func() { f.fill(setup.TrainData()) }),
		d.mainButton(look.At(186, 198, 176, 30), t.T("traindata.enter"), f.enter))
	p.Status = t.T("traindata.keys")
	return p
}

func (f *trainDataForm) open() {
	d := f.drive
	if !d.toggleForm(f) {
		return
	}
	data := d.run.Snapshot().TrainData
	f.fill(data)
	// Except in an exam, it starts on the first field that differs from the brake sheet.
	if f.current, f.complaint = 0, ""; d.request.Mode != cabrun.Exam && data.BrakePercent == d.run.Scenario().Setup.Brakes.Percent {
		f.current = len(f.fields) - 1
	}
	d.showForm()
}

func (f *trainDataForm) fill(data panel.TrainData) {
	for i, value := range []float64{float64(data.BrakePercent), float64(data.Length)}[:len(f.fields)] {
		f.fields[i].set(value)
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
		f.complaint = d.T.T("traindata.locked")
	case d.run.Snapshot().Speed > 0:
		f.complaint = d.T.T("traindata.moving")
	case !data.Plausible():
		f.complaint = d.T.T("traindata.implausible", text.Number("percent", float64(panel.MostBrakePercent), 0),
			text.Number("shortest", panel.ShortestTrain, 0), text.Number("longest", panel.LongestTrain, 0))
	default:
		d.cab.EnterTrainData(data)
		d.acknowledge(d.T.T("traindata.receipt", text.String("programme", string(pzb.ProgrammeFor(data.BrakePercent)))))
		d.closeForm()
	}
}

// KeyDown implements cab.Dialog.
func (f *trainDataForm) KeyDown(key fyne.KeyName) bool {
	defer f.drive.showForm()
	switch key {
	case fyne.KeyLeft, fyne.KeyRight, fyne.KeyTab, fyne.KeyUp, fyne.KeyDown:
		f.current = (f.current + 1) % len(f.fields)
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
func (f *trainDataForm) TypedRune(r rune) {
	f.fields[f.current].typedRune(r)
	f.drive.showForm()
}
