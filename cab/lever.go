package cab

import (
	"image/color"
	"math"
	"strconv"

	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
)

// leverState is what a lever shows.
type leverState struct {
	share  float64
	locked bool
}

// powerLever is pushed away for more power.
func (d *desk) powerLever() control {
	return d.lever("power", [2]Action{PowerUp, PowerDown}, &d.hands.controls.Power, look.Green, func(v *engine.View) leverState {
		return leverState{v.Controls.Power, v.TractionLocked}
	})
}

// brakeLever is pulled to brake.
func (d *desk) brakeLever() control {
	return d.lever("brake", [2]Action{BrakeDown, BrakeUp}, &d.hands.controls.Brake, look.Amber, func(v *engine.View) leverState {
		return leverState{share: v.Controls.Brake}
	})
}

// lever takes the actions that move it away and back. Its name, its notch and its keys stand beside it.
func (d *desk) lever(name string, moves [2]Action, position *float64, lit color.NRGBA, read func(*engine.View) leverState) control {
	t := d.translator
	words, locked := t.T("control."+name), t.T("control.power-locked")
	keys := [2]string{moves[0].keyName(t) + " ↑", moves[1].keyName(t) + " ↓"}
	return control{138, func(slot look.Box) {
		l := hardware.Lever{Box: look.At(slot.X+4, slot.Y+4, 62, slot.H-10), Notches: notches, Pulled: moves[1] == BrakeUp, Handle: d.handle}
		beside := func(y, height float32) look.Box { return look.At(slot.X+68, y-height/2, slot.W-68, height) }
		follow(d, pen.Inset(slot, -2), read, func(p pen.Pen, s leverState) {
			style, colour := d.nameType(), lit
			if style.Bold = s.locked; s.locked {
				_, _, style.Colour = engraving(d.colour())
				colour = look.Red
				p.Text(beside(nameY-8, 32), locked, style)
			} else {
				p.Text(beside(nameY, 16), words, style)
			}
			l.Draw(p, float32(s.share), colour)
			window := pen.Centre(beside(controlY-9, 0)).Square(15)
			hardware.Well(p, window, 4, pen.Flat(look.Screen))
			p.Word(pen.Centre(window), strconv.Itoa(int(math.Round(s.share*notches))), pen.Type{Size: 18, Bold: true, Colour: colour})
			drawKeycaps(p, beside(keysY, 0), keys[:])
		})
		addSlide(d.board, l.Box, func(at pen.Point) { *position = notch(float64(l.ShareAt(at.Y))) }, func(clicks int) { d.hands.tap(moves[(1-clicks)/2]) })
		d.spots[moves[0]], d.spots[moves[1]] = slot, slot
	}}
}
