package scene

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strconv"

	"bogenschnell/assets/text"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
)

var (
	white       = paint.RGB(0xffffff)
	black       = paint.RGB(0x111111)
	post        = paint.RGB(0x55595e)
	lfYellow    = paint.RGB(0xffc400)
	stationBlue = paint.RGB(0x10306e)
	finishGreen = paint.RGB(0x1d7a4c)
)

type markKind uint8

const (
	kilometreMark markKind = iota
	boardMark
	signalMark
	stopMark
	stationMark
	finishMark
	dataPointMark
	magnetMark
	radioMark
)

// mark is something at the trackside that a driver reads.
type mark struct {
	at           float64
	kind         markKind
	label, lower string
	hardware     line.DataPointKind
	board        line.BoardKind
	post         line.Post
	aspects      map[line.Aspect]string // the name of each that a signal can show
	switched     bool                   // a signal's magnet, which needs no name
}

// marksOf lists the marks of a line by position.
func marksOf(setup *engine.Setup, t *text.Translator) []mark {
	l := setup.Line
	marks := kilometreMarks(l)
	for _, b := range l.Boards {
		marks = append(marks, mark{at: float64(b.At), kind: boardMark, board: b.Kind, label: t.Number(float64(b.Speed)/10, -1)})
	}
	for _, p := range l.Posts {
		m, kind := mark{at: float64(p.At), kind: signalMark, post: p, aspects: map[line.Aspect]string{}}, "track.main."
		if p.Distant {
			kind = "track.distant."
		}
		for _, aspect := range line.Aspects() {
			m.aspects[aspect] = t.T(kind+string(aspect), text.String("signal", l.Signals[p.Signal].Name))
		}
		marks = append(marks, m)
	}
	for _, stop := range setup.Stops {
		marks = append(marks, mark{at: float64(stop.At + line.PlatformLength/2), kind: stopMark})
	}
	for _, station := range l.Stations {
		marks = append(marks, mark{at: float64(station.At), kind: stationMark, label: station.Name})
	}
	for i, p := range l.DataPoints {
		label := t.T("track."+string(p.Kind)) + " · " + string(l.DataPointType(i))
		marks = append(marks, mark{at: float64(p.At), kind: dataPointMark, label: label, hardware: p.Kind})
	}
	if b := l.Border; b != nil {
		marks = append(marks,
			mark{at: float64(b.AnnouncedAt), kind: dataPointMark, label: t.T("timetable.announcing-group"), hardware: line.Group},
			mark{at: float64(b.At), kind: dataPointMark, label: t.T("timetable.executing-group"), hardware: line.Group},
			mark{at: float64(b.At), kind: stationMark, label: t.T("track.border")})
	}
	if l.Radio.Begins {
		marks = append(marks, mark{at: float64(l.Radio.From), kind: radioMark})
	}
	for _, m := range l.Magnets {
		marks = append(marks, mark{at: float64(m.At), kind: magnetMark, switched: m.Switched, label: t.T("track.magnet", text.Number("hz", float64(m.Hz), 0))})
	}
	marks = append(marks, mark{at: float64(setup.End), kind: finishMark, label: t.T("track.finish")})
	slices.SortStableFunc(marks, func(a, b mark) int { return cmp.Compare(a.at, b.at) })
	return marks
}

// kilometreMarks stand every 200 m, with the kilometre above the hectometre.
func kilometreMarks(l *line.Line) []mark {
	var marks []mark
	for fifth := int(math.Ceil(float64(min(l.From, l.To)) * 5)); fifth <= int(math.Floor(float64(max(l.From, l.To))*5)); fifth++ {
		hectometres := 2 * max(fifth, -fifth)
		label := strconv.Itoa(hectometres / 10)
		if fifth < 0 {
			label = "−" + label
		}
		marks = append(marks, mark{at: float64(l.Position(line.Km(fifth) / 5)), label: label, lower: strconv.Itoa(hectometres % 10)})
	}
	return marks
}

// inSight is the part of the marks that the camera can see.
func (s *Scene) inSight() []mark {
	find := func(x float64) int {
		i, _ := slices.BinarySearchFunc(s.marks, x, func(m mark, x float64) int { return cmp.Compare(m.at, x) })
		return i
	}
	from := find(s.camera.position + nearest)
	return s.marks[from:max(from, find(s.camera.position+s.camera.reach))]
}

