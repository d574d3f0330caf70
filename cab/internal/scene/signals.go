package scene

import (
	"image/color"

	"bogenschnell/cab/paint"
	"bogenschnell/engine/line"
)

var (
	lightRed    = paint.RGB(0xff3226)
	lightYellow = paint.RGB(0xffc21a)
	lightGreen  = paint.RGB(0x2bf58a)
	mastRed     = paint.RGB(0xd22c22)
)

// aspectOf is what a mast shows, or nothing while it is too far to be made out.
func (s *Scene) aspectOf(m *mark) line.Aspect {
	for _, signal := range s.eye.Signals.All() {
		if signal.Post == m.post {
			return signal.Aspect
		}
	}
	return ""
}

// paintSignal draws a light signal, and names its aspect, so that none rests on colour alone.
func (s *Scene) paintSignal(m *mark, distance float64) {
	const right = 3.4
	b, aspect := s.signAt(distance, right), s.aspectOf(m)
	b.rect(post, 0.07, 0, 4)
	if m.post.Distant {
		b.distantBoard()
	} else {
		b.rect(white, 0.13, 1.5, 3.1)
		b.rect(mastRed, 0.13, 2.03, 2.57)
	}
	switch ks := s.setup.Line.Signals[m.post.Signal].Ks; {
	case ks:
		b.ksHead(aspect, m.post.Distant, s.eye.Blink)
	case m.post.Distant:
		b.distantHead(aspect)
	default:
		b.mainHead(aspect)
	}
	if aspect != "" {
		s.tags = append(s.tags, tag{b.at(0.6, 4.2), s.camera.height / 8, 0.5, m.aspects[aspect], 1})
	}
}

func (s sign) light(colour color.NRGBA, right, up float64) {
	radius := max(0.2*s.scale, s.camera.height/130)
	s.painter.Disc(paint.Faded(colour, 0.3), s.at(right, up), 1.7*radius)
	s.painter.Disc(colour, s.at(right, up), radius)
}

// distantBoard is the Ne 2, with its two angles that meet at their tips.
func (s sign) distantBoard() {
	s.rect(black, 0.42, 0.5, 1.9)
	s.rect(white, 0.37, 0.55, 1.85)
	s.painter.Stroke(s.seen(black), 0.07*s.scale, s.at(-0.37, 0.55), s.at(0.37, 1.85))
	s.painter.Stroke(s.seen(black), 0.07*s.scale, s.at(0.37, 0.55), s.at(-0.37, 1.85))
}

func (s sign) mainHead(aspect line.Aspect) {
	s.rect(black, 0.45, 3.3, 5.1)
	switch aspect {
	case line.Stop:
		s.light(lightRed, 0, 4.2)
	case line.Slow:
		s.light(lightYellow, 0, 3.65)
		fallthrough
	case line.Proceed:
		s.light(lightGreen, 0, 4.75)
	}
}

func (s sign) distantHead(aspect line.Aspect) {
	s.painter.Polygon(s.seen(black), s.at(-0.8, 3.2), s.at(0, 3.2), s.at(0.8, 4.8), s.at(0, 4.8))
	if aspect == "" {
		return
	}
	lower, upper := lightYellow, lightGreen
	switch aspect {
	case line.Stop:
		upper = lightYellow
	case line.Proceed:
		lower = lightGreen
	}
	s.light(lower, -0.24, 3.55)
	s.light(upper, 0.24, 4.45)
}

// ksHead shows a slow aspect as Ks 1 with the figure 4: steady with Zs 3 above,
// or, at the distant signal, flashing with Zs 3v below.
func (s sign) ksHead(aspect line.Aspect, distant, blink bool) {
	s.rect(black, 0.5, 3.5, 4.9)
	switch {
	case aspect == "":
	case aspect == line.Stop && distant:
		s.light(lightYellow, 0, 4.2)
	case aspect == line.Stop:
		s.light(lightRed, 0, 4.5)
	case aspect == line.Proceed || !distant || blink:
		s.light(lightGreen, 0, 4.2)
	}
	if aspect != line.Slow {
		return
	}
	colour, up := white, 5.45
	if distant {
		colour, up = lightYellow, 2.95
	}
	s.rect(black, 0.42, up-0.48, up+0.48)
	s.write(colour, "4", up, 0.95, 0.8)
}

func (s sign) triangle(colour color.NRGBA, label string) {
	s.painter.Polygon(s.seen(black), s.at(-1.15, 3.7), s.at(1.15, 3.7), s.at(0, 1.7))
	s.painter.Polygon(s.seen(colour), s.at(-0.98, 3.6), s.at(0.98, 3.6), s.at(0, 1.9))
	s.write(black, label, 3.1, 0.95, 0.95)
}

func (s sign) plate(colour, rim color.NRGBA, label string) {
	s.rect(rim, 0.68, 1.9, 3.5)
	s.rect(colour, 0.6, 1.98, 3.42)
	if label != "" {
		s.write(black, label, 2.7, 1.2, 1.05)
	}
}

// paintBoard draws a speed board. An announcing one is named too, since Lf 1 and
// Lf 6 look much alike and only one of them is void under Ü.
func (s *Scene) paintBoard(m *mark, distance float64) {
	b := s.signAt(distance, 4.2)
	b.rect(post, 0.05, 0, 2.2)
	switch m.board {
	case line.Lf1:
		b.triangle(lfYellow, m.label)
		b.light(lightYellow, -0.4, 0.9)
		b.light(lightYellow, 0.4, 1.4)
	case line.Lf6:
		b.triangle(lfYellow, m.label)
	case line.Lf4:
		b.triangle(white, m.label)
	case line.Lf2:
		b.plate(lfYellow, white, "A")
	case line.Lf3:
		b.plate(white, white, "E")
	case line.Lf5:
		b.lf5()
	case line.Lf7:
		b.plate(white, black, m.label)
	}
	if m.board.Announces() {
		s.tags = append(s.tags, tag{b.at(1, 3), s.camera.height / 12, 0, string(m.board), (tagSight - distance) / 40})
	}
}

// lf5 has a letter after DS 301, and black corners after DV 301.
func (s sign) lf5() {
	if s.setup.Line.BoardStyle == line.Lf4DS301 {
		s.plate(white, white, "A")
		return
	}
	s.plate(white, white, "")
	for _, side := range [...]float64{-1, 1} {
		s.painter.Polygon(s.seen(black), s.at(side*0.68, 3.5), s.at(side*0.2, 3.5), s.at(side*0.68, 3.0))
		s.painter.Polygon(s.seen(black), s.at(side*0.68, 1.9), s.at(side*0.2, 1.9), s.at(side*0.68, 2.4))
	}
}
