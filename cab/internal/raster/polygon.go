package raster

import "math"

// Coverage is counted in fixed point. It is rounded nearly up, so that shapes with a common edge leave no gap.
const (
	coverBits  = 12
	fullCover  = 0xff << coverBits
	coverRound = 7 << coverBits / 8
)

// edge runs downwards. Coverage changes by its weight for each row of it that is crossed to the right.
type edge struct{ x, top, bottom, slope, weight float32 }

type polygon struct {
	firstEdge, endEdge int32
	left, right        int32
	colour             lanes
	shading            int32
}

// outline is the polygon that is being built.
type outline struct {
	points []Point
	ends   []int
}

func (o *outline) reset() { o.points, o.ends = o.points[:0], o.ends[:0] }

// Add extends the outline that is being built.
func (c *Canvas) Add(points ...Point) { c.outline.points = append(c.outline.points, points...) }

// Close ends an outline. A polygon can have several; one that runs the other way round is a hole.
func (c *Canvas) Close() { c.outline.ends = append(c.outline.ends, len(c.outline.points)) }

// Fill paints the polygon that has been built in one colour.
func (c *Canvas) Fill(colour Colour, opacity float64) {
	if c.addPolygon(flatShape, opacity) {
		c.polygons[len(c.polygons)-1].colour = c.lanesOf(colour)
	}
}

func (c *Canvas) lanesOf(colour Colour) lanes {
	if c.firstTop >= 0 {
		return colour.lanes(0xff)
	}
	return colour.lanes(brightest)
}

func (c *Canvas) addPolygon(kind shapeKind, opacity float64) bool {
	c.Close()
	points, ends := c.outline.points, c.outline.ends
	c.outline.reset()
	left, top, right, bottom := math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)
	for _, p := range points {
		left, top, right, bottom = smaller(left, p.X), smaller(top, p.Y), larger(right, p.X), larger(bottom, p.Y)
	}
	if opacity <= 0 || !c.list(kind, len(c.polygons), left, top, right, bottom) {
		return false
	}
	first, start, area := len(c.edges), 0, 0.0
	for _, end := range ends {
		for i, before := start, end-1; i < end; i, before = i+1, i {
			a, b, weight := points[before], points[i], float32(1)
			if area += (a.X + b.X) * (a.Y - b.Y); a.Y > b.Y {
				a, b, weight = b, a, -1
			}
			if b.Y-a.Y > 1e-4 && b.Y > 0 {
				slope, from := (b.X-a.X)/(b.Y-a.Y), larger(a.Y, 0)
				c.edges = append(c.edges, edge{float32(a.X + slope*(from-a.Y)), float32(from), float32(b.Y), float32(slope), weight})
			}
		}
		start = end
	}
	weight := float32(math.Copysign(smaller(opacity, 1)*fullCover, area))
	for i := first; i < len(c.edges); i++ {
		c.edges[i].weight *= weight
	}
	c.polygons = append(c.polygons, polygon{firstEdge: int32(first), endEdge: int32(len(c.edges)), left: int32(larger(left, 0)), right: int32(smaller(right+1, float64(c.width)))})
	return true
}

func (b *brush) paintPolygon(p *polygon, shaded bool, top, bottom int) {
	edges := b.edges[p.firstEdge:p.endEdge]
	if len(edges) > 8 {
		b.active = b.active[:0]
		for _, e := range edges {
			if e.top < float32(bottom) && e.bottom > float32(top) {
				b.active = append(b.active, e)
			}
		}
		edges = b.active
	}
	for y := top; y < bottom; y++ {
		open := b.open[y-b.top]
		row, left, right := b.row(y), int(max(open.left, p.left)), int(min(open.right, p.right))
		if left < right && !b.onTop {
			left, right = trim(row, left, right)
		}
		if left >= right {
			continue
		}
		from, to := b.crossRow(edges, float32(y), left, right)
		if from >= to {
			continue
		}
		switch pixels, steps := row[from:to], b.steps[from:to]; {
		case shaded:
			sumSteps(b.covers[from:to], steps)
			b.shadings[p.shading].paint(pixels, b.covers[from:to], from, y)
		case b.onTop:
			fillOver(pixels, steps, p.colour)
		default:
			fillBehind(pixels, steps, p.colour)
		}
		b.steps[to] = 0
	}
}

