package cab

import (
	"image"
	"math"
	"strconv"

	"fyne.io/fyne/v2/canvas"

	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// dialSweep is the angle from the lowest reading to the highest.
const dialSweep = 1.5 * math.Pi

// scale is what a dial's face shows, in design units.
type scale struct {
	diameter     float64
	highest      int
	numberEvery  int
	ticksBetween int // steps from one number to the next
	numberSize   float64
}

// dial is a round instrument. Its face is painted once; only the needle moves.
type dial struct {
	*look.Board
	scale  scale
	needle *canvas.Line
	value  float64
}

func newDial(s scale) *dial {
	size := float32(s.diameter)
	d := &dial{Board: look.NewRigidBoard(size, size), scale: s, needle: canvas.NewLine(look.Yellow)}
	face := canvas.NewRaster(s.paintFace)
	face.ScaleMode = canvas.ImageScalePixels
	d.Put(face, look.At(0, 0, size, size))
	d.OnLayout = d.draw
	return d
}

// mountNeedle goes last, so that the needle lies above any lettering.
func (d *dial) mountNeedle() {
	centre := float32(d.scale.diameter / 2)
	d.Float(d.needle)
	d.Disc(centre, centre, centre*0.09, paint.RGB(0x4a515b))
}

func (d *dial) show(value float64) {
	if value != d.value {
		d.value = value
		d.draw()
	}
}

func (d *dial) draw() {
	r := d.scale.diameter / 2
	pointNeedle(d.Board, d.needle, paint.Point{X: r, Y: r}, d.scale.angle(d.value), r*0.14, r*0.86, float32(2+r/50))
}

// pointNeedle lays a line through an axis, from its tail to its tip.
func pointNeedle(b *look.Board, needle *canvas.Line, axis paint.Point, angle, tail, tip float64, width float32) {
	from, to := paint.Polar(axis, -tail, angle), paint.Polar(axis, tip, angle)
	needle.Position1, needle.Position2 = b.Point(float32(from.X), float32(from.Y)), b.Point(float32(to.X), float32(to.Y))
	needle.StrokeWidth = width * b.Scale()
	needle.Refresh()
}

func (s scale) angle(value float64) float64 {
	return dialSweep * (min(1.02, value/float64(s.highest)) - 0.5)
}

func (s scale) paintFace(width, height int) image.Image {
	var p paint.Painter
	p.Begin(width, height)
	r := float64(min(width, height)) / 2
	unit, centre := 2*r/s.diameter, paint.Point{X: float64(width) / 2, Y: float64(height) / 2}
	p.Disc(look.Edge, centre, r-0.5)
	p.Disc(paint.RGB(0x060709), centre, r-5*unit)

	rim := r - 8*unit
	for i := range s.highest/s.numberEvery*s.ticksBetween + 1 {
		value := float64(i*s.numberEvery) / float64(s.ticksBetween)
		angle := s.angle(value)
		length, weight := 0.055*r, 1.1*unit
		switch {
		case i%s.ticksBetween == 0:
			length, weight = 0.115*r, 2.4*unit
			number, size := strconv.Itoa(int(value)), s.numberSize*unit
			inset := size*0.75 + math.Abs(math.Sin(angle))*(paint.TextWidth(number, size)-size*0.8)/2
			p.Text(look.Ink, number, paint.Polar(centre, rim-length-inset, angle), size, 0)
		case 2*i%s.ticksBetween == 0:
			length, weight = 0.085*r, 1.6*unit
		}
		p.Stroke(look.Ink, weight, paint.Polar(centre, rim-length, angle), paint.Polar(centre, rim, angle))
	}
	return p.Image
}
