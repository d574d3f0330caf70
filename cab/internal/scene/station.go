package scene

import (
	"math"

	"bogenschnell/cab/internal/signs"
	"bogenschnell/engine/line"
)

// The measures of a platform, from the middle of its track.
const (
	platformEdge   = 1.7
	platformBack   = 7.2
	platformHeight = 0.6

	hallLength, buildingLength = 16.0, 32.0

	lampsOut    = 5.2
	lampHeight  = 5.6
	lampSpacing = 32.0
	lampOffset  = 16.0 // keeps the lamps clear of the catenary's masts
)

var (
	platformPaving = rgb(0x9d9b98)
	platformCoping = rgb(0xc4c1b8)
	fenceGrey      = rgb(0x4a5256)
	coats          = []colour{rgb(0x2c4a7c), rgb(0x8c2f2a), rgb(0x33383d), rgb(0xb79a5b), rgb(0x3e6650)}
)

// platformsOf calls a function with the track and the side of each platform of a station.
func (s *Scene) platformsOf(site *line.Site, visit func(track, side float64)) {
	side := float64(site.Side)
	visit(0, side)
	if other := s.otherTrackAt(float64(site.At)); other != 0 {
		visit(other, -side)
	}
}

func (s *Scene) stationFixtures() (all []fixture) {
	for i := range s.line.Scenery.Sites {
		site := &s.line.Scenery.Sites[i]
		from, to, middle := float64(site.Platform.From), float64(site.Platform.To), float64(site.At)
		building := math.Floor((middle+60)/hallLength) * hallLength // where a slice ends, or its foot would show through the platform
		s.platformsOf(site, func(track, side float64) {
			add := func(at, out float64, paint func(*Scene, *fixture)) {
				all = append(all, fixture{at: at, right: track + side*out, paint: paint, seed: len(all)})
			}
			hasBuilding := !site.Halt && track == 0
			for at := math.Ceil((from-lampOffset)/lampSpacing)*lampSpacing + lampOffset; at < to; at += lampSpacing {
				if !hasBuilding || at < building || at > building+buildingLength {
					add(at, lampsOut, (*Scene).paintPlatformLamp)
				}
			}
			if !hasBuilding {
				add(middle+30, 5.9, (*Scene).paintShelter)
			} else {
				add(building-35, 5, (*Scene).paintCanopy)
				add(building, platformBack, (*Scene).paintStationBuilding)
			}
			for range 6 {
				luck := s.relief.chance(len(all), 710)
				add(building-3-90*luck, 3.3+1.6*s.relief.chance(len(all), 711), (*Scene).paintPassenger)
			}
		})
		for _, points := range site.Points {
			tip := float64(points.To)
			if points.Facing {
				tip = float64(points.From)
			}
			all = append(all, fixture{at: tip, right: -2 * float64(points.Side), paint: (*Scene).paintPointMachine})
		}
		if len(site.Points) > 0 {
			all = append(all, fixture{at: from - 70, right: float64(site.Side) * 11, paint: (*Scene).paintSignalBox, seed: i})
		}
		all = append(all, s.village(site, i)...)
	}
	return all
}

// paintPlatforms paints their part of the current slice.
func (s *Scene) paintPlatforms() {
	const top, detailSight = platformHeight, 200
	if !s.slice.platform {
		return
	}
	s.platformsOf(s.slice.site, func(track, side float64) {
		at := func(out, up float64) edge { return edge{track + side*out, up} }
		if s.near.at == float64(s.slice.site.Platform.From) {
			o := s.solidAt(s.near.at, track+side*(platformEdge+platformBack)/2, 0)
			s.box(&o, 0.01, (platformBack-platformEdge)/2, levelGround, top, concrete)
		}
		if s.near.distance < detailSight*s.air.detail {
			s.paintFence(track + side*(platformBack-0.1))
			s.paintRibbon(at(platformEdge+0.85, top), at(platformEdge+1.1, top), rgb(0xf2f0e6), 0, paving)
			s.paintRibbon(at(platformEdge, top), at(platformEdge+0.35, top), platformCoping, 0, paving)
			s.paintRibbon(at(platformEdge, top-0.14), at(platformEdge, top), platformCoping, -0.25, paving)
		}
		s.paintRibbon(at(platformEdge, top), at(platformBack, top), platformPaving, 0, paving)
		s.paintRibbon(at(platformEdge+0.1, ballastTop-0.1), at(platformEdge+0.1, top-0.1), rgb(0x5a554f), -0.3, gravel)
	})
}

func (s *Scene) paintFence(right float64) {
	const postEvery, postSight = 2.0, 130
	near, far := s.near.frame.at(right, platformHeight), s.far.frame.at(right, platformHeight)
	t := s.tintAt(near, right, facingEye, &s.near.surroundings)
	s.rod(near.raised(1.05), far.raised(1.05), 0.05, t.of(fenceGrey))
	s.rod(near.raised(0.55), far.raised(0.55), 0.03, t.of(fenceGrey))
	for at := math.Ceil(s.near.at/postEvery) * postEvery; at < s.far.at && at < s.camera.position+postSight*s.air.detail; at += postEvery {
		foot := near.towards(far, (at-s.near.at)/(s.far.at-s.near.at))
		s.rod(foot, foot.raised(1.05), 0.05, t.of(fenceGrey))
	}
}

