package signs

import (
	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine/line"
)

var (
	lightRed    = raster.RGB(0xff2a1e)
	lightYellow = raster.RGB(0xffc21a)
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
}

// lights lists the lamps that burn. An unused entry has no colour.
func lights(kind Kind, showing Showing) [2]light {
	aspect := showing.Aspect
	switch {
	case kind == Lf1 && showing.NightSign:
		return [2]light{{lf1Lamps[0], lightYellow}, {lf1Lamps[1], lightYellow}}
	case !kind.IsSignal() || aspect == "":
		return [2]light{}
	case kind == HpSignal:
		return hpLights[aspect]
	case kind == VrSignal:
		return vrLights[aspect]
	case aspect == line.Stop && kind == KsMain:
		return [2]light{{ksRed, lightRed}}
	case aspect == line.Stop: // Ks 2
		return [2]light{{ksYellow, lightYellow}}
	case aspect == line.Slow && kind == KsDistant && !showing.Blink: // Ks 1 flashes with a Zs 3v (301.0102 2 (3))
		return [2]light{}
	default:
		return [2]light{{ksGreen, lightGreen}}
	}
}

var (
	hpLights = map[line.Aspect][2]light{ // 301.0101 2 to 4
		line.Stop:    {{hpRed, lightRed}},
		line.Proceed: {{hpGreen, lightGreen}},
		line.Slow:    {{hpGreen, lightGreen}, {hpYellow, lightYellow}},
	}
	vrLights = map[line.Aspect][2]light{ // 301.0201 2 to 4
		line.Stop:    {{vrLower, lightYellow}, {vrUpper, lightYellow}},
		line.Proceed: {{vrLower, lightGreen}, {vrUpper, lightGreen}},
		line.Slow:    {{vrLower, lightYellow}, {vrUpper, lightGreen}},
	}
)

// Shine paints the lights, on a canvas that is laying things on top. Nothing hides them.
func (s *Stand) Shine(showing Showing) {
	const smallest = 1.9 // pixels
	head, kind := s.face(), s.Sign.Kind
	var figure Sheet
	if kind == KsMain || kind == KsDistant {
		head, figure = ksParts(&head, kind)
	}
	// From afar a lamp outshines its lens.
	radius := max(smallest, head.Scale*lensRadius*min(2.3, 1.2+(s.Enlarged-1)/2))
	burning, glare := lights(kind, showing), max(showing.Dark, showing.Mist)
	for _, l := range burning {
		if l.colour != (raster.Colour{}) {
			s.Canvas.Glow(head.At(l.Right, l.Up), radius*(3.2+4*glare), Halo, l.colour, 0.45+0.25*showing.Dark, raster.Unhidden)
		}
	}
	for _, l := range burning { // against a bright sky, a small lamp needs its black ground back
		if l.colour != (raster.Colour{}) {
			s.Canvas.Glow(head.At(l.Right, l.Up), radius*1.8, Bulb, black, 0.85*(1-showing.Dark*showing.Dark)*raster.Clamp(s.Enlarged-1.4), raster.Unhidden)
		}
	}
	for _, l := range burning {
		if at := head.At(l.Right, l.Up); l.colour != (raster.Colour{}) {
			s.Canvas.Glow(at, radius, Bulb, l.colour, 1, raster.Unhidden)
			s.Canvas.Glow(at, radius*0.75, Halo, white, (radius-2.5)/3, raster.Unhidden)
		}
	}
	if figure.Canvas != nil && showing.Aspect == line.Slow {
		shineFigure(&figure, kind, showing)
	}
}

// shineFigure shows 40 km/h: white as a Zs 3, or yellow as a Zs 3v (301.0301 5, 6).
func shineFigure(s *Sheet, kind Kind, showing Showing) {
	colour := white
	if kind == KsDistant {
		colour = lightYellow
	}
	s.Light, s.Veiled = white, 0
	s.Rect(black, 0.38, 0, figureHeight)
	s.Canvas.Glow(s.At(0, figureHeight/2), s.Scale*1.1, Halo, colour, 0.1+0.2*showing.Dark, raster.Unhidden)
	// Strokes, as the lamps of the real one form them, stay bright where a letter would be too thin.
	width := max(0.1, 1.35/s.Scale)
	s.Stroke(colour, width, Spot{0.04, 0.8}, Spot{-0.23, 0.28})
	s.Stroke(colour, width, Spot{-0.26, 0.31}, Spot{0.29, 0.31})
	s.Stroke(colour, width, Spot{0.13, 0.54}, Spot{0.13, 0.09})
}
