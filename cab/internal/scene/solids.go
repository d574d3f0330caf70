package scene

import (
	"bogenschnell/cab/internal/raster"
	"bogenschnell/cab/internal/signs"
)

// How much the faces of an upright thing catch of the sun, which stands behind on the left.
const (
	facingLeft  = 0.1
	facingEye   = -0.1
	facingRight = -0.42
	facingUp    = 0.12
	facingDown  = -0.55
)

// outline gives the canvas a flat polygon without the part that is behind the eye. It does nothing,
// and reports false, unless the corners run clockwise as the eye sees them.
func (s *Scene) outline(corners ...vec) bool {
	const closest = 1.0
	normal := corners[1].minus(corners[0]).cross(corners[2].minus(corners[0]))
	if normal.right*corners[0].right+normal.up*corners[0].up+normal.ahead*corners[0].ahead >= 0 {
		return false
	}
	a := corners[len(corners)-1]
	for _, b := range corners {
		if (a.ahead < closest) != (b.ahead < closest) {
			s.canvas.Add(s.camera.pixel(a.towards(b, (closest-a.ahead)/(b.ahead-a.ahead))))
		}
		if a = b; b.ahead >= closest {
			s.canvas.Add(s.camera.pixel(b))
		}
	}
	return true
}

// face paints a polygon, if it faces the eye.
func (s *Scene) face(c colour, corners ...vec) {
	if s.outline(corners...) {
		s.canvas.Fill(c, 1)
	}
}

// rod draws a straight piece of a post, beam or wire.
func (s *Scene) rod(a, b vec, width float64, c colour) { s.taperedRod(a, b, width, width, c) }

func (s *Scene) taperedRod(a, b vec, widthA, widthB float64, c colour) {
	if a.ahead < 1 || b.ahead < 1 {
		return
	}
	from, scaleA := s.camera.project(a)
	to, scaleB := s.camera.project(b)
	s.canvas.Line(from, to, widthA*scaleA, widthB*scaleB, c, 1)
}

// solid is where a rigid thing stands, and how it is lit.
type solid struct {
	frame
	right  float64
	around surroundings
}

// solidAt is the place so far to the right of the track and so high. It is only for the current slice.
func (s *Scene) solidAt(at, right, up float64) solid {
	o := solid{s.camera.frameAt(at - s.camera.position), right, s.surroundingsAt(at)}
	o.origin, o.around.sheltered = o.at(right, up), s.near.sheltered
	return o
}

// groundAt is the height of the ground at a place in the current slice.
func (s *Scene) groundAt(at, right float64) float64 {
	return lerp(s.near.heightAt(right), s.far.heightAt(right), raster.Clamp((at-s.near.at)/(s.far.at-s.near.at)))
}

func (s *Scene) tintOf(o *solid, up, sunny float64) tint {
	return s.tintAt(o.origin.raised(up), o.right, sunny, &o.around)
}

// lit is the colour that the eye gets from a part of a thing, so high above its origin.
func (s *Scene) lit(o *solid, up, sunny float64, c colour) colour {
	t := s.tintOf(o, up, sunny)
	return t.of(c)
}

// box paints a block that begins at the origin, and lies evenly to both sides of it.
func (s *Scene) box(o *solid, length, halfWidth, bottom, top float64, c colour) {
	at, w := o.local, halfWidth
	s.face(s.lit(o, top, facingUp, c), at(0, -w, top), at(length, -w, top), at(length, w, top), at(0, w, top))
	s.face(s.lit(o, top, facingEye-0.12, c), at(0, -w, bottom), at(0, -w, top), at(0, w, top), at(0, w, bottom))
	s.face(s.lit(o, top, facingLeft, c), at(length, -w, bottom), at(length, -w, top), at(0, -w, top), at(0, -w, bottom))
	s.face(s.lit(o, top, facingRight, c), at(0, w, bottom), at(0, w, top), at(length, w, top), at(length, w, bottom))
	s.face(s.lit(o, bottom, facingDown, c), at(0, w, bottom), at(length, w, bottom), at(length, -w, bottom), at(0, -w, bottom))
}

// sheetOn is for painting a thing flat, as it faces the eye.
func (s *Scene) sheetOn(o *solid) signs.Sheet {
	t := s.tintOf(o, 1, 0)
	veiled := max(1e-3, s.air.lookUp(o.origin.ahead-o.around.sheltered))
	sheet := signs.Sheet{Canvas: &s.canvas, Sin: s.camera.sin, Cos: s.camera.cos, Light: t.light.Scaled(1 / (1.001 - veiled)), Air: t.air.Scaled(1 / veiled), Veiled: veiled}
	sheet.Origin, sheet.Scale = s.camera.project(o.origin)
	return sheet
}
