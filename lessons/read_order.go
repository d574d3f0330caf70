package lessons

import (
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// orderKeys are the terms of an order.
var orderKeys = []string{"by", "error", "speed", "from_km", "to_km", "at_km", "reason"}

// readOrder reads an order's kind and terms, and gives the keys that fit the kind.
func (r *scenarioReader) readOrder(e *Event, m yamlfile.Map) (options []string) {
	const highestReason = 99
	t := &e.Terms
	switch e.Order = yamlfile.Choice(m.Get("order"), engine.OrderKinds()...); e.Order {
	case engine.IsolateGNT:
		return nil
	case engine.KeepToSpeed, engine.DriveOnSight:
		speed := m.Get("speed")
		if e.Order == engine.KeepToSpeed {
			speed = m.Need("speed")
		}
		a, b := r.places.read(m.Need("from_km")), r.places.read(m.Need("to_km"))
		t.From, t.To, t.Speed, t.Reason = min(a, b), max(a, b), units.Speed(speed.Number(5, 400)), int(m.Get("reason").Number(1, highestReason))
		options = []string{"speed", "from_km", "to_km", "reason"}
	case engine.MagnetIsLive, engine.MagnetIsDead:
		t.From, options = r.places.read(m.Need("at_km")), []string{"at_km"}
	}
	t.By = yamlfile.Choice(m.Get("by"), dispatch.Dictated, dispatch.Digital)
	if e.Flaws = yamlfile.Choices(m.Get("error"), dispatch.WrongTrain, dispatch.WrongPlace, dispatch.WrongSignal); e.Flaws != nil {
		t.Flaw = e.Flaws[0]
	}
	return append(options, "by", "error")
}