// crossRow notes in the steps what the edges do to the coverage in a part of one row, and gives the pixels that may be covered.
func (b *brush) crossRow(edges []edge, y float32, left, right int) (from, to int) {
	steps, leftEnd, rightEnd := b.steps, float32(left), float32(right)
	from, to = right, left
	var carried float32 // from outside on the left
	for i := range edges {
		e := &edges[i]
		top, bottom := y, y+1
		if e.top > top {
			top = e.top
		}
		if e.bottom < bottom {
			bottom = e.bottom
		}
		if top >= bottom {
			continue
		}
		x0, x1, weight := e.x+(top-e.top)*e.slope, e.x+(bottom-e.top)*e.slope, (bottom-top)*e.weight
		if x0 > x1 {
			x0, x1 = x1, x0
		}
		if x1 <= leftEnd {
			carried, from = carried+weight, left
			continue
		}
		if x0 >= rightEnd {
			to = right
			continue
		}
		if cell := int(x0); x0 >= leftEnd && x1 <= float32(cell+1) {
			addStep(steps, cell, weight, (x0+x1)/2)
			from, to = min(from, cell), max(to, cell+1)
			continue
		}
		perPixel := weight / (x1 - x0)
		if x0 < leftEnd {
			carried, x0 = carried+perPixel*(leftEnd-x0), leftEnd
		}
		if x1 > rightEnd {
			x1 = rightEnd
		}
		first, last := int(x0), min(int(x1), right-1)
		addRamp(steps, first, last, x0, x1, perPixel)
		from, to = min(from, first), max(to, last+1)
	}
	if from < to {
		steps[left] += int32(carried)
	}
	return from, to
}

// addStep shares a change of coverage at x between its pixel and the next.
func addStep(steps []int32, cell int, weight, x float32) {
	next := weight * (x - float32(cell))
	steps[cell] += int32(weight - next)
	steps[cell+1] += int32(next)
}

// addRamp spreads a change of coverage from x0 to x1.
func addRamp(steps []int32, first, last int, x0, x1, perPixel float32) {
	if first == last {
		addStep(steps, first, perPixel*(x1-x0), (x0+x1)/2)
		return
	}
	afterFirst, beforeLast := float32(first+1), float32(last)
	addStep(steps, first, perPixel*(afterFirst-x0), (x0+afterFirst)/2)
	addStep(steps, last, perPixel*(x1-beforeLast), (x1+beforeLast)/2)
	if first+1 < last {
		whole := int32(perPixel + float32(math.Copysign(0.5, float64(perPixel))))
		steps[first+1] += whole / 2
		steps[last] += whole - whole/2
		middle := steps[first+2 : last]
		for i := range middle {
			middle[i] += whole
		}
	}
}

func sumSteps(covers []uint8, steps []int32) {
	cover, steps := int32(coverRound), steps[:len(covers)]
	for i := range covers {
		cover += steps[i]
		steps[i] = 0
		covers[i] = uint8(min(max(cover, 0)>>coverBits, 0xff))
	}
}

func fillBehind(pixels []uint32, steps []int32, colour lanes) {
	cover, steps := int32(coverRound), steps[:len(pixels)]
	for i, pixel := range pixels {
		cover += steps[i]
		steps[i] = 0
		if pixel < opaque {
			pixels[i] = behind(pixel, colour, uint32(max(cover, 0))>>coverBits)
		}
	}
}

func fillOver(pixels []uint32, steps []int32, colour lanes) {
	cover, steps, solid := int32(coverRound), steps[:len(pixels)], pack(colour<<8)|opaque
	for i, pixel := range pixels {
		cover += steps[i]
		steps[i] = 0
		if cover >= fullCover {
			pixels[i] = solid
		} else if cover >= 1<<coverBits {
			pixels[i] = over(pixel, colour, uint32(cover)>>coverBits)
		}
	}
}
