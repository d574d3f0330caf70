package cab

import (
	"image/color"

	"fyne.io/fyne/v2/canvas"

	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// pushButton is a round button of the desk.
type pushButton struct {
	grip
	cap     *canvas.Circle
	colour  color.NRGBA
	pressed bool
}

func newPushButton(h *hands, action Action, colour color.NRGBA) *pushButton {
	b := &pushButton{grip: grip{hands: h, action: action}, colour: colour}
	b.Board = look.NewRigidBoard(60, 60)
	b.Board.Disc(30, 30, 29, look.Screen).StrokeColor = look.Edge
	b.cap = canvas.NewCircle(colour)
	b.Board.Float(b.cap)
	b.Board.OnLayout = b.draw
	b.ExtendBaseWidget(b)
	return b
}

func (b *pushButton) show(pressed bool) {
	if pressed != b.pressed {
		b.pressed = pressed
		b.draw()
	}
}

// draw sinks a pressed cap: smaller and darker, in a bright ring.
func (b *pushButton) draw() {
	radius := float32(23)
	b.cap.FillColor, b.cap.StrokeColor = b.colour, paint.Mix(b.colour, look.White, 0.35)
	if b.pressed {
		radius = 19
		b.cap.FillColor, b.cap.StrokeColor = paint.Mix(b.colour, look.Screen, 0.4), look.Yellow
	}
	b.cap.StrokeWidth = 2 * b.Board.Scale()
	b.Board.Place(b.cap, look.At(30-radius, 30-radius, 2*radius, 2*radius))
	b.cap.Refresh()
}

// softkey is a key at the edge of the display.
type softkey struct {
	grip
	face *canvas.Rectangle
}

func newSoftkey(h *hands, action Action, box look.Box, words, key string) *softkey {
	k := &softkey{grip: grip{hands: h, action: action}}
	k.face, _ = k.Face(box, words, key)
	k.ExtendBaseWidget(k)
	return k
}

func (k *softkey) show(pressed bool) {
	if pressed {
		setFill(k.face, look.Blue)
	} else {
		setFill(k.face, look.Raised)
	}
}

func setFill(r *canvas.Rectangle, c color.NRGBA) {
	if r.FillColor != c {
		r.FillColor = c
		r.Refresh()
	}
}
