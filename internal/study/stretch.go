package study

import (
	"math/rand/v2"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
)

const (
	// One tilting train in coldOneIn is found parked.
	coldOneIn = 2
	// margin is how much line lies behind the start, and beyond the end.
	margin units.Length = 500
	// tiltingBonus is how far column 2b lies above column 2a.
	tiltingBonus units.Speed = 30
	// startBelow is how far below the line speed a moving train is handed over.
	startBelow units.Speed = 10

	// From the entry signal of the station:
	toPlatform units.Length = 600
	toExit     units.Length = 760
	// entryWarning and exitWarning are how far the distant signals stand ahead.
	entryWarning units.Length = 1000
	exitWarning  units.Length = 700

	lowerSpeedLength units.Length = 300
	announcing       units.Length = 1000 // from DP "A" to DP "TR"
)

// span is a part of a stretch.
type span struct{ from, to units.Length }

// stretch is a line that is laid out for one exam. It is drawn without knowing the
// case and has room for each, so it cannot tell which one comes. Places count from the start of the run.
type stretch struct {
	origin, destination string // stations
	train               int
	startKm             line.Km
	falling, ks         bool
	cold                bool
	speed               units.Speed // of column 2a
	end                 units.Length

	slope       span // lies away from the station, so that no train rolls off from there
	permille    units.Permille
	lower       span
	lowerSpeed  units.Speed
	temporary   bool // the lower speed is
	entry       units.Length
	entryAspect line.Aspect // the exit signal is at stop unless the entry signal is
	wait        int         // seconds from the standstill until that signal clears

	dataPoints []line.DataPoint
	border     *line.Border

	// Where a fault can come with the train at speed: anywhere in Germany, and ahead of the GNT.
	atSpeed, unadmitted span
}

// surveyor lays a stretch out from its start on.
type surveyor struct {
	stretch
	random *rand.Rand
}

func drawStretch(v lessons.Variant, random *rand.Rand) *stretch {
	vehicle := lessons.Vehicle(v.Vehicle)
	s := surveyor{random: random}
	s.drawCharacter()
	switch stationFirst := s.oneIn(2); {
	case !vehicle.HasGNT() && stationFirst:
		s.layLeaving()
	case !vehicle.HasGNT():
		s.layEntering()
	case s.oneIn(coldOneIn):
		s.cold = true
		s.layOpenLineFirst(span{1300, 1400}, s.between(1800, 1900))
	case stationFirst:
		s.layStationFirst()
	default:
		s.layOpenLineFirst(span{200, 400}, s.between(900, 1100))
	}
	// Where there are coils, they come first and balises follow, so that either antenna can fail.
	const coilsFirst = 3
	for i := range s.dataPoints {
		if !vehicle.GNT.ReadsBalises || v.Edition.HasCoils() && i < coilsFirst {
			s.dataPoints[i].Kind = line.Coil
		}
	}
	return &s.stretch
}

// placeNames are invented.
var placeNames = []string{
	"Amselried", "Birkenhain", "Dachsrode", "Eschenfurt", "Falkenwiese", "Ginsterfeld",
	"Haselgrund", "Kranichau", "Lerchenbrück", "Otterstein", "Ulmenhorst", "Weidenstett",
}

func (s *surveyor) drawCharacter() {
	names := s.random.Perm(len(placeNames))
	s.origin, s.destination = placeNames[names[0]], placeNames[names[1]]
	s.train, s.startKm = 4000+s.random.IntN(1000), line.Km(150+s.random.IntN(800))/10
	s.falling, s.ks = s.oneIn(2), s.oneIn(2)
	s.speed = oneOf[units.Speed](s.random, 100, 110, 120)
	s.lowerSpeed, s.temporary = oneOf[units.Speed](s.random, 60, 70, 80), s.oneIn(3)
	s.permille = oneOf[units.Permille](s.random, -6, -4, -2, 2, 4)
	s.entryAspect, s.wait = oneOf(s.random, line.Aspects()...), 5+s.random.IntN(10)
}

// layOpenLineFirst has the GNT begin at a place, and ends behind the station.
func (s *surveyor) layOpenLineFirst(unadmitted span, admission units.Length) {
	s.unadmitted = unadmitted
	s.atSpeed = span{admission + 200, admission + 1100}
	s.slope = span{admission, s.atSpeed.to}
	s.layLowerSpeed(s.atSpeed.to + s.between(1100, 1200))
	s.end = s.layStation(s.lower.from+100) + 200
	s.layDataPoints(admission, admission+s.between(500, 600), s.atSpeed.to+100)
}

func (s *surveyor) layStationFirst() {
	s.unadmitted = span{100, 250}
	exit := s.layStation(s.between(700, 800))
	s.atSpeed = span{exit + 1300, exit + 1700}
	s.slope = span{exit + 600, s.atSpeed.to}
	s.layLowerSpeed(s.atSpeed.to + s.between(1200, 1500))
	s.end = s.atSpeed.to + 2800 // room to stop and report after a second missed data point
	s.layDataPoints(exit+300, exit+s.between(900, 1100), s.atSpeed.to+100)
}

// layLeaving and layEntering keep the signals in Germany.
func (s *surveyor) layLeaving() {
	s.layLowerSpeed(s.between(1500, 1600))
	exit := s.layStation(s.lower.from + 100)
	s.atSpeed = span{200, 450}
	s.layBorder(exit+s.between(800, 1000), false)
	s.end = s.border.At + 2500
}

func (s *surveyor) layEntering() {
	s.layBorder(s.between(700, 1200), true)
	s.atSpeed = span{s.border.At + 100, s.border.At + 500}
	s.layLowerSpeed(s.border.At + s.between(1300, 1400))
	s.end = s.layStation(s.lower.from+100) + 200
}

func (s *surveyor) layBorder(announcedAt units.Length, entering bool) {
	s.border = &line.Border{
		AnnouncedAt: announcedAt, At: announcedAt + announcing, Entering: entering,
		AcknowledgeAhead: !entering && s.oneIn(2), Offset: s.between(200, 300),
	}
	s.slope = span{announcedAt, s.border.At}
}

func (s *surveyor) layLowerSpeed(from units.Length) { s.lower = span{from, from + lowerSpeedLength} }

// layStation begins with the distant signal of the entry, and gives the place of the exit signal.
func (s *surveyor) layStation(distant units.Length) (exit units.Length) {
	s.entry = distant + entryWarning
	return s.entry + toExit
}

// layDataPoints goes on from the first ones until beyond the end.
func (s *surveyor) layDataPoints(first ...units.Length) {
	const spacing units.Length = 800
	places := first
	for last := places[len(places)-1]; last <= s.end; last = places[len(places)-1] {
		places = append(places, min(last+spacing, s.end+margin-100))
	}
	for i, at := range places {
		s.dataPoints = append(s.dataPoints, line.DataPoint{At: at, Kind: line.Group, Last: i == len(places)-1})
	}
}

func (s *surveyor) oneIn(n int) bool { return s.random.IntN(n) == 0 }

// between picks a whole hectometre.
func (s *surveyor) between(from, to units.Length) units.Length {
	const hectometre = 100
	return from + hectometre*units.Length(s.random.IntN(int(to-from)/hectometre+1))
}

func oneOf[T comparable](random *rand.Rand, choices ...T) T {
	return choices[random.IntN(len(choices))]
}
