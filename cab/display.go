package cab

import (
	"image/color"

	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// diagnosis is what the diagnosis display shows.
type diagnosis struct {
	on       bool
	messages panel.Set[panel.Message]
}

// idleMessages are what each kind of display says when it has no message.
var idleMessages = map[engine.Display]string{
	engine.PlainDisplay: "message.no-texts", engine.StKeyDisplay: "message.none", engine.SoftkeyDisplay: "message.none", engine.TransitionDisplay: "message.nothing",
}

// addDiagnosis writes the messages into a box.
func (d *desk) addDiagnosis(b look.Box) {
	t := d.translator
	follow(d, pen.Inset(b, -2), func(v *engine.View) diagnosis { return diagnosis{v.DisplayOn, v.Messages} }, func(p pen.Pen, s diagnosis) {
		switch {
		case s.messages != 0:
			d.drawMessages(p, b, s.messages.Members())
		case s.on:
			p.Prose(b, t.T("cab.display"), smallPrint)
			p.Prose(look.At(b.X, b.Y+18, b.W, b.H-18), t.T(idleMessages[d.setup.Vehicle.Display]), pen.Type{Size: 15, Colour: look.Green})
		}
	})
}

// drawMessages uses the large type while all have room in it, and else the small one. A fault is bold as well as amber.
func (d *desk) drawMessages(p pen.Pen, b look.Box, messages []panel.Message) {
	const large, small, gap = 15, 12, 2
	set := func(m panel.Message, size float32) (words string, style pen.Type, height float32) {
		words, style = d.translator.T("message."+m.String()), pen.Type{Size: size, Colour: look.Ink}
		if m.IsFault() {
			style.Colour, style.Bold = look.Amber, true
		}
		return words, style, style.Height(words, b.W)
	}
	size, needed := float32(large), float32(-gap)
	for _, m := range messages {
		_, _, height := set(m, large)
		if needed += height + gap; needed > b.H {
			size = small
		}
	}
	for _, m := range messages {
		words, style, height := set(m, size)
		if b.H >= style.Size {
			p.Prose(b, words, style)
		}
		b.Y, b.H = b.Y+height+gap, b.H-height-gap
	}
}

// addDisplayKey adds a key beside a display. The words may be empty, for one whose name stands on the screen.
func (d *desk) addDisplayKey(b look.Box, key panel.Key, words string, c color.NRGBA) {
	name := ActionOf(key).keyName(d.translator)
	follow(d, b, isDown(key), func(p pen.Pen, down bool) {
		top, style := hardware.Key(p, b, c, down), pen.Type{Size: 12, Bold: true, Colour: hardware.InkOn(c)}
		switch middle := pen.Centre(top); {
		case words == "":
			hardware.Keycap(p, middle, name)
		case b.H > b.W:
			p.Word(middle.Plus(0, -10), words, style)
			hardware.Keycap(p, middle.Plus(0, 9), name)
		default:
			hardware.Legend(p, top, words, name, style)
		}
	})
	d.hold(b, ActionOf(key))
}
