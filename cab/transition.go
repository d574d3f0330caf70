package cab

import (
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// transitionPanel is what a vehicle for two networks has beside its lamps: the
// keys for switching over by hand and for the reset, and the TGV's country switch.
type transitionPanel struct {
	keys    map[panel.Key]*softkey
	country *rotary // may be nil
}

func newTransitionPanel(b *look.Board, vehicle *engine.Vehicle, h *hands, t *text.Translator) *transitionPanel {
	p := &transitionPanel{keys: map[panel.Key]*softkey{}}
	for i, key := range []panel.Key{panel.KeySwitchOver, panel.KeyReset} {
		box := look.At(792, 434+31*float32(i), 158, 27)
		p.keys[key] = newSoftkey(h, ActionOf(key), box, t.T("softkey."+key.String()), ActionOf(key).keyName(t))
		b.Put(p.keys[key], box)
	}
	if vehicle.Border.TGV {
		var names []string
		for _, country := range panel.Countries() {
			names = append(names, string(country))
		}
		p.country = newRotary(names, func() { h.turnCountry(-1) }, func() { h.turnCountry(1) })
		b.Put(p.country, look.At(668, 427, rotaryWidth, 70))
		b.Label(look.At(540, 446, 144, 20), t.T("control.country"), look.Style{Size: 13.5}.Right())
		b.Keycap(672, 469, TurnCountry.keyName(t))
	}
	return p
}

func (p *transitionPanel) show(v *engine.View) {
	for key, k := range p.keys {
		k.show(v.Controls.Keys.Has(key))
	}
	if p.country != nil {
		p.country.show(slices.Index(panel.Countries(), v.Controls.Country))
	}
}
