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
	caption    *look.Label
	idle       string // the key of what it says without a message
	lines      [3]*look.Label
	keys       map[panel.Key]*softkey

	messages panel.Set[panel.Message]
	on       bool
}

func newDisplay(b *look.Board, vehicle *engine.Vehicle, h *hands, t *text.Translator) *display {
	d := &display{translator: t, keys: map[panel.Key]*softkey{}}
	if vehicle.Display == engine.NoDisplay {
		b.Label(look.At(444, 500, 506, 108), t.T("cab.no-display"), look.Style{Size: 14, Colour: look.Faint}.Centred())
	} else {
		b.Monitor(look.At(444, 500, 506, 108))
	}
	d.caption = b.Label(look.At(458, 507, 200, 18), "", look.Style{Size: 12, Colour: look.Muted})

	var boxes map[panel.Key]look.Box
	width := float32(400)
	d.idle = "message.none"
	switch vehicle.Display {
	case engine.SoftkeyDisplay:
		boxes, width = map[panel.Key]look.Box{panel.KeyTest: look.At(792, 524, 148, 33), panel.KeyConfirm: look.At(792, 565, 148, 33)}, 326
	case engine.TransitionDisplay:
		boxes, width = map[panel.Key]look.Box{panel.KeyAcknowledge: look.At(800, 524, 140, 33), panel.KeyRelease: look.At(800, 565, 140, 33)}, 336
		d.idle = "message.nothing"
	case engine.StKeyDisplay:
		boxes = map[panel.Key]look.Box{panel.KeySt: look.At(866, 565, 74, 33)}
	default:
		d.idle = "message.no-texts"
	}
	for key, box := range boxes {
		d.keys[key] = newSoftkey(h, ActionOf(key), box, t.T("softkey."+key.String()), ActionOf(key).keyName(t))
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
	if v.Messages == d.messages && v.DisplayOn == d.on {
		return
	}
	d.messages, d.on = v.Messages, v.DisplayOn
	if d.caption.Set(""); d.on {
		d.caption.Set(d.translator.T("cab.display"))
	}
	messages := v.Messages.Members()
	for i, label := range d.lines {
		words, style := "", look.Style{Size: 17, Colour: look.Green}
		switch {
		case i < len(messages) && messages[i].IsFault():
			words, style.Colour, style.Bold = d.translator.T("message."+messages[i].String()), look.Amber, true
		case i < len(messages):
			words, style.Colour = d.translator.T("message."+messages[i].String()), look.Ink
		case i == 0 && d.on:
			words = d.translator.T(d.idle)
		}
		label.SetStyled(words, style)
	}
}
