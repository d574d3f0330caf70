package scene

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
)

var (
	baliseYellow = rgb(0xffd000)
	coilGrey     = rgb(0xdfe3e6)
	magnetOrange = rgb(0xe08a1e)
)

// groupSpacing lies between the two balises of a group.
const groupSpacing = 3.0

// equipmentOf lists what lies in the track. It is drawn larger than life.
func equipmentOf(l *line.Line, t *text.Translator) (all []fixture) {
	addPoint := func(at float64, kind line.DataPointKind, label string) {
		if kind == line.Coil {
			all = append(all, fixture{at: at, right: -1.25, paint: (*Scene).paintCoil, label: label})
			return
		}
		if all = append(all, fixture{at: at, paint: (*Scene).paintBalise, label: label}); kind == line.Group {
			all = append(all, fixture{at: at + groupSpacing, paint: (*Scene).paintBalise})
		}
	}
	for i, p := range l.DataPoints {
		addPoint(float64(p.At), p.Kind, t.T("track."+string(p.Kind))+" · "+string(l.DataPointType(i)))
	}
	if b := l.Border; b != nil {
		addPoint(float64(b.AnnouncedAt), line.Group, t.T("timetable.announcing-group"))
		addPoint(float64(b.At), line.Group, t.T("timetable.executing-group"))
	}
	for _, m := range l.Magnets {
		f := fixture{at: float64(m.At), right: 1.2, paint: (*Scene).paintMagnet}
		if !m.Switched { // a signal's magnet needs no name
			f.label = t.T("track.magnet", text.Number("hz", float64(m.Hz), 0))
		}
		all = append(all, f)
	}
	return all
}

func (s *Scene) paintBalise(f *fixture) { s.paintDevice(f, 0.8, 0.36, baliseYellow) }
func (s *Scene) paintCoil(f *fixture)   { s.paintDevice(f, 1.1, 0.22, coilGrey) }
func (s *Scene) paintMagnet(f *fixture) { s.paintDevice(f, 1.1, 0.18, magnetOrange) }

func (s *Scene) paintDevice(f *fixture, length, halfWidth float64, c colour) {
	if s.passed(f) {
		return
	}
	o := s.solidAt(f.at, f.right, ballastTop)
	s.box(&o, length, halfWidth, 0, 0.2, c)
	s.tagInTrack(o.origin, f.label, f.right > 0)
}
