package raster

import "bytes"

// opaque is the least value of a pixel that is wholly covered.
const opaque = 0xff << 24

// brush paints bands of a canvas, one after the other. Each core has its own.
type brush struct {
	*Canvas
	work   func() // made once, since starting a goroutine on a method would allocate
	shapes []shape
	onTop  bool

	top, bottom        int     // the rows of the band
	open               []gap   // for each of them
	steps              []int32 // how a polygon's coverage changes from each pixel of a row to the next; all 0 between uses
	covers, fullCovers []uint8 // of the pixels of a row, out of 255
	active             []edge
}

// gap is the part of a row outside which all is covered.
type gap struct{ left, right int32 }

func newBrush(c *Canvas) *brush {
	b := &brush{Canvas: c}
	b.work = func() {
		rows := max(8, bandPixels/c.width)
		if len(b.covers) < c.width {
			b.steps, b.covers, b.fullCovers = make([]int32, c.width+2), make([]uint8, c.width), bytes.Repeat([]byte{0xff}, c.width)
		}
		if len(b.open) < rows {
			b.open = make([]gap, rows)
		}
		for {
			if b.top = int(c.nextBand.Add(1)-1) * rows; b.top >= c.height {
				break
			}
			b.bottom = min(b.top+rows, c.height)
			b.paintBand()
		}
		c.working.Done()
	}
	return b
}

func (b *brush) paintBand() {
	if !b.onTop {
		clear(b.pixels[b.top*b.width : b.bottom*b.width])
	}
	for i := range b.bottom - b.top {
		margin := int32(b.marginTop + (b.marginFoot-b.marginTop)*float64(b.top+i+2)/float64(b.height+2))
		if b.onTop || int(2*margin) > b.width {
			margin = 0
		}
		b.open[i] = gap{margin, int32(b.width) - margin}
	}
	for _, s := range b.shapes {
		top, bottom := max(int(s.top), b.top), min(int(s.bottom), b.bottom)
		if top >= bottom {
			continue
		}
		switch s.kind {
		case flatShape, shadedShape:
			b.paintPolygon(&b.polygons[s.index], s.kind == shadedShape, top, bottom)
		case patchShape:
			b.paintPatch(&b.patches[s.index], top, bottom)
		case lineShape:
			b.paintLine(&b.lines[s.index], top, bottom)
		case spriteShape:
			b.paintSprite(&b.sprites[s.index], top, bottom)
		case backdropShape:
			b.paintBackdrop(top, bottom)
		case probeShape:
			b.takeProbe(&b.probes[s.index])
		case glowShape:
			b.paintGlow(&b.glows[s.index], top, bottom)
		}
	}
}

func (b *brush) row(y int) []uint32 { return b.pixels[y*b.width:][:b.width] }

// openPart gives a row, and the part of it in which a shape can still show.
func (b *brush) openPart(y int) (row []uint32, left, right int) {
	row = b.row(y)
	g := &b.open[y-b.top]
	left, right = trim(row, int(g.left), int(g.right))
	*g = gap{int32(left), int32(right)}
	return row, left, right
}

// trim takes what is wholly covered off both ends of a part of a row. It may leave a few such pixels.
func trim(row []uint32, left, right int) (int, int) {
	part := row[left:right]
	for len(part) >= 4 && part[0]&part[1]&part[2]&part[3] >= opaque {
		part = part[4:]
	}
	left = right - len(part)
	for n := len(part); n >= 4 && part[n-1]&part[n-2]&part[n-3]&part[n-4] >= opaque; n -= 4 {
		right -= 4
	}
	return left, right
}
