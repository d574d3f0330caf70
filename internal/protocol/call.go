package protocol

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/internal/speech"
)

type callState struct {
	Stage     string             `json:"stage"`
	With      string             `json:"with,omitempty"`
	Choices   []callChoice       `json:"choices"`
	Said      []spoken           `json:"said"`
	Form      *order             `json:"form,omitempty"`
	Code      int                `json:"code,omitempty"`
	Emergency dispatch.Emergency `json:"emergency,omitempty"`
	MustWait  bool               `json:"must_wait"`
}

type callChoice struct {
	Do   string `json:"do"`
	Text string `json:"text"`
}

type order struct {
	Number  dispatch.Number `json:"number"`
	Kennung string          `json:"kennung"`
	Train   int             `json:"train"`
	Km      float64         `json:"km"`
	Signal  string          `json:"signal,omitempty"`
	Speed   units.Speed     `json:"speed,omitempty"`
	FromKm  *float64        `json:"from_km,omitempty"`
	ToKm    *float64        `json:"to_km,omitempty"`
	Items   []string        `json:"items"`
	Done    bool            `json:"done"`
}

func callStateOf(v *engine.View, w speech.Words) callState {
	c := &v.Call
	st := callState{Stage: "idle", Choices: []callChoice{}, Said: []spoken{}, Code: c.Code, Emergency: c.Emergency, MustWait: c.MustWait}
	if c.Stage != dispatch.Idle {
		st.Stage, st.With = string(c.Stage), c.With.String()
	}
	if c.Form.Number != 0 {
		st.Form = new(orderOf(c.Form, w))
	}
	for _, choice := range w.Setup.CallChoices(v) {
		st.Choices = append(st.Choices, callChoice{choice.Name(), w.Choice(c, choice)})
	}
	for _, l := range c.Since(0) {
		st.Said = append(st.Said, spoken{l.From.String(), radio.Phrase(l.Phrase), w.Line(l)})
	}
	return st
}

func ordersOf(v *engine.View, w speech.Words) []order {
	orders := []order{}
	for _, o := range v.Orders.AtHand {
		if o.Number != 0 {
			orders = append(orders, orderOf(o, w))
		}
	}
	return orders
}

func orderOf(o dispatch.Order, w speech.Words) order {
	st := order{Number: o.Number, Kennung: w.Kennung(o), Train: o.Train, Km: round(o.Place.Km, 1), Signal: o.Signal, Speed: o.Speed, Done: o.Done}
	if o.To > o.From {
		st.FromKm, st.ToKm = new(round(w.Setup.Line.Km(o.From), 3)), new(round(w.Setup.Line.Km(o.To), 3))
	}
	for _, item := range w.Form(o).Items {
		st.Items = append(st.Items, item.Label+" "+item.Value)
	}
	return st
}

// parseCall takes only what the call offers in the state that the request meets.
func parseCall(o object, v *engine.View, setup *engine.Setup) (c dispatch.Command) {
	const highestCode = 999_999
	if !v.Controls.Battery {
		o.refuse("radio-off", "call")
	}
	var names []string
	choices := setup.CallChoices(v)
	for _, choice := range choices {
		names = append(names, choice.Name())
	}
	if o.need("do"); v.Call.Stage == dispatch.Waiting {
		o.refuse("call-waits", "call")
	}
	if i := slices.Index(names, choice(o, "do", "", names...)); i >= 0 {
		c = choices[i]
	}
	if c.Km = line.Km(o.number("km", float64(c.Km), -furthestKm, furthestKm)); o.has("km") && !c.NeedsKm() {
		o.refuse("key-does-not-fit", o.path+"km")
	}
	if o.has("code") {
		if c.Code = o.whole("code", 0, highestCode); c.Verb != dispatch.Fetch {
			o.refuse("key-does-not-fit", o.path+"code")
		}
	}
	return c
}

// orderKeys are the terms of an order in an injection.
var orderKeys = []string{"by", "error", "speed", "from_km", "to_km", "at_km", "reason"}

// parseOrder gives the keys that fit the order's kind.
func parseOrder(o object, in *engine.Injection, l *line.Line) (fitting []string) {
	const highestReason = 99
	place := func(key string) units.Length {
		o.need(key)
		return l.Position(line.Km(o.number(key, float64(l.From), float64(min(l.From, l.To)), float64(max(l.From, l.To)))))
	}
	t := &in.Terms
	switch in.Order = choice(o, "order", "", engine.OrderKinds()...); in.Order {
	case engine.IsolateGNT:
		return []string{"order"}
	case engine.KeepToSpeed, engine.DriveOnSight:
		a, b := place("from_km"), place("to_km")
		t.From, t.To, t.Speed, fitting = min(a, b), max(a, b), units.Speed(o.number("speed", 0, 5, fastest)), []string{"speed", "from_km", "to_km", "reason"}
		if o.has("reason") {
			t.Reason = o.whole("reason", 0, highestReason)
		}
	case engine.MagnetIsLive, engine.MagnetIsDead:
		t.From, fitting = place("at_km"), []string{"at_km"}
	}
	t.By = choice(o, "by", dispatch.Handed, dispatch.Dictated, dispatch.Digital)
	t.Flaw = choice(o, "error", "", dispatch.WrongTrain, dispatch.WrongPlace, dispatch.WrongSignal)
	return append(fitting, "order", "by", "error")
}
