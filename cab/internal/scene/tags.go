package scene

import (
	"math"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/cab/internal/signs"
	"bogenschnell/cab/paint"
)

// tagSight is from how far a board or a device is named. A real driver has route knowledge instead.
const tagSight = 260.0

// tag is a name with a line to its thing.
type tag struct {
	thing, anchor raster.Point // the anchor is the end of the name that is nearer the thing
	label         string
	strength      float64
	left, right   float64 // once it has its place
}

func (s *Scene) tagStrength(distance float64) float64 {
	return raster.Clamp((min(tagSight, float64(s.sight.Boards)) - distance) / 15)
}

func (s *Scene) addTag(t tag) {
	if s.eye.NameTags && t.label != "" && t.strength > 0 && t.thing.X > 0 && t.thing.X < s.camera.width && t.thing.Y < s.camera.height {
		s.tags = append(s.tags, t)
	}
}

// tagInTrack names a device, clear of the rails on the right or on the left.
func (s *Scene) tagInTrack(place vec, label string, onRight bool) {
	c, side := &s.camera, sides[btoi(onRight)]
	thing := c.pixel(place)
	anchor := raster.Point{X: thing.X + side*(max(0, side*(c.centre.X-thing.X))+c.height/3.2), Y: thing.Y + c.height/9}
	s.addTag(tag{thing: thing, anchor: anchor, label: label, strength: s.tagStrength(place.ahead)})
}

// tagSign names a sign on its right, or on its left where the picture ends.
func (s *Scene) tagSign(stand *signs.Stand, label string, strength float64) {
	c, thing, side := &s.camera, stand.Middle(), 1.0
	if thing.X > 0.74*c.width {
		side = -1
	}
	thing.X += side * (0.62*stand.Scale*stand.Enlarged + c.height/60)
	s.addTag(tag{thing: thing, anchor: raster.Point{X: thing.X + side*c.height/14, Y: thing.Y - c.height/14}, label: label, strength: strength})
}

func (s *Scene) paintTags() {
	c := &s.camera
	tall := max(c.height/36, 7.5) // of a capital
	half := 1.15 * tall
	for i := range s.tags {
		t := &s.tags[i]
		width := paint.TextWidth(t.label, tall/0.73) + 1.6*tall
		t.left = t.anchor.X - width*float64(btoi(t.anchor.X < t.thing.X))
		t.right, t.anchor.Y = t.left+width, min(max(t.anchor.Y, 1.5*half), 0.93*c.height-half)
		for _, other := range s.tags[:i] {
			if other.left < t.right && t.left < other.right && math.Abs(other.anchor.Y-t.anchor.Y) < 2.2*half {
				t.anchor.Y = other.anchor.Y - 2.2*half
			}
		}
		s.canvas.Line(t.thing, t.anchor, tall/8, tall/8, white, 0.6*t.strength)
		for corner := range 16 {
			quarter := corner / 4
			sin, cos := math.Sincos(math.Pi / 2 * (float64(quarter) + float64(corner%4)/3))
			x, y, radius := [...]float64{t.right, t.left, t.left, t.right}[quarter], t.anchor.Y+half*sides[btoi(quarter < 2)], tall/2
			s.canvas.Add(raster.Point{X: x + radius*(cos-sides[btoi(x == t.right)]), Y: y + radius*(sin-sides[btoi(quarter < 2)])})
		}
		shade := rgb(0x10151c)
		s.canvas.Fill(shade, 0.8*t.strength)
		sheet := signs.Sheet{Canvas: &s.canvas, Origin: raster.Point{X: t.left + width/2, Y: t.anchor.Y}, Scale: 1, Cos: 1, Light: white}
		if t.strength > 0.5 {
			sheet.Write(shade.Mix(rgb(0xf2f5f8), 2*t.strength-1), t.label, 0, tall, width)
		}
	}
}
