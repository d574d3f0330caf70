package lessons

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons/situation"
)

const latestEventSeconds = 24 * 60 * 60

// actionKeys say what an event does, and triggerKeys when.
var (
	actionKeys  = append([]string{"fault", "curable", "lamp", "clear", "signal", "aspect", "order", "dispatcher", "rail", "light", "visibility_m"}, orderKeys...)
	triggerKeys = []string{"km", "time", "speed_above", "speed_below", "after", "when"}
)

func (r *scenarioReader) readEvents(list *yamlfile.Node) []Event {
	var events []Event
	var names []string
	r.eachInVariant(list, slices.Concat(actionKeys, triggerKeys, []string{"delay", "id"}), func(item *yamlfile.Node, m yamlfile.Map) {
		e := Event{When: r.readCondition(m.Get("when")), Name: m.Get("id").Text()}
		e.Time, e.LatestTime = readSpan(m.Get("time"))
		e.Delay, e.LongestDelay = readSpan(m.Get("delay"))
		e.Above, e.Below = readTriggerSpeed(m.Get("speed_above")), readTriggerSpeed(m.Get("speed_below"))
		if after := m.Get("after"); after != nil && names == nil {
			after.Complain("after-nothing")
		} else {
			e.After = yamlfile.Choice(after, names...) // only an earlier one, so that none can wait for itself
		}
		if slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, e.Name) }) {
			m.Get("id").Complain("id-twice")
		} else if e.Name != "" {
			names = append(names, e.Name)
		}
		r.readInjection(&e, item, m)
		km := m.Get("km")
		e.From, e.To = r.readStretch(km)
		switch s := &r.setup; {
		case !slices.ContainsFunc(triggerKeys, func(key string) bool { return m.Get(key) != nil }):
			item.Complain("event-without-trigger")
		case e.Below != 0 && e.Below <= e.Above:
			m.Get("speed_below").Complain("no-speed-between")
		case s.Line != nil && s.End > s.Start && (e.From < s.Start || e.From >= s.End || e.To > s.End):
			km.Complain("event-off-run", r.km("from", s.Start), r.km("to", s.End))
		}
		events = append(events, e)
	})
	return events
}

func readTriggerSpeed(n *yamlfile.Node) units.Speed { return units.Speed(n.Number(0.1, 400)) }

// readSpan reads a number of seconds, or two in either order.
func readSpan(n *yamlfile.Node) (from, to time.Duration) {
	items := n.OneOrMore()
	if len(items) < 1 || len(items) > 2 {
		n.Complain("not-span")
		return 0, 0
	}
	a, b := readSeconds(items[0], latestEventSeconds), readSeconds(items[len(items)-1], latestEventSeconds)
	return min(a, b), max(a, b)
}

// readAction gives the value that says what an event does, and the further keys that go with it.
func (r *scenarioReader) readAction(e *Event, m yamlfile.Map) (subject *yamlfile.Node, options []string) {
	switch {
	case m.Get("signal") != nil:
		e.Signal, e.Aspect = m.Get("signal").Text(), yamlfile.Choice(m.Need("aspect"), line.AllAspects()...)
		return m.Get("signal"), []string{"aspect"}
	case m.Get("order") != nil:
		return m.Get("order"), r.readOrder(e, m)
	case m.Get("dispatcher") != nil:
		e.Dispatcher = yamlfile.Choice(m.Get("dispatcher"), dispatch.Acts()...)
		return m.Get("dispatcher"), nil
	case m.Get("rail") != nil:
		e.Rail = yamlfile.Choice(m.Get("rail"), engine.Rails()...)
		return m.Get("rail"), nil
	case m.Get("light") != nil, m.Get("visibility_m") != nil:
		e.Weather = readWeather(m)
		return cmp.Or(m.Get("light"), m.Get("visibility_m")), []string{"visibility_m"}
	case m.Get("clear") != nil:
		e.Fault, e.Clear = yamlfile.Choice(m.Get("clear"), engine.Faults()...), true
		return m.Get("clear"), nil
	}
	subject = m.Need("fault")
	if e.Faults, e.Curable = yamlfile.Choices(subject, engine.Faults()...), m.Get("curable").Bool(); e.Faults == nil {
		if len(subject.OneOrMore()) == 0 {
			subject.Complain("value-missing")
		}
		return subject, []string{"curable", "lamp"}
	}
	if e.Fault = e.Faults[0]; !slices.Contains(e.Faults, engine.LampDark) {
		return subject, []string{"curable"}
	}
	if e.Lamps = yamlfile.Choices(m.Need("lamp"), panel.AllLamps()...); e.Lamps == nil {
		m.Get("lamp").Complain("value-missing")
	}
	return subject, []string{"curable", "lamp"}
}

func (r *scenarioReader) readInjection(e *Event, item *yamlfile.Node, m yamlfile.Map) {
	before := r.log.Count()
	subject, options := r.readAction(e, m)
	for _, key := range actionKeys {
		if n := m.Get(key); n != subject && !slices.Contains(options, key) {
			n.Complain("key-does-not-fit")
		}
	}
	if r.log.Count() > before || !item.Valid() || !subject.Valid() || r.setup.Vehicle == nil || r.setup.Line == nil {
		return
	}
	for _, e.Lamp = range orElse(e.Lamps, []panel.Lamp{0}) {
		for _, fault := range orElse(e.Faults, []engine.Fault{e.Fault}) {
			in := e.Injection
			if in.Fault = fault; len(e.Faults) > 1 {
				in = asOneOf(in, &r.setup)
			}
			if cause := Refusal(&r.setup, in); cause != nil {
				subject.Complain(strings.TrimPrefix(cause.Key, "problem."), cause.Args...)
			}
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
		text.String("signal", in.Signal), text.String("signals", cmp.Or(yamlfile.Listed(signals, 60), "–"))))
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
