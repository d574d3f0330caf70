package driving

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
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

// reportToDispatcher is the choice that leads from a call with the dispatcher to a report.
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

// radioForm is the cab radio: its state, what has been said, and what can be done; or else its keypad.
type radioForm struct {
	drive     *Drive
	keypad    *keypad // nil unless a number is being typed
	complaint string

	choices []radio.Command // in the order of their slots; the zero Command stands for the report of a fault
	chosen  int             // -1 after each step, so that a second Return does nothing unmeant
	shown   radio.Status
}

// open leaves an open radio open, since each hint names its key.
func (f *radioForm) open() {
	if d := f.drive; d.openForm != f && d.toggleForm(f) {
		*f = radioForm{drive: d}
		f.follow()
	}
}

// follow shows the radio's present state, if that is new.
func (f *radioForm) follow() {
	s := &f.drive.run.Snapshot().Radio
	if *s == f.shown {
		return
	}
	f.shown, f.chosen, f.complaint = *s, -1, ""
	if s.Link != radio.Idle {
		f.keypad = nil
	}
	if f.choices = s.Choices(); s.Link == radio.Idle && f.choices != nil {
		f.choices = append(f.choices, radio.Command{})
	} else if withDispatcher(s) {
		f.choices = append(f.choices, reportToDispatcher)
	}
	slices.SortFunc(f.choices, func(a, b radio.Command) int { return slotOf(a) - slotOf(b) })
	f.drive.showForm()
}

func (f *radioForm) page() *page.Page {
	d, s := f.drive, &f.shown
	p := d.newPage("control.radio")
	p.Status = cab.FunctionalNumber(s.Entered)
	own := d.T.T("radio.own", text.String("number", strconv.Itoa(d.run.Scenario().Setup.Radio.Train)))
	if f.keypad != nil {
		p.Add(f.keypad.items(d)...)
		p.Add(page.Item{Box: look.At(8, 82, 180, 34), Words: own}, footnote(look.At(8, 120, 180, 68), f.complaint, d.T.T("radio.keypad")),
			d.button(look.At(6, 198, 179, 30), d.T.T("button.back"), false, f.leaveKeypad), d.mainButton(look.At(197, 198, 165, 30), d.T.T("radio.enter"), f.enter))
		return p
	}

	state, colour := cab.RadioState(s, d.T)
	p.Add(page.Item{Kind: page.Warning, Box: look.At(8, 3, 204, 32), Words: state, Ink: colour})
	talk := f.talk(own)
	if talk.Box = look.At(13, 40, 344, 101); s.Link == radio.Idle {
		talk.Box.H = 77
		number := d.button(topButton, d.T.T("radio.number"), false, f.openKeypad)
		number.Key = "0–9"
		p.Add(number)
	}
	p.Add(page.Item{Kind: page.Tray, Box: look.At(6, 36, 356, talk.Box.H+6)}, talk)
	for i := range f.choices {
		p.Add(f.choiceItem(i))
	}
	return p
}

// topButton leads to the keypad, or hangs up during a call.
var topButton = look.At(218, 6, 144, 26)

// choiceItem stands in one of two columns, or in a call on a line of its own with a digit for its key.
func (f *radioForm) choiceItem(i int) page.Item {
	c := f.choices[i]
	slot := slotOf(c)
	item := f.drive.button(look.At(6+180*float32(slot/3), 123+36*float32(slot%3), 176, 33), f.wording(c), i == f.chosen, func() { f.choose(i) })
	if item.Kind = page.Choice; f.shown.Link != radio.Idle {
		item.Box, item.Key = look.At(6, 147+28*float32(slot), 356, 25), string(digitFor(c))
	}
	if c.Action == radio.HangUp {
		item.Box = topButton
	}
	if c.Action == radio.HangUp || c.Action == radio.Deregister {
		item.Ink = look.Amber
	}
	return item
}

func digitFor(c radio.Command) rune {
	if c.Action == radio.HangUp {
		return '0'
	}
	return '1' + rune(slotOf(c))
}

