// Package raster turns a list of shapes into a picture, quickly enough for every frame and without a graphics card.
//
// Shapes are given from near to far. A pixel's alpha says how much of it is covered so far, and a shape gets only what is
// left. So hidden pixels cost next to nothing, edges are smooth, and shapes that share an edge show no seam.
// What shines or lies on the glass is laid over the result afterwards, from far to near.
package raster

import (
	"image"
	"sync"
	"sync/atomic"
	"unsafe"

	"bogenschnell/cab/paint"
)

// Point is a place in the picture, in pixels.
type Point = paint.Point

// bandPixels is about the size of the bands in which the picture is painted, so that one fits into a processor's cache.
const bandPixels = 96 << 10

type shapeKind uint8

const (
	flatShape shapeKind = iota
	shadedShape
	patchShape
	lineShape
	spriteShape
	backdropShape
	probeShape
	glowShape
)

// shape is an entry of the list. Its details are at the index in the slice for its kind.
type shape struct {
	kind        shapeKind
	top, bottom int32 // the rows that it may touch
	index       int32
}

// Canvas collects the shapes of one picture, and paints them. It reuses its memory from frame to frame.
type Canvas struct {
	image         image.RGBA
	pixels        []uint32 // the same memory; red is the lowest byte
	spare         []uint32 // that of the picture before, if it was kept
	width, height int

	marginTop, marginFoot float64

	shapes   []shape
	firstTop int // the index of the first shape that is laid on top, or -1
	outline  outline
	edges    []edge
	polygons []polygon
	patches  []patch
	shadings []shading
	lines    []line
	sprites  []placedSprite
	backdrop backdrop
	probes   []probe
	glows    []glow

	brushes  []*brush
	nextBand atomic.Int32
	working  sync.WaitGroup
}

// Begin starts on an empty picture of this size.
func (c *Canvas) Begin(width, height int) {
	c.width, c.height = max(1, width), max(1, height)
	if n := c.width * c.height; n > cap(c.pixels) || n < cap(c.pixels)/2 {
		c.pixels = make([]uint32, n)
	} else {
		c.pixels = c.pixels[:n]
	}
	c.image = image.RGBA{
		Pix:    unsafe.Slice((*uint8)(unsafe.Pointer(&c.pixels[0])), 4*len(c.pixels)),
		Stride: 4 * c.width, Rect: image.Rect(0, 0, c.width, c.height),
	}
	c.shapes, c.firstTop = c.shapes[:0], -1
	c.edges, c.polygons, c.shadings, c.lines = c.edges[:0], c.polygons[:0], c.shadings[:0], c.lines[:0]
	c.patches, c.sprites, c.probes, c.glows = c.patches[:0], c.sprites[:0], c.probes[:0], c.glows[:0]
	c.marginTop, c.marginFoot = 0, 0
	c.outline.reset()
}

// SpareMargins lets the shapes leave out so many pixels on both sides, from the top row to the last,
// because something opaque will be laid on top of them.
func (c *Canvas) SpareMargins(top, foot float64) { c.marginTop, c.marginFoot = top, foot }

// Keep has the next picture painted into other memory than the last, which stays as it is until the next call.
func (c *Canvas) Keep() { c.pixels, c.spare = c.spare, c.pixels }

// Forget lets go of the memory.
func (c *Canvas) Forget() { *c = Canvas{} }

// OnTop ends the shapes that go behind each other, which must have covered the picture.
// From here on, each polygon, line and glow is laid over all before it.
func (c *Canvas) OnTop() { c.firstTop = len(c.shapes) }

// list adds a shape, unless its box lies outside the picture.
func (c *Canvas) list(kind shapeKind, index int, left, top, right, bottom float64) bool {
	if !(right > 0 && bottom > 0 && left < float64(c.width) && top < float64(c.height)) {
		return false
	}
	c.shapes = append(c.shapes, shape{kind, int32(larger(top, 0)), int32(smaller(bottom+1, float64(c.height))), int32(index)})
	return true
}

// Render paints the shapes on so many cores. The next picture overwrites the result.
func (c *Canvas) Render(cores int) *image.RGBA {
	for len(c.brushes) < cores {
		c.brushes = append(c.brushes, newBrush(c))
	}
	if c.firstTop < 0 {
		c.OnTop()
	}
	c.pass(c.brushes[:cores], c.shapes[:c.firstTop], false)
	c.pass(c.brushes[:cores], c.shapes[c.firstTop:], true) // only now are all probes known
	return &c.image
}

func (c *Canvas) pass(brushes []*brush, shapes []shape, onTop bool) {
	c.nextBand.Store(0)
	c.working.Add(len(brushes))
	for i, b := range brushes {
		if b.shapes, b.onTop = shapes, onTop; i > 0 {
			go b.work()
		}
	}
	brushes[0].work()
	c.working.Wait()
}

// The built-in min and max take care of NaN and of the sign of zero, which is too slow for the inner loops.

func smaller(a, b float64) float64 {
	if a < b {
		return a
	}
	return b
}

func larger(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

// Clamp limits a share to the range from 0 to 1.
func Clamp(share float64) float64 { return smaller(larger(share, 0), 1) }
