package scene

import (
	"math"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine/line"
)

// texture is how rough a material looks, and how many grains it has for a metre.
type texture struct{ roughness, across, along float64 }

var (
	stones    = texture{0.85, 42, 9}
	gravel    = texture{0.45, 50, 9}
	turf      = texture{0.5, 24, 4.5}
	rock      = texture{0.62, 20, 10}
	meadow    = texture{0.55, 9, 2.2}
	crops     = texture{0.42, 7, 0.9}
	farFields = texture{0.36, 1.4, 0.35}
	paving    = texture{0.2, 22, 7}
	ripple    = texture{0.25, 0.7, 2.5}
)

var (
	ballastRust = rgb(0x746556)
	ballastGrey = rgb(0x928b80)
	pathGravel  = rgb(0x968a72)
	asphalt     = rgb(0x55575b)
	concrete    = rgb(0xa5a39c)
)

// paintGround paints the current slice, starting with the strip that the eye is over or, in a curve, looks across.
func (s *Scene) paintGround() {
	c := &s.near
	eye := c.origin.ahead*c.sin - c.origin.right*c.cos
	side := btoi(eye > 0)
	first := slopeTop
	if kind := s.slice.structure.Kind; kind != line.Tunnel && kind != line.Bridge {
		for first = pathEdge; first < outermost && math.Abs(c.node(side, first).right) < math.Abs(eye); {
			first++
		}
		for n := first - 1; n >= pathEdge; n-- {
			s.paintStrip(side, n)
		}
	}
	s.paintOverhead()
	s.paintBridge()
	s.paintPlatforms()
	s.paintTracks()
	for n := range pathEdge {
		s.paintStrip(side, n)
		s.paintStrip(1-side, n)
	}
	across := pathEdge
	if first == slopeTop && s.paintCovered() {
		across = slopeTop
		if s.slice.structure.Kind == line.Tunnel && float64(s.slice.structure.From) < s.camera.position+nearest {
			return
		}
	}
	for n := first; n < outermost; n++ {
		s.paintStrip(side, n)
	}
	for n := across; n < outermost; n++ {
		s.paintStrip(1-side, n)
	}
}

// paintCovered paints the tube and the hill of a tunnel, or the ground under a bridge. It reports whether the slice is in either.
func (s *Scene) paintCovered() bool {
	switch s.slice.structure.Kind {
	case line.Tunnel:
		s.paintTube()
	case line.Bridge:
	default:
		return false
	}
	p := patch{s.near.node(0, slopeTop), s.near.node(1, slopeTop), s.far.node(0, slopeTop), s.far.node(1, slopeTop)}
	if s.slice.river {
		s.paintWater(&p)
	} else {
		s.paintTurf(&p, turf)
	}
	return true
}

// patch is a piece of a surface that runs along the track: near left, near right, far left and far right.
type patch [4]*node

// paintStrip paints the ground from a node of one side to the next.
func (s *Scene) paintStrip(side, n int) {
	left := outermost + n
	if side == 0 {
		left = outermost - n - 1
	}
	p := patch{&s.near.nodes[left], &s.near.nodes[left+1], &s.far.nodes[left], &s.far.nodes[left+1]}
	if !s.shows(&p) {
		return
	}
	// across paints it from an inner colour to an outer.
	across := func(inner, outer colour, t texture) {
		if side == 0 {
			inner, outer = outer, inner
		}
		s.paintPatch(&p, [4]colour{inner, outer, inner, outer}, t)
	}
	l := &s.slice
	switch bridge := l.structure.Kind == line.Bridge; {
	case l.road:
		across(asphalt, asphalt, paving)
	case n == ownTrack || n == outerTrack:
		across(ballastRust, ballastGrey, stones)
	case n == betweenTracks:
		across(ballastGrey, ballastRust, stones)
	case n == shoulder:
		across(ballastGrey, ballastGrey.Scaled(0.8), stones)
	case n == ballastFoot && (bridge || l.structure.Kind == line.Tunnel):
		across(concrete, concrete, paving)
	case n == ballastFoot:
		across(pathGravel.Scaled(0.85), pathGravel, gravel)
	case n == pathEdge:
		across(pathGravel.Mix(s.near.dryGrass, 0.6), s.near.grass.Scaled(0.8), turf)
	case n < slopeTop:
		s.paintSlope(&p, side)
	case l.river && n < firstField+6:
		s.paintWater(&p)
	case n == slopeTop:
		s.paintTurf(&p, turf)
	default:
		s.paintField(&p, side, n-firstField)
	}
}

