package driving

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/callpage"
	"bogenschnell/assets/text"
	"bogenschnell/cab/page"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
)

// callForm is a call, or the choice of whom to call. A digit makes a choice. What it offers never depends on a fault.
// It leaves Backspace to the emergency brake, unless a number is being typed.
type callForm struct {
	drive *Drive
	entry *placeEntry // nil unless a place is being given
	shown callState
	last  spokenReport
}

// spokenReport is a report that the driver has made, which he may make again to another party.
type spokenReport struct {
	topic dispatch.Topic
	dispatch.Report
}

// callState is what the page depends on.
type callState struct {
	call dispatch.Call
	at   dispatch.Whereabouts // without time and leeway
}

func (f *callForm) call() *dispatch.Call { return &f.drive.run.Snapshot().Call }

// open answers a call that rings. Otherwise it offers whom to call, or takes that offer away again.
func (f *callForm) open() {
	switch stage := f.call().Stage; {
	case stage == dispatch.Ringing:
		f.do(dispatch.Command{Verb: dispatch.Answer})
	case stage == dispatch.Idle && f.drive.openForm == f:
		f.drive.closeForm()
	default:
		f.show()
	}
}

func (f *callForm) show() {
	if d := f.drive; d.openForm != f {
		d.toggleForm(f)
		f.entry, f.shown = nil, callState{call: dispatch.Call{Said: -1}}
	}
	f.follow()
}

// follow keeps the page up to date, and closes it at the end of a call.
func (f *callForm) follow() {
	d := f.drive
	now := callState{*f.call(), d.words.Setup.Whereabouts(&d.run.Snapshot().View)}
	if now.at.Time, now.at.Leeway = 0, 0; now == f.shown {
		return
	}
	before, stage := f.shown.call, now.call.Stage
	f.shown = now
	fetchFailed := stage == dispatch.Idle && now.call.Code != 0 && before.Stage == dispatch.Waiting && before.With == radio.Driver
	if stage == dispatch.Ringing || stage == dispatch.Idle && before.Stage != dispatch.Idle && !fetchFailed {
		d.closeForm()
		return
	}
	choices := d.run.CallChoices()
	switch i := slices.IndexFunc(choices, dispatch.Command.NeedsKm); {
	case i < 0 || stage == dispatch.Idle && f.entry == nil:
		f.entry = nil
	case f.entry == nil || f.entry.command.Verb != choices[i].Verb:
		f.entry = newPlaceEntry(d, choices[i])
	default:
		f.entry.offer(choices[i])
	}
	d.showForm()
}

func (f *callForm) do(c dispatch.Command) {
	f.entry = nil
	if f.drive.run.Talk(c); c.Verb == dispatch.Locate {
		f.last = spokenReport{f.call().Topic, f.call().Draft}
	}
	f.show()
}

// repeatLast picks the last report again, up to its place. That of an event is filled in as it was given.
func (f *callForm) repeatLast() {
	f.do(dispatch.Command{Verb: dispatch.PickTopic, Pick: string(f.last.topic)})
	f.do(dispatch.Command{Verb: dispatch.PickSeen, Pick: string(f.last.Seen)})
	if f.last.Did != "" {
		f.do(dispatch.Command{Verb: dispatch.PickDid, Pick: string(f.last.Did)})
	}
	if f.entry != nil && f.call().Placed {
		f.entry.fix(f.last.Km)
		f.drive.showForm()
	}
}

// choose asks first for what a digital order is fetched with.
func (f *callForm) choose(c dispatch.Command) {
	if c.Verb == dispatch.Fetch {
		f.entry = newPlaceEntry(f.drive, c)
		f.drive.showForm()
	} else {
		f.do(c)
	}
}

// layout is all that can be done now.
func (f *callForm) layout() *callpage.Call {
	d, choices := f.drive, f.drive.run.CallChoices()
	view := &d.run.Snapshot().View
	c := &callpage.Call{Words: d.words, View: view}
	offered := func(verb dispatch.Verb) func() {
		if command := (dispatch.Command{Verb: verb}); slices.Contains(choices, command) {
			return func() { f.do(command) }
		}
		return nil
	}
	c.Back, c.HangUp = offered(dispatch.Back), offered(dispatch.HangUp)
	if f.entry != nil {
		c.Entry = f.entry.layout(f.do)
		return c
	}
	listed := callpage.Listed(choices)
	if len(listed) > 0 && listed[0].Verb == dispatch.Fetch { // so that each party keeps its digit
		listed = append(listed[1:], listed[0])
	}
	c.Options = callpage.Options(d.words, &view.Call, listed, f.choose)
	if view.Call.Stage == dispatch.Idle && len(callpage.AtHand(view)) > 0 {
		const ordersKey = 5
		c.Options = append(c.Options, callpage.Option{Key: strconv.Itoa(ordersKey), Words: d.T.T("call.show-orders"), Do: d.ordersForm.open})
	}
	if view.Call.Stage == dispatch.AskTopic && f.last.Seen != "" {
		const lastKey = 9
		words := d.T.T("call.as-before", text.Nested("seen", "pick."+string(f.last.Seen)))
		c.Options = append(c.Options, callpage.Option{Key: strconv.Itoa(lastKey), Words: words, Do: f.repeatLast})
	}
	return c
}

func (f *callForm) page() *page.Page {
	p := f.layout().Page()
	if f.call().Stage == dispatch.Idle {
		p.OnClose = f.drive.closeForm
	}
	return p
}

// KeyDown implements cab.Dialog. During a call, Escape pauses the run.
func (f *callForm) KeyDown(key fyne.KeyName) bool {
	switch c := f.layout(); {
	case key == fyne.KeyEscape && f.call().Stage == dispatch.Idle:
		f.drive.closeForm()
	case key == fyne.KeyLeft && c.Back != nil:
		c.Back()
	case c.Entry == nil:
		return false
	case key == fyne.KeyReturn || key == fyne.KeyEnter:
		c.Entry.Send.Do()
	default:
		defer f.drive.showForm()
		return f.entry.keyDown(key)
	}
	return true
}

// TypedRune implements cab.Dialog.
func (f *callForm) TypedRune(r rune) {
	c := f.layout()
	switch i := slices.IndexFunc(c.Options, func(o callpage.Option) bool { return o.Key == string(r) }); {
	case c.Entry != nil:
		c.Entry.Type(r)
	case i >= 0:
		c.Options[i].Do()
	case string(r) == callpage.HangUpKey && c.HangUp != nil:
		c.HangUp()
	}
}
