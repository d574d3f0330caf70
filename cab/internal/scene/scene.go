// Package scene paints the line ahead in perspective.
//
// It walks along the track from near to far, in slices that grow with the distance. For each slice it gives the
// canvas first what stands there, then the track, and then the ground. The sky comes last.
package scene

import (
	"image"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// rollShare is how much of the body's tilt the picture shows. The driver's head evens out the rest, and the cant.
const rollShare = 0.72

// Scene paints one line.
type Scene struct {
	line      *line.Line
	otherSide float64 // on which the second track lies, if there is one: -1 for the left
	banking   bool
	bankedTo  float64

	route    route
	relief   relief
	fixtures []fixture
	marks    []mark

	canvas raster.Canvas
	sky    sky

	// These hold for the frame that is being painted.
	eye       Eye
	camera    camera
	air       atmosphere
	sight     engine.Sight
	near, far section
	slice     slice
	lamps     []lamp
	shining   []shiningSign
	tags      []tag
}

// Eye is where and when the picture is taken.
type Eye struct {
	Time     time.Duration // it matters only to the rain
	Position units.Length
	Speed    units.Speed
	Tilt     units.Angle // of the body, to the right
	Weather  engine.Weather
	Rain     bool
	Signals  engine.Sighting
	Blink    bool // a flashing signal is lit

	InCab    bool // the pillars, the cowl, the wiper and the rain on the glass are in the picture
	NameTags bool // signals, boards and track equipment are named, as a practice aid
}

// New prepares the view along a run.
func New(setup *engine.Setup, t *text.Translator) *Scene {
	s := newScene(setup.Line, line.Left)
	s.banking, s.bankedTo = banks(setup), float64(setup.Radio.BankingUntil)
	s.marks = marksOf(setup, t)
	s.addFixtures(equipmentOf(setup.Line, t))
	return s
}

func newScene(l *line.Line, otherTrack line.Side) *Scene {
	s := &Scene{line: l, route: newRoute(l), otherSide: float64(otherTrack)}
	s.relief = newRelief(l, &s.route)
	s.addFixtures(s.stationFixtures(), s.countryFixtures())
	return s
}

// Paint draws the picture on so many cores. The image is reused by the next call.
func (s *Scene) Paint(eye Eye, width, height, cores int) *image.RGBA {
	eye.Weather = eye.Weather.Settled()
	s.eye, s.sight = eye, eye.Weather.Sight(eye.Speed)
	s.lamps, s.shining, s.tags = s.lamps[:0], s.shining[:0], s.tags[:0]
	s.air.set(eye.Weather, eye.Rain)
	s.camera.place(&s.route, float64(eye.Position), -rollShare*float64(eye.Tilt), max(1, width), max(1, height))
	if s.canvas.Begin(width, height); eye.InCab {
		s.canvas.SpareMargins(pillarTop*s.camera.width, pillarFoot*s.camera.width)
	}

	s.paintTrainAhead()
	s.paintForemostMarks()
	s.paintSlices()
	s.paintSky()

	s.canvas.OnTop()
	s.paintLamps()
	s.paintRain()
	s.paintTags()
	s.paintSignalLights()
	if eye.InCab {
		s.paintCab()
	}
	return s.canvas.Render(cores)
}

// KeepPicture leaves the pixels of the last picture as they are while the next is painted.
func (s *Scene) KeepPicture() { s.canvas.Keep() }

// Still draws a picture that is the caller's to keep.
func (s *Scene) Still(eye Eye, width, height int) *image.RGBA {
	picture := *s.Paint(eye, width, height, 1)
	s.Forget()
	return &picture
}

// Forget lets go of the image, and of all else that can be made again.
func (s *Scene) Forget() {
	s.canvas.Forget()
	s.sky = sky{}
}

// chance is a number from 0 to 1 that is always the same for a cell and a salt.
func chance(cell, salt int) float64 {
	h := uint64(cell)*0x9e3779b97f4a7c15 + uint64(salt)*0xc2b2ae3d27d4eb4f
	h = (h ^ h>>31) * 0xbf58476d1ce4e5b9
	h = (h ^ h>>29) * 0x94d049bb133111eb
	return float64(int64(h>>11)) / (1 << 53)
}

func lerp(a, b, share float64) float64 { return a + (b-a)*share }

// ease rises smoothly from 0 to 1 while its argument does.
func ease(share float64) float64 {
	share = raster.Clamp(share)
	return share * share * (3 - 2*share)
}