func (s *Scene) grassAt(p *patch, corner int) colour {
	c := &s.near
	if corner >= 2 {
		c = &s.far
	}
	return c.grass.Mix(c.dryGrass, p[corner].dryness)
}

func (s *Scene) paintTurf(p *patch, t texture) {
	s.paintPatch(p, [4]colour{s.grassAt(p, 0), s.grassAt(p, 1), s.grassAt(p, 2), s.grassAt(p, 3)}, t)
}

// paintSlope lets patches of rock or sand show in a deep cutting.
func (s *Scene) paintSlope(p *patch, side int) {
	const patchLength, patchSight = 16.0, 170.0
	var colours [4]colour
	t, bare := turf, s.relief.plot(s.slice.plot).country.slope
	for i, n := range p {
		c := [...]*section{&s.near, &s.far}[i/2]
		middle, share := c.node(side, midSlope), 0.0
		if n != c.node(side, slopeTop) {
			luck := wave(c.at/patchLength, s.relief.seed+60+side+2*btoi(n == middle))
			share = ease(middle.up/3) * lerp(ease(1.5*luck-0.1), 0.55, raster.Clamp(2*c.distance/patchSight-1))
		}
		colours[i] = s.grassAt(p, i).Scaled(1-0.2*float64(btoi(n != c.node(side, slopeTop)))).Mix(bare, share)
	}
	if s.slice.structure.Kind == line.Cutting {
		t = rock
	}
	s.paintPatch(p, colours, t)
}

func (s *Scene) paintField(p *patch, side, field int) {
	kind, plain := s.relief.field(s.slice.plot, side, field)
	if kind == water && s.slice.structure.Kind == "" {
		s.paintWater(p)
		return
	}
	t := crops
	if field > 3 {
		t = farFields
	} else if kind == wood || field == 0 {
		t = meadow
	}
	if kind == water {
		s.paintTurf(p, t)
		return
	}
	var colours [4]colour
	for i, n := range p {
		colours[i] = plain.Scaled(0.92 + 0.16*n.dryness)
	}
	s.paintPatch(p, colours, t)
}

// paintWater mirrors the sky, and more of the horizon the flatter it is seen.
func (s *Scene) paintWater(p *patch) {
	var colours [4]colour
	for i, n := range p {
		mirrored := s.air.horizon.Mix(s.air.midSky, raster.Clamp(0.55-n.place.up/n.place.ahead*9)).Mix(s.air.veil, s.air.fogginess)
		colours[i] = mirrored.Mix(rgb(0x27454c).Under(s.air.ambient), 0.3).Mix(s.air.veil, s.air.lookUp(n.place.ahead))
	}
	if s.shows(p) {
		s.shadePatch(p, &colours, ripple)
	}
}

// shows tells whether a patch faces the eye and reaches into the picture.
func (s *Scene) shows(p *patch) bool {
	a, b, c, d, w, h := p[0].pixel, p[1].pixel, p[2].pixel, p[3].pixel, s.camera.width, s.camera.height
	return p.area() > 1e-3 && !(a.X < 0 && b.X < 0 && c.X < 0 && d.X < 0 || a.X > w && b.X > w && c.X > w && d.X > w ||
		a.Y < 0 && b.Y < 0 && c.Y < 0 && d.Y < 0 || a.Y > h && b.Y > h && c.Y > h && d.Y > h)
}

// area is in pixels, and below 0 when the patch is seen from behind.
func (p *patch) area() float64 {
	a, b, c, d := p[0].pixel, p[1].pixel, p[2].pixel, p[3].pixel
	return ((d.X-a.X)*(b.Y-c.Y) - (d.Y-a.Y)*(b.X-c.X)) / 2
}

