package driving

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/internal/report"
)

// choiceSlots are the places of the choices. None that ends a call or a registration
// takes the place of one that began it, so that a second click does no harm.
// The nameless one is the report of a fault.
var choiceSlots = map[string]int{
	"register": 0, "call-holder": 1, "deregister": 1, "call-partner": 2, "call-control": 3, "call-dispatcher": 4, "": 5,
	"answer": 0, "add-dispatcher": 0, "add-control": 1, "hang-up": 5,
	"say-check-number": 0, "say-ready-to-go": 0, "say-ask-conference": 1,
	"say-holder-unreachable": 0, "say-dropped-and-taken": 1, "say-number-unknown": 2,
}

const slotCount = 6

// reportToDispatcher is the choice that leads from a call with the dispatcher to the report form.
var reportToDispatcher = radio.Command{Party: radio.Dispatcher}

func slotOf(c radio.Command) int {
	if c == reportToDispatcher {
		return 0
	}
	return choiceSlots[c.Name()]
}

// withDispatcher tells whether the dispatcher alone is listening, for whom the radio has no phrases.
func withDispatcher(s *radio.Status) bool {
	return s.Link == radio.Talking && s.Parties == panel.SetOf(radio.Dispatcher)
}

// radioForm is the cab radio: its display and keypad, what has been said, and what can be done.
type radioForm struct {
	form
	number, state *look.Label
	keypad        *keypad
	dialogue      *widget.RichText

	chips   [slotCount]*look.Chip
	choices []radio.Command // in the order of their slots; the zero Command stands for the report of a fault
	chosen  int             // -1 after each step, so that a second Return does nothing unmeant
	shown   radio.Status
}

func newRadioForm(d *Drive) *radioForm {
	f := &radioForm{form: newForm(d, "button.close"), chosen: -1}
	t, b := d.T, f.board
	b.Inset(look.At(12, 8, 196, 62))
	f.number = b.Label(look.At(20, 12, 180, 30), "", look.Style{})
	f.state = b.Label(look.At(20, 42, 180, 22), "", look.Style{})
	own := d.run.Scenario().Setup.Radio.Train
	b.Label(look.At(12, 73, 196, 20), t.T("radio.own", text.String("number", strconv.Itoa(own))), look.Style{Size: 13, Colour: look.Muted})
	f.keypad = newKeypad(b, t, f.enter)

	b.Inset(look.At(366, 8, 556, 100))
	f.dialogue = kit.Prose()
	b.Put(f.dialogue, look.At(368, 6, 552, 104))
	for i := range f.chips {
		f.chips[i] = b.Chip(look.At(366+280*float32(i/3), 114+32*float32(i%3), 276, 29), "", "", func() {
			f.choose(slices.IndexFunc(f.choices, func(c radio.Command) bool { return slotOf(c) == i }))
		})
	}
	f.complaint = b.Label(look.At(12, 150, 196, 22), "", complaintStyle)
	return f
}

// open leaves an open radio open, since each hint names its key.
func (f *radioForm) open() {
	if f.drive.openForm != &f.form && f.toggle(f) {
		f.keypad.clear(f.drive.run.Snapshot().Radio.Entered)
		f.shown = radio.Status{}
		f.follow()
	}
}

// follow shows the radio's present state, if that is new.
func (f *radioForm) follow() {
	d := f.drive
	s := &d.run.Snapshot().Radio
	if *s == f.shown {
		return
	}
	f.shown = *s
	state, colour := cab.RadioState(s, d.T)
	f.number.SetStyled(cab.FunctionalNumber(s.Entered), look.Style{Size: 22, Bold: true, Colour: colour})
	f.state.SetStyled(state, look.Style{Size: 14, Colour: colour})

	f.dialogue.Segments = f.said(s)
	kit.Darken(f.dialogue)
	f.dialogue.Refresh()

	if f.choices = s.Choices(); s.Link == radio.Idle && f.choices != nil {
		f.choices = append(f.choices, radio.Command{})
	} else if withDispatcher(s) {
		f.choices = append(f.choices, reportToDispatcher)
	}
	slices.SortFunc(f.choices, func(a, b radio.Command) int { return slotOf(a) - slotOf(b) })
	for _, chip := range f.chips {
		chip.Hidden = true
	}
	for _, c := range f.choices {
		chip, ink := f.chips[slotOf(c)], look.Ink
		if c.Action == radio.HangUp || c.Action == radio.Deregister {
			ink = look.Amber
		}
		chip.Hidden = false
		chip.SetText(f.wording(c), ink)
	}
	f.mark(-1)
	f.board.Object.Refresh()
}

