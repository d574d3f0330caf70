package mosaic

import (
	"image"
	"image/color"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
)

func shown(t *testing.T, columns, rows []float32, size fyne.Size, density float32) image.Image {
	m := New(columns, rows)
	m.Add(m.Box, func(p pen.Pen) {
		p.Round(pen.Inset(m.Box, -2), 0, pen.Shaded(0x203040, 0x8090a0))
		p.Glow(look.At(30, 25, 40, 30), 8, 10, look.Red)
		p.Text(m.Box, "Ü 1000 Hz", pen.Type{Size: 17, Italic: true, Colour: look.White}.Centred())
	})
	w := test.NewTempWindow(t, m)
	w.SetPadded(false)
	w.Canvas().(test.WindowlessCanvas).SetScale(density)
	w.Resize(size)
	return w.Canvas().Capture()
}

func TestTheCutsCannotBeSeenAtAnyScale(t *testing.T) {
	test.NewTempApp(t)
	for _, c := range []struct {
		size    fyne.Size
		density float32
	}{{fyne.NewSize(100, 60), 1}, {fyne.NewSize(94, 71), 1}, {fyne.NewSize(141, 84), 2}} {
		whole, cut := shown(t, []float32{0, 100}, []float32{10, 70}, c.size, c.density), shown(t, []float32{0, 33, 51, 100}, []float32{10, 39, 70}, c.size, c.density)
		for y := range whole.Bounds().Dy() {
			for x := range whole.Bounds().Dx() {
				a, b := color.GrayModel.Convert(whole.At(x, y)).(color.Gray), color.GrayModel.Convert(cut.At(x, y)).(color.Gray)
				if max(a.Y, b.Y)-min(a.Y, b.Y) > 1 {
					t.Fatalf("%+v: the pixel at %d, %d is %v in one piece and %v when cut", c, x, y, a, b)
				}
			}
		}
	}
}
