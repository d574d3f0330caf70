package scene

import (
	"math"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

var (
	masonry     = rgb(0x8b8070)
	archStone   = rgb(0xb3a892)
	lining      = rgb(0x77726a)
	girderGreen = rgb(0x4c6b62)
	railing     = rgb(0x7e8a8c)
)

// arch is the inside of a tunnel from left to right, for a half width of 1.
var arch = [...]edge{{-1, pathLevel}, {-1.04, 2.6}, {-0.95, 4.9}, {-0.72, 6.6}, {-0.38, 7.65}, {0, 8}, {0.38, 7.65}, {0.72, 6.6}, {0.95, 4.9}, {1.04, 2.6}, {1, pathLevel}}

// archPoint is a corner of the arch, moved outwards by a share of its size.
func (s *Scene) archPoint(i int, grown float64) edge {
	half := math.Abs(s.near.other)/2 + pathWidth
	return edge{s.near.other/2 + arch[i].right*(half+4*grown), arch[i].up + max(0, arch[i].up)*grown/2}
}

// moundAt is how far the hill over a tunnel rises above its portals.
func (s *Scene) moundAt(at float64) float64 {
	const rise = 0.3
	t := s.line.Scenery.StructureAt(units.Length(at))
	if t.Kind != line.Tunnel {
		return 0
	}
	height := func(x float64) float64 { return rise * min(max(0, min(x-float64(t.From), float64(t.To)-x)), 80) }
	plot, share := plotAt(at)
	from, to := max(float64(plot)*plotLength, float64(t.From)), min(float64(plot+1)*plotLength, float64(t.To))
	if to > from {
		share = (at - from) / (to - from)
	}
	return lerp(height(from), height(to), share)
}

// paintEntrance paints what faces the eye where the current slice begins: a tunnel's portal, or the bank beyond a bridge.
func (s *Scene) paintEntrance() {
	c, x := &s.near, units.Length(s.near.at)
	if t := s.slice.structure; t.Kind == line.Tunnel && t.From == x {
		s.paintPortal()
	}
	if t := s.line.Scenery.StructureAt(x - 0.01); t.Kind == line.Bridge && t.To == x {
		for i := outermost - slopeTop; i <= outermost+slopeTop; i++ {
			s.canvas.Add(c.nodes[i].pixel)
		}
		s.canvas.Fill(c.node(0, slopeTop).tint.of(c.grass.Scaled(0.7)), 1)
	}
}

func (s *Scene) paintPortal() {
	const ring = 0.17
	c := &s.near
	pixel := func(e edge) raster.Point { return s.camera.pixel(c.frame.at(e.right, e.up)) }
	t := s.tintAt(c.frame.at(0, 4), 0, facingEye, &surroundings{daylight: 1, sheltered: c.sheltered})
	for i := range len(arch) - 1 {
		a, b, outerA, outerB := s.archPoint(i, 0), s.archPoint(i+1, 0), s.archPoint(i, ring), s.archPoint(i+1, ring)
		const stones = 3
		between := func(a, b edge, n int) raster.Point {
			return pixel(edge{lerp(a.right, b.right, float64(n)/stones), lerp(a.up, b.up, float64(n)/stones)})
		}
		for n := range stones {
			s.canvas.Add(between(a, b, n), between(a, b, n+1), between(outerA, outerB, n+1), between(outerA, outerB, n))
			s.canvas.Fill(t.of(archStone.Scaled(0.78+0.25*chance(i, n))), 1)
		}
	}
	left, right := c.node(0, slopeTop), c.node(1, slopeTop)
	s.rod(left.place, right.place, 0.7, t.of(archStone))
	s.rod(left.place.raised(-0.5), right.place.raised(-0.5), 0.35, t.of(masonry.Scaled(0.5)))

	for n := slopeTop; n >= pathEdge; n-- {
		s.canvas.Add(c.node(0, n).pixel)
	}
	for i := range arch {
		s.canvas.Add(pixel(s.archPoint(i, ring)))
	}
	for n := pathEdge; n <= slopeTop; n++ {
		s.canvas.Add(c.node(1, n).pixel)
	}
	height := left.up - pathLevel
	s.shadeWall(left.place.raised(-height), right.place.raised(-height), height, t.of(masonry.Scaled(0.7)), t.of(masonry), 0.7)
}

// shadeWall fills the outline that the canvas has been given as an upright wall, which stands on the line from a to b.
func (s *Scene) shadeWall(a, b vec, height float64, foot, top colour, roughness float64) {
	const grains = 9.0 // for a metre
	surface := s.surface(a, b, a.raised(height), b.raised(height))
	surface.Corners, surface.Fine = [4]colour{foot, foot, top, top}, roughness > 0.6
	surface.Roughness = roughness * (1 - s.air.lookUp(a.ahead))
	width, perPixel := math.Hypot(b.right-a.right, b.ahead-a.ahead), grains*max(a.ahead, b.ahead)/s.camera.focal
	seen := math.Abs(s.camera.pixel(b).X-s.camera.pixel(a).X) + 1
	surface.GrainS = raster.Stretch{Length: width * grains * 0.6, PerPixel: width * grains * 0.6 / seen}
	surface.GrainT = raster.Stretch{Length: height * grains, PerPixel: perPixel}
	s.canvas.Shade(&surface)
}

// paintTube paints the lining of the current slice, with a lamp now and then.
func (s *Scene) paintTube() {
	const lampEvery, ringEvery = 32, 8
	left, right := s.archPoint(1, 0), s.archPoint(len(arch)-2, 0)
	if math.Mod(s.near.at, lampEvery) == 0 {
		s.addLamp(s.near.frame.at(left.right+0.5, left.up), 0.07, 0.8)
	}
	var near, far [len(arch)]node
	for i := range arch {
		e := s.archPoint(i, 0)
		near[i], far[i] = s.nodeOf(&s.near, e.right, e.up, -0.3), s.nodeOf(&s.far, e.right, e.up, -0.3)
	}
	for _, wall := range [...]float64{left.right + 0.2, right.right - 0.2} {
		s.rod(s.near.frame.at(wall, 0.9), s.far.frame.at(wall, 0.9), 0.07, near[1].tint.of(rgb(0xffffff)))
	}
	for i := range len(arch) - 1 {
		if s.near.distance < 80 && math.Mod(s.near.at, ringEvery) == 0 {
			s.rod(near[i].place, near[i+1].place, 0.05, near[i].tint.of(lining.Scaled(0.5)))
		}
		if p := (patch{&near[i+1], &near[i], &far[i+1], &far[i]}); s.shows(&p) {
			s.paintPatch(&p, [4]colour{lining, lining, lining, lining}, texture{0.55, 12, 7})
		}
	}
}

// paintBridge paints the railings of the current slice, and the girders of a long bridge.
func (s *Scene) paintBridge() {
	const shortestTruss, postEvery, postSight = 64, 2.0, 150
	bridge := s.slice.structure
	if bridge.Kind != line.Bridge {
		return
	}
	for side := range sides {
		near, far := s.near.node(side, pathEdge), s.far.node(side, pathEdge)
		steel := near.tint.of(railing)
		s.rod(near.place.raised(1.15), far.place.raised(1.15), 0.07, steel)
		s.rod(near.place.raised(0.65), far.place.raised(0.65), 0.04, steel)
		s.rod(near.place.raised(0.08), far.place.raised(0.08), 0.22, near.tint.of(concrete.Scaled(0.75)))
		for at := math.Ceil(s.near.at/postEvery) * postEvery; at < s.far.at && s.near.distance < postSight; at += postEvery {
			foot := near.place.towards(far.place, (at-s.near.at)/(s.far.at-s.near.at))
			s.rod(foot, foot.raised(1.15), 0.06, steel)
		}
	}
	if bridge.To-bridge.From >= shortestTruss {
		s.paintTruss(math.Ceil(float64(bridge.From)/cellLength)*cellLength, math.Floor(float64(bridge.To)/cellLength)*cellLength)
	}
}

// paintTruss paints the part of a truss, whose panels are one cell long, that lies in the current slice.
func (s *Scene) paintTruss(first, last float64) {
	const height = 8.2
	left, right := s.near.node(0, pathEdge).right-0.3, s.near.node(1, pathEdge).right+0.3
	for at := max(first, math.Floor(s.near.at/cellLength)*cellLength); at < min(last, s.far.at); at += cellLength {
		a, b := s.camera.frameAt(at-s.camera.position), s.camera.frameAt(at+cellLength-s.camera.position)
		t := s.tintAt(a.at(right, 2), right, facingEye, &s.near.surroundings)
		from, to := raster.Clamp((s.near.at-at)/cellLength), raster.Clamp((s.far.at-at)/cellLength)
		member := func(p, q vec, width, shade float64) {
			s.rod(p.towards(q, from), p.towards(q, to), width, t.of(girderGreen.Scaled(shade)))
		}
		opening, closing := at == first, at+cellLength == last
		if from == 0 && !opening {
			s.rod(a.at(left, height), a.at(right, height), 0.4, t.of(girderGreen.Scaled(0.8)))
			s.rod(a.at(left, height-1.4), a.at(left+1.4, height), 0.16, t.of(girderGreen))
			s.rod(a.at(right, height-1.4), a.at(right-1.4, height), 0.16, t.of(girderGreen))
		}
		for _, out := range [...]float64{left, right} {
			if from == 0 && !opening {
				s.rod(a.at(out, pathLevel), a.at(out, height), 0.3, t.of(girderGreen.Scaled(1.15)))
			}
			if rising := int(at/cellLength)&1 == 0; opening || rising && !closing {
				member(a.at(out, pathLevel), b.at(out, height), 0.3+0.2*float64(btoi(opening)), 0.95)
			} else {
				member(a.at(out, height), b.at(out, pathLevel), 0.3, 0.7)
			}
			if !opening && !closing {
				member(a.at(out, height), b.at(out, height), 0.45, 0.65)
				member(a.at(out, height), b.at(left+right-out, height), 0.13, 0.6)
			}
		}
	}
}

// paintOverbridge paints a road bridge across a cutting.
func (s *Scene) paintOverbridge(f *fixture) {
	const underside, deck, width = 7.3, 8.4, 8.0
	if f.at+width < s.camera.position+nearest {
		return
	}
	other := s.otherTrackAt(f.at)
	o := s.solidAt(f.at, other/2, 0)
	half, piers := math.Abs(other)/2+pathWidth+3+1.15*(s.relief.levelAt(f.at)-levelGround), math.Abs(other)/2+pathWidth+1.6
	steel := s.lit(&o, deck, facingEye, railing)
	s.rod(o.local(0, -half, deck+1), o.local(0, half, deck+1), 0.08, steel)
	for right := -half; right <= half; right += half / 8 {
		s.rod(o.local(0, right, deck), o.local(0, right, deck+1), 0.06, steel)
	}
	s.rod(o.local(0, -half, deck-0.15), o.local(0, half, deck-0.15), 0.3, s.lit(&o, deck, facingUp, concrete))
	s.box(&o, width, half, underside, deck, concrete)
	for _, side := range sides {
		if ground := s.relief.levelAt(f.at); ground < deck && !s.passed(f) { // the road climbs to it on a ramp
			foot, head := o.local(0, side*(half+60), ground), o.local(0, side*(half-1), deck)
			s.canvas.Add(s.camera.pixel(o.local(0, side*(half-4), ground-2.5)), s.camera.pixel(head), s.camera.pixel(foot))
			s.canvas.Fill(s.lit(&o, deck, facingEye, s.near.grass), 1)
		}
		pier := o
		pier.origin = o.local(1, side*piers, 0)
		s.box(&pier, width-2, 0.45, pathLevel-0.2, underside, concrete.Scaled(0.9))
	}
}
