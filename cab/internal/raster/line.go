package raster

import "math"

// line is walked along its longer direction, pixel by pixel. At each, it covers a stretch in the other direction.
type line struct {
	steep         bool
	from, to      float32 // along
	low, high     float32 // across, at from
	lowBy, highBy float32 // their change for a pixel along
	opacity       float32
	colour        lanes
}

// Line paints a straight line whose width may change. It is far cheaper than a polygon, but its ends are cut off level or upright.
func (c *Canvas) Line(a, b Point, widthA, widthB float64, colour Colour, opacity float64) {
	margin := larger(widthA, widthB) * 0.71
	left, right := smaller(a.X, b.X)-margin, larger(a.X, b.X)+margin
	top, bottom := smaller(a.Y, b.Y)-margin, larger(a.Y, b.Y)+margin
	steep := math.Abs(b.Y-a.Y) > math.Abs(b.X-a.X)
	if steep {
		a, b = Point{X: a.Y, Y: a.X}, Point{X: b.Y, Y: b.X}
	}
	if a.X > b.X {
		a, b, widthA, widthB = b, a, widthB, widthA
	}
	length := b.X - a.X
	if length < 0.01 || opacity < 0.01 || !c.list(lineShape, len(c.lines), left, top, right, bottom) {
		return
	}
	slope := (b.Y - a.Y) / length
	half := math.Sqrt(1+slope*slope) / 2
	growth := (widthB - widthA) * half / length
	c.lines = append(c.lines, line{
		steep, float32(a.X), float32(b.X), float32(a.Y - widthA*half), float32(a.Y + widthA*half),
		float32(slope - growth), float32(slope + growth), float32(smaller(opacity, 1)), c.lanesOf(colour),
	})
}

func (b *brush) paintLine(l *line, top, bottom int) {
	first, end, lowest, highest, alongStep, acrossStep := 0, b.width, top, bottom, 1, b.width
	if l.steep {
		first, end, lowest, highest, alongStep, acrossStep = top, bottom, 0, b.width, b.width, 1
	}
	from, to := larger(float64(l.from), float64(first)), smaller(float64(l.to), float64(end))
	from, to = l.within(from, to, float64(l.low), float64(l.lowBy), float64(highest))
	from, to = l.within(from, to, -float64(l.high), -float64(l.highBy), -float64(lowest))
	if from >= to {
		return
	}
	// From here on, places are in 65536ths of a pixel.
	const one = 1 << 16
	start, stop := int(from*one), int(to*one)
	offset := float32(start>>16) + 0.5 - l.from
	low, high := int((l.low+l.lowBy*offset)*one), int((l.high+l.highBy*offset)*one)
	lowBy, highBy, opacity := int(l.lowBy*one), int(l.highBy*one), int(l.opacity*256)
	for along := start >> 16; along<<16 < stop; along, low, high = along+1, low+lowBy, high+highBy {
		weight := (min(stop, (along+1)<<16) - max(start, along<<16)) * opacity >> 16
		if at, until := max(low, lowest<<16), min(high, highest<<16); at < until {
			crossLine(b.pixels[along*alongStep+at>>16*acrossStep:], acrossStep, at&(one-1), until-at&^(one-1), weight, l.colour, b.onTop)
		}
	}
}

// crossLine paints a stretch across a line, which starts within the first pixel. Its ends are in 65536ths of a pixel.
func crossLine(pixels []uint32, step, from, to, weight int, colour lanes, onTop bool) {
	const one = 1 << 16
	for i := 0; to > 0; i, from, to = i+step, 0, to-one {
		cover := uint32(min(((min(to, one)-from)*weight+one/2)>>16, 0xff))
		if pixel := pixels[i]; onTop {
			pixels[i] = over(pixel, colour, cover)
		} else if pixel < opaque {
			pixels[i] = behind(pixel, colour, cover)
		}
	}
}

// within narrows a stretch of the line to where one of its sides stays below a limit, with a pixel to spare.
func (l *line) within(from, to, side, change, limit float64) (float64, float64) {
	switch {
	case change > 1e-6:
		return from, smaller(to, math.Ceil(float64(l.from)+(limit-side)/change)+1)
	case change < -1e-6:
		return larger(from, math.Floor(float64(l.from)+(limit-side)/change)-1), to
	}
	return from, to
}
