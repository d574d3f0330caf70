package scene

import (
	"slices"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/cab/internal/signs"
)

// lampWhite is paler than any signal's yellow, so that the two cannot be mistaken.
var lampWhite = rgb(0xffeccb)

// lamp is a light that is no signal. It glows as far as nothing hides it.
type lamp struct {
	at           raster.Point
	radius, halo float64
	strength     float64
	probe        raster.Probe
}

// addLamp notes a lamp of some radius in metres, before its housing is painted.
func (s *Scene) addLamp(p vec, radius, strength float64) {
	strength *= 1 - s.air.fogAt(0.7*(p.ahead-s.near.sheltered))
	if p.ahead < nearest || strength < 0.05 {
		return
	}
	at, scale := s.camera.project(p)
	unit := s.camera.height / 344
	mist := max(s.air.fogginess, 0.4*float64(btoi(s.air.rain)))
	halo := min(radius*scale*9+6*unit, 52*unit) * (1 + 0.35*mist)
	s.lamps = append(s.lamps, lamp{at, max(radius*scale, 1.2*unit), halo, strength, s.canvas.Probe(at)})
}

func (s *Scene) paintLamps() {
	for _, l := range slices.Backward(s.lamps) {
		s.canvas.Glow(l.at, l.halo, signs.Halo, rgb(0xffdca0), 0.62*l.strength, l.probe)
		s.canvas.Glow(l.at, l.radius*1.25, signs.Bulb, lampWhite, 1.6*l.strength, l.probe)
	}
}
