package lessons

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons/situation"
)

const latestEventSeconds = 24 * 60 * 60

func (r *scenarioReader) readEvents(list *yamlfile.Node) []Event {
	var events []Event
	keys := []string{"fault", "curable", "lamp", "signal", "aspect", "order", "km", "time", "when", "delay"}
	r.eachInVariant(list, keys, func(item *yamlfile.Node, m yamlfile.Map) {
		e := Event{
			Time:  readSeconds(m.Get("time"), latestEventSeconds),
			When:  r.readCondition(m.Get("when")),
			Delay: readSeconds(m.Get("delay"), latestEventSeconds),
		}
		r.readInjection(&e, item, m)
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

func (r *scenarioReader) readInjection(e *Event, item *yamlfile.Node, m yamlfile.Map) {
	before := r.log.Count()
	var subject *yamlfile.Node
	allowed := map[string]bool{}
	switch {
	case m.Get("signal") != nil:
		subject, allowed["aspect"] = m.Get("signal"), true
		e.Signal, e.Aspect = subject.Text(), yamlfile.Choice(m.Need("aspect"), line.Aspects()...)
	case m.Get("order") != nil:
		subject = m.Get("order")
		e.Order = yamlfile.Choice(subject, engine.IsolateGNT, engine.PassSignal)
	default:
		subject, allowed["curable"] = m.Need("fault"), true
		e.Fault, e.Curable = yamlfile.Choice(subject, engine.Faults()...), m.Get("curable").Bool()
		if allowed["lamp"] = e.Fault == engine.LampDark || e.Fault == ""; e.Fault == engine.LampDark {
			if e.Lamps = yamlfile.Choices(m.Need("lamp"), panel.AllLamps()...); e.Lamps == nil {
				m.Get("lamp").Complain("value-missing")
			}
		}
	}
	for _, key := range []string{"fault", "curable", "lamp", "aspect", "order"} {
		if n := m.Get(key); n != subject && !allowed[key] {
			n.Complain("key-does-not-fit")
		}
	}
	if r.log.Count() > before || !item.Valid() || !subject.Valid() || r.setup.Vehicle == nil || r.setup.Line == nil {
		return
	}
	for _, e.Lamp = range orElse(e.Lamps, []panel.Lamp{0}) {
		if cause := Refusal(&r.setup, e.Injection); cause != nil {
			subject.Complain(strings.TrimPrefix(cause.Key, "problem."), cause.Args...)
		}
	}
}

// Refusal words why an injection does not fit a run, or is nil if it does.
func Refusal(setup *engine.Setup, in engine.Injection) *text.Message {
	refusal := setup.Refuses(in)
	if refusal == "" {
		return nil
	}
	var signals []string
	for _, s := range setup.Line.Signals {
		signals = append(signals, s.Name)
	}
	return new(text.M("problem."+string(refusal),
		text.String("class", setup.Vehicle.Class), text.String("fault", string(in.Fault)), text.String("lamp", in.Lamp.String()),
		text.String("faults", join(slices.Sorted(maps.Keys(setup.Vehicle.Faults)))),
		text.String("signal", in.Signal), text.String("signals", cmp.Or(join(signals), "–"))))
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
	for _, item := range list.OneOrMore() {
		m := item.Map(keys...)
		classes := yamlfile.Choices(m.Get("vehicles"), VehicleClasses()...)
		editions := yamlfile.Choices(m.Get("editions"), engine.Editions()...)
		if (classes == nil || slices.Contains(classes, r.variant.Vehicle)) &&
			(editions == nil || slices.Contains(editions, r.variant.Edition)) {
			read(item, m)
		}
	}
}
