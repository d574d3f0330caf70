package checkride

import (
	"fmt"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

const (
	legs = 4
	// margin is how much line lies behind the start, and beyond the end.
	margin units.Length = 900
	// warning is how far a distant signal or an announcing board stands ahead.
	warning units.Length = 1000

	// From the middle of a platform:
	toEntry units.Length = -600
	toFront units.Length = 85 // of the train at the start
	toExit  units.Length = 190
	toEnd   units.Length = 300
)

// route is a line with its timetable, signals and weather, laid out for one ride. It is drawn without
// knowing the events and has room for each, so it cannot tell which ones come. Places count from the start of the run.
type route struct {
	train       int
	startKm     line.Km
	falling, ks bool
	origin      station
	legs        [legs]leg
	speeds      []speedStep
	temporary   line.Temporary
	weather     weather
}

// leg leads from one stop to the next.
type leg struct {
	from      units.Length
	open      units.Length // a place that the train passes at speed, with room to stop short of all that follows
	permille  units.Permille
	landscape string
	block     signal
	held      bool // the block signal is at stop until the train has come close
	to        station
}

type station struct {
	name        string
	at          units.Length // the middle of the platform
	halt        bool
	entry, exit signal
}

// signal has the aspect that the train finds when nothing is amiss.
type signal struct {
	name   string
	at     units.Length
	aspect line.Aspect
	zs3    units.Speed
}

type speedStep struct {
	at     units.Length
	rs, es units.Speed
}

// placeNames are invented.
var placeNames = []string{
	"Altenhasel", "Buchenrode", "Dornbrück", "Ebersgrund", "Finkenhain", "Grauenfels", "Hirschfurt", "Immenried",
	"Kiebitzmoor", "Lindenfurt", "Marderstein", "Nussgrund", "Rehwinkel", "Schlehdorn", "Tannenhöhe", "Wachtelberg",
}

// surveyor lays a route out from its start on.
type surveyor struct {
	route
	dice
	names []int        // of the places that are still to be named
	x     units.Length // how far the line has got
}

func drawRoute(d dice) *route {
	s := surveyor{dice: d, names: d.Perm(len(placeNames))}
	s.train, s.startKm = 3000+d.IntN(2000), line.Km(450+d.IntN(900))/10
	s.falling, s.ks = d.oneIn(2), d.oneIn(2)
	s.origin = s.station(-toFront, 0, false)
	s.origin.exit.aspect = line.Stop
	s.speeds = []speedStep{{-margin, 60, 60}}
	halt, works, held := 1+d.IntN(legs-2), d.IntN(legs), d.IntN(legs)
	for i := range s.legs {
		s.layLeg(i, i == halt, i == works)
	}
	s.legs[held].held, s.legs[legs-1].to.exit.aspect = true, line.Stop
	s.weather = drawWeather(d, &s.route)
	return &s.route
}

// layLeg has open line first, then a block signal and a lower speed in either order, and then the stop.
func (s *surveyor) layLeg(i int, halt, works bool) {
	l := &s.legs[i]
	l.from, l.landscape = s.x, oneOf(s.dice, "farmland", "forest", "valley", "hills", "valley", "heath")
	l.permille = oneOf[units.Permille](s.dice, -8, -5, -3, 2, 4, 6)
	rs := oneOf[units.Speed](s.dice, 90, 100, 110, 120)
	straight := speedStep{s.x + 550, rs, rs + 30}
	s.speeds = append(s.speeds, straight)
	l.open = s.x + s.between(2000, 2400)
	if s.x = l.open + s.between(800, 1000); i == legs-1 {
		s.x += 900 // so that what is due after an event falls due before the end
	}
	blockFirst := s.oneIn(2)
	if blockFirst {
		s.layBlock(i)
	}
	s.layLowerSpeed(straight, works)
	if !blockFirst {
		s.layBlock(i)
	}
	if s.x += warning; !halt {
		s.x -= toEntry
	}
	l.to = s.station(s.x, i+1, halt)
}

func (s *surveyor) layBlock(i int) {
	at := s.x + warning
	s.legs[i].block = signal{name: fmt.Sprint("Sbk ", 11+2*i), at: at, aspect: line.Proceed}
	s.x = at + s.between(600, 700) // so that no other magnet lies near
}

func (s *surveyor) layLowerSpeed(straight speedStep, works bool) {
	from := s.x + warning - 200
	to := from + s.between(300, 500)
	if s.x, straight.at = to+100, to; works {
		s.temporary = line.Temporary{From: from, To: to, Speed: oneOf[units.Speed](s.dice, 50, 60, 70, 80)}
		return
	}
	rs := straight.rs - oneOf[units.Speed](s.dice, 20, 30)
	s.speeds = append(s.speeds, speedStep{from, rs, rs + 20}, straight)
}

// station names its signals by its number along the route.
func (s *surveyor) station(at units.Length, number int, halt bool) station {
	place := placeNames[s.names[number]]
	if halt {
		return station{name: "Hp " + place, at: at, halt: true}
	}
	st := station{
		name: "Bf " + place, at: at,
		entry: signal{name: fmt.Sprint("A ", number), at: at + toEntry, aspect: oneOf(s.dice, line.Proceed, line.Slow, line.Slow)},
		exit:  signal{name: fmt.Sprint("N ", number+1), at: at + toExit, aspect: oneOf(s.dice, line.Proceed, line.Stop)},
	}
	if st.entry.aspect == line.Slow {
		st.entry.zs3 = oneOf[units.Speed](s.dice, 0, 60, 60, 80)
	}
	return st
}

func (r *route) terminus() *station { return &r.legs[legs-1].to }

func (r *route) end() units.Length { return r.terminus().at + toEnd }
