package scene

import (
	"image/color"
	"math"

	"bogenschnell/cab/paint"
)

var tagShade = color.NRGBA{0x10, 0x14, 0x18, 0xd0}

// tagSight is from how far a thing is named. A real driver has route knowledge instead.
const tagSight = 260.0

// tag is a name, so many pixels to the right of a thing and so many lines below it.
type tag struct {
	thing        paint.Point
	right, below float64
	label        string
	strength     float64
}

// tagInTrack names a thing in the track, clear of the rails on the given side.
func (s *Scene) tagInTrack(distance, right float64, label string, side float64) {
	c := &s.camera
	thing := c.point(distance, right, 0)
	s.tags = append(s.tags, tag{thing, side * (max(0, side*(c.centre.X-thing.X)) + c.height/4), 2.6, label, (tagSight - distance) / 40})
}

func (s *Scene) paintTag(t tag) {
	if t.strength <= 0 {
		return
	}
	size := s.camera.height / 24
	half := paint.TextWidth(t.label, size)/2 + size*0.6
	anchor := paint.Point{X: t.thing.X + t.right, Y: t.thing.Y + size*t.below}
	centre := paint.Point{X: anchor.X + math.Copysign(half, t.right), Y: anchor.Y}
	s.painter.Stroke(paint.Faded(tagShade, t.strength), size/10, t.thing, anchor)
	s.painter.Rect(paint.Faded(tagShade, t.strength),
		paint.Point{X: centre.X - half, Y: centre.Y - size*0.85}, paint.Point{X: centre.X + half, Y: centre.Y + size*0.85})
	s.painter.Text(paint.Faded(baliseYellow, t.strength), t.label, centre, size, 0)
}
