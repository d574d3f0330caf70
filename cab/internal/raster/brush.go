package raster

// opaque is the least value of a pixel that is wholly covered.
const opaque = 0xff << 24

// brush paints bands of a canvas, one after the other. Each core has its own.
type brush struct {
	*Canvas
	work   func() // made once, since starting a goroutine on a method would allocate
	shapes []shape
	onTop  bool

	top, bottom int     // the rows of the band
	open        []gap   // for each of them
	steps       []int32 // how a polygon's coverage changes from each pixel of a row to the next; all 0 between uses
	active      []edge
}

// gap is the part of a row outside which all is covered.
type gap struct{ left, right int32 }

func newBrush(c *Canvas) *brush {
	b := &brush{Canvas: c}
	b.work = func() {
		rows := max(8, bandPixels/c.width)
		if len(b.steps) < c.width+2 || len(b.open) < rows {
			b.steps, b.open = make([]int32, max(len(b.steps), c.width+2)), make([]gap, max(len(b.open), rows))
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
		b.open[i] = gap{0, int32(b.width)}
	}
	for _, s := range b.shapes {
		top, bottom := max(int(s.top), b.top), min(int(s.bottom), b.bottom)
		if top >= bottom {
			continue
		}
		switch s.kind {
		case flatShape, shadedShape:
			b.paintPolygon(&b.polygons[s.index], s.kind == shadedShape, top, bottom)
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
	left, right = int(g.left), int(g.right)
	if b.onTop {
		return row, left, right
	}
	for left < right && row[left] >= opaque {
		left++
	}
	for left < right && row[right-1] >= opaque {
		right--
	}
	*g = gap{int32(left), int32(right)}
	return row, left, right
}
