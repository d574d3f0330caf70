package assess

import (
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

const (
	// longestUnwarned is how far a train runs at 40 km/h for want of a distant signal (Ril 408.2455 4 (4)).
	longestUnwarned units.Length = 2000
	// atBlockSignal is how far the speed of a block signal holds, which is for a step at least.
	atBlockSignal units.Length = 2
)

// zone is a speed that a signal or an order sets until the front has reached a place. The zero zone is none.
type zone struct {
	speed  units.Speed
	until  units.Length
	breach *kind
}

// within lowers a zone to another one that holds at a place. Of two with one speed it keeps the first.
func (z *zone) within(other zone, x units.Length) {
	if other.breach != nil && x < other.until && (z.breach == nil || other.speed < z.speed) {
		*z = other
	}
}

// signalZones are the speeds that the signals behind the train have left in force.
type signalZones struct {
	// A train that leaves a station can be under its entry and its exit signal at once.
	entry, other zone
	endsWithStop bool // the entry zone, at the train's usual stopping place

	unwarned zone
	awaited  int // the main signal whose sight ends that
}

func (z *signalZones) begin(setup *engine.Setup, signal *line.Signal, speed units.Speed, end units.Length, breach *kind) {
	begun := zone{speed, end + setup.TrainLength(), breach}
	if signal.Kind == line.Block { // Ril 301.0301 5 (4); 408.2455 4 (1)
		begun.until = signal.At + atBlockSignal
	}
	if signal.Kind == line.Entry {
		z.entry, z.endsWithStop = begun, breach == &overspeedSignal
	} else {
		z.other = begun
	}
}

// passSlow starts the points area of a signal that shows a lower speed (Ril 301.0002 5).
func (z *signalZones) passSlow(setup *engine.Setup, i int) {
	signal := &setup.Line.Signals[i]
	z.begin(setup, signal, signal.SlowSpeed(), signal.SlowUntil, &overspeedSignal)
}

// passSpecially starts the 40 km/h of a train that goes on an order, Zs 1 or Zs 7 (Ril 408.2455 4).
func (z *signalZones) passSpecially(setup *engine.Setup, i int) {
	l := setup.Line
	z.begin(setup, &l.Signals[i], line.SlowSpeed, l.SpecialUntil(i), &overspeedSpecial)
	if l.SharesMast(i + 1) {
		z.unwarned, z.awaited = zone{line.SlowSpeed, l.Signals[i].At + longestUnwarned, &overspeedUnwarned}, i+1
	}
}

func (z *signalZones) observe(s *engine.Snapshot, atBookedStop bool) {
	if atBookedStop && z.endsWithStop {
		z.entry = zone{}
	}
	if main, seen := s.Signals.NextMain(); seen && main.Signal >= z.awaited {
		z.unwarned = zone{}
	}
}

// orderedSpeed is the zone of an order's speed, which holds for the whole train.
func orderedSpeed(setup *engine.Setup, o *dispatch.Order) (z zone, sets bool) {
	sets = o.InForce() && o.Speed > 0 && (o.Number == dispatch.Restriction || o.Number == dispatch.OnSight)
	return zone{o.Speed, o.To + setup.TrainLength(), &overspeedOrder}, sets
}

// lowestZone is the lowest speed that signals and orders set now.
func (a *Assessor) lowestZone(s *engine.Snapshot) (lowest zone) {
	z := &a.signals.zones
	for _, other := range [...]zone{a.signals.sight.zone, z.other, z.entry, a.departure.zone, z.unwarned} {
		lowest.within(other, s.Position)
	}
	for i := range s.Orders.AtHand {
		o := &s.Orders.AtHand[i]
		if ordered, sets := orderedSpeed(a.log.setup, o); sets && s.Position >= o.From {
			lowest.within(ordered, s.Position)
		}
	}
	return lowest
}

// heedOrders has the gentle driver slow down for an order, and creep while on sight.
func (o *outlook) heedOrders(setup *engine.Setup, s *engine.Snapshot, sight *sightDuty) {
	const creeping units.Speed = 10
	for i := range s.Orders.AtHand {
		order := &s.Orders.AtHand[i]
		if ordered, sets := orderedSpeed(setup, order); sets {
			o.heedRestriction(order.From, ordered.speed)
		}
		if order.InForce() && order.Number == dispatch.OnSight {
			o.heedRestriction(order.From, creeping)
		}
	}
	if s.Position < sight.until {
		o.speed = min(o.speed, creeping)
	}
}

// LimitUntil is where the front must be for a limit by a signal, an order or the sight to end.
func (a *Assessor) LimitUntil() units.Length { return a.speed.limit.zone.until }

// SlowUntil is where the rear must be for the limit [BySignal] to end.
func (a *Assessor) SlowUntil() units.Length { return a.LimitUntil() - a.log.setup.TrainLength() }
