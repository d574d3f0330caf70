package scene

import (
	"math"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// A mast stands at the start of each plot. The contact wire zigzags from one to the next, under the sagging messenger wire.
const (
	mastCells     = int(plotLength / cellLength)
	mastOut       = 3.5 // from the middle of its track
	contactHeight = 5.5
	systemHeight  = 1.5
	stagger       = 0.3
	wireSight     = 460.0

	poleOut    = 6.4
	poleHeight = 6.2
)

var (
	mastSteel  = rgb(0x59635f)
	wireCopper = rgb(0x23272a)
	insulator  = rgb(0x6b3a26)
	poleTimber = rgb(0x4e3f30)
)

// wiredTracks calls a function with how far to the right each track lies that has a wire, and on which side its masts stand.
func (s *Scene) wiredTracks(at float64, visit func(track, side float64)) {
	other := s.otherTrackAt(at)
	if other == 0 {
		visit(0, 1)
		return
	}
	visit(0, -s.otherSide)
	visit(other, s.otherSide)
}

func staggerAt(mast int) float64 { return stagger * float64(1-2*(mast&1)) }

// paintOverhead draws the wires of the current slice.
func (s *Scene) paintOverhead() {
	if s.near.distance > wireSight*s.air.detail {
		return
	}
	from, to := s.near.at/plotLength-float64(s.slice.plot), s.far.at/plotLength-float64(s.slice.plot)
	sag := func(share float64) float64 { return 4 * share * (1 - share) }
	t := s.tintAt(s.near.frame.at(0, contactHeight), 0, 0, &s.near.surroundings)
	if s.relief.plot(s.slice.plot).openWire {
		for _, out := range [...]float64{-poleOut - 0.5, -poleOut + 0.5} {
			s.wire(s.near.frame.at(out, poleHeight-0.6*sag(from)), s.far.frame.at(out, poleHeight-0.6*sag(to)), 0.016, &t)
		}
	}
	if !s.line.Scenery.CatenaryAt(units.Length(s.near.at)) {
		return
	}
	s.wiredTracks(s.near.at, func(track, _ float64) {
		first, next := track+staggerAt(s.slice.plot), track+staggerAt(s.slice.plot+1)
		near, far := s.near.frame.at(lerp(first, next, from), contactHeight), s.far.frame.at(lerp(first, next, to), contactHeight)
		nearTop, farTop := near.raised(systemHeight*(1-0.68*sag(from))), far.raised(systemHeight*(1-0.68*sag(to)))
		s.wire(near, far, 0.026, &t)
		s.wire(nearTop, farTop, 0.02, &t)
		if s.near.distance < 80 && from > 0 && math.Mod(s.near.at, cellLength) == 0 {
			s.wire(near, nearTop, 0.012, &t)
		}
	})
}

// wire draws one that gets fainter with the distance, but never so thin that it breaks up.
func (s *Scene) wire(a, b vec, width float64, t *tint) {
	const thinnest = 0.8
	from, scaleA := s.camera.project(a)
	to, scaleB := s.camera.project(b)
	opacity := min(1, math.Sqrt(width*scaleA/thinnest)) * min(1, 4*(1-a.ahead/wireSight/s.air.detail))
	s.canvas.Line(from, to, max(thinnest, width*scaleA), max(thinnest, width*scaleB), t.of(wireCopper), opacity)
}

// paintMasts draws the masts or the pole of a cell, if it has any.
func (s *Scene) paintMasts(cell int) {
	if cell%mastCells != 0 {
		return
	}
	at := float64(cell) * cellLength
	x := units.Length(at)
	onRoad := len(s.line.Scenery.CrossingsBetween(x-line.CrossingWidth, x+line.CrossingWidth)) > 0
	if s.relief.plot(s.slice.plot).openWire || s.relief.plot(s.slice.plot-1).openWire {
		o := s.solidAt(at, -poleOut, 0)
		timber := s.lit(&o, 3, facingEye, poleTimber)
		s.rod(o.local(0, -0.7, poleHeight-0.1), o.local(0, 0.7, poleHeight-0.1), 0.09, timber)
		s.taperedRod(o.origin.raised(min(poleHeight, s.groundAt(at, -poleOut))), o.origin.raised(poleHeight+0.4), 0.24, 0.15, timber)
	}
	if s.line.Scenery.CatenaryAt(x) && s.slice.structure.Kind != line.Tunnel && !onRoad {
		s.wiredTracks(at, func(track, side float64) { s.paintMast(at, track, side, staggerAt(cell/mastCells)) })
	}
}

func (s *Scene) paintMast(at, track, side, wire float64) {
	const top, detailSight = contactHeight + systemHeight, 320
	out := side*(s.outerTrack(side, at, s.branchAt(at))+mastOut) - track
	if s.slice.platform {
		out += side * 1.3
	}
	o := s.solidAt(at, track, 0)
	p := func(right, up float64) vec { return o.local(0, right, up) }
	t := s.tintAt(p(out, 2.5), track+out, facingEye, &o.around)
	steel := t.of(mastSteel)
	if o.origin.ahead < detailSight*s.air.detail {
		head, low, high := p(wire, top), p(out, contactHeight-0.2), p(out, top+0.1)
		knee := low.towards(head, 0.3)
		for _, root := range [...]vec{low, high} {
			s.rod(root.towards(head, 0.08), root.towards(head, 0.2), 0.13, t.of(insulator))
			s.rod(root, head, 0.055, steel)
		}
		tip := p(wire-side*0.7, contactHeight+0.35)
		s.rod(knee, tip, 0.04, steel)
		s.rod(tip, p(wire, contactHeight), 0.03, steel)
		s.wire(head, knee.towards(tip, 0.8), 0.014, &t)
		s.rod(p(out, pathLevel-0.3), p(out, -0.1), 0.55, t.of(concrete.Scaled(0.85)))
		s.taperedRod(p(out-0.09, 0), p(out-0.055, top+0.7), 0.1, 0.07, t.of(mastSteel.Scaled(1.45)))
	}
	s.taperedRod(p(out, pathLevel), p(out, top+0.7), 0.3, 0.19, steel)
}
