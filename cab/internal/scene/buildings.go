package scene

import (
	"math"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

var (
	plasters   = []colour{rgb(0xece4d2), rgb(0xe3cfa2), rgb(0xf0eee8), rgb(0xd9b9a0), rgb(0xa8604a), rgb(0xcfd3cb)}
	roofs      = []colour{rgb(0x9c4530), rgb(0x7d3a2c), rgb(0x4a4c55), rgb(0xa85a38)}
	windowGlow = rgb(0xffd27e)
)

// house is a block with a pitched roof.
type house struct {
	length, halfWidth float64 // along the track, and across
	eaves, ridge      float64
	storeys           int // that have windows
	wall, roof        colour
	across            bool    // its ridge runs across the track
	pointed           bool    // its roof is a spire
	litShare          float64 // of its windows after dark
}

// village scatters houses and a church around a station.
func (s *Scene) village(site *line.Site, index int) (all []fixture) {
	const rows, pitch = 22, 27.0
	for row := range rows {
		for side, sign := range sides {
			seed := 1000*index + 2*row + side
			at, luck := float64(site.At)+pitch*(float64(row)-rows/2), s.relief.chance(seed, 720)
			switch {
			case len(s.line.Scenery.StructuresBetween(units.Length(at-30), units.Length(at+40))) > 0 || s.nearRoad(at):
			case row == rows-5 && sign != float64(site.Side) && !site.Halt:
				all = append(all, fixture{at: at, right: sign * 78, paint: (*Scene).paintChurch, seed: seed})
			case s.relief.chance(seed, 721) < 0.8-0.45*float64(btoi(site.Halt)):
				all = append(all, fixture{at: at, right: sign * (30 + 62*luck*luck), paint: (*Scene).paintDwelling, seed: seed})
			}
		}
	}
	return all
}

func (s *Scene) nearRoad(at float64) bool {
	return len(s.line.Scenery.CrossingsBetween(units.Length(at-10), units.Length(at+45))) > 0
}

// countryFixtures are the farms, level crossings and road bridges.
func (s *Scene) countryFixtures() (all []fixture) {
	scenery := &s.line.Scenery
	for i := range s.relief.plots {
		p, at, side := &s.relief.plots[i], float64(i-plotsBefore)*plotLength+10, i&1
		if s.relief.chance(i, 730) < p.country.farms && !p.settled && !p.wooded[side] && float64(p.river) != sides[side] && !s.nearRoad(at) &&
			len(scenery.StructuresBetween(units.Length(at-30), units.Length(at+60))) == 0 {
			right := sides[side] * (42 + 45*s.relief.chance(i, 731))
			all = append(all, fixture{at: at, right: right, paint: (*Scene).paintDwelling, seed: i}, fixture{at: at + 20, right: right * 1.25, paint: (*Scene).paintBarn, seed: i})
		}
	}
	for i, x := range scenery.Crossings {
		all = append(all, fixture{at: float64(roadAt(x).From) - 0.6, paint: (*Scene).paintCrossing, seed: i},
			fixture{at: float64(x) + 9, right: s.outerTrack(1, 0) + 8, paint: (*Scene).paintHut})
	}
	for _, structure := range scenery.Structures {
		if structure.Kind == line.Cutting && structure.Height >= 6 && structure.To-structure.From >= 240 {
			all = append(all, fixture{at: float64(structure.From+structure.To) / 2, paint: (*Scene).paintOverbridge})
		}
	}
	return all
}

func (s *Scene) paintDwelling(f *fixture) {
	luck := func(salt int) float64 { return s.relief.chance(f.seed, 740+salt) }
	storeys := 1 + btoi(luck(0) < 0.6)
	eaves := 0.7 + 2.7*float64(storeys)
	s.paintHouse(f, &house{
		length: 9 + 4*luck(1), halfWidth: 4.2 + 1.6*luck(2), eaves: eaves, ridge: eaves + 3.2 + luck(3), storeys: storeys,
		wall: pick(plasters, luck(4)), roof: pick(roofs, luck(5)), across: luck(6) < 0.5, litShare: 0.4,
	})
}

func (s *Scene) paintBarn(f *fixture) {
	s.paintHouse(f, &house{length: 12, halfWidth: 10, eaves: 4, ridge: 8.5, wall: rgb(0x6f5238), roof: pick(roofs, chance(f.seed, 1)), across: true})
}

func (s *Scene) paintHut(f *fixture) {
	s.paintHouse(f, &house{length: 2.6, halfWidth: 1.2, eaves: 2.5, ridge: 2.7, wall: rgb(0xbdbab0), roof: roofs[2]})
}

func (s *Scene) paintSignalBox(f *fixture) {
	s.paintHouse(f, &house{length: 7, halfWidth: 2.5, eaves: 6.6, ridge: 8.2, storeys: 2, wall: plasters[4], roof: roofs[2], pointed: true, litShare: 0.7})
}

func (s *Scene) paintChurch(f *fixture) {
	s.paintHouse(f, &house{length: 6, halfWidth: 3, eaves: 20, ridge: 33, wall: plasters[0], roof: roofs[2], pointed: true})
	nave := *f
	nave.right += math.Copysign(13, f.right)
	s.paintHouse(&nave, &house{length: 10, halfWidth: 10, eaves: 8, ridge: 14, storeys: 1, wall: plasters[0], roof: roofs[0], across: true})
}

func (s *Scene) paintStationBuilding(f *fixture) {
	wall, roof := pick(plasters[:5], s.relief.chance(f.seed, 750)), pick(roofs, s.relief.chance(f.seed, 751))
	s.paintHouse(f, &house{length: 9, halfWidth: 4, eaves: 5.6, ridge: 8, storeys: 1, wall: wall.Scaled(0.94), roof: roof, litShare: 0.9})
	main := *f
	main.at += 9
	s.paintHouse(&main, &house{length: 20, halfWidth: 5.6, eaves: 8.6, ridge: 12.4, storeys: 2, wall: wall, roof: roof, litShare: 0.6})
}

func (s *Scene) paintHouse(f *fixture, h *house) {
	const overhang = 0.45
	o := s.solidAt(f.at, f.right, s.groundAt(f.at, f.right)-0.2)
	if o.origin.ahead+h.length < nearest || s.camera.beside(o.local(h.length, 0, 0), h.halfWidth+h.length) {
		return
	}
	// The corners run round the house, so that each wall is seen from outside with its first corner on the left.
	corner := func(i int, out, up float64) vec {
		along, right := [...]float64{-out, -out, h.length + out, h.length + out}[i&3], [...]float64{-1, 1, 1, -1}[i&3]
		return o.local(along, right*(h.halfWidth+out), up)
	}
	// peak is where the roof over a wall's first corner rises to.
	peak := func(i int, out float64) vec {
		switch {
		case h.pointed:
			return o.local(h.length/2, 0, h.ridge)
		case h.across:
			return corner(i, out, h.ridge).towards(corner(3-i&3, out, h.ridge), 0.5)
		}
		return corner(i, out, h.ridge).towards(corner(i^1, out, h.ridge), 0.5)
	}
	sunny := [...]float64{facingEye, facingRight, facingRight, facingLeft}
	isGable := func(wall int) bool { return !h.pointed && (wall&1 == 1) == h.across }
	low := h.eaves - overhang*0.6
	for wall := range 4 {
		if !isGable(wall) {
			s.face(s.lit(&o, h.ridge, 0.7*sunny[wall]+0.05, h.roof), peak(wall+1, overhang), corner(wall+1, overhang, low), corner(wall, overhang, low), peak(wall, overhang))
		}
	}
	for wall := range 4 {
		a, b, t := corner(wall, 0, 0), corner(wall+1, 0, 0), s.tintOf(&o, 2, sunny[wall])
		if (b.right-a.right)*a.ahead-(b.ahead-a.ahead)*a.right <= 0 {
			continue
		}
		top := a.towards(b, 0.5).raised(h.eaves)
		if isGable(wall) {
			top = peak(wall, 0)
			s.rod(corner(wall, overhang, low), peak(wall, overhang), 0.26, t.of(h.roof.Scaled(0.6)))
			s.rod(corner(wall+1, overhang, low), peak(wall, overhang), 0.26, t.of(h.roof.Scaled(0.6)))
		}
		s.paintWindows(h, a, b, &t, 16*f.seed+wall)
		if s.outline(b, a, a.raised(h.eaves), top, b.raised(h.eaves)) {
			s.shadeWall(a, b, h.eaves, t.of(h.wall.Scaled(0.8)), t.of(h.wall), 0.14)
		}
	}
	if h.storeys > 0 && !h.pointed {
		chimney := o.local(h.length*0.45, h.halfWidth*0.15, h.ridge-1)
		s.rod(chimney, chimney.raised(1.8), 0.6, s.lit(&o, h.ridge, facingEye, plasters[4].Scaled(0.7)))
	}
}

// paintWindows paints those of the wall from a to b.
func (s *Scene) paintWindows(h *house, a, b vec, t *tint, seed int) {
	const pitch, width, tall, framedWithin = 2.9, 1.1, 1.45, 22.0 // the last in pixels for the width of a wall
	length := math.Hypot(b.right-a.right, b.ahead-a.ahead)
	seen := math.Abs(s.camera.pixel(b).X - s.camera.pixel(a).X)
	count, step := int(length/pitch), b.minus(a).times(1/length)
	if seen < 3 {
		return
	}
	veiled := s.air.lookUp(0.7 * a.ahead)
	for storey := range h.storeys {
		for i := range count {
			sill := a.plus(step.times(length * (float64(i) + 0.5) / float64(count))).raised(h.eaves - 2.2 - 3*float64(storey) + 0.3*float64(storey))
			pane := func(c colour, margin float64) {
				left, right := sill.minus(step.times(width/2+margin)), sill.plus(step.times(width/2+margin))
				s.face(c, left.raised(-margin), left.raised(tall+margin), right.raised(tall+margin), right.raised(-margin))
			}
			glass := t.of(glassDark.Mix(s.air.midSky, 0.2))
			if luck := chance(seed, 8*storey+i); s.air.darkness > 0.3 && luck < h.litShare {
				glass = windowGlow.Scaled(1-0.3*luck).Mix(s.air.veil, veiled)
			}
			if seen < framedWithin*float64(count)/1.5 {
				pane(glass, 0)
				continue
			}
			s.rod(sill, sill.raised(tall), 0.06, t.of(white.Scaled(0.8)))
			s.rod(sill.minus(step.times(width/2)).raised(tall*0.68), sill.plus(step.times(width/2)).raised(tall*0.68), 0.05, t.of(white.Scaled(0.8)))
			pane(glass, 0)
			pane(t.of(white.Scaled(0.92)), 0.12)
		}
	}
}