// paintPatch paints a patch of the current slice, given the colours that its corners have in white light.
func (s *Scene) paintPatch(p *patch, colours [4]colour, t texture) {
	for i, n := range p {
		colours[i] = n.tint.of(colours[i])
	}
	s.shadePatch(p, &colours, t)
}

// shutter is the time for which motion blurs, in seconds. With less, the ground would flicker.
const shutter = 0.02

func (s *Scene) shadePatch(p *patch, colours *[4]colour, t texture) {
	const thinnest = 1.2 // pixels; what is thinner gets one colour
	a, b, c, d := p[0], p[1], p[2], p[3]
	area, wide, long := p.area(), meanLength(a.pixel, b.pixel, c.pixel, d.pixel), meanLength(a.pixel, c.pixel, b.pixel, d.pixel)
	if area < thinnest*wide || area < thinnest*long {
		s.canvas.Add(a.pixel, b.pixel, d.pixel, c.pixel)
		s.canvas.Fill(colours[0].Plus(colours[1]).Plus(colours[2]).Plus(colours[3]).Scaled(0.25), 1)
		return
	}
	surface := s.surface(a.place, b.place, c.place, d.place)
	surface.Corners = *colours
	surface.Roughness = t.roughness * (1 - s.air.lookUp(a.place.ahead-s.near.sheltered))
	surface.Fine = t.roughness > 0.6
	// The grain of a wall counts upwards, and that of the ground outwards.
	outwards := math.Copysign(1, a.right+b.right)
	grain := func(n *node) float64 { return (n.right + outwards*n.up) * t.across }
	across, along := (grain(b)-grain(a)+grain(d)-grain(c))/2, (s.far.at-s.near.at)*t.along
	surface.Skew = (grain(c) - grain(a) + grain(d) - grain(b)) / 2
	surface.GrainS = raster.Stretch{From: (grain(a) + grain(b) - across) / 2, Length: across, PerPixel: math.Abs(across) * long / area}
	surface.GrainT = raster.Stretch{From: s.near.at * t.along, Length: along, PerPixel: max(along*wide/area, s.eye.Speed.MetresPerSecond()*shutter*t.along/3)}
	s.canvas.Patch(&[4]raster.Point{a.pixel, b.pixel, c.pixel, d.pixel}, s.slice.joined, &surface)
}

// meanLength is the length of the mean of the lines from a to b and from c to d.
func meanLength(a, b, c, d raster.Point) float64 {
	x, y := b.X-a.X+d.X-c.X, b.Y-a.Y+d.Y-c.Y
	return math.Sqrt(x*x+y*y) / 2
}

// surface maps the pixels onto the parallelogram that comes closest to four corners.
func (s *Scene) surface(a, b, c, d vec) raster.Surface {
	u, v := b.minus(a).plus(d).minus(c).times(0.5), c.minus(a).plus(d).minus(b).times(0.5)
	origin := a.plus(b).plus(c).plus(d).times(0.25).minus(u.plus(v).times(0.5))
	return raster.Surface{S: s.camera.plane(v.cross(origin)), T: s.camera.plane(origin.cross(u)), W: s.camera.plane(u.cross(v))}
}

// nodeOf makes a node that is no part of the ground.
func (s *Scene) nodeOf(c *section, right, up, sunny float64) node {
	place := c.frame.at(right, up)
	return node{right: right, up: up, place: place, pixel: s.camera.pixel(place), tint: s.tintAt(place, right, sunny, &c.surroundings)}
}

// edge is a line along the track, so far to the right and so high.
type edge struct{ right, up float64 }

// paintRibbon paints the surface between two edges in the current slice, from whichever side it is seen.
func (s *Scene) paintRibbon(a, b edge, c colour, sunny float64, t texture) {
	nodes := [4]node{s.nodeOf(&s.near, a.right, a.up, sunny), s.nodeOf(&s.near, b.right, b.up, sunny), s.nodeOf(&s.far, a.right, a.up, sunny), s.nodeOf(&s.far, b.right, b.up, sunny)}
	p := patch{&nodes[0], &nodes[1], &nodes[2], &nodes[3]}
	if p.area() < 0 {
		p = patch{p[1], p[0], p[3], p[2]}
	}
	if s.shows(&p) {
		s.paintPatch(&p, [4]colour{c, c, c, c}, t)
	}
}
