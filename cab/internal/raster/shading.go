package raster

import (
	"encoding/binary"
	"math"
)

// Plane is a value that changes evenly over the picture.
type Plane struct{ PerX, PerY, AtOrigin float64 }

func (p *Plane) at(x, y float64) float64 { return p.PerX*x + p.PerY*y + p.AtOrigin }

// Surface says how a polygon is coloured. A pixel shows its point (S/W, T/W), where both run from 0 to 1.
type Surface struct {
	S, T, W Plane
	Corners [4]Colour // at (0, 0), (1, 0), (0, 1) and (1, 1)

	// Roughness is how strongly the grain shows, from 0 to 1.
	Roughness      float64
	GrainS, GrainT Stretch
	Skew           float64 // the grains by which the start of GrainS moves from the near side to the far
	Fine           bool    // the grain is worth twice the time
}

// Stretch lays the grain along one side of a surface.
type Stretch struct {
	From, Length float64 // in grains
	PerPixel     float64 // the grains that a pixel takes in; it blurs them
}

type shading struct {
	s, t, w                               Plane
	corners                               [4]lanes
	roughness                             uint64
	uFrom, uLength, uSkew, vFrom, vLength float32 // in texels of the level, times 65536
	shift                                 uint8   // the grain is looked up at each pixel whose number has so many low bits clear
	even                                  bool    // the first corner stands for all of it
	wrap                                  uint64
	level                                 uint64
}

// Shade paints the polygon that has been built as a surface. It cannot be laid on top.
func (c *Canvas) Shade(s *Surface) {
	if c.addPolygon(shadedShape, 1) {
		c.polygons[len(c.polygons)-1].shading = c.addShading(s)
	}
}

func (c *Canvas) addShading(s *Surface) int32 {
	c.shadings = append(c.shadings, shading{s: s.S, t: s.T, w: s.W, roughness: uint64(s.Roughness * 0xff), shift: 2})
	made := &c.shadings[len(c.shadings)-1]
	if s.Fine {
		made.shift = 1
	}
	brighter := 1 / (1 - float64(made.roughness)/512) // the grain only darkens, by half of the roughness on average
	for i, corner := range s.Corners {
		made.corners[i] = corner.Scaled(brighter).lanes(brightest)
	}
	if mean, even := made.evenColour(); even {
		made.corners[0], made.even = mean, true
	} else if made.roughness > 0 {
		makeGrain()
		var across, along int
		across, made.uFrom, made.uLength = s.GrainS.texels(1.8 / float64(int(1)<<made.shift))
		along, made.vFrom, made.vLength = s.GrainT.texels(1.2)
		made.uSkew = float32(s.Skew * float64(int(1<<16)>>across))
		made.wrap = uint64(grainSize>>across-1)<<16 | uint64(grainSize>>along-1)<<48
		made.level = uint64(grainOffset(across))<<16 | uint64(grainOffset(along))<<48
	}
	return int32(len(c.shadings) - 1)
}

// evenColour gives the mean colour, and tells whether so little would show of gradient and grain that it will do, as in the dark or in fog.
func (s *shading) evenColour() (lanes, bool) {
	const unnoticed, unnoticedGrain = 3, 14 // levels of green
	least, most, sum := uint64(0xff), uint64(0), lanes(0)
	for _, corner := range s.corners {
		least, most, sum = min(least, corner>>32), max(most, corner>>32), sum+corner
	}
	mean := ((sum+halves>>6)>>2&lowBytes*(256-s.roughness/2) + halves) >> 8 & lowBytes
	return mean, most-least <= unnoticed && most*s.roughness>>8 <= unnoticedGrain
}

// texels picks the level of the grain that has at most so many texels for a pixel.
func (s Stretch) texels(most float64) (level int, from, length float32) {
	for blur := s.PerPixel; blur > most && level < grainLevels-1; blur /= 2 {
		level++
	}
	scale := float64(int(1<<16) >> level)
	return level, float32((s.From - grainSize*math.Floor(s.From/grainSize)) * scale), float32(s.Length * scale)
}

// at gives the colour of a point in the upper bytes, and its place in the grain.
func (s *shading) at(x, y float64) (colour lanes, u, v int32) {
	w := 1 / s.w.at(x, y)
	across, along := s.s.at(x, y)*w, s.t.at(x, y)*w
	right, far := uint64(min(max(int64(across*256), 0), 256)), uint64(min(max(int64(along*256), 0), 256))
	nearEdge := (between(s.corners[0], s.corners[1], right) + halves) >> 8 & lowBytes
	farEdge := (between(s.corners[2], s.corners[3], right) + halves) >> 8 & lowBytes
	return between(nearEdge, farEdge, far), int32(s.uFrom + s.uLength*float32(across) + s.uSkew*float32(along)), int32(s.vFrom + s.vLength*float32(along))
}

