package engine

import (
	"slices"

	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
)

// Rail is the state of the rail.
type Rail string

// A run starts on a dry rail.
const (
	DryRail Rail = "dry"
	WetRail Rail = "wet"
)

// Injection is something that is done to a run from outside: a fault or its end,
// a new aspect for a signal, an order, or a change in the weather. Exactly one
// of Fault, Signal, Order, Dispatcher, Rail and Weather is set.
type Injection struct {
	Fault   Fault
	Curable bool       // it yields to its remedy
	Lamp    panel.Lamp // for LampDark

	Signal string
	Aspect line.Aspect

	Order Order
	Terms dispatch.Terms `json:",omitzero"`

	Dispatcher dispatch.Act `json:",omitzero"`

	Clear bool // the fault ends instead of beginning
	Rail  Rail

	Weather Weather `json:",omitzero"` // a new light or a new visibility; what is zero stays as it is
}

// Refusal is why an injection cannot be made.
type Refusal string

// The refusals. The empty one means that it can.
const (
	FaultNotOnVehicle Refusal = "fault-not-on-vehicle"
	FaultNotInEdition Refusal = "fault-not-in-edition"
	NoRemedy          Refusal = "no-remedy"
	NoSuchLamp        Refusal = "no-such-lamp"
	NoSuchSignal      Refusal = "no-such-signal"
	OrderNotInEdition Refusal = "order-not-in-edition"
	NoGNT             Refusal = "no-gnt"
	NoBorder          Refusal = "no-border"
	NotAtBorder       Refusal = "not-at-border"
	NoBanking         Refusal = "no-banking"
	NoSuchWeather     Refusal = "no-such-weather"
	OrderIncomplete   Refusal = "order-incomplete"
	FlawDoesNotFit    Refusal = "flaw-does-not-fit"
	NotClearable      Refusal = "not-clearable"
)

// Refuses tells why an injection does not fit this vehicle, edition or line.
func (s *Setup) Refuses(in Injection) Refusal {
	switch {
	case in.Order == IsolateGNT && s.Edition == Edition2014:
		return OrderNotInEdition
	case in.Order == IsolateGNT && !s.Vehicle.HasGNT():
		return NoGNT
	case !in.Weather.Possible():
		return NoSuchWeather
	case in.Order != "":
		return s.refusesOrder(in.Order, in.Terms)
	case in.Dispatcher != "" || in.Rail != "" || in.Weather != Weather{}:
	case in.Fault.OfRadio():
		return s.refusesOnRadio(in)
	case in.Signal != "":
		if s.Line.SignalNamed(in.Signal) < 0 {
			return NoSuchSignal
		}
	default:
		return s.refusesOnVehicle(in)
	}
	return ""
}

func (s *Setup) refusesOnVehicle(in Injection) Refusal {
	switch row := s.Vehicle.Faults[in.Fault]; {
	case row.Effect == "":
		return FaultNotOnVehicle
	case row.Effect == FailsCoilAntenna && !s.Edition.HasCoils():
		return FaultNotInEdition
	case row.Effect == DisturbsTransition && s.Line.Border == nil:
		return NoBorder
	case row.Effect != DisturbsTransition && s.Vehicle.Border.Fitted && s.Line.Border != nil:
		return NotAtBorder
	case in.Curable && row.Remedy == "":
		return NoRemedy
	case row.Effect == DarkensLamp && !in.Clear && !s.Vehicle.Lamps.Has(in.Lamp):
		return NoSuchLamp
	}
	return ""
}

func (s *Setup) refusesOnRadio(in Injection) Refusal {
	switch {
	case in.Clear:
		return NotClearable
	case in.Fault == DispatcherLeaves && s.Radio.Role == "":
		return NoBanking
	case in.Curable && in.Fault != NumberTaken && in.Fault != NumberDropped:
		return NoRemedy
	default:
		return ""
	}
}

// Inject makes an injection, which shows from the next step on, or refuses it.
func (e *Engine) Inject(in Injection) Refusal {
	s := &e.snapshot
	switch refusal := e.setup.Refuses(in); {
	case refusal != "":
		return refusal
	case in.Order != "":
		e.order(in.Order, in.Terms)
	case in.Dispatcher != "":
		e.act(in.Dispatcher)
	case in.Rail != "":
		s.WetRail, s.Slippery = in.Rail == WetRail || in.Rail == SlipperyRail, in.Rail == SlipperyRail
	case in.Weather != Weather{}:
		s.Weather = s.Weather.changedBy(in.Weather)
	case in.Clear:
		e.clear(in.Fault)
	case in.Signal != "":
		e.setSignal(e.setup.Line.SignalNamed(in.Signal), in.Aspect)
	case in.Fault.OfRadio():
		e.radio.Disturb(radioTroubles[in.Fault], in.Curable)
		e.record(Incident{Fault: in.Fault, Place: s.Position})
	default:
		e.faults.add(in, e.setup.Vehicle.Faults[in.Fault])
	}
	return ""
}

// ActiveFaults lists the faults of the equipment that have been injected and have not ended, shown or not.
func (e *Engine) ActiveFaults() (faults []Injection) {
	for i := range e.faults.active {
		faults = append(faults, e.faults.active[i].Injection)
	}
	return faults
}

// clear ends a fault. A curve that it has started runs to its end, and
// a PZB comes back as it takes over at a border, so that it brakes no moving train.
func (e *Engine) clear(fault Fault) {
	e.pzbMended = e.pzbMended || fault == PZBUnit
	e.faults.active = slices.DeleteFunc(e.faults.active, func(a activeFault) bool {
		if a.Fault == fault && a.recorded {
			e.snapshot.Incidents[a.incident].Cleared = true
		}
		return a.Fault == fault
	})
}
