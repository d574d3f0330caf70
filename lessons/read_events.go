package lessons

import (
	"maps"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/yamlfile"
	"bogenschnell/lessons/situation"
)

const latestEventSeconds = 24 * 60 * 60

func (r *scenarioReader) readEvents(list *yamlfile.Node) []Event {
	var events []Event
	r.eachInVariant(list, []string{"fault", "km", "time", "when", "curable", "lamp"}, func(item *yamlfile.Node, m yamlfile.Map) {
		e := Event{
			Fault: r.readFault(m),
			Time:  readSeconds(m.Get("time"), latestEventSeconds),
			When:  r.readCondition(m.Get("when")),
		}
		km := m.Get("km")
		e.From, e.To = r.readStretch(km)
		switch s := &r.setup; {
		case km == nil && m.Get("time") == nil && m.Get("when") == nil:
			item.Complain("event-without-trigger")
		case s.Line != nil && s.End > s.Start && (e.From < s.Start || e.From >= s.End || e.To > s.End):
			km.Complain("event-off-run", r.km("from", s.Start), r.km("to", s.End))
		}
		events = append(events, e)
	})
	return events
}

func (r *scenarioReader) readFault(m yamlfile.Map) engine.Fault {
	fault := yamlfile.Choice(m.Need("fault"), engine.Faults()...)
	if v := r.setup.Vehicle; v != nil && v.Faults[fault].Effect == "" {
		m.Get("fault").Complain("fault-not-on-vehicle", r.class(), text.String("choices", join(slices.Sorted(maps.Keys(v.Faults)))))
	}
	if m.Get("fault").Valid() {
		if m.Get("curable").Bool() {
			m.Get("curable").Complain("option-not-for-fault", text.String("fault", string(fault)))
		}
		m.Get("lamp").Complain("option-not-for-fault", text.String("fault", string(fault)))
	}
	return fault
}

// readStretch reads one kilometre, or two in either order.
func (r *scenarioReader) readStretch(n *yamlfile.Node) (from, to units.Length) {
	items := n.OneOrMore()
	if len(items) < 1 || len(items) > 2 {
		n.Complain("not-stretch")
		return 0, 0
	}
	a, b := r.places.read(items[0]), r.places.read(items[len(items)-1])
	if !items[0].Valid() || !items[len(items)-1].Valid() {
		return r.setup.Start, r.setup.Start
	}
	return min(a, b), max(a, b)
}

func (r *scenarioReader) readCondition(n *yamlfile.Node) situation.Condition {
	m := n.Map("while", "unless", "after", "until", "km")
	set := func(key string) situation.Set {
		return panel.SetOf(yamlfile.Choices(m.Get(key), situation.All()...)...)
	}
	c := situation.Condition{While: set("while"), Unless: set("unless"), After: set("after"), Until: set("until")}
	if km := m.Get("km"); km != nil {
		c.Placed = true
		if c.From, c.To = r.readStretch(km); !km.IsList() {
			c.To = r.setup.End
		}
	}
	return c
}

// eachInVariant reads a list of entries with these keys, and skips those whose
// `vehicles` or `editions` leave out the variant that is being loaded.
func (r *scenarioReader) eachInVariant(list *yamlfile.Node, keys []string, read func(*yamlfile.Node, yamlfile.Map)) {
	keys = append(keys, "vehicles", "editions")
	for _, item := range list.List() {
		m := item.Map(keys...)
		classes := yamlfile.Choices(m.Get("vehicles"), VehicleClasses()...)
		editions := yamlfile.Choices(m.Get("editions"), engine.Editions()...)
		if (classes == nil || slices.Contains(classes, r.variant.Vehicle)) &&
			(editions == nil || slices.Contains(editions, r.variant.Edition)) {
			read(item, m)
		}
	}
}