// paint works out both ends of a run exactly, and goes evenly from one to the other.
// It looks the grain up for every second or fourth pixel, and fills in those between.
func (s *shading) paint(pixels []uint32, covers []uint8, x, y int) {
	const shortRun = 6 // pixels; it gets one colour
	if s.even {
		fillEven(pixels, covers, s.corners[0])
		return
	}
	colour, u, v := s.at(float64(x)+0.5, float64(y)+0.5)
	place := uint64(uint32(u))&0x0fff_ffff | 0x4000_0000 | uint64(v)<<32 // u stays clear of v's bits, whichever way it runs
	colour += halves
	before := s.grained(colour, place)
	covers = covers[:len(pixels)]
	if len(pixels) > shortRun {
		steps := len(pixels) >> s.shift
		last, lastU, lastV := s.at(float64(x+steps<<s.shift)-0.5, float64(y)+0.5)
		share := 1 / float32(steps)
		change, stride := laneSteps(colour-halves, last, share), uint64(int64(float32(lastU-u)*share)+int64(float32(lastV-v)*share)<<32)
		if s.shift == 1 {
			before = s.paintPairs(pixels, covers, before, colour, change, place, stride)
		} else {
			before = s.paintFours(pixels, covers, before, colour, change, place, stride)
		}
		pixels, covers = pixels[steps<<s.shift:], covers[steps<<s.shift:]
	}
	fillCovered(pixels, covers, spread(before))
}

func (s *shading) paintPairs(pixels []uint32, covers []uint8, before uint32, colour, change lanes, place, stride uint64) uint32 {
	for ; len(pixels) >= 2 && len(covers) >= 2; pixels, covers = pixels[2:], covers[2:] {
		colour, place = colour+change, place+stride
		next := s.grained(colour, place)
		if middle := mean(before, next); pixels[0]|pixels[1] == 0 && covers[0]&covers[1] == 0xff {
			pixels[0], pixels[1] = middle, next
		} else {
			fillCovered(pixels[:2], covers, spread(middle))
		}
		before = next
	}
	return before
}

func (s *shading) paintFours(pixels []uint32, covers []uint8, before uint32, colour, change lanes, place, stride uint64) uint32 {
	covers = covers[:len(pixels)]
	for i := 0; i+4 <= len(pixels); i += 4 {
		colour, place = colour+change, place+stride
		p, next := (*[4]uint32)(pixels[i:i+4]), s.grained(colour, place)
		if middle := mean(before, next); p[0]|p[1]|p[2]|p[3] == 0 && binary.LittleEndian.Uint32(covers[i:i+4]) == math.MaxUint32 {
			p[0], p[1], p[2], p[3] = mean(before, middle), middle, mean(middle, next), next
		} else if p[0]&p[1]&p[2]&p[3] < opaque {
			fillCovered(p[:], covers[i:], spread(middle))
		}
		before = next
	}
	return before
}

func fillEven(pixels []uint32, covers []uint8, colour lanes) {
	solid := pack(colour*0xff+halves) | opaque
	for ; len(pixels) >= 4 && len(covers) >= 4; pixels, covers = pixels[4:], covers[4:] {
		if p := (*[4]uint32)(pixels); p[0]|p[1]|p[2]|p[3] == 0 && binary.LittleEndian.Uint32(covers) == math.MaxUint32 {
			p[0], p[1], p[2], p[3] = solid, solid, solid, solid
		} else if p[0]&p[1]&p[2]&p[3] < opaque {
			fillCovered(p[:], covers, colour)
		}
	}
	fillCovered(pixels, covers, colour)
}

func fillCovered(pixels []uint32, covers []uint8, colour lanes) {
	for i, cover := range covers[:len(pixels)] {
		pixels[i] = behind(pixels[i], colour, uint32(cover))
	}
}

// grained is the pixel of a colour at a place in the grain. The product moves the grain's row and column next to each other, into the top bits.
func (s *shading) grained(colour lanes, place uint64) uint32 {
	dark := uint64(grain[(place&s.wrap|s.level)*(1<<30+1<<7)>>46]) * s.roughness >> 8
	return pack((colour>>8&lowBytes)*(256-dark)) | opaque
}

// laneSteps is a share of the way from one colour to another. It falls short in each lane, so that none overflows.
func laneSteps(from, to lanes, share float32) lanes {
	red := int64(float32(int32(uint16(to))-int32(uint16(from))) * share)
	blue := int64(float32(int32(uint16(to>>16))-int32(uint16(from>>16))) * share)
	green := int64(float32(int32(uint16(to>>32))-int32(uint16(from>>32))) * share)
	return lanes(red + blue<<16 + green<<32)
}
