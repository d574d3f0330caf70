package raster

import "math"

// Probe tells, once the picture is painted, how much of a spot the shapes before it had left free.
type Probe int32

// Unhidden is the probe of a light that nothing can hide.
const Unhidden Probe = -1

type probe struct {
	x, y int
	free uint32 // out of 255
}

// Probe looks at a spot, for a glow that is to show only as far as its lamp does.
func (c *Canvas) Probe(at Point) Probe {
	x, y := int(Clamp(at.X/float64(c.width))*float64(c.width-1)+0.5), int(Clamp(at.Y/float64(c.height))*float64(c.height-1)+0.5)
	c.shapes = append(c.shapes, shape{probeShape, int32(y), int32(y + 1), int32(len(c.probes))})
	c.probes = append(c.probes, probe{x: x, y: y})
	return Probe(len(c.probes) - 1)
}

// takeProbe takes the mean of a few pixels, so that a wire in front does not make a lamp flicker.
func (b *brush) takeProbe(p *probe) {
	spot := b.row(p.y)[max(0, p.x-2):min(b.width, p.x+3)]
	for _, pixel := range spot {
		p.free += ^pixel >> 24
	}
	p.free /= uint32(len(spot))
}

// Falloff is how a glow fades from its middle outwards, by the square of the distance.
type Falloff [1024]uint8

// NewFalloff tabulates a strength from 0 to 1, for a distance from 0 to 1.
func NewFalloff(strength func(distance float64) float64) *Falloff {
	var f Falloff
	for i := range len(f) - 1 {
		f[i] = uint8(Clamp(strength(math.Sqrt(float64(i)/float64(len(f)))))*0xff + 0.5)
	}
	return &f
}

type glow struct {
	centre   Point
	radius   float64
	falloff  *Falloff
	colour   lanes
	strength uint64 // out of 257
	probe    Probe
}

// Glow lays a round patch of light on top.
func (c *Canvas) Glow(centre Point, radius float64, f *Falloff, colour Colour, strength float64, p Probe) {
	if strength > 0.01 && radius > 0.3 && c.list(glowShape, len(c.glows), centre.X-radius, centre.Y-radius, centre.X+radius, centre.Y+radius) {
		c.glows = append(c.glows, glow{centre, radius, f, colour.lanes(0xff), uint64(smaller(strength, 1) * 257), p})
	}
}

func (b *brush) paintGlow(g *glow, top, bottom int) {
	strength := g.strength
	if g.probe != Unhidden {
		strength = strength * uint64(b.probes[g.probe].free) / 0xff
	}
	if strength == 0 {
		return
	}
	const last = len(g.falloff) - 1
	falloff, colour, scale := g.falloff, g.colour, float64(len(g.falloff)<<16)/(g.radius*g.radius)
	for y := top; y < bottom; y++ {
		dy := float64(y) + 0.5 - g.centre.Y
		half := math.Sqrt(larger(g.radius*g.radius-dy*dy, 0))
		left, right := max(0, int(g.centre.X-half)), min(b.width, int(g.centre.X+half)+1)
		if left >= right {
			continue
		}
		dx := float64(left) + 0.5 - g.centre.X
		square, change, growth := int((dx*dx+dy*dy)*scale)+1<<15, int((2*dx+1)*scale), int(2*scale)
		pixels := b.row(y)[left:right]
		for i, pixel := range pixels {
			share := uint64(falloff[min(uint(square)>>16, uint(last))]) * strength >> 8
			pixels[i] = pack(between(spread(pixel), colour, share)+halves) | opaque
			square, change = square+change, change+growth
		}
	}
}
