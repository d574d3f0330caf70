package cab

import (
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// display is the diagnosis display with its keys.
type display struct {
	translator *text.Translator
	lines      [3]*look.Label
	keys       map[panel.Key]*softkey

	messages panel.Set[panel.Message]
	on       bool
}

func newDisplay(b *look.Board, vehicle *engine.Vehicle, h *hands, t *text.Translator) *display {
	d := &display{translator: t, keys: map[panel.Key]*softkey{}}
	b.Inset(look.At(444, 500, 506, 108))
	b.Label(look.At(458, 507, 200, 18), t.T("cab.display"), look.Style{Size: 12, Colour: look.Muted})

	boxes := map[panel.Key]look.Box{panel.KeyTest: look.At(792, 524, 148, 33), panel.KeyConfirm: look.At(792, 565, 148, 33)}
	width := float32(326)
	if vehicle.StKey {
		boxes, width = map[panel.Key]look.Box{panel.KeySt: look.At(866, 565, 74, 33)}, 400
	}
	for key, box := range boxes {
		d.keys[key] = newSoftkey(h, actionOf(key), box, t.T("softkey."+key.String()), actionOf(key).keyName(t))
		b.Put(d.keys[key], box)
	}
	for i := range d.lines {
		d.lines[i] = b.Label(look.At(458, 528+24*float32(i), width, 24), "", look.Style{Size: 17})
	}
	return d
}

func (d *display) show(v *engine.View) {
	for key, k := range d.keys {
		k.show(v.Controls.Keys.Has(key))
	}
	if v.Messages == d.messages && v.Controls.Battery == d.on {
		return
	}
	d.messages, d.on = v.Messages, v.Controls.Battery
	messages := v.Messages.Members()
	for i, label := range d.lines {
		words, style := "", look.Style{Size: 17, Colour: look.Green}
		switch {
		case i < len(messages) && messages[i].IsFault():
			words, style.Colour, style.Bold = d.translator.T("message."+messages[i].String()), look.Amber, true
		case i < len(messages):
			words, style.Colour = d.translator.T("message."+messages[i].String()), look.Ink
		case i == 0 && d.on:
			words = d.translator.T("message.none")
		}
		label.SetStyled(words, style)
	}
}
