package signs

// Where the lamps sit in the heads, from the top of the mast.
var (
	hpGreen, hpRed, hpYellow = Spot{0.16, 1.38}, Spot{-0.16, 0.83}, Spot{0.16, 0.28}
	vrLower, vrUpper         = Spot{-0.38, 0.36}, Spot{0.38, 1.2}
	ksRed, ksGreen, ksYellow = Spot{0, 0.95}, Spot{-0.2, 0.42}, Spot{0.2, 0.42}
)

// A Ks main signal has its Zs 3 above the head, and a distant signal its Zs 3v below.
const (
	ksHeight     = 1.3
	figureHeight = 0.9
	figureGap    = 0.12
	lensRadius   = 0.14
)

// ksParts gives the sheets for the head and for the figure of a Ks signal.
func ksParts(s *Sheet, kind Kind) (head, figure Sheet) {
	if kind == KsMain {
		return *s, s.Moved(0, ksHeight+figureGap, 1)
	}
	return s.Moved(0, figureHeight+figureGap, 1), *s
}

func paintHead(s *Sheet, kind Kind) {
	switch kind {
	case HpSignal:
		s.lenses(hpGreen, hpRed, hpYellow)
		s.Polygon(black, Spot{-0.44, 0}, Spot{0.44, 0}, Spot{0.44, 1.52}, Spot{0.26, 1.72}, Spot{-0.26, 1.72}, Spot{-0.44, 1.52})
	case VrSignal:
		s.lenses(vrLower, vrUpper)
		s.Polygon(black, Spot{-0.7, 0.18}, Spot{-0.52, 0}, Spot{-0.14, 0}, Spot{0.7, 0.94}, Spot{0.7, 1.38}, Spot{0.52, 1.56}, Spot{0.14, 1.56}, Spot{-0.7, 0.62})
		s.Stroke(steel, 0.16, Spot{}, Spot{0, 0.5})
	default:
		head, figure := ksParts(s, kind)
		if kind == KsMain {
			head.lenses(ksRed, ksGreen)
		} else {
			head.lenses(ksGreen, ksYellow)
		}
		head.Rect(black, 0.45, 0, ksHeight)
		figure.Rect(black, 0.38, 0, figureHeight)
		s.Stroke(steel, 0.14, Spot{}, Spot{0, ksHeight + figureHeight})
	}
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
func paintMast(s *Sheet, sign *Sign) {
	top := sign.postHeight()
	if sign.Kind == HpSignal || sign.Kind == KsMain {
		name := s.Moved(0, 3.12, 1)
		name.Write(black, sign.Text, 0, 0.22, 0.56)
		name.board(plate{halfWidth: 0.34, halfHeight: 0.2}, white, rim{black, 0.02})
		s.Rect(red, 0.13, 1.85, 2.3)
		s.Rect(white, 0.13, 1.4, 2.75)
	} else {
		board := s.Moved(0, 0.9, 1.15)
		paintNe2(&board)
	}
	s.Stroke(steel.Scaled(1.35), 0.05, Spot{-0.055, 0.35}, Spot{-0.055, top})
	s.Stroke(steel, 0.17, Spot{0, 0.35}, Spot{0, top})
	s.Rect(steel.Scaled(0.6), 0.5, top-0.1, top-0.03) // the landing under the head
	s.Rect(steel.Scaled(1.15), 0.2, -0.4, 0.35)
}
