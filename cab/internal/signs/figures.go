package signs

import (
	"math"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine/line"
)

// digits are the lines that the lamps of a Zs 3 form. They stay bright where a letter would be too thin.
var digits = [10][]Spot{
	{{-1, 1}, {-1, 5}, {0, 6}, {1, 6}, {2, 5}, {2, 1}, {1, 0}, {0, 0}, {-1, 1}},
	{{-0.5, 4.6}, {1, 6}, {1, 0}},
	{{-1, 5}, {0, 6}, {1, 6}, {2, 5}, {2, 4}, {-1, 0}, {2, 0}},
	{{-1, 5.3}, {0, 6}, {1, 6}, {2, 5}, {2, 4}, {0.3, 3}, {2, 2}, {2, 1}, {1, 0}, {0, 0}, {-1, 0.7}},
	{{1.3, 0}, {1.3, 6}, {-1.2, 1.8}, {2.3, 1.8}},
	{{2, 6}, {-1, 6}, {-1, 3.5}, {1, 3.5}, {2, 2.5}, {2, 1}, {1, 0}, {0, 0}, {-1, 0.7}},
	{{1.6, 6}, {0.2, 5.8}, {-1, 4}, {-1, 1}, {0, 0}, {1, 0}, {2, 1}, {2, 2.4}, {1, 3.4}, {-1, 3.1}},
	{{-1, 6}, {2, 6}, {0, 0}},
	{{0, 3}, {-1, 4}, {-1, 5}, {0, 6}, {1, 6}, {2, 5}, {2, 4}, {1, 3}, {0, 3}, {-1, 2}, {-1, 1}, {0, 0}, {1, 0}, {2, 1}, {2, 2}, {1, 3}},
	{{-0.6, 0}, {0.8, 0.2}, {2, 2}, {2, 5}, {1, 6}, {0, 6}, {-1, 5}, {-1, 3.6}, {0, 2.6}, {2, 2.9}},
}

func figureHalfWidth(figure int) float64 {
	if figure >= 10 {
		return 0.6
	}
	return 0.38
}

// shineFigures shows a Zs 3 in white, and a Zs 3v in yellow (301.0301 5, 6).
func shineFigures(face *Sheet, sign *Sign, showing Showing) {
	p, announced := sign.parts(), showing.Aspect
	if sign.isMain() {
		announced = showing.Next
	}
	if p.zs3 != absent && showing.Aspect == line.Slow {
		shineFigure(face.Moved(0, p.zs3, 1), sign.Figure, white, showing.Dark)
	}
	if p.zs3v != absent && announced == line.Slow {
		shineFigure(face.Moved(0, p.zs3v, 1), sign.announcedFigure(), lightYellow, showing.Dark)
	}
}

func shineFigure(s Sheet, figure int, colour raster.Colour, dark float64) {
	s.Light, s.Veiled = white, 0
	s.Rect(black, figureHalfWidth(figure), 0, figureHeight)
	s.Canvas.Glow(s.At(0, figureHeight/2), s.Scale*1.1, Halo, colour, 0.1+0.2*dark, raster.Unhidden)
	if figure >= 10 {
		s.strokeDigit(figure/10, -0.34, colour)
		s.strokeDigit(figure%10, 0.22, colour)
	} else {
		s.strokeDigit(figure, 0, colour)
	}
}

func (s *Sheet) strokeDigit(digit int, middle float64, colour raster.Colour) {
	width, points := max(0.09, 1.2/s.Scale), digits[digit]
	place := func(p Spot) Spot { return Spot{middle + (p.Right-0.5)*0.14, 0.12 + p.Up*0.11} }
	for i := 1; i < len(points); i++ {
		from, to := place(points[i-1]), place(points[i])
		// Each line reaches a little into the next, which closes the corners.
		reach := width / 3 / math.Hypot(to.Right-from.Right, to.Up-from.Up)
		right, up := (to.Right-from.Right)*reach, (to.Up-from.Up)*reach
		s.Stroke(colour, width, Spot{from.Right - right, from.Up - up}, Spot{to.Right + right, to.Up + up})
	}
}
