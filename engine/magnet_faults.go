package engine

import (
	"slices"

	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

// The faults of a signal's magnet (Ril 483.0101 15 (9)). Each strikes the next magnet at which it contradicts the signal.
const (
	MagnetLive     Fault = "magnet-live"      // the 1000 Hz magnet of a distant signal acts at a clear aspect
	MagnetLive2000 Fault = "magnet-live-2000" // the 2000 Hz magnet of a main signal does
	MagnetDead     Fault = "magnet-dead"      // the 1000 Hz magnet of a distant signal does not act at a restrictive one
)

// DisturbsMagnet is their effect, as the fault's name says.
const DisturbsMagnet Effect = "magnet"

// OfMagnet tells whether the fault is one of a PZB magnet in the track.
func (f Fault) OfMagnet() bool { return f == MagnetLive || f == MagnetLive2000 || f == MagnetDead }

const (
	// namedWithin is how far from a magnet the kilometre in an order may lie.
	namedWithin units.Length = 60
	// clearOfOthers is how far a faulty magnet lies from those of other signals and of boards, so that a driver can tell which it was.
	clearOfOthers units.Length = 300
)

// Of tells what a Befehl 95 has said of the magnet at a distant or main signal. It is empty if none has named it.
func (o Orders) Of(m line.Magnet) dispatch.Magnet {
	for i := range o.AtHand {
		if order := &o.AtHand[i]; order.Valid && order.Magnet != "" && m.Switched && m.Hz != line.Hz500 && max(order.From-m.At, m.At-order.From) <= namedWithin {
			return order.Magnet
		}
	}
	return ""
}

// actsDespiteFaults tells whether a magnet acts as it is passed, given whether it should. One that an order names behaves as that says.
func (e *Engine) actsDespiteFaults(m line.Magnet, should bool) bool {
	if known := e.snapshot.Orders.Of(m); known != "" {
		return known == dispatch.AlwaysLive
	}
	fault := e.wouldContradict(m, should)
	i := slices.IndexFunc(e.faults.active, func(a activeFault) bool { return a.Fault == fault })
	if i < 0 {
		return should
	}
	e.faults.active = slices.Delete(e.faults.active, i, i+1)
	e.record(Incident{Fault: fault, Place: m.At, Shown: true})
	return !should
}

// wouldContradict names the fault that a driver could make out at this magnet, if any.
func (e *Engine) wouldContradict(m line.Magnet, should bool) Fault {
	s := &e.snapshot
	ofAnother := func(other line.Magnet) bool { return !other.Switched || other.Signal != m.Signal }
	if !m.Switched || !s.PZB.Active || s.PZB.Supervising || s.PZB.Braking != pzb.NoBraking ||
		slices.ContainsFunc(e.setup.Line.MagnetsBetween(m.At-clearOfOthers, m.At+clearOfOthers), ofAnother) {
		return ""
	}
	switch aspect := s.Aspects[m.Signal]; {
	case aspect == line.Proceed && m.Hz == line.Hz1000:
		return MagnetLive
	case aspect == line.Proceed && m.Hz == line.Hz2000:
		return MagnetLive2000
	case should && m.Hz == line.Hz1000 && !m.SparesAt(aspect, 1):
		return MagnetDead
	default:
		return ""
	}
}
