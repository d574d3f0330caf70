package scene

import (
	"math"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine/units"
)

var (
	sleeperTop   = rgb(0xb0a898)
	timberTop    = rgb(0x4f4034)
	sleeperShade = rgb(0x332b24)
	railSide     = rgb(0x3a2a20)
	railSteel    = rgb(0xb9bcc0)
)

const (
	halfGauge   = 0.75
	halfSleeper = 1.27
	// sleeperSpacing is wider than the real one, so that single sleepers can be told for some way.
	sleeperSpacing = 1.0
	sleeperWidth   = 0.36
)

// otherTrackAt is how far to the right of the train's track the second one lies, or 0.
func (s *Scene) otherTrackAt(at float64) float64 {
	return s.otherSide * trackSpacing * ease(s.line.Scenery.SecondTrack(units.Length(at)))
}

// branchAt is how far to the right of the train's track a loop or a crossover lies, or 0.
func (s *Scene) branchAt(at float64) float64 {
	x := units.Length(at)
	sites := s.line.Scenery.SitesBetween(x, x)
	if len(sites) == 0 || len(sites[0].Points) == 0 {
		return 0
	}
	extent, points := sites[0].Extent(), sites[0].Points[0]
	out := float64(min(x-extent.From, extent.To-x) / (points.To - points.From))
	return float64(points.Side) * trackSpacing * ease(out)
}

// paintTracks paints all rails of the current slice, and then their sleepers.
func (s *Scene) paintTracks() {
	var tracks [3][2]float64 // how far to the right each lies, at the near and at the far end
	count := 1
	if other := [2]float64{s.near.other, s.far.other}; other != tracks[0] {
		tracks[count], count = other, count+1
	}
	if branch := [2]float64{s.near.branch, s.far.branch}; branch != tracks[0] && branch != tracks[1] {
		tracks[count], count = branch, count+1
	}
	for _, track := range tracks[:count] {
		s.paintRail(track[0]-halfGauge, track[1]-halfGauge)
		s.paintRail(track[0]+halfGauge, track[1]+halfGauge)
	}
	if !s.slice.road {
		for _, track := range tracks[:count] {
			s.paintSleepers(track[0], track[1])
		}
	}
}

// paintRail draws the bright head on the dark body. Both are seen from above and from the side at once.
func (s *Scene) paintRail(nearRight, farRight float64) {
	const headWidth, footWidth, height, bodySight = 0.075, 0.17, 0.17, 170
	c := &s.camera
	near, far := s.near.frame.at(nearRight, 0), s.far.frame.at(farRight, 0)
	a, nearScale := c.project(near)
	b, farScale := c.project(far)
	length := math.Sqrt((b.X-a.X)*(b.X-a.X)+(b.Y-a.Y)*(b.Y-a.Y)) + 1e-9
	fromAbove, fromSide := math.Abs((b.X-a.X)*c.sin-(b.Y-a.Y)*c.cos)/length, math.Abs((b.X-a.X)*c.cos+(b.Y-a.Y)*c.sin)/length

	tint := s.tintAt(near.towards(far, 0.5), nearRight, 0, &s.near.surroundings)
	// The polished head mirrors the sky, and throws the headlights back from far ahead.
	mirrored := s.air.horizon.Scaled(0.45 * s.near.daylight).Plus(headlight.Scaled(0.3 * s.air.darkness * beamAt(vec{near.right * 0.6, -eyeHeight, near.ahead * 0.4})))
	shine := tint.of(railSteel.Scaled(0.62)).Plus(mirrored.Scaled(1 - s.air.lookUp(near.ahead)))
	head := headWidth*fromAbove + 0.025*fromSide
	s.canvas.Line(a, b, head*nearScale, head*farScale, shine, 1)
	if body := footWidth*fromAbove + height*fromSide; s.near.distance < bodySight*s.air.detail && !s.slice.road {
		s.canvas.Line(c.pixel(near.raised(-height/2)), c.pixel(far.raised(-height/2)), body*nearScale, body*farScale, tint.of(railSide), 1)
	}
}

// paintSleepers blurs them with speed and distance: longer and fainter, until they are one band.
func (s *Scene) paintSleepers(nearRight, farRight float64) {
	const sight = 300.0
	if s.near.distance > sight {
		return
	}
	top, length := sleeperTop, s.far.at-s.near.at
	if s.line.Scenery.Jointed {
		top = timberTop
	}
	nearLeft, farLeft := s.near.frame.at(nearRight-halfSleeper, ballastTop), s.far.frame.at(farRight-halfSleeper, ballastTop)
	nearEnd, farEnd := s.near.frame.at(nearRight+halfSleeper, ballastTop), s.far.frame.at(farRight+halfSleeper, ballastTop)
	band := func(from, to float64, c colour, opacity float64) {
		from, to = raster.Clamp((from-s.near.at)/length), raster.Clamp((to-s.near.at)/length)
		if from < to {
			s.canvas.Add(s.camera.pixel(nearLeft.towards(farLeft, from)), s.camera.pixel(nearEnd.towards(farEnd, from)),
				s.camera.pixel(nearEnd.towards(farEnd, to)), s.camera.pixel(nearLeft.towards(farLeft, to)))
			s.canvas.Fill(c, opacity)
		}
	}
	tintAt := func(at float64) tint {
		share := (at - s.near.at) / length
		around := s.near.surroundings
		around.lamps, around.daylight = lerp(around.lamps, s.far.lamps, share), lerp(around.daylight, s.far.daylight, share)
		return s.tintAt(nearLeft.towards(farEnd, 0.5).plus(farLeft.minus(nearLeft).times(share-0.5)), nearRight, 0, &around)
	}
	blurAt := func(at float64) float64 {
		d := at - s.camera.position
		return s.eye.Speed.MetresPerSecond()*shutter + max(0, d*d/(s.camera.focal*eyeHeight)-0.5)
	}
	if blurAt(s.near.at) >= sleeperSpacing-sleeperWidth {
		t := tintAt(s.near.at + length/2)
		band(s.near.at, s.far.at, t.of(top.Mix(sleeperShade, 0.25)), sleeperWidth/sleeperSpacing*raster.Clamp(3*(1-s.near.distance/sight)))
		return
	}
	for at := math.Floor(s.near.at/sleeperSpacing) * sleeperSpacing; at < s.far.at; at += sleeperSpacing {
		width := min(sleeperSpacing, sleeperWidth+blurAt(at))
		blurred, t := (width-sleeperWidth)/(sleeperSpacing-sleeperWidth), tintAt(at)
		shadow := 0.16 * (1 - blurred)
		band(at, at+shadow, t.of(sleeperShade), 0.75*(1-blurred))
		band(at+shadow, at+shadow+width, t.of(top.Mix(sleeperShade, 0.25*blurred)), sleeperWidth/width)
	}
}
