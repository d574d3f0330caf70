package driving

import (
	"math"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/callpage"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
)

// placeEntry is the kilometre that a command needs, after the access code if it needs that too.
// Outside an exam the kilometre is filled in.
type placeEntry struct {
	drive     *Drive
	command   dispatch.Command
	fields    []*numberField // the last is the kilometre
	current   int
	complaint string
	fixed     bool // the kilometre is that of an earlier report
}

func newPlaceEntry(d *Drive, c dispatch.Command) *placeEntry {
	e := &placeEntry{drive: d}
	if c.Verb == dispatch.Fetch {
		e.fields = append(e.fields, &numberField{drive: d, unit: "call.code"})
	}
	e.fields = append(e.fields, &numberField{drive: d, unit: "reading.km", decimals: 1})
	e.offer(c)
	return e
}

// offer lets the kilometre follow the train until the driver types one.
func (e *placeEntry) offer(c dispatch.Command) {
	e.command = c
	if km := e.fields[len(e.fields)-1]; !km.typing && !e.fixed && e.drive.request.Mode != cabrun.Exam {
		km.set(float64(c.Km))
	}
}

func (e *placeEntry) fix(km line.Km) {
	e.fixed = true
	e.fields[len(e.fields)-1].set(float64(km))
}

func (e *placeEntry) layout(do func(dispatch.Command)) *callpage.Entry {
	d := e.drive
	then := func(change func()) {
		e.complaint = ""
		change()
		d.showForm()
	}
	words := d.T.T("call.send")
	if e.command.Verb != dispatch.Locate {
		words = d.words.Choice(&d.run.Snapshot().Call, e.command)
	}
	entry := &callpage.Entry{
		Complaint: e.complaint,
		Send:      callpage.Option{Key: "↵", Words: words, Do: func() { then(func() { e.send(do) }) }},
		Type:      func(r rune) { then(func() { e.typedRune(r) }) },
		Erase:     func() { then(func() { e.fields[e.current].edit("", true) }) },
	}
	for i, f := range e.fields {
		entry.Fields = append(entry.Fields, callpage.Field{Words: f.words(i == e.current && f.digits == ""), Chosen: i == e.current, Choose: func() { then(func() { e.current = i }) }})
	}
	return entry
}

// typedRune moves on from a code that is complete.
func (e *placeEntry) typedRune(r rune) {
	const codeDigits = 6
	f := e.fields[e.current]
	if f.typedRune(r); e.current < len(e.fields)-1 && len(f.digits) >= codeDigits {
		e.current++
	}
}

func (e *placeEntry) send(do func(dispatch.Command)) {
	c := e.command
	for i, f := range e.fields {
		switch value, valid := f.value(); {
		case !valid:
			e.current, e.complaint = i, e.drive.T.T(map[bool]string{true: "report.no-km", false: "call.no-code"}[i == len(e.fields)-1])
			return
		case i == len(e.fields)-1:
			c.Km = line.Km(value)
		default:
			c.Code = int(math.Round(value))
		}
	}
	do(c)
}

func (e *placeEntry) keyDown(key fyne.KeyName) (taken bool) {
	if key == fyne.KeyTab {
		e.current = (e.current + 1) % len(e.fields)
		return true
	}
	return e.fields[e.current].keyDown(key)
}
