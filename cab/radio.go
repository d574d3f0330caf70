package cab

import (
	"fmt"
	"image/color"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/radio"
)

// radioPanel is the radio's display on the desk: the registration, and below it
// the call, or else the dispatcher's latest order.
type radioPanel struct {
	setup      *engine.Setup
	translator *text.Translator
	train      string

	caption *look.Label
	lines   [2]*look.Label
	orders  engine.Orders
	status  radio.Status
}

func newRadioPanel(b *look.Board, setup *engine.Setup, train string, t *text.Translator) *radioPanel {
	r := &radioPanel{setup: setup, translator: t, train: train}
	b.Monitor(look.At(974, 538, 380, 82))
	r.caption = b.Label(look.At(988, 545, 230, 18), "", look.Style{Size: 12, Colour: look.Muted})
	for i := range r.lines {
		r.lines[i] = b.Label(look.At(988, 565+24*float32(i), 234, 24), "", look.Style{})
	}
	return r
}

func (r *radioPanel) show(v *engine.View) {
	if v.Orders == r.orders && v.Radio == r.status {
		return
	}
	r.orders, r.status = v.Orders, v.Radio
	t := r.translator
	if v.Orders.Latest != "" && v.Radio.Link == radio.Idle && (v.Radio.Notice == radio.Registered || v.Radio.Notice == radio.Unregistered) {
		r.showOrder()
		return
	}
	state, colour := RadioState(&v.Radio, t)
	r.caption.Set(t.T("cab.radio"))
	r.lines[0].SetStyled(FunctionalNumber(v.Radio.Entered), look.Style{Size: 19, Bold: true, Colour: colour})
	r.lines[1].SetStyled(state, look.Style{Size: 14, Bold: colour == look.Amber, Colour: colour})
}

func (r *radioPanel) showOrder() {
	var args []text.Arg
	if l := r.setup.Line; r.orders.MayPass {
		signal := &l.Signals[r.orders.Signal]
		args = []text.Arg{text.String("signal", signal.Name), text.Number("km", l.Km(signal.SlowUntil), 1)}
	}
	style := look.Style{Size: 14, Bold: true, Colour: look.Amber}
	r.caption.Set(r.translator.T("cab.order", text.String("train", r.train)))
	r.lines[0].SetStyled(r.translator.T("order."+string(r.orders.Latest)+".first", args...), style)
	r.lines[1].SetStyled(r.translator.T("order."+string(r.orders.Latest)+".second", args...), style)
}

// FunctionalNumber writes a number as the radio shows it.
func FunctionalNumber(n radio.Number) string {
	if !n.Valid() {
		return "2 ––––– ––"
	}
	return fmt.Sprintf("2 %05d %02d", n.Train, n.Function)
}

// RadioState words the call, or else the registration, and gives the colour for it.
func RadioState(s *radio.Status, t *text.Translator) (string, color.NRGBA) {
	var parties []string
	for _, p := range s.Parties.Members() {
		parties = append(parties, t.T("party."+p.String()+".short"))
	}
	with := text.String("parties", strings.Join(parties, ", "))
	switch {
	case s.Link == radio.Ringing:
		return t.T("link.ringing", with), look.Amber
	case len(parties) > 1:
		return t.T("link.conference", with), look.Green
	case s.Link != radio.Idle:
		return t.T("link."+string(s.Link), with), look.Ink
	case s.Notice == radio.Registered:
		return t.T("notice.registered"), look.Green
	case s.Notice == radio.Unregistered || s.Notice == radio.Registering:
		return t.T("notice." + string(s.Notice)), look.Ink
	default:
		return t.T("notice." + string(s.Notice)), look.Amber
	}
}
