package scene

import (
	"math"

	"bogenschnell/cab/internal/signs"
)

var (
	plasters   = []colour{rgb(0xece4d2), rgb(0xe3cfa2), rgb(0xf0eee8), rgb(0xd9b9a0), brick, rgb(0xcfd3cb)}
	roofs      = []colour{rgb(0x9c4530), rgb(0x7d3a2c), slate, rgb(0xa85a38)}
	brick      = rgb(0xa8604a)
	slate      = rgb(0x4a4c55)
	windowGlow = rgb(0xffd27e)
)

const storeyHeight = 2.7

// house is a block with a pitched roof.
type house struct {
	length, halfWidth float64 // along the track, and across
	eaves, ridge      float64
	storeys           int // that have windows
	wall, roof        colour
	across            bool    // its ridge runs across the track
	pointed           bool    // its roof is a spire
	onPlatform        bool    // its floor is level with one
	clock             float64 // the height of one, or 0
	litShare          float64 // of its windows after dark
}

// placedHouse is a house on its spot.
type placedHouse struct {
	house
	solid
}

// The walls of a house run round it, so that each is seen from outside with its first corner on the left. The first faces the train.
var wallsSunny = [...]float64{facingEye, facingRight, facingRight, facingLeft}

const overhang = 0.45

// corner is the first of a wall, moved outwards by so much, at a height.
func (h *placedHouse) corner(wall int, out, up float64) vec {
	along, right := [...]float64{-out, -out, h.length + out, h.length + out}[wall&3], [...]float64{-1, 1, 1, -1}[wall&3]
	return h.local(along, right*(h.halfWidth+out), up)
}

// peak is where the roof over a wall's first corner rises to.
func (h *placedHouse) peak(wall int, out float64) vec {
	switch {
	case h.pointed:
		return h.local(h.length/2, 0, h.ridge)
	case h.across:
		return h.corner(wall, out, h.ridge).towards(h.corner(3-wall&3, out, h.ridge), 0.5)
	}
	return h.corner(wall, out, h.ridge).towards(h.corner(wall^1, out, h.ridge), 0.5)
}

// eave is the corner of the roof over a wall's first corner.
func (h *placedHouse) eave(wall int) vec { return h.corner(wall, overhang, h.eaves-overhang*0.6) }

func (h *placedHouse) isGable(wall int) bool { return !h.pointed && (wall&1 == 1) == h.across }

func (s *Scene) paintHouse(f *fixture, plan *house) {
	floor := platformHeight
	if !plan.onPlatform {
		floor = s.groundAt(f.at, f.right) - 0.2
	}
	h := placedHouse{*plan, s.solidAt(f.at, f.right, floor)}
	if h.origin.ahead+h.length < nearest || s.camera.beside(h.local(h.length, 0, 0), h.halfWidth+h.length) {
		return
	}
	for wall, sunny := range wallsSunny {
		if !h.isGable(wall) {
			s.face(s.lit(&h.solid, h.ridge, 0.7*sunny+0.05, h.roof), h.peak(wall+1, overhang), h.eave(wall+1), h.eave(wall), h.peak(wall, overhang))
		}
	}
	for wall := range wallsSunny {
		s.paintWall(&h, wall, 16*f.seed+wall)
	}
	if !h.onPlatform && h.origin.ahead > nearest+h.length+h.halfWidth {
		t := s.tintOf(&h.solid, 0, 0)
		s.paintShadow(h.local(0, h.halfWidth*0.2, 0.2), max(h.halfWidth, h.length/2)*1.7, &t)
	}
	if h.storeys > 0 && !h.pointed {
		chimney := h.local(h.length*0.45, h.halfWidth*0.15, h.ridge-1)
		s.rod(chimney, chimney.raised(1.8), 0.6, s.lit(&h.solid, h.ridge, facingEye, brick.Scaled(0.7)))
	}
}

func (s *Scene) paintWall(h *placedHouse, wall, seed int) {
	a, b := h.corner(wall, 0, 0), h.corner(wall+1, 0, 0)
	if (b.right-a.right)*a.ahead-(b.ahead-a.ahead)*a.right <= 0 {
		return
	}
	t, top := s.tintOf(&h.solid, 2, wallsSunny[wall]), a.towards(b, 0.5).raised(h.eaves)
	if h.isGable(wall) {
		top = h.peak(wall, 0)
		s.rod(h.eave(wall), h.peak(wall, overhang), 0.26, t.of(h.roof.Scaled(0.6)))
		s.rod(h.eave(wall+1), h.peak(wall, overhang), 0.26, t.of(h.roof.Scaled(0.6)))
	} else {
		s.face(t.of(h.roof.Scaled(0.4)), h.eave(wall), h.eave(wall+1), b.raised(h.eaves-0.3), a.raised(h.eaves-0.3))
	}
	s.paintWindows(&h.house, a, b, &t, seed)
	if wall == 0 && h.clock > 0 {
		s.paintClock(&h.solid, h.clock)
	}
	if wall == 0 && h.onPlatform {
		s.face(t.of(masonry), b.raised(levelGround-platformHeight), a.raised(levelGround-platformHeight), a, b)
	}
	if s.outline(b, a, a.raised(h.eaves), top, b.raised(h.eaves)) {
		s.shadeWall(a, b, h.eaves, t.of(h.wall.Scaled(0.8)), t.of(h.wall), 0.14)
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
			sill := a.plus(step.times(length * (float64(i) + 0.5) / float64(count))).raised(h.eaves - 2.2 - storeyHeight*float64(storey))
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

// paintClock paints one on the wall that faces the train.
func (s *Scene) paintClock(o *solid, height float64) {
	if o.origin.ahead < nearest {
		return
	}
	wall := s.sheetOn(o)
	dial := wall.Moved(0, height, 0.5+height/25)
	dial.Stroke(black, 0.09, signs.Spot{}, signs.Spot{Right: -0.3, Up: 0.2})
	dial.Stroke(black, 0.07, signs.Spot{}, signs.Spot{Right: 0.42, Up: 0.3})
	dial.Disc(white, 0, 0, 0.62)
	dial.Disc(black, 0, 0, 0.72)
}
