package raster

import "math"

// border is a side of a patch. It covers a pixel by perX*x + perY*y + base, limited to the range from 0 to 1.
type border struct {
	perX, perY, base float64
	// These are in 65536ths of a pixel.
	x, xPerRow int  // where that is 0 in the top row of the picture, and how that moves
	ramp       int  // how far from there it is 1; 0 for a side that is not smoothed
	endsRow    bool // it lies on the right
}

type patch struct {
	borders [4]border // left, right, far and near
	shading int32
}

// Patch paints a piece of ground, whose corners are in the order of [Surface.Corners] and run anticlockwise.
// It is quicker than a polygon, since it does not smooth its near side, which must touch something painted before it,
// nor its far side if that is joined to the next patch.
func (c *Canvas) Patch(corners *[4]Point, joined bool, s *Surface) {
	a, b, d, e := corners[0], corners[1], corners[2], corners[3]
	if turn(a, b, e) <= 0 || turn(b, e, d) <= 0 || turn(e, d, a) <= 0 || turn(d, a, b) <= 0 {
		c.Add(a, b, e, d)
		c.Shade(s)
		return
	}
	left, right := smaller(smaller(a.X, b.X), smaller(d.X, e.X)), larger(larger(a.X, b.X), larger(d.X, e.X))
	top, bottom := smaller(smaller(a.Y, b.Y), smaller(d.Y, e.Y)), larger(larger(a.Y, b.Y), larger(d.Y, e.Y))
	if !c.list(patchShape, len(c.patches), left, top, right, bottom) {
		return
	}
	c.patches = append(c.patches, patch{shading: c.addShading(s)})
	p := &c.patches[len(c.patches)-1]
	p.borders[0].set(d, a, 0.5, true)
	p.borders[1].set(b, e, 0.5, true)
	if joined {
		p.borders[2].set(e, d, 0, false)
	} else {
		p.borders[2].set(e, d, 0.5, true)
	}
	p.borders[3].set(a, b, 0.6, false)
}

// turn is above 0 where the way through three points turns anticlockwise.
func turn(a, b, c Point) float64 { return (b.Y-a.Y)*(c.X-b.X) - (b.X-a.X)*(c.Y-b.Y) }

// set makes it the side from one point to another, which takes in the pixels up to so far outside.
func (b *border) set(from, to Point, outside float64, smooth bool) {
	const leastSlant = 1e-6
	dx, dy := to.X-from.X, to.Y-from.Y
	scale := 1 / (math.Abs(dx) + math.Abs(dy))
	if b.perX, b.perY = dy*scale, -dx*scale; math.Abs(b.perX) < leastSlant {
		b.perX = leastSlant
	}
	b.base = outside + b.perX*(0.5-from.X) + b.perY*(0.5-from.Y)
	ramp := (1 << 16) / b.perX
	b.x, b.xPerRow, b.endsRow = int(1<<16-b.base*ramp), int(-b.perY*ramp), b.perX < 0
	if smooth {
		b.ramp = int(ramp)
	} else {
		b.perX, b.perY, b.base = 0, 0, 2
	}
}

func (b *brush) paintPatch(p *patch, top, bottom int) {
	shading := &b.shadings[p.shading]
	for y := top; y < bottom; y++ {
		fy, open := float64(y), b.open[y-b.top]
		from, to := int(open.left), int(open.right)
		first, end := from, to // of the pixels that are wholly covered
		for i := range p.borders {
			side := &p.borders[i]
			x := side.x + side.xPerRow*y
			outer, inner := x>>16, (x+side.ramp)>>16
			if side.endsRow {
				to, end = min(to, outer), min(end, inner)
			} else {
				from, first = max(from, outer), max(first, inner)
			}
		}
		if from >= to {
			continue
		}
		row := b.row(y)
		if from, to = trim(row, from, to); from >= to {
			continue
		}
		first = min(max(first, from), to)
		end = min(max(end, first), to)
		p.smooth(b.covers[from:first], from, fy)
		copy(b.covers[first:end], b.fullCovers)
		p.smooth(b.covers[end:to], end, fy)
		shading.paint(row[from:to], b.covers[from:to], from, y)
	}
}

// smooth works out the covers of some pixels near the borders.
func (p *patch) smooth(covers []uint8, x int, y float64) {
	if len(covers) == 0 {
		return
	}
	const one = 256 << 8
	at := func(b *border) (cover, change int) {
		return int((b.perX*float64(x) + b.perY*y + b.base) * one), int(b.perX * one)
	}
	left, leftBy := at(&p.borders[0])
	right, rightBy := at(&p.borders[1])
	far, farBy := at(&p.borders[2])
	for i := range covers {
		across := max(min(left, one)+min(right, one)-one, 0)
		covers[i] = uint8(min((across*min(max(far, 0), one))>>24+1, 0xff))
		left, right, far = left+leftBy, right+rightBy, far+farBy
	}
}