// paintUprights draws from far to near. A tree may hide a kilometre board, but no
// other mark, and no mark hides a name.
func (s *Scene) paintUprights() {
	c := &s.camera
	marks := s.inSight()
	next := len(marks) - 1
	for cell := int((c.position + c.reach) / treeSpacing); cell >= int(c.position/treeSpacing); cell-- {
		s.paintTrees(cell)
		for ; next >= 0 && marks[next].at >= float64(cell)*treeSpacing; next-- {
			if marks[next].kind == kilometreMark {
				s.paintMark(&marks[next])
			}
		}
	}
	s.tags = s.tags[:0]
	for i := range slices.Backward(marks) {
		if marks[i].kind != kilometreMark {
			s.paintMark(&marks[i])
		}
	}
	if set := &s.setup.Radio; set.Role == radio.AsBanker {
		s.paintTrainAhead(max(0, c.position-float64(set.BankingUntil)))
	}
	for _, t := range s.tags {
		s.paintTag(t)
	}
}

// sign is a flat thing that faces the driver. Its coordinates are metres from its foot.
type sign struct {
	*Scene
	foot            paint.Point
	scale, distance float64
}

// signAt enlarges a distant sign, so that it can be read in time on a small screen.
func (s *Scene) signAt(distance, right float64) sign {
	foot, scale := s.camera.project(distance, right, 0)
	return sign{s, foot, scale * (1 + min(distance, 260)/190), distance}
}

func (s sign) at(right, up float64) paint.Point {
	return s.camera.turn(s.foot, right*s.scale, up*s.scale)
}

func (s sign) rect(colour color.NRGBA, halfWidth, bottom, top float64) {
	s.painter.Polygon(s.seen(colour), s.at(-halfWidth, bottom), s.at(halfWidth, bottom), s.at(halfWidth, top), s.at(-halfWidth, top))
}

func (s sign) seen(colour color.NRGBA) color.NRGBA {
	return hazed(colour, s.distance*s.distance/furthest)
}

// write shrinks the lettering if it is wider than the room for it.
func (s sign) write(colour color.NRGBA, label string, up, size, room float64) {
	size *= min(1, room/paint.TextWidth(label, size))
	s.painter.Text(s.seen(colour), label, s.at(0, up), size*s.scale, s.camera.roll)
}

func (s *Scene) paintMark(m *mark) {
	const left, right = -4.2, 4.2
	d := m.at - s.camera.position
	switch m.kind {
	case kilometreMark:
		b := s.signAt(d, left)
		b.rect(post, 0.04, 0, 1.6)
		b.rect(white, 0.52, 1.5, 2.75)
		b.write(black, m.label, 2.41, 0.58, 0.92)
		b.write(black, m.lower, 1.84, 0.58, 0.92)
	case boardMark:
		s.paintBoard(m, d)
	case signalMark:
		s.paintSignal(m, d)
	case stopMark:
		b := s.signAt(d, right)
		b.rect(post, 0.05, 0, 2.2)
		b.plate(white, black, "H")
	case radioMark:
		s.signAt(d, right+1).nameBoard(black, "GSM-R")
	case stationMark:
		s.signAt(d, left-3).nameBoard(stationBlue, m.label)
	case finishMark:
		s.signAt(d, right+2).nameBoard(finishGreen, m.label)
	case dataPointMark:
		s.tagInTrack(d, 0, m.label, -1)
	case magnetMark:
		if !m.switched {
			s.tagInTrack(d, 1.2, m.label, 1)
		}
	}
}

func (s sign) nameBoard(colour color.NRGBA, label string) {
	half := min(2.6, paint.TextWidth(label, 0.55)/2+0.25)
	s.rect(post, 0.06, 0, 2.6)
	s.rect(white, half+0.05, 2.45, 3.45)
	s.rect(colour, half, 2.5, 3.4)
	s.write(white, label, 2.95, 0.55, 2*half-0.4)
}

// block draws a low box that lies in the track.
func (s *Scene) block(colour color.NRGBA, distance, left, right float64) {
	const length, height = 1.1, 0.2
	c := &s.camera
	if distance > c.reach {
		return
	}
	s.painter.Polygon(paint.Mix(colour, black, 0.25),
		c.point(distance, left, 0), c.point(distance, right, 0), c.point(distance, right, height), c.point(distance, left, height))
	s.strip(colour, distance, distance+length, left, right, height)
}
