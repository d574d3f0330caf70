package signs

import "bogenschnell/cab/paint"

var (
	triangle = plate{halfHeight: 0.5, triangle: true}
	upright  = plate{halfWidth: 0.5, halfHeight: 0.62}
)

// The lamps of an Lf 1 rise to the left, under its plate (301.0501 2 (2)).
var lf1Lamps = [...]Spot{{0.36, 0.05}, {-0.36, 0.65}}

// paintBoard paints what stands on the post, and tells how far from the middle its posts are.
func paintBoard(s *Sheet, sign *Sign) (posts float64) {
	switch sign.Kind {
	case Lf1: // 301.0501 2 (2); the lamps are there by day too (2 (5))
		disc := s.Moved(0, 1.8, 1)
		disc.announce(sign.Text)
		disc.board(triangle, yellow, rim{white, 0.08})
		for _, lamp := range lf1Lamps {
			s.Disc(yellow.Scaled(0.5), lamp.Right, lamp.Up, 0.12)
			s.Disc(black, lamp.Right, lamp.Up, 0.22)
		}
		s.Stroke(black, 0.09, lf1Lamps[0], lf1Lamps[1])
		s.Stroke(steel, 0.08, Spot{}, Spot{0, 1})
	case Lf4: // 6 (2), 10 (2)
		disc := s.Moved(0, 0.9, 1)
		disc.announce(sign.Text)
		disc.board(triangle, white, rim{black, 0.06})
	case Lf6: // 8 (2)
		disc := s.Moved(0, 0.9, 1)
		disc.announce(sign.Text)
		disc.board(triangle, yellow, rim{white, 0.035}, rim{black, 0.06})
	case Ne2:
		paintNe2(s)
	case Ne3:
		paintNe3(s, sign.Stripes)
	case Kilometre:
		disc := s.Moved(0, 0.42, 1)
		disc.Write(black, sign.Text, 0.2, 0.29, 0.66)
		disc.Write(black, sign.Lower, -0.2, 0.29, 0.66)
		disc.board(plate{halfWidth: 0.39, halfHeight: 0.42}, white)
	case StationName, RadioBegins, Finish:
		return paintName(s, sign)
	default:
		disc := s.Moved(0, upright.halfHeight, 1)
		paintUpright(&disc, sign)
	}
	return 0
}

// announce writes the figure of a triangle. A long one stands higher, where there is more room.
func (s *Sheet) announce(figure string) {
	if len(figure) == 1 {
		s.Write(black, figure, 0.03, 0.6, 0.6)
	} else {
		s.Write(black, figure, 0.11, 0.46, 0.74)
	}
}

func paintUpright(s *Sheet, sign *Sign) {
	write := func(text string) { s.Write(black, text, 0, 0.76, 0.76) }
	switch sign.Kind {
	case Lf2: // 301.0501 4 (2)
		write("A")
		s.board(upright, yellow, rim{white, 0.07})
	case Lf3: // 5 (2)
		write("E")
		s.board(upright, white)
	case Lf5Letter: // 7 (2)
		write("A")
		s.board(upright, white)
	case Lf5Corners: // 11 (2)
		w, h := upright.halfWidth, upright.halfHeight
		for _, c := range [...]Spot{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}} {
			s.Polygon(black, Spot{c.Right * w, c.Up * h}, Spot{c.Right * (w - 0.36), c.Up * h}, Spot{c.Right * w, c.Up * (h - 0.42)})
		}
		s.board(upright, white)
	case Ne5: // 301.1401 5 (2)
		write("H")
		s.board(upright, white, rim{black, 0.06})
	default: // Lf 7: 301.0501 9 (2)
		write(sign.Text)
		s.board(upright, white, rim{black, 0.06})
	}
}

// paintNe2 paints two angles, one above the other, that touch with their tips (301.1401 2 (2)).
func paintNe2(foot *Sheet) {
	const w, h, thick = 0.33, 0.5, 0.17
	s := foot.Moved(0, 0.55, 1)
	for _, up := range [...]float64{1, -1} {
		s.Polygon(black, Spot{0, -0.01 * up}, Spot{w, (h - thick) * up}, Spot{w, h * up}, Spot{0, thick * up}, Spot{-w, h * up}, Spot{-w, (h - thick) * up})
	}
	s.board(plate{halfWidth: w + 0.05, halfHeight: h + 0.05}, white, rim{black, 0.05})
}

// paintNe3 paints a tall board with stripes that rise to the right (301.1401 3 (2), (3)).
func paintNe3(foot *Sheet, stripes int) {
	const w, h, pitch, thick, rise = 0.24, 1.05, 0.5, 0.22, 0.14
	s := foot.Moved(0, h, 1)
	for i := range stripes {
		low := (float64(i)-float64(stripes-1)/2)*pitch - thick/2
		s.Polygon(black, Spot{-w, low - rise}, Spot{w, low + rise}, Spot{w, low + rise + thick}, Spot{-w, low - rise + thick})
	}
	s.board(plate{halfWidth: w, halfHeight: h}, white)
}

func paintName(foot *Sheet, sign *Sign) (posts float64) {
	const tall, longest = 0.32, 1.9
	s, colour := foot.Moved(0, 0.34, 1), blue
	switch sign.Kind {
	case RadioBegins:
		colour = black
	case Finish:
		colour = green
	default:
	}
	half := min(longest, paint.TextWidth(sign.Text, tall*1.37)/2+0.3)
	s.Write(white, sign.Text, 0, tall, 2*half-0.4)
	s.board(plate{halfWidth: half, halfHeight: 0.34}, colour, rim{white, 0.025})
	return half - 0.25
}
