package raster

import "math"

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
}

// Stretch lays the grain along one side of a surface.
type Stretch struct {
	From, Length float64 // in grains
	PerPixel     float64 // the grains that a pixel takes in; it blurs them
}

type shading struct {
	s, t, w                        Plane
	corners                        [4]lanes
	roughness                      uint32
	uFrom, uLength, vFrom, vLength float32 // in texels of the level, times 65536
	wrap                           uint64
	level                          uint32
}

// Shade paints the polygon that has been built as a surface. It cannot be laid on top.
func (c *Canvas) Shade(s *Surface) {
	if !c.addPolygon(shadedShape, 1) {
		return
	}
	c.polygons[len(c.polygons)-1].shading = int32(len(c.shadings))
	c.shadings = append(c.shadings, shading{s: s.S, t: s.T, w: s.W, roughness: uint32(s.Roughness * 0xff)})
	made := &c.shadings[len(c.shadings)-1]
	brighter := 1 / (1 - float64(made.roughness)/512) // the grain only darkens, by half of the roughness on average
	for i, corner := range s.Corners {
		made.corners[i] = corner.Scaled(brighter).lanes(brightest)
	}
	if made.roughness > 0 {
		makeGrain()
		var across, along int
		across, made.uFrom, made.uLength = s.GrainS.texels()
		along, made.vFrom, made.vLength = s.GrainT.texels()
		made.wrap = uint64(grainSize>>across-1)<<16 | uint64(grainSize>>along-1)<<48
		made.level = uint32(grainOffset(along)*grainStride + grainOffset(across))
	}
}

func (s Stretch) texels() (level int, from, length float32) {
	for blur := s.PerPixel; blur > 1.2 && level < grainLevels-1; blur /= 2 {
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
	return between(nearEdge, farEdge, far), int32(s.uFrom + s.uLength*float32(across)), int32(s.vFrom + s.vLength*float32(along))
}

// paint works out both ends of a run exactly, and goes evenly from one to the other.
func (s *shading) paint(pixels []uint32, steps []int32, x, y int) {
	colour, u, v := s.at(float64(x)+0.5, float64(y)+0.5)
	last, lastU, lastV := s.at(float64(x+len(pixels))-0.5, float64(y)+0.5)
	share := 1 / float32(len(pixels))
	change := laneSteps(colour, last, share)
	if s.roughness == 0 {
		fillGradient(pixels, steps, colour+halves, change)
		return
	}
	place := uint64(uint32(u))&0x0fff_ffff | 0x4000_0000 | uint64(v)<<32 // u stays clear of v's bits, whichever way it runs
	stride := uint64(int64(float32(lastU-u)*share) + int64(float32(lastV-v)*share)<<32)
	s.fillGrained(pixels, steps, colour+halves, change, place, stride)
}

// laneSteps is a share of the way from one colour to another. It falls short in each lane, so that none overflows.
func laneSteps(from, to lanes, share float32) lanes {
	red := int64(float32(int32(uint16(to))-int32(uint16(from))) * share)
	blue := int64(float32(int32(uint16(to>>16))-int32(uint16(from>>16))) * share)
	green := int64(float32(int32(uint16(to>>32))-int32(uint16(from>>32))) * share)
	return lanes(red + blue<<16 + green<<32)
}

func fillGradient(pixels []uint32, steps []int32, colour, change lanes) {
	cover, steps := int32(coverRound), steps[:len(pixels)]
	for i, pixel := range pixels {
		cover += steps[i]
		steps[i] = 0
		pixels[i] = behind(pixel, colour>>8&lowBytes, uint32(max(cover, 0))>>coverBits)
		colour += change
	}
}

func (s *shading) fillGrained(pixels []uint32, steps []int32, colour, change lanes, place, stride uint64) {
	cover, steps := int32(coverRound), steps[:len(pixels)]
	for i, pixel := range pixels {
		cover += steps[i]
		steps[i] = 0
		texel := place & s.wrap
		dark := uint32(grain[(uint32(texel>>16|texel>>39)|s.level)%uint32(len(grain))]) * s.roughness
		share := min(uint32(max(cover, 0))>>coverBits, ^pixel>>24)
		pixels[i] = pixel + pack((colour>>8&lowBytes)*uint64(share-share*dark>>16)+halves) + share<<24
		colour += change
		place += stride
	}
}