// said is the last exchange. What belongs to a call that is over stands back.
func (f *radioForm) said(s *radio.Status) []widget.RichTextSegment {
	d, last := f.drive, s.Last()
	switch before := s.Recent[len(s.Recent)-2]; {
	case s.Link == radio.Ringing:
		return []widget.RichTextSegment{kit.Plain.Of(d.T.T("radio.ringing"))}
	case withDispatcher(s):
		return []widget.RichTextSegment{kit.Plain.Of(d.spoken(last)), kit.Small.Of(d.T.T("report.from-radio"))}
	case s.Said == 0:
		return []widget.RichTextSegment{kit.Small.Of(d.T.T("radio.how"))}
	case s.Link != radio.Talking && last.From != radio.Network:
		return []widget.RichTextSegment{kit.Small.Of(d.spoken(last)), kit.Small.Of(d.T.T("radio.call-over"))}
	case s.Said > 1 && before.From == radio.Driver && last.From != radio.Network:
		return []widget.RichTextSegment{kit.Small.Of(d.spoken(before)), kit.Plain.Of(d.spoken(last))}
	default:
		return []widget.RichTextSegment{kit.Plain.Of(d.spoken(last))}
	}
}

func (f *radioForm) wording(c radio.Command) string {
	switch {
	case c == reportToDispatcher:
		return f.drive.T.T("report.to-dispatcher")
	case c.Action == "":
		return f.drive.T.T("choice.report")
	default:
		return f.drive.T.T("choice." + c.Name())
	}
}

func (f *radioForm) mark(i int) {
	f.chosen = i
	for j, chip := range f.chips {
		chip.Select(i >= 0 && i < len(f.choices) && j == slotOf(f.choices[i]))
	}
}

func (f *radioForm) choose(i int) {
	switch {
	case i < 0 || i >= len(f.choices):
	case f.choices[i] == reportToDispatcher:
		f.do(radio.Command{Action: radio.HangUp}) // a report is a call of its own
		f.drive.reportForm.openForDispatcher()
	case f.choices[i].Action == "":
		f.drive.reportForm.open()
	case f.choices[i].Action == radio.Register && f.keypad.edited && f.keypad.number() != f.shown.Entered:
		f.complaint.Set(f.drive.T.T("radio.not-entered"))
	default:
		f.do(f.choices[i])
	}
}

func (f *radioForm) enter(n radio.Number) {
	if !n.Valid() {
		f.complaint.Set(f.drive.T.T("radio.incomplete"))
	} else if f.do(radio.Command{Action: radio.Enter, Number: n}) {
		f.keypad.clear(n)
	}
}

func (f *radioForm) do(c radio.Command) (done bool) {
	d := f.drive
	switch done = d.run.Radio(c); {
	case done:
		f.complaint.Set("")
	case !d.run.Snapshot().Controls.Battery:
		f.complaint.Set(d.T.T("radio.no-battery"))
	case f.shown.Link != radio.Idle:
		f.complaint.Set(d.T.T("radio.in-call"))
	default:
		f.complaint.Set(d.T.T("radio.in-use"))
	}
	f.follow()
	return done
}

// KeyDown implements cab.Dialog.
func (f *radioForm) KeyDown(key fyne.KeyName) bool {
	count := max(1, len(f.choices))
	switch enter := key == fyne.KeyReturn || key == fyne.KeyEnter; {
	case key == fyne.KeyDown:
		f.mark((f.chosen + 1) % count)
	case key == fyne.KeyUp:
		f.mark((max(0, f.chosen) + count - 1) % count)
	case enter && f.chosen >= 0:
		f.choose(f.chosen)
	case key == fyne.KeyEscape:
		f.drive.closeForm()
	default:
		return f.keypad.keyDown(key)
	}
	return true
}

// TypedRune implements cab.Dialog.
func (f *radioForm) TypedRune(r rune) {
	if r >= '0' && r <= '9' {
		f.mark(-1)
		f.keypad.digit(r)
	}
}

func (d *Drive) spoken(l radio.Line) string {
	return report.Spoken(l, d.run.Scenario().Setup.Vehicle, d.T)
}
