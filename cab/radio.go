package cab

import (
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
)

// radio shows the train's number, or the dispatcher's latest order.
type radio struct {
	setup      *engine.Setup
	translator *text.Translator
	train      string

	caption, number *look.Label
	lines           [2]*look.Label
	shown           engine.Orders
}

func newRadio(b *look.Board, setup *engine.Setup, train string, t *text.Translator) *radio {
	r := &radio{setup: setup, translator: t, train: train}
	b.Inset(look.At(974, 538, 380, 82))
	r.caption = b.Label(look.At(988, 547, 230, 18), t.T("cab.radio"), look.Style{Size: 12, Colour: look.Muted})
	r.number = b.Label(look.At(988, 572, 230, 32), train, look.Style{Size: 20, Bold: true, Colour: look.Green})
	for i := range r.lines {
		r.lines[i] = b.Label(look.At(988, 568+21*float32(i), 234, 21), "", look.Style{Size: 14, Bold: true, Colour: look.Amber})
	}
	return r
}

func (r *radio) show(v *engine.View) {
	if v.Orders == r.shown {
		return
	}
	r.shown = v.Orders
	var args []text.Arg
	if l := r.setup.Line; v.Orders.MayPass {
		signal := &l.Signals[v.Orders.Signal]
		args = []text.Arg{text.String("signal", signal.Name), text.Number("km", l.Km(signal.SlowUntil), 1)}
	}
	r.caption.Set(r.translator.T("cab.order", text.String("train", r.train)))
	r.number.Set("")
	r.lines[0].Set(r.translator.T("order."+string(v.Orders.Latest)+".first", args...))
	r.lines[1].Set(r.translator.T("order."+string(v.Orders.Latest)+".second", args...))
}
