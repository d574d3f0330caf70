package scene

import (
	"math"
	"slices"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/cab/internal/signs"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

const (
	// signsFadeBy is how much further than it can be made out a sign is lost in fog or darkness.
	signsFadeBy = 1.4
	// boardsUnhidden is from how far nothing hides a binding board. Further away its figure is too small to be read.
	boardsUnhidden = 300.0
	// signsDrawn is from how far a board is drawn at all.
	signsDrawn = 620.0
	// nightSignBelow is the visibility under which the night signs are used by day too (Ril 301.0002 6 (1)).
	nightSignBelow = 100 / 0.6
)

// shiningSign is one whose lights are yet to be painted.
type shiningSign struct {
	stand   signs.Stand
	showing signs.Showing
}

// isForemost tells whether a mark is painted in front of the whole country, so that it can be seen whenever the engine says so.
func (s *Scene) isForemost(m *mark) bool {
	distance := m.at - s.camera.position
	if m.sign.Kind.IsSignal() || m.sign.Kind == signs.Lf1 && s.showsNightSigns() {
		return distance <= float64(s.sight.Lights)
	}
	return m.binding && distance <= min(boardsUnhidden, float64(s.sight.Boards))
}

func (s *Scene) showsNightSigns() bool {
	return s.eye.Weather.Light != engine.Day || s.air.visibility < nightSignBelow
}

func (s *Scene) paintForemostMarks() {
	marks := s.marksFrom(s.camera.position)
	for i := 0; i < len(marks) && marks[i].at <= s.camera.position+float64(engine.SightDistance); i++ {
		if s.isForemost(&marks[i]) {
			s.paintMark(&marks[i], 0)
		}
	}
}

func (s *Scene) paintMark(m *mark, sheltered float64) {
	stand, distance := s.standOf(m, sheltered), m.at-s.camera.position
	if stand.Veiled > 0.99 || stand.Scale < s.camera.focal/signsDrawn && !m.sign.Kind.IsSignal() {
		return
	}
	stand.Paint()
	own, next := s.aspectsOf(m)
	showing := signs.Showing{
		Aspect: own, Next: next, Blink: s.eye.Blink, Dark: s.air.darkness, Mist: s.air.fogginess,
		NightSign: m.sign.Kind == signs.Lf1 && s.showsNightSigns() && distance <= float64(s.sight.Lights),
	}
	if showing.Aspect != "" || showing.NightSign {
		s.shining = append(s.shining, shiningSign{stand, showing})
	}
	if showing.Aspect != "" {
		s.tagSign(&stand, m.aspects[[2]line.Aspect{own, next}], 1)
	} else if m.tag != "" {
		s.tagSign(&stand, m.tag, s.tagStrength(distance))
	}
}

// standOf places a mark. A distant one is enlarged, so that it can be read in time on a small screen.
func (s *Scene) standOf(m *mark, sheltered float64) signs.Stand {
	// A driver who draws up close would lean forward to keep a sign in sight. So it is held back while the train is slow.
	// The taller it is, the further.
	const heldBelow, eyeLevel = 30.0, 3.0
	heldBack := max(15, 7*(m.sign.Height()-eyeLevel))
	distance, kind, side := m.at-s.camera.position, m.sign.Kind, float64(m.side)
	shown, enlarged, out := distance, 1+max(0, min(distance, 440-distance))/210, 2.9
	if m.binding {
		shown += heldBack * raster.Clamp(1.5*(1-float64(s.eye.Speed)/heldBelow)) * math.Exp(-distance/(2*heldBack))
		enlarged = 1 + max(0, min(distance, 495-distance/2))/125
	}
	switch {
	case kind.IsSignal():
		enlarged = 1 + distance/150
	case kind == signs.StationName || kind == signs.Finish || kind == signs.RadioBegins:
		enlarged, out = 1+min(distance, 200)/260, 5
		out += 1.9 * (enlarged - 1)
	case kind == signs.Kilometre:
		out = 2.6
	}
	f, around := s.camera.frameAt(shown), s.surroundingsAt(m.at)
	right, foot := side*(s.outerTrack(side, m.at, s.branchAt(m.at))+out+0.45*(enlarged-1)), ballastTop-0.2
	if sites := s.line.Scenery.SitesBetween(units.Length(m.at), units.Length(m.at)); len(sites) > 0 && kind == signs.StationName {
		foot = platformHeight
	}
	place := f.at(right, foot)
	stand := signs.Stand{Sheet: signs.Sheet{Canvas: &s.canvas, Sin: s.camera.sin, Cos: s.camera.cos, Air: s.air.veil}, Sign: &m.sign, Enlarged: enlarged}
	stand.Origin, stand.Scale = s.camera.project(place)

	// A board reflects the headlights, and stands out of the fog, for as far as the engine lets it be read.
	fading := func(sight units.Length) float64 { return ease((distance/float64(sight) - 1) / (signsFadeBy - 1)) }
	dark, lost := 1-around.daylight*(1-s.air.darkness), fading(s.sight.Boards)
	stand.Light = s.air.ambient.Scaled(around.daylight).Mix(rgb(0xfffaf0).Scaled(0.92-0.25*min(1, distance/float64(s.sight.Boards))), math.Sqrt(dark)*(1-lost))
	if kind.IsSignal() {
		lost = fading(s.sight.Lights)
	}
	veiled := s.air.lookUp(distance - sheltered)
	stand.Veiled = lerp(0.4*veiled, veiled, lost)
	return stand
}

func (s *Scene) paintSignalLights() {
	for i := range slices.Backward(s.shining) {
		s.shining[i].stand.Shine(s.shining[i].showing)
	}
}
