package pen

import (
	"encoding/binary"
	"image/color"
	"math"

	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// Fill is a colour that changes from the top of a shape to its bottom.
type Fill struct{ Top, Bottom color.NRGBA }

// Flat is a fill of one colour.
func Flat(c color.NRGBA) Fill { return Fill{c, c} }

// Shaded is a fill between two colours written as 0xRRGGBB.
func Shaded(top, bottom uint32) Fill { return Fill{paint.RGB(top), paint.RGB(bottom)} }

// Rect fills a box with one colour. Its edges fall on whole pixels, and it is at least one thick.
func (p Pen) Rect(b look.Box, c color.NRGBA) { p.Round(b, 0, Flat(c)) }

// Round fills a box with rounded corners. Its edges fall on whole pixels.
func (p Pen) Round(b look.Box, radius float32, fill Fill) {
	p.fillRounded(p.snapped(b), radius*p.unit(), edge{width: 1}, fill)
}

// Framed is like [Pen.Round], with a frame that is equally thick all round, and at least one pixel.
func (p Pen) Framed(b look.Box, radius, thickness float32, frame, fill Fill) {
	p.Round(b, radius, frame)
	inset := max(1, round(thickness*p.unit()))
	p.fillRounded(Inset(p.snapped(b), inset), max(0, radius*p.unit()-inset), edge{width: 1}, fill)
}

func (p Pen) snapped(b look.Box) look.Box {
	exact := p.pixels(b)
	snapped := look.Box{X: round(exact.X), Y: round(exact.Y)}
	snapped.W, snapped.H = max(1, round(exact.X+exact.W)-snapped.X), max(1, round(exact.Y+exact.H)-snapped.Y)
	return snapped
}

// Disc fills a circle.
func (p Pen) Disc(centre Point, radius float32, fill Fill) {
	p.fillRounded(p.pixel(centre).Square(radius*p.unit()), radius*p.unit(), edge{width: 1}, fill)
}

// Glow fills a rounded box whose edge fades out over a width: a light or a shadow.
func (p Pen) Glow(b look.Box, radius, width float32, c color.NRGBA) {
	p.fillRounded(p.pixels(b), max(radius, width/2)*p.unit(), edge{width: max(1, width*p.unit())}, Flat(c))
}

// Halo is only the fading edge of a [Pen.Glow], for one whose middle will be covered.
func (p Pen) Halo(b look.Box, radius, width float32, c color.NRGBA) {
	p.fillRounded(p.pixels(b), max(radius, width/2)*p.unit(), edge{width: max(1, width*p.unit()), alone: true}, Flat(c))
}

// edge is where a shape fades out.
type edge struct {
	width float32 // in pixels
	alone bool    // what lies within it is not painted
}

// fillRounded takes pixels. Only those of the soft edge are worked out one by one.
func (p Pen) fillRounded(b look.Box, radius float32, e edge, fill Fill) {
	soft := e.width
	area, centre := p.clip(Inset(b, -soft/2)), Centre(b)
	radius = min(radius, b.W/2, b.H/2)
	straight := Point{b.W/2 - radius, b.H/2 - radius} // how far the sides run from the middle before they bend
	for y := area.Min.Y; y < area.Max.Y; y++ {
		c := paint.Mix(fill.Top, fill.Bottom, float64((float32(y)+0.5-b.Y)/b.H))
		row := p.image.Pix[y*p.image.Stride:]
		dy := abs(float32(y)+0.5-centre.Y) - straight.Y
		// span gives the pixels of this row whose middles are within a distance of the straight core.
		span := func(distance float32) (from, to int) {
			if dy > distance {
				return area.Min.X, area.Min.X
			}
			if dy > 0 {
				distance = sqrt(distance*distance - dy*dy)
			}
			from = min(area.Max.X, max(area.Min.X, -floor(straight.X+distance+0.5-centre.X)))
			return from, max(from, min(area.Max.X, floor(centre.X+straight.X+distance+0.5)))
		}
		solidFrom, solidTo := span(radius - soft/2)
		if !e.alone {
			blendRun(row[4*solidFrom:4*solidTo], c)
		}
		from, to := span(radius + soft/2)
		for x := from; x < to; x++ {
			if x >= solidFrom && x < solidTo {
				x = solidTo - 1
				continue
			}
			dx := abs(float32(x)+0.5-centre.X) - straight.X
			distance := max(dx, dy)
			if dx > 0 && dy > 0 {
				distance = sqrt(dx*dx + dy*dy)
			}
			cover := min(1, max(0, 0.5-(distance-radius)/soft))
			blend(row[4*x:], c, uint32(cover*cover*(3-2*cover)*float32(c.A)+0.5))
		}
	}
}

func blendRun(pixels []uint8, c color.NRGBA) {
	if c.A < 0xff {
		for x := 0; x < len(pixels); x += 4 {
			blend(pixels[x:], c, uint32(c.A))
		}
		return
	}
	for done := copy(pixels, []uint8{c.R, c.G, c.B, 0xff}); done < len(pixels); {
		done += copy(pixels[done:], pixels[:done])
	}
}

// blend lays a colour over an opaque pixel. Red and blue share one multiplication.
func blend(pixel []uint8, c color.NRGBA, alpha uint32) {
	alpha += alpha >> 7
	under := binary.LittleEndian.Uint32(pixel)
	redBlue := (uint32(c.R)|uint32(c.B)<<16)*alpha + under&0xff00ff*(256-alpha) + 0x800080
	green := uint32(c.G)<<8*alpha + under&0xff00*(256-alpha) + 0x8000
	binary.LittleEndian.PutUint32(pixel, redBlue>>8&0xff00ff|green>>8&0xff00|0xff000000)
}

// Polygon fills one outline.
func (p Pen) Polygon(c color.NRGBA, corners ...Point) {
	(&paint.Painter{Image: p.image}).Polygon(c, p.path(corners)...)
}

// Line draws a line through the points.
func (p Pen) Line(c color.NRGBA, width float32, points ...Point) {
	(&paint.Painter{Image: p.image}).Stroke(c, float64(width*p.unit()), p.path(points)...)
}

// Arc draws a part of a ring, between two angles.
func (p Pen) Arc(c color.NRGBA, width float32, centre Point, radius, from, to float32) {
	steps := 2 + int(abs(to-from)*24)
	corners := make([]Point, 2*(steps+1))
	for i := range steps + 1 {
		angle := from + (to-from)*float32(i)/float32(steps)
		corners[i], corners[len(corners)-1-i] = centre.Polar(radius+width/2, angle), centre.Polar(radius-width/2, angle)
	}
	p.Polygon(c, corners...)
}

func (p Pen) path(points []Point) []paint.Point {
	path := make([]paint.Point, len(points))
	for i, q := range points {
		q = p.pixel(q)
		path[i] = paint.Point{X: float64(q.X), Y: float64(q.Y)}
	}
	return path
}

func abs(v float32) float32 { return max(v, -v) }

func sqrt(v float32) float32 { return float32(math.Sqrt(float64(v))) }
