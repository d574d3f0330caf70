package callpage

import (
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
	"bogenschnell/internal/speech"
)

// News is what the screen tells of calls and orders while no form is open. It implements [cab.Calls].
type News struct {
	speech.Words
	// OpenCall and OpenOrders are nil in a cab that is only looked at.
	OpenCall, OpenOrders func()
	// OrdersOnly leaves out all that is said.
	OrdersOnly bool

	saidInCalls, saidOnRadio int
	radioSpokeLast           bool
}

// Call is the page of a call that rings or is going on, or nil.
func (n *News) Call(v *engine.View) *page.Page {
	if v.Call.Stage == dispatch.Idle || n.OrdersOnly {
		return nil
	}
	c := Call{Words: n.Words, View: v}
	c.Options = Options(n.Words, &v.Call, Listed(n.Setup.CallChoices(v)), func(dispatch.Command) {
		if n.OpenCall != nil {
			n.OpenCall()
		}
	})
	if v.Call.Stage == dispatch.Ringing && len(c.Options) > 0 {
		c.Options[0].Key = cab.OpenReport.KeyNames(n.T)[0]
	}
	return c.Page()
}

// State is what the calls have left in force, or empty.
func (n *News) State(v *engine.View) string {
	switch c := &v.Call; {
	case c.Emergency != dispatch.NoEmergency:
		return n.T.T("call.state." + string(c.Emergency))
	case c.Stage == dispatch.Ringing:
		return n.Prompt(c)
	case c.Code != 0 && c.Stage == dispatch.Idle:
		return n.T.T("call.state.code", text.Count("code", c.Code))
	default:
		return ""
	}
}

// Fill puts the latest order that is in force into a box, and below it what was said last.
func (n *News) Fill(p *page.Page, box look.Box, v *engine.View) {
	const noOrder = 24
	y := box.Y + noOrder
	if s, found := n.latestOrder(v); found {
		y = addSheet(p, box.Y, s)
	} else if len(AtHand(v)) > 0 {
		p.Add(page.Item{Kind: page.Tray, Box: look.At(box.X, box.Y, box.W, noOrder), Words: n.T.T("call.all-done"), OnTapped: n.OpenOrders})
	} else {
		p.Add(page.Item{Kind: page.Tray, Box: look.At(box.X, box.Y, box.W, noOrder), Words: n.T.T("order.none")})
	}
	tray := look.At(box.X, y+4, box.W, box.Y+box.H-y-4)
	if said := n.lastSaid(v); said != nil && !n.OrdersOnly {
		addTalk(p, tray, said)
	} else if said == nil {
		p.Add(page.Item{Kind: page.Tray, Box: tray, Words: n.T.T("cab.radio.quiet")})
	}
}

func (n *News) latestOrder(v *engine.View) (s sheet, found bool) {
	inForce := slices.DeleteFunc(AtHand(v), func(o dispatch.Order) bool { return o.Done })
	if spoken := v.Orders.IsolateGNT; spoken && (v.Orders.Latest == engine.IsolateGNT || len(inForce) == 0) {
		s = sheet{title: n.T.T("order.isolate-gnt.title"), rows: [][]speech.Field{{{Label: n.T.T("order.task"), Value: n.T.T("order.isolate-gnt.task")}}}}
	} else if len(inForce) > 0 {
		f := n.Form(inForce[len(inForce)-1])
		s, inForce = sheet{title: f.Title, rows: append(itemRows(f), []speech.Field{short(n.Words, f.Foot[2])})}, inForce[1:]
	} else {
		return s, false
	}
	if s.open = n.OpenOrders; len(inForce) > 0 {
		s.rows = append(s.rows, []speech.Field{{Label: n.T.T("call.further"), Value: n.T.T("call.further.count", text.Count("count", len(inForce)))}})
	}
	return s, true
}

// lastSaid is from a call, or from the talk about the radio's registration if that came later.
func (n *News) lastSaid(v *engine.View) (said []utterance) {
	if v.Call.Said != n.saidInCalls || v.Radio.Said != n.saidOnRadio {
		n.radioSpokeLast = v.Call.Said == 0 || v.Call.Said == n.saidInCalls
		n.saidInCalls, n.saidOnRadio = v.Call.Said, v.Radio.Said
	}
	if !n.radioSpokeLast {
		return utterances(n.Words, latestCall(&v.Call))
	}
	for _, l := range v.Radio.Since(max(0, v.Radio.Said-2)) {
		said = append(said, utterance{speaker(n.Words, l.From), n.RadioLine(l), l.From == radio.Driver})
	}
	return said
}
