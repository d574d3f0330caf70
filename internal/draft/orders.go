package draft

import (
	"fmt"
	"strconv"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/internal/yamlfile"
)

// callKeys say what the dispatcher does, and hold the terms of an order.
var callKeys = []string{"dispatcher", "by", "error", "speed", "from_km", "to_km", "at_km", "reason"}

// readCall reads as much of those as tells the editor's offers apart.
func readCall(e Tree, in *engine.Injection) {
	in.Dispatcher, in.Terms.By = dispatch.Act(lowerText(e.Get("dispatcher"))), dispatch.Way(lowerText(e.Get("by")))
	if flaws := e.Get("error").Items(); len(flaws) > 0 {
		in.Terms.Flaw = dispatch.Flaw(lowerText(flaws[0]))
	}
}

func (d *Draft) withCall(e Tree, in engine.Injection) Tree {
	t, l := in.Terms, d.Line()
	e = e.With("dispatcher", yamlfile.Word(string(in.Dispatcher))).With("by", yamlfile.Word(string(t.By))).With("error", yamlfile.Word(string(t.Flaw)))
	switch in.Order {
	case engine.MagnetIsLive, engine.MagnetIsDead:
		e = e.With("at_km", yamlfile.Word(KmAt(l, t.From)))
	case engine.KeepToSpeed, engine.DriveOnSight:
		e = e.With("from_km", yamlfile.Word(KmAt(l, t.From))).With("to_km", yamlfile.Word(KmAt(l, t.To)))
		if t.Speed > 0 {
			e = e.With("speed", yamlfile.Word(fmt.Sprint(t.Speed)))
		}
		if t.Reason > 0 {
			e = e.With("reason", yamlfile.Word(strconv.Itoa(t.Reason)))
		}
	}
	return e
}

// SetWay changes how an order reaches the driver. One that is handed over can have no error.
func (d *Draft) SetWay(index int, way dispatch.Way) {
	events := d.Events()
	if events[index] = events[index].With("by", yamlfile.Word(string(way))); way == dispatch.Handed {
		events[index] = without(events[index], "error")
	}
	d.setEvents(events)
}
