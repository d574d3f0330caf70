package cab

import (
	"image/color"

	"fyne.io/fyne/v2"

	"bogenschnell/cab/look"
)

const leverWidth = 150

// lever is the power or the brake lever: a slider with notches that also follows the wheel.
type lever struct {
	*look.Slider
	position    *float64 // where the hands have it
	wheelTravel float32
}

func addLever(b *look.Board, x float32, position *float64, colour color.NRGBA) *lever {
	const travel = leverWidth - 2*look.SliderMargin
	box := look.At(x, 654, leverWidth, 48)
	for i := range notches + 1 {
		b.Rect(look.At(x+look.SliderMargin+travel*float32(i)/notches-0.5, 690, 1, 5), look.Faint, 0)
	}
	l := &lever{Slider: look.NewSlider(box, colour, func(share float64) { *position = notch(share) }), position: position}
	l.ExtendBaseWidget(l)
	b.Put(l, box)
	return l
}

// Scrolled moves a notch for a click of the wheel, or for as much on a touchpad.
func (l *lever) Scrolled(e *fyne.ScrollEvent) {
	const click = 10
	l.wheelTravel += e.Scrolled.DY
	if l.wheelTravel >= click || l.wheelTravel <= -click {
		*l.position = notch(*l.position + float64(min(1, max(-1, l.wheelTravel)))/notches)
		l.wheelTravel = 0
	}
}
