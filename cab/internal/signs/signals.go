package signs

// Where the lamps sit, from the foot of their head.
var (
	hpGreen, hpRed, hpYellow  = Spot{0.16, 1.38}, Spot{-0.16, 0.83}, Spot{0.16, 0.28}
	vrLower, vrUpper, vrWhite = Spot{-0.38, 0.36}, Spot{0.38, 1.2}, Spot{-0.42, 1.2}
	ksRed, ksGreen, ksYellow  = Spot{0, 1.0}, Spot{-0.2, 0.52}, Spot{0.2, 0.52}
	ksWhite                   = Spot{-0.27, 0.15}
	// The three lamps of a Zs 1 form an A, and those of a Zs 7 a V.
	zs1Lamps = [3]Spot{{-0.24, 0.14}, {0.24, 0.14}, {0, 0.5}}
	zs7Lamps = [3]Spot{{-0.24, 0.5}, {0.24, 0.5}, {0, 0.14}}
	zs1Flash = Spot{0, 0.32}
)

const (
	hpHeight, vrHeight, ksHeight = 1.72, 1.56, 1.3
	figureHeight, lampBoxHeight  = 0.9, 0.64
	gap                          = 0.07
	lensRadius                   = 0.14
	absent                       = -1
)

// parts are the heights at which the parts of a signal begin, from the top of its mast upwards. Each may be absent, but for the head.
type parts struct {
	zs3v    float64
	vr      float64 // the distant signal under an H/V main signal (301.0003 1 (7))
	lampBox float64 // for Zs 1 and Zs 7
	head    float64
	zs3     float64
	top     float64
}

func (s *Sign) isMain() bool { return s.Kind == HpSignal || s.Kind == KsMain }

// announcedFigure is that of the Zs 3v.
func (s *Sign) announcedFigure() int {
	if s.isMain() {
		return s.NextFigure
	}
	return s.Figure
}

func (s *Sign) parts() (p parts) {
	stack := func(present bool, height float64) float64 {
		if !present {
			return absent
		}
		p.top += height + gap
		return p.top - height - gap
	}
	p.zs3v = stack(s.announcedFigure() > 0, figureHeight)
	p.vr = stack(s.Kind == HpSignal && s.Announces, vrHeight)
	p.lampBox = stack(s.isMain(), lampBoxHeight)
	p.head = stack(true, [...]float64{HpSignal: hpHeight, VrSignal: vrHeight, KsMain: ksHeight, KsDistant: ksHeight}[s.Kind])
	p.zs3 = stack(s.isMain() && s.Figure > 0, figureHeight)
	return p
}

func paintHeads(s *Sheet, sign *Sign) {
	p := sign.parts()
	switch head := s.Moved(0, p.head, 1); sign.Kind {
	case HpSignal:
		head.lenses(hpGreen, hpRed, hpYellow)
		head.Polygon(black, Spot{-0.44, 0}, Spot{0.44, 0}, Spot{0.44, 1.52}, Spot{0.26, hpHeight}, Spot{-0.26, hpHeight}, Spot{-0.44, 1.52})
	case VrSignal:
		paintVr(&head, sign.Repeater)
	default:
		if head.lenses(ksGreen); sign.Kind == KsMain {
			head.lenses(ksRed)
		}
		if sign.Kind == KsDistant || sign.Announces {
			head.lenses(ksYellow)
		}
		head.Rect(black, 0.45, 0, ksHeight)
	}
	if p.vr != absent {
		vr := s.Moved(0, p.vr, 1)
		paintVr(&vr, false)
	}
	if p.lampBox != absent {
		s.Rect(black, 0.4, p.lampBox, p.lampBox+lampBoxHeight)
	}
	if p.zs3 != absent {
		s.Rect(black, figureHalfWidth(sign.Figure), p.zs3, p.zs3+figureHeight)
	}
	if p.zs3v != absent {
		s.Rect(black, figureHalfWidth(sign.announcedFigure()), p.zs3v, p.zs3v+figureHeight)
	}
	s.Stroke(steel, 0.15, Spot{}, Spot{0, max(0.5, p.top-1)})
}

func paintVr(s *Sheet, repeater bool) {
	if s.lenses(vrLower, vrUpper); repeater {
		s.Disc(black, vrWhite.Right, vrWhite.Up, 0.24)
		s.Stroke(black, 0.12, vrWhite, Spot{0, 0.8})
	}
	s.Polygon(black, Spot{-0.7, 0.18}, Spot{-0.52, 0}, Spot{-0.14, 0}, Spot{0.7, 0.94}, Spot{0.7, 1.38}, Spot{0.52, vrHeight}, Spot{0.14, vrHeight}, Spot{-0.7, 0.62})
}

func (s *Sheet) lenses(lamps ...Spot) {
	const worthIt = 9 // pixels for a metre
	if s.Scale > worthIt {
		for _, lamp := range lamps {
			s.Disc(lens, lamp.Right, lamp.Up, lensRadius)
		}
	}
}

// paintMast gives a main signal its name and its white-red-white plate (301.0002 8 (1) a), and a distant signal its Ne 2 (301.0003 2 (5)).
// A repeater has none (2 (11)), and a Ks main signal that announces the next has a yellow triangle (301.0002 8 (1) f).
func paintMast(s *Sheet, sign *Sign) {
	top := sign.postHeight()
	if sign.Kind == KsMain && sign.Announces {
		s.Polygon(yellow, Spot{-0.17, 1.12}, Spot{0.17, 1.12}, Spot{0, 0.5})
	}
	if sign.isMain() {
		name := s.Moved(0, 2.92, 1)
		name.Write(black, sign.Text, 0, 0.22, 0.56)
		name.board(plate{halfWidth: 0.34, halfHeight: 0.2}, white, rim{black, 0.02})
		s.Rect(red, 0.13, 1.67, 2.12)
		s.Rect(white, 0.13, 1.22, 2.57)
	} else if !sign.Repeater {
		board := s.Moved(0, 0.9, 1.15)
		paintNe2(&board)
	}
	s.Stroke(steel.Scaled(1.35), 0.05, Spot{-0.055, 0.35}, Spot{-0.055, top})
	s.Stroke(steel, 0.17, Spot{0, 0.35}, Spot{0, top})
	s.Rect(steel.Scaled(0.6), 0.5, top-0.1, top-0.03) // the landing under the head
	s.Rect(steel.Scaled(1.15), 0.2, -0.4, 0.35)
}
