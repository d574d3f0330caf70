package teaching

import (
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/report"
	"bogenschnell/internal/yamlfile"
)

// orderPad is where an instructor writes an order: its kind, its terms, its way, and an error for the driver to catch.
type orderPad struct {
	*kit.Pane
	setup    *engine.Setup
	here     func() units.Length
	send     func(engine.Injection)
	complain func(string)

	kind                    engine.Order
	way                     dispatch.Way
	flaw                    dispatch.Flaw
	from, to, speed, reason *kit.Field
	refreshers              []func()
}

const padWidth = 460

var (
	ways  = []dispatch.Way{dispatch.Dictated, dispatch.Digital, dispatch.Handed}
	flaws = []dispatch.Flaw{"", dispatch.WrongTrain, dispatch.WrongPlace, dispatch.WrongSignal}
)

func (o *orderPad) put(b *look.Board, x, y float32) {
	t := o.T
	o.kind, o.way = engine.PassSignal, dispatch.Dictated
	kinds := slices.DeleteFunc(engine.OrderKinds(), func(kind engine.Order) bool {
		return o.setup.Refuses(engine.Injection{Order: kind, Terms: dispatch.Terms{Speed: 1, To: 1}}) != ""
	})
	b.Label(look.At(x, y, padWidth, 26), t.T("dispatcher.order"), look.Style{Size: 16, Bold: true})
	putOneOf(o, b, look.At(x, y+30, padWidth, 208), 2, kinds, &o.kind, func(kind engine.Order) string { return report.Injection(engine.Injection{Order: kind}, t) },
		func(engine.Order) bool { return true })
	field := func(column float32, name string, applies func() bool) *kit.Field {
		f := o.Captioned(b, look.At(x+117*column, y+272, 109, 38), t.T("dispatcher."+name), "", nil)
		f.Numeric = true
		o.refreshers = append(o.refreshers, func() { map[bool]func(){true: f.Enable, false: f.Disable}[applies()]() })
		return f
	}
	o.from, o.to = field(0, "from", func() bool { return o.forStretch() || o.forMagnet() }), field(1, "to", o.forStretch)
	o.speed, o.reason = field(2, "speed", o.forStretch), field(3, "reason", o.forStretch)

	box := look.At(x, y+346, padWidth, 40)
	kit.Caption(b, box, t.T("dispatcher.way"))
	putOneOf(o, b, box, len(ways), ways, &o.way, func(w dispatch.Way) string { return t.T("dispatcher.by-" + string(w)) }, func(dispatch.Way) bool { return o.kind != engine.IsolateGNT })
	box.Y += 76
	kit.Caption(b, box, t.T("dispatcher.flaw"))
	putOneOf(o, b, box, len(flaws), flaws, &o.flaw, func(f dispatch.Flaw) string { return t.T("dispatcher.wrong-" + string(f)) }, o.canHave)
	o.Button(b, look.At(x, y+484, padWidth, 42), t.T("dispatcher.give"), o.give).Primary()
	b.Label(look.At(x, y+532, padWidth, 42), t.T("dispatcher.standstill"), kit.Aside)
	o.refresh()
}

// putOneOf adds a button for each value, of which one is chosen.
func putOneOf[T comparable](o *orderPad, b *look.Board, box look.Box, columns int, values []T, chosen *T, name func(T) string, possible func(T) bool) {
	var choices []kit.Choice
	for _, v := range values {
		choices = append(choices, kit.Choice{Label: name(v), Do: func() {
			*chosen = v
			o.refresh()
		}})
	}
	buttons := o.Grid(b, box, columns, choices...)
	o.refreshers = append(o.refreshers, func() {
		for i, v := range values {
			buttons[i].Chosen(v == *chosen && possible(v)).GreyedBecause(map[bool]string{false: o.T.T("why.not-for-order")}[possible(v)])
		}
	})
}

func (o *orderPad) refresh() {
	if !o.canHave(o.flaw) {
		o.flaw = ""
	}
	for _, refresh := range o.refreshers {
		refresh()
	}
}

func (o *orderPad) forStretch() bool {
	return o.kind == engine.KeepToSpeed || o.kind == engine.DriveOnSight
}

func (o *orderPad) forMagnet() bool {
	return o.kind == engine.MagnetIsLive || o.kind == engine.MagnetIsDead
}

func (o *orderPad) canHave(f dispatch.Flaw) bool {
	return f == "" || o.kind != engine.IsolateGNT && o.way != dispatch.Handed && (f != dispatch.WrongSignal || o.kind == engine.PassSignal)
}

func (o *orderPad) give() {
	terms, complaint := o.terms()
	if complaint != "" {
		o.complain(complaint)
	} else {
		o.send(engine.Injection{Order: o.kind, Terms: terms})
	}
}

// terms turns down an order that could never reach the train, which the dispatcher would drop without a word.
func (o *orderPad) terms() (t dispatch.Terms, complaint string) {
	l, here := o.setup.Line, o.here()
	if o.kind != engine.IsolateGNT {
		t.By, t.Flaw = o.way, o.flaw
	}
	place := func(f *kit.Field) units.Length {
		km, valid := yamlfile.ParseKm(f.Text)
		if !valid || line.Km(km) < min(l.From, l.To) || line.Km(km) > max(l.From, l.To) {
			complaint = o.T.T("dispatcher.no-km", text.String("field", f.Name), text.Number("from", l.From, 1), text.Number("to", l.To, 1))
		}
		return l.Position(line.Km(km))
	}
	whole := func(f *kit.Field) int {
		n, err := strconv.Atoi(strings.TrimSpace(f.Text))
		if err != nil && strings.TrimSpace(f.Text) != "" {
			complaint = o.T.T("dispatcher.no-number", text.String("field", f.Name))
		}
		return n
	}
	switch {
	case o.forStretch():
		t.Reason, t.Speed = whole(o.reason), units.Speed(whole(o.speed))
		to, from := place(o.to), place(o.from)
		t.From, t.To = min(from, to), max(from, to)
	case o.forMagnet():
		t.From = place(o.from)
	case o.kind == engine.PassSignal && !slices.ContainsFunc(l.Signals, func(s line.Signal) bool { return s.At >= here }):
		return t, o.T.T("dispatcher.no-signal")
	default:
		return t, ""
	}
	if complaint == "" && max(t.From, t.To) < here {
		complaint = o.T.T("dispatcher.behind", text.Number("km", l.Km(here), 1))
	}
	return t, complaint
}
