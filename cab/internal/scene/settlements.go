package scene

import (
	"math"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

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
				all = append(all, fixture{at: at, right: sign * (36 + 64*luck*luck), paint: (*Scene).paintDwelling, seed: seed})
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
			fixture{at: float64(x) + 9, right: s.outerTrack(1, float64(x), 0) + 8, paint: (*Scene).paintHut})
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
	eaves := 0.7 + storeyHeight*float64(storeys)
	s.paintHouse(f, &house{
		length: 9 + 4*luck(1), halfWidth: 4.2 + 1.6*luck(2), eaves: eaves, ridge: eaves + 3.2 + luck(3), storeys: storeys,
		wall: pick(plasters, luck(4)), roof: pick(roofs, luck(5)), across: luck(6) < 0.5, litShare: 0.4,
	})
}

func (s *Scene) paintBarn(f *fixture) {
	s.paintHouse(f, &house{length: 12, halfWidth: 10, eaves: 4, ridge: 8.5, wall: rgb(0x6f5238), roof: pick(roofs, chance(f.seed, 1)), across: true})
}

func (s *Scene) paintHut(f *fixture) {
	s.paintHouse(f, &house{length: 2.6, halfWidth: 1.2, eaves: 2.5, ridge: 2.7, wall: rgb(0xbdbab0), roof: slate})
}

func (s *Scene) paintSignalBox(f *fixture) {
	s.paintHouse(f, &house{length: 7, halfWidth: 2.5, eaves: 6.6, ridge: 8.2, storeys: 2, wall: brick, roof: slate, pointed: true, litShare: 0.7})
}

func (s *Scene) paintChurch(f *fixture) {
	s.paintHouse(f, &house{length: 6, halfWidth: 3, eaves: 20, ridge: 33, clock: 16.5, wall: plasters[0], roof: slate, pointed: true})
	nave := *f
	nave.right += math.Copysign(13, f.right)
	s.paintHouse(&nave, &house{length: 10, halfWidth: 10, eaves: 8, ridge: 14, storeys: 1, wall: plasters[0], roof: roofs[0], across: true})
}

// paintStationBuilding paints a hall and the main house, with their walls at the back of the platform.
func (s *Scene) paintStationBuilding(f *fixture) {
	wall, roof := pick(plasters[:5], s.relief.chance(f.seed, 750)), pick(roofs, s.relief.chance(f.seed, 751))
	part := *f
	for _, h := range [...]house{
		{length: hallLength, halfWidth: 3, eaves: 3.6, ridge: 5.4, storeys: 1, wall: wall.Scaled(0.94), litShare: 0.9},
		{length: buildingLength - hallLength, halfWidth: 5.6, eaves: 6.9, ridge: 10.6, storeys: 2, wall: wall, litShare: 0.6, clock: 7.9},
	} {
		part.right, h.roof, h.onPlatform = f.right+math.Copysign(h.halfWidth, f.right), roof, true
		s.paintHouse(&part, &h)
		part.at += h.length
	}
}