// talk is the last exchange. What belongs to a call that is over stands back.
func (f *radioForm) talk(own string) page.Item {
	d, s := f.drive, &f.shown
	said, heard := f.lastExchange()
	switch {
	case f.complaint != "":
		return page.Item{Words: f.complaint, Ink: look.Amber}
	case s.Link == radio.Ringing:
		return page.Item{Words: d.T.T("radio.ringing")}
	case s.Said == 0:
		return page.Item{Words: own + "\n" + d.T.T("radio.how"), Ink: look.Muted}
	case s.Link != radio.Talking && s.Last().From != radio.Network:
		return page.Item{Lead: d.T.T("radio.call-over"), Words: heard, Ink: look.Muted}
	default:
		return page.Item{Lead: said, Words: heard}
	}
}

// lastExchange is the last line, with the driver's own before it if it answers that.
func (f *radioForm) lastExchange() (said, heard string) {
	s, words := &f.shown, f.drive.words
	if before := s.Recent[len(s.Recent)-2]; s.Said > 1 && before.From == radio.Driver && s.Last().From != radio.Network {
		said = words.QuotedRadioLine(before)
	}
	if s.Said > 0 {
		heard = words.QuotedRadioLine(s.Last())
	}
	return said, heard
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

func (f *radioForm) choose(i int) {
	switch {
	case i < 0 || i >= len(f.choices):
	case f.choices[i] == reportToDispatcher:
		f.do(radio.Command{Action: radio.HangUp}) // a report is a call of its own
		f.drive.callForm.do(dispatch.Command{Verb: dispatch.Dial, Party: radio.Dispatcher})
	case f.choices[i].Action == "":
		f.drive.callForm.open()
	default:
		f.do(f.choices[i])
	}
}

func (f *radioForm) openKeypad() {
	if f.keypad == nil {
		f.keypad, f.complaint, f.chosen = newKeypad(f.shown.Entered), "", -1
	}
}

func (f *radioForm) leaveKeypad() { f.keypad, f.complaint = nil, "" }

func (f *radioForm) enter() {
	if n := f.keypad.number(); !n.Valid() {
		f.complaint = f.drive.T.T("radio.incomplete")
	} else if f.do(radio.Command{Action: radio.Enter, Number: n}) {
		f.leaveKeypad()
	}
}

func (f *radioForm) do(c radio.Command) (done bool) {
	d := f.drive
	done = d.run.Radio(c)
	switch f.follow(); {
	case done:
		f.complaint = ""
	case !d.run.Snapshot().Controls.Battery:
		f.complaint = d.T.T("radio.no-battery")
	default:
		f.complaint = d.T.T("radio.in-use")
	}
	return done
}

// KeyDown implements cab.Dialog.
func (f *radioForm) KeyDown(key fyne.KeyName) bool {
	defer f.drive.showForm()
	count, typing := max(1, len(f.choices)), f.keypad != nil
	switch enter := key == fyne.KeyReturn || key == fyne.KeyEnter; {
	case typing && enter:
		f.enter()
	case typing && key == fyne.KeyEscape:
		f.leaveKeypad()
	case typing:
		return f.keypad.keyDown(key)
	case key == fyne.KeyDown:
		f.chosen = (f.chosen + 1) % count
	case key == fyne.KeyUp:
		f.chosen = (max(0, f.chosen) + count - 1) % count
	case enter:
		f.choose(f.chosen)
	case key == fyne.KeyEscape:
		f.drive.closeForm()
	case key == fyne.KeyTab || key == fyne.KeyBackspace:
		if f.shown.Link == radio.Idle {
			f.openKeypad()
			f.keypad.keyDown(key)
		}
	default:
		return false
	}
	return true
}

// TypedRune implements cab.Dialog. A digit begins a number, or makes a choice during a call.
func (f *radioForm) TypedRune(r rune) {
	switch {
	case r < '0' || r > '9':
		return
	case f.shown.Link == radio.Idle:
		f.openKeypad()
		f.keypad.digit(r)
	default:
		f.choose(slices.IndexFunc(f.choices, func(c radio.Command) bool { return digitFor(c) == r }))
	}
	f.drive.showForm()
}
