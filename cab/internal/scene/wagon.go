package scene

import (
	"bogenschnell/cab/internal/signs"
	"bogenschnell/engine"
	"bogenschnell/engine/radio"
)

var wagonBrown = rgb(0x74392a)

func banks(setup *engine.Setup) bool { return setup.Radio.Role == radio.AsBanker }

// paintTrainAhead draws the last wagon of the banked train, which draws away once the banking is over.
func (s *Scene) paintTrainAhead() {
	const near, sight = 22, 500 // further than it is, so that some track stays in sight
	distance := near + max(0, s.camera.position-s.bankedTo)
	if !s.banking || distance > sight {
		return
	}
	o := solid{frame: s.camera.frameAt(distance), around: s.surroundingsAt(s.camera.position + distance)}
	wagon := s.sheetOn(&o)
	at := func(right, up float64) signs.Spot { return signs.Spot{Right: right, Up: up} }
	for _, side := range sides {
		plate := wagon.Moved(1.12*side, 1.75, 1) // the tail signal, Zg 2
		plate.Polygon(white, at(-0.15, 0.22), at(0, 0), at(-0.15, -0.22))
		plate.Polygon(white, at(0.15, 0.22), at(0, 0), at(0.15, -0.22))
		plate.Rect(barrierRed, 0.15, -0.22, 0.22)
		wagon.Disc(rgb(0x50555a), 0.88*side, 1.05, 0.22)
		wagon.Stroke(wagonBrown.Scaled(0.65), 0.1, at(0.5*side, 1.25), at(0.5*side, 3.7))
		wagon.Stroke(wagonBrown.Scaled(0.65), 0.08, at(1.41*side, 1.25), at(1.41*side, 3.4))
	}
	wagon.Stroke(black, 0.09, at(0, 0.55), at(0, 1.1))
	wagon.Rect(rgb(0x2a2523), 1.42, 0.85, 1.25)
	wagon.Polygon(rgb(0x565b62), at(-1.5, 3.35), at(-1.05, 3.8), at(0, 4), at(1.05, 3.8), at(1.5, 3.35), at(1, 3.66), at(0, 3.85), at(-1, 3.66))
	wagon.Polygon(wagonBrown, at(-1.45, 1.25), at(-1.45, 3.38), at(-1, 3.7), at(0, 3.9), at(1, 3.7), at(1.45, 3.38), at(1.45, 1.25))
	wagon.Rect(black, 0.85, 0.3, 0.9)
	wagon.Stroke(black, 0.15, at(-halfGauge, 0), at(-halfGauge, 0.9))
	wagon.Stroke(black, 0.15, at(halfGauge, 0), at(halfGauge, 0.9))
}
