package cab

import (
	"slices"

	"fyne.io/fyne/v2"

	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/mosaic"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/engine/panel"
)

// header is the strip above the windscreen: the title, and buttons for what is no part of the desk.
type header struct {
	buttons   *mosaic.Mosaic // nil in a mirror
	timeLapse bool
}

func (c *Cab) addHeader() *header {
	const widest, mirrorEnd = 480, 1120
	h, end, height := &header{}, float32(mirrorEnd), windscreenBox.Y
	if c.config.OnAction != nil {
		c.addHeaderButtons(h)
		end = h.buttons.Box.X
	}
	width := min(widest, fyne.MeasureText(c.config.Title, 16, fyne.TextStyle{Bold: true}).Width+6)
	c.Board.Label(look.At(14, 0, width, height), c.config.Title, look.Style{Size: 16, Bold: true})
	c.Board.Label(look.At(width+28, 1, end-width-32, height), c.config.Subtitle, look.Style{Size: 13, Colour: look.Muted})
	return h
}

func (c *Cab) addHeaderButtons(h *header) {
	t, changeCab := c.config.Translator, ActionOf(panel.KeyChangeCab)
	actions := []Action{changeCab, TogglePause, OpenHelp}
	if c.config.TimeLapse {
		actions = slices.Insert(actions, 1, TimeLapse)
	}
	style, x := pen.Type{Size: 12.5, Colour: look.Ink}, float32(look.DesignWidth-2)
	var buttons []func(pen.Pen)
	for _, a := range slices.Backward(actions) {
		words, key := t.T("control."+string(a)), a.keyName(t)
		width := style.Width(words) + hardware.KeycapWidth(key) + 20
		x -= width + 5
		b := look.At(x, 4, width, 24)
		buttons = append(buttons, func(p pen.Pen) {
			p.Round(b, 5, c.desk.tapFill(a == TimeLapse && h.timeLapse))
			hardware.Legend(p, b, words, key, style)
		})
		addGrip(c.Board, &grip{box: b, tap: func(pen.Point) {
			c.act(a)
			c.hands.release(a)
		}})
		c.desk.spots[a] = pen.Inset(b, -3)
	}
	h.buttons = mosaic.New([]float32{x - 2, look.DesignWidth}, []float32{0, windscreenBox.Y})
	h.buttons.Add(h.buttons.Box, func(p pen.Pen) {
		p.Rect(pen.Inset(h.buttons.Box, -2), c.Ground())
		for _, draw := range buttons {
			draw(p)
		}
	})
	c.Board.Put(h.buttons, h.buttons.Box)
}

func (h *header) showTimeLapse(on bool) {
	if on != h.timeLapse && h.buttons != nil {
		h.timeLapse = on
		h.buttons.Changed(h.buttons.Box)
	}
}
