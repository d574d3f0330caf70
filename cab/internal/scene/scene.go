// Package scene paints the track ahead in perspective.
package scene

import (
	"image"
	"math"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
)

// How the picture rolls in a curve, in radians. It is less than in a real cab,
// where the driver's head evens some of it out.
const (
	cantRoll      = 0.035
	tiltRoll      = 0.075
	fullCantAt    = 1.0 / 600 // curvature
	fullTiltAt    = 2.4       // m/s² of sideways acceleration
	tiltSwitching = 2 * time.Second
)

// Scene paints one line.
type Scene struct {
	setup *engine.Setup
	route route
	marks []mark

	painter paint.Painter
	camera  camera
	tags    []tag // of the frame being painted
	eye     Eye

	tilting  float64 // 0 to 1: how far the tilting system is in use
	lastTime time.Duration
}

// New prepares the view along a run.
func New(setup *engine.Setup, t *text.Translator) *Scene {
	return &Scene{setup: setup, route: newRoute(setup.Line), marks: marksOf(setup, t)}
}

// Eye is where the picture is taken from.
type Eye struct {
	Time      time.Duration
	Position  units.Length
	Speed     units.Speed
	BodyTilts bool
	Signals   engine.Sighting
	Blink     bool // a flashing signal is lit
}

// Paint draws the picture. The image is reused by the next call.
func (s *Scene) Paint(eye Eye, width, height int) *image.RGBA {
	s.eye = eye
	s.painter.Begin(width, height)
	size := s.painter.Image.Rect.Size()
	s.camera.place(s.route, float64(eye.Position), -s.lean(eye), size.X, size.Y)

	s.paintSky()
	s.paintGround()
	s.paintTrack(eye.Speed)
	s.paintUprights()
	s.roundCorners()
	return s.painter.Image
}

// Forget lets go of the image.
func (s *Scene) Forget() { s.painter.Image = nil }

// lean is how far the cab leans to the right: by the cant, and by the tilting body.
func (s *Scene) lean(eye Eye) float64 {
	change := float64(eye.Time-s.lastTime) / float64(tiltSwitching)
	if !eye.BodyTilts {
		change = -change
	}
	s.tilting, s.lastTime = min(1, max(0, s.tilting+change)), eye.Time

	_, curvature := s.route.at(float64(eye.Position))
	v := eye.Speed.MetresPerSecond()
	return cantRoll*math.Tanh(curvature/fullCantAt) + s.tilting*tiltRoll*math.Tanh(v*v*curvature/fullTiltAt)
}

// roundCorners makes the picture's corners transparent, to match the panels.
func (s *Scene) roundCorners() {
	img := s.painter.Image
	w, h := img.Rect.Dx(), img.Rect.Dy()
	radius := min(w, h) / 28
	for y := range radius {
		for x := range radius {
			inside := min(1, max(0, float64(radius)+0.5-math.Hypot(float64(radius-x)-0.5, float64(radius-y)-0.5)))
			for _, corner := range [...]image.Point{{x, y}, {w - 1 - x, y}, {x, h - 1 - y}, {w - 1 - x, h - 1 - y}} {
				pixel := img.Pix[img.PixOffset(corner.X, corner.Y):][:4]
				for i := range pixel {
					pixel[i] = uint8(float64(pixel[i]) * inside)
				}
			}
		}
	}
}