func (s *Scene) paintPlatformLamp(f *fixture) {
	if s.passed(f) {
		return
	}
	o, reach := s.solidAt(f.at, f.right, 0), -math.Copysign(0.75, f.right)
	s.addLamp(o.local(0, reach, lampHeight-0.14), 0.15, 1.6*max(0, s.air.darkness-0.2))
	steel := s.lit(&o, 3, facingEye, fenceGrey)
	s.rod(o.local(0, reach*0.55, lampHeight), o.local(0, reach*1.45, lampHeight+0.03), 0.13, steel)
	s.rod(o.local(0, 0, lampHeight-0.06), o.local(0, reach, lampHeight), 0.06, steel)
	s.taperedRod(o.origin.raised(platformHeight), o.origin.raised(lampHeight), 0.14, 0.08, steel)
}

func (s *Scene) paintPassenger(f *fixture) {
	if s.passed(f) || s.air.darkness > 0.9 && f.seed%3 > 0 {
		return
	}
	o := s.solidAt(f.at, f.right, platformHeight)
	whole := s.sheetOn(&o)
	p, coat := whole.Moved(0, 0, 0.92+0.14*chance(f.seed, 1)), pick(coats, chance(f.seed, 2))
	at := func(right, up float64) signs.Spot { return signs.Spot{Right: right, Up: up} }
	p.Disc(rgb(0xd7a988), 0, 1.6, 0.095)
	p.Disc(rgb(0x3a2c22), 0, 1.65, 0.115)
	p.Stroke(coat.Scaled(0.72), 0.1, at(-0.21, 1.42), at(-0.27, 0.82))
	p.Stroke(coat.Scaled(0.72), 0.1, at(0.21, 1.42), at(0.29, 0.82))
	p.Polygon(coat, at(-0.2, 0.78), at(-0.21, 1.44), at(-0.08, 1.51), at(0.08, 1.51), at(0.21, 1.44), at(0.2, 0.78))
	p.Stroke(rgb(0x252a33), 0.15, at(-0.1, 0), at(-0.08, 0.8))
	p.Stroke(rgb(0x252a33), 0.15, at(0.11, 0), at(0.08, 0.8))
	if f.seed%2 == 0 {
		p.Polygon(coat.Mix(black, 0.6), at(0.32, 0.02), at(0.32, 0.6), at(0.68, 0.6), at(0.68, 0.02))
	}
}

func (s *Scene) paintShelter(f *fixture) {
	const length, half, top = 6.0, 0.85, platformHeight + 2.4
	o := s.solidAt(f.at, f.right, 0)
	s.box(&o, length, half+0.2, top, top+0.16, rgb(0x27406e))
	steel := s.lit(&o, 2, facingEye, rgb(0x27406e))
	for along := 0.0; along <= length; along += length / 3 {
		for _, side := range sides {
			s.rod(o.local(along, side*half, platformHeight), o.local(along, side*half, top), 0.08, steel)
		}
	}
	for _, along := range [...]float64{0, length} {
		if s.outline(o.local(along, -half, platformHeight+0.2), o.local(along, -half, top), o.local(along, half, top), o.local(along, half, platformHeight+0.2)) {
			s.canvas.Fill(s.lit(&o, 2, 0, rgb(0xa9c6d2)), 0.3)
		}
	}
}

// paintCanopy paints a roof over the platform, bay by bay, so that it follows a curve.
func (s *Scene) paintCanopy(f *fixture) {
	const bays, bay, half, top = 4, 8.0, 2.1, platformHeight + 3.7
	for i := range bays {
		o := s.solidAt(f.at+bay*float64(i), f.right, 0)
		iron := s.lit(&o, 2, facingEye, rgb(0x35524a))
		if i == 0 {
			s.box(&o, 0.01, half, top, top+0.32, rgb(0xd9d2bf))
		}
		s.addLamp(o.local(bay/2, 0, top-0.35), 0.09, 1.3*max(0, s.air.darkness-0.2))
		s.rod(o.local(1, 0, platformHeight), o.local(1, 0, top), 0.17, iron)
		for _, side := range sides {
			s.rod(o.local(1, 0, top-0.9), o.local(1, side*half*0.8, top), 0.09, iron)
		}
		side := -math.Copysign(half, f.right)
		s.rod(o.local(0, side, top+0.16), o.local(bay, side, top+0.16), 0.3, s.lit(&o, top, facingEye-0.1, rgb(0xd9d2bf)))
		s.face(s.lit(&o, top, facingDown, rgb(0x9a8c74)), o.local(0, half, top), o.local(bay+0.1, half, top), o.local(bay+0.1, -half, top), o.local(0, -half, top))
	}
}

func (s *Scene) paintPointMachine(f *fixture) {
	o := s.solidAt(f.at, f.right, ballastTop)
	s.box(&o, 1.1, 0.3, -0.2, 0.32, rgb(0x6c7478))
	s.rod(o.local(0.5, 0, 0.08), o.local(0.5, -f.right*1.3, 0.08), 0.07, s.lit(&o, 0, 0, black))
}
