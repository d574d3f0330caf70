package raster

// Colour is red, green and blue from 0 to 1. Light may be brighter than 1 while it is being worked with.
type Colour struct{ R, G, B float32 }

// RGB is a colour written as 0xRRGGBB.
func RGB(rgb uint32) Colour {
	return Colour{float32(rgb>>16&0xff) / 0xff, float32(rgb>>8&0xff) / 0xff, float32(rgb&0xff) / 0xff}
}

// Mix is the colour that lies a share of the way to another.
func (c Colour) Mix(to Colour, share float64) Colour {
	t := float32(share)
	return Colour{c.R + (to.R-c.R)*t, c.G + (to.G-c.G)*t, c.B + (to.B-c.B)*t}
}

// Scaled is the colour made brighter or darker by a factor.
func (c Colour) Scaled(factor float64) Colour {
	f := float32(factor)
	return Colour{c.R * f, c.G * f, c.B * f}
}

// Plus is the sum of two lights.
func (c Colour) Plus(d Colour) Colour { return Colour{c.R + d.R, c.G + d.G, c.B + d.B} }

// Under is how a surface of this colour looks under a light.
func (c Colour) Under(light Colour) Colour {
	return Colour{c.R * light.R, c.G * light.G, c.B * light.B}
}

// lanes is a colour with 16 bits for each of red, blue and green, so that one multiplication scales all three.
type lanes = uint64

const (
	lowBytes = 0x0000_00ff_00ff_00ff
	halves   = 0x0000_0080_0080_0080
	// brightest leaves room for the rounding of the many shapes that may share a pixel.
	brightest = 246
)

func level(v float32, most int32) uint64 { return uint64(min(max(int32(v*0xff+0.5), 0), most)) }

func (c Colour) lanes(most int32) lanes {
	return level(c.R, most) | level(c.B, most)<<16 | level(c.G, most)<<32
}

func spread(pixel uint32) lanes { return (uint64(pixel) | uint64(pixel)<<24) & lowBytes }

// pack makes a pixel without alpha from the upper byte of each lane.
func pack(l lanes) uint32 {
	l = l >> 8 & lowBytes
	return uint32(l | l>>24)
}

// between mixes two colours by a share out of 256, and leaves the result in the upper bytes.
func between(a, b lanes, share uint64) lanes { return a<<8 + (b-a)*share }

// mean is the pixel halfway between two.
func mean(a, b uint32) uint32 { return a&b + (a^b)&0xfefefefe>>1 }

// behind gives a colour as much of a pixel as it covers, out of 255, and is still free.
func behind(pixel uint32, colour lanes, cover uint32) uint32 {
	cover = min(cover, ^pixel>>24)
	return pixel + pack(colour*uint64(cover)+halves) + cover<<24
}

// over lays a colour on a pixel, with a cover out of 255.
func over(pixel uint32, colour lanes, cover uint32) uint32 {
	return pack(between(spread(pixel), colour, uint64(cover+cover>>7))+halves) | opaque
}
