package paint

import (
	"image/color"
	"math"
)

// Polygon fills one outline.
func (p *Painter) Polygon(c color.NRGBA, points ...Point) {
	p.Add(points...)
	p.Fill(c)
}

// Rect fills an upright rectangle between two corners.
func (p *Painter) Rect(c color.NRGBA, a, b Point) {
	p.Polygon(c, a, Point{b.X, a.Y}, b, Point{a.X, b.Y})
}

// Disc fills a circle.
func (p *Painter) Disc(c color.NRGBA, centre Point, radius float64) {
	corners := int(min(160, 10+radius))
	for i := range corners {
		p.Add(Polar(centre, radius, 2*math.Pi*float64(i)/float64(corners)))
	}
	p.Fill(c)
}

// Polar is the point at a distance from the centre, at an angle clockwise from straight up.
func Polar(centre Point, distance, angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{centre.X + distance*sin, centre.Y - distance*cos}
}

// Stroke draws a line of some width through the points.
func (p *Painter) Stroke(c color.NRGBA, width float64, points ...Point) {
	for i := 1; i < len(points); i++ {
		p.addSegment(points[i-1], points[i], width)
	}
	p.Fill(c)
}

// Dashes draws a dashed line through the points.
func (p *Painter) Dashes(c color.NRGBA, width, dash float64, points ...Point) {
	for i := 1; i < len(points); i++ {
		a, b := points[i-1], points[i]
		length := math.Hypot(b.X-a.X, b.Y-a.Y)
		along := func(d float64) Point { return Point{a.X + (b.X-a.X)*d/length, a.Y + (b.Y-a.Y)*d/length} }
		for d := 0.0; d < length; d += 2 * dash {
			p.addSegment(along(d), along(min(length, d+dash)), width)
		}
	}
	p.Fill(c)
}

// addSegment overshoots each end a little, so that joints show no gap.
func (p *Painter) addSegment(a, b Point, width float64) {
	length := math.Hypot(b.X-a.X, b.Y-a.Y)
	if length == 0 {
		return
	}
	dx, dy := (b.X-a.X)/length*width/2, (b.Y-a.Y)/length*width/2
	a, b = Point{a.X - dx/3, a.Y - dy/3}, Point{b.X + dx/3, b.Y + dy/3}
	p.Add(Point{a.X - dy, a.Y + dx}, Point{b.X - dy, b.Y + dx}, Point{b.X + dy, b.Y - dx}, Point{a.X + dy, a.Y - dx})
	p.Close()
}
