package signs

import (
	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine/line"
)

var (
	lightRed    = raster.RGB(0xff2a1e)
	lightYellow = raster.RGB(0xffc21a)
	lightWhite  = raster.RGB(0xf4f6ff)
	lightGreen  = raster.RGB(0x1ef58c)
)

// How a lamp and the light around it fade outwards.
var (
	Bulb = raster.NewFalloff(func(r float64) float64 { return (1 - r) * 3.2 })
	Halo = raster.NewFalloff(func(r float64) float64 { return (1 - r) * (1 - r) / (1 + 5*r*r) * 1.25 })
)

type light struct {
	Spot
	colour raster.Colour
	small  bool
}

// burning is the lamps of a sign that are lit.
type burning struct {
	all   [6]light
	count int
}

// add lights lamps of a part that begins at a height.
func (b *burning) add(foot float64, colour raster.Colour, small bool, lamps ...Spot) {
	for _, lamp := range lamps {
		b.all[b.count] = light{Spot{lamp.Right, foot + lamp.Up}, colour, small}
		b.count++
	}
}

// withFigure is the H/V aspect that goes with a figure: above 60 km/h that is Hp 1 or Vr 1 (483.0101A01, 3).
func withFigure(aspect line.Aspect, figure int) line.Aspect {
	if aspect == line.Slow && figure > 6 {
		return line.Proceed
	}
	return aspect
}

func lights(sign *Sign, showing Showing) (b burning) {
	if sign.Kind == Lf1 && showing.NightSign {
		b.add(0, lightYellow, false, lf1Lamps[:]...)
	}
	aspect := showing.Aspect
	if !sign.Kind.IsSignal() || aspect == "" || aspect == line.Dark {
		return b
	}
	p := sign.parts()
	switch sign.Kind {
	case HpSignal:
		b.addHp(p.head, withFigure(aspect, sign.Figure))
		b.addVr(p.vr, withFigure(showing.Next, sign.NextFigure))
	case VrSignal:
		if b.addVr(p.head, withFigure(aspect, sign.Figure)); sign.Repeater { // 301.0003 2 (11) a
			b.add(p.head, lightWhite, true, vrWhite)
		}
	case KsMain:
		b.addKsMain(p.head, showing)
	default:
		if b.addKs(p.head, aspect, showing.Blink); sign.Repeater && aspect != line.Proceed { // 301.0102 1 (4)
			b.add(p.head, lightWhite, true, ksWhite)
		}
	}
	switch { // 301.0301 2 (2), 8 (2)
	case aspect == line.Zs7:
		b.add(p.lampBox, lightYellow, true, zs7Lamps[:]...)
	case aspect == line.Zs1 && sign.Kind == HpSignal:
		b.add(p.lampBox, lightWhite, true, zs1Lamps[:]...)
	case aspect == line.Zs1 && showing.Blink:
		b.add(p.lampBox, lightWhite, false, zs1Flash)
	}
	return b
}

// addHp follows 301.0101 2 to 4.
func (b *burning) addHp(foot float64, aspect line.Aspect) {
	if aspect.Regular() == line.Stop {
		b.add(foot, lightRed, false, hpRed)
	}
	if aspect.Regular() != line.Stop || aspect == line.Doubtful {
		b.add(foot, lightGreen, false, hpGreen)
	}
	if aspect == line.Slow {
		b.add(foot, lightYellow, false, hpYellow)
	}
}

// addVr follows 301.0201 2 to 4.
func (b *burning) addVr(foot float64, aspect line.Aspect) {
	switch aspect {
	case line.Stop:
		b.add(foot, lightYellow, false, vrLower, vrUpper)
	case line.Proceed:
		b.add(foot, lightGreen, false, vrLower, vrUpper)
	case line.Slow:
		b.add(foot, lightYellow, false, vrLower)
		b.add(foot, lightGreen, false, vrUpper)
	default:
	}
}

func (b *burning) addKsMain(foot float64, showing Showing) {
	switch {
	case showing.Aspect.Regular() == line.Stop:
		if b.add(foot, lightRed, false, ksRed); showing.Aspect == line.Doubtful {
			b.add(foot, lightGreen, false, ksGreen)
		}
	case showing.Next != line.Dark:
		b.addKs(foot, showing.Next, showing.Blink)
	}
}

// addKs shows what is announced: Ks 2, or Ks 1, which flashes with a Zs 3v (301.0102 2, 3).
func (b *burning) addKs(foot float64, announced line.Aspect, blink bool) {
	if announced == line.Stop {
		b.add(foot, lightYellow, false, ksYellow)
	} else if announced != line.Slow || blink {
		b.add(foot, lightGreen, false, ksGreen)
	}
}

// Shine paints the lights, on a canvas that is laying things on top. Nothing hides them.
func (s *Stand) Shine(showing Showing) {
	const smallest = 1.9 // pixels
	face, sign := s.face(), s.Sign
	// From afar a lamp outshines its lens.
	full := max(smallest, face.Scale*lensRadius*min(2.3, 1.2+(s.Enlarged-1)/2))
	radiusOf := func(l light) float64 {
		if l.small {
			return max(0.7*smallest, face.Scale*0.115)
		}
		return full
	}
	lit, glare := lights(sign, showing), max(showing.Dark, showing.Mist)
	for _, l := range lit.all[:lit.count] {
		if !l.small { // the glow would blur the shape that small lamps form
			s.Canvas.Glow(face.At(l.Right, l.Up), full*(3.2+4*glare), Halo, l.colour, 0.45+0.25*showing.Dark, raster.Unhidden)
		}
	}
	for _, l := range lit.all[:lit.count] { // against a bright sky, a small lamp needs its black ground back
		s.Canvas.Glow(face.At(l.Right, l.Up), radiusOf(l)*1.8, Bulb, black, 0.85*(1-showing.Dark*showing.Dark)*raster.Clamp(s.Enlarged-1.4), raster.Unhidden)
	}
	for _, l := range lit.all[:lit.count] {
		at, radius := face.At(l.Right, l.Up), radiusOf(l)
		s.Canvas.Glow(at, radius, Bulb, l.colour, 1, raster.Unhidden)
		s.Canvas.Glow(at, radius*0.75, Halo, white, (radius-2.5)/3, raster.Unhidden)
	}
	if sign.Kind.IsSignal() {
		shineFigures(&face, sign, showing)
	}
}
