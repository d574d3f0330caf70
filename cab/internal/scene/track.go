package scene

import (
	"bogenschnell/cab/paint"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

var (
	verge        = paint.RGB(0x7c8a55)
	shoulder     = paint.RGB(0x7d766c)
	ballast      = paint.RGB(0x938b80)
	sleeper      = paint.RGB(0x5d554c)
	railSide     = paint.RGB(0x4a3b32)
	railHead     = paint.RGB(0xe3e7ea)
	platformTop  = paint.RGB(0xb9b8b2)
	platformSide = paint.RGB(0x6f6e6a)
	baliseYellow = paint.RGB(0xffd000)
	coilGrey     = paint.RGB(0xdfe3e6)
	magnetOrange = paint.RGB(0xe08a1e)
)

const (
	halfGauge = 0.75
	// sleeperSpacing is three times the real one, or the sleepers would seem to
	// run backwards at speed, as wheels do in a film.
	sleeperSpacing = 1.8
	sleeperSight   = 95.0
	platformLength = float64(line.PlatformLength)
	// groupSpacing lies between the two balises of a group.
	groupSpacing = 3.0
)

func (s *Scene) paintTrack(speed units.Speed) {
	s.strip(verge, 0, furthest, -3.3, 3.3, 0)
	s.strip(shoulder, 0, furthest, -2.5, 2.5, 0)
	s.strip(ballast, 0, furthest, -1.8, 1.8, 0)
	s.paintSleepers(speed)
	for _, rail := range [...]float64{-halfGauge, halfGauge} {
		s.strip(railSide, 0, furthest, rail-0.08, rail+0.08, 0.05)
		s.strip(railHead, 0, furthest, rail-0.04, rail+0.04, 0.15)
	}
	s.paintPlatforms()
	s.paintEquipment()
}

// paintSleepers blurs them with the speed: longer, and fainter.
func (s *Scene) paintSleepers(speed units.Speed) {
	c := &s.camera
	blur := min(0.6, float64(speed)/300)
	for i := int((c.position+nearest)/sleeperSpacing) + 1; ; i++ {
		d := float64(i)*sleeperSpacing - c.position
		if d > min(sleeperSight, c.reach) {
			return
		}
		s.strip(paint.Faded(sleeper, (1-d/sleeperSight)*(1-0.7*blur)), d, d+0.55+blur, -1.3, 1.3, 0)
	}
}

func (s *Scene) paintPlatforms() {
	const front, back, height = -1.9, -5.6, 0.6
	for _, station := range s.setup.Line.Stations {
		from := float64(station.At) - platformLength/2 - s.camera.position
		to := from + platformLength
		if d, visible := s.camera.distance(float64(station.At) - platformLength/2); visible {
			c := &s.camera
			s.painter.Polygon(platformSide, c.point(d, front, 0), c.point(d, front, height), c.point(d, back, height), c.point(d, back, 0))
		}
		s.ribbon(platformSide, from, to, edge{front, 0}, edge{front, height})
		s.strip(platformTop, from, to, back, front, height)
		s.strip(white, from, to, front-0.55, front-0.4, height)
	}
}

// paintEquipment draws what lies in the track, larger than life.
func (s *Scene) paintEquipment() {
	for _, m := range s.inSight() {
		d := m.at - s.camera.position
		switch {
		case m.kind == magnetMark:
			s.block(magnetOrange, d, 1.0, 1.45)
		case m.kind != dataPointMark:
		case m.hardware == line.Coil:
			s.block(coilGrey, d, -1.5, -1.0)
		case m.hardware == line.Group:
			s.block(baliseYellow, d+groupSpacing, -0.42, 0.42)
			fallthrough
		default:
			s.block(baliseYellow, d, -0.42, 0.42)
		}
	}
}
