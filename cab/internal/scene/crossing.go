package scene

import (
	"bogenschnell/cab/internal/signs"
	"bogenschnell/engine/line"
)

var (
	barrierRed = rgb(0xd2281e)
	white      = rgb(0xffffff)
	black      = rgb(0x111214)
	glassDark  = rgb(0x232c38)
	carColours = []colour{rgb(0xb8bcc2), rgb(0x1f4f94), rgb(0xa3271f), rgb(0xe8e6df), rgb(0x2d3338)}
)

// paintCrossing paints the closed barriers of a level crossing, its crosses and hut, and perhaps a car that waits.
func (s *Scene) paintCrossing(f *fixture) {
	const stripes, width = 8, float64(line.CrossingWidth)
	if f.at+width < s.camera.position+nearest {
		return
	}
	for side, sign := range sides {
		out := sign * (s.outerTrack(sign, f.at, 0) + pathWidth + 1.2)
		o := s.solidAt(f.at, out, -0.2)
		if !s.passed(f) {
			post := s.solidAt(f.at, out+sign*1.3, -0.5)
			sheet := s.sheetOn(&post)
			paintStAndrewsCross(&sheet)
		}
		s.box(&o, 0.5, 0.22, -0.3, 1.2, concrete)
		t := s.tintOf(&o, 1, 0)
		for i := range stripes {
			c := [...]colour{barrierRed, white}[i&1]
			s.rod(o.local(0.5+width*float64(i)/stripes, 0, 1), o.local(0.5+width*float64(i+1)/stripes, 0, 1), 0.15, t.of(c))
		}
		if luck := s.relief.chance(f.seed, 700+side); luck < 0.6 && !s.passed(f) {
			at := f.at + width/2 + 2*sign
			car := s.solidAt(at, out+sign*5, s.groundAt(s.far.at, out+sign*5)*0.6)
			sheet := s.sheetOn(&car)
			paintCar(&sheet, pick(carColours, luck/0.6), -sign)
			s.addLamp(car.local(-0.5, -sign*2.15, 0.68), 0.08, s.air.darkness)
		}
	}
}

func paintStAndrewsCross(s *signs.Sheet) {
	const middle, w, h = 3.0, 0.33, 0.6
	for _, tip := range [...]signs.Spot{{Right: w, Up: h}, {Right: -w, Up: h}, {Right: w, Up: -h}, {Right: -w, Up: -h}} {
		inner, outer := signs.Spot{Right: tip.Right * 0.55, Up: middle + tip.Up*0.55}, signs.Spot{Right: tip.Right, Up: middle + tip.Up}
		s.Stroke(barrierRed, 0.12, inner, outer)
		s.Stroke(white, 0.12, signs.Spot{Up: middle}, inner)
	}
	s.Rect(black, 0.17, 1.65, 2.3)
	s.Stroke(railing, 0.09, signs.Spot{}, signs.Spot{Up: middle})
}

// paintCar paints one from the side. It points to the right for a heading of 1, and to the left for -1.
func paintCar(s *signs.Sheet, body colour, heading float64) {
	at := func(forward, up float64) signs.Spot { return signs.Spot{Right: forward * heading, Up: up} }
	for _, wheel := range [...]float64{-1.3, 1.35} {
		s.Disc(railing, wheel*heading, 0.32, 0.17)
		s.Disc(black, wheel*heading, 0.32, 0.34)
	}
	s.Polygon(glassDark, at(-1.65, 0.98), at(-1.35, 1.36), at(-0.45, 1.38), at(-0.45, 0.98))
	s.Polygon(glassDark, at(-0.35, 0.98), at(-0.35, 1.38), at(0.3, 1.36), at(0.92, 0.98))
	s.Polygon(body, at(-2.05, 0.28), at(-2.05, 0.9), at(-1.55, 1.44), at(0.35, 1.46), at(1.15, 0.98), at(2, 0.8), at(2.12, 0.28))
}
