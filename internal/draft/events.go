package draft

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

var (
	actionKeys = append([]string{"fault", "curable", "lamp", "clear", "signal", "aspect", "order", "rail", "light", "visibility_m"}, callKeys...)
	// TriggerKeys say when an event happens. It needs one at least, and waits for all that it has.
	TriggerKeys = []string{"km", "time", "speed_above", "speed_below", "after", "when"}
	eventOrder  = slices.Concat([]string{"id"}, TriggerKeys, []string{"delay"}, actionKeys)
)

// Triggers lists those that an event has.
func Triggers(e Tree) []string {
	return slices.DeleteFunc(slices.Clone(TriggerKeys), func(key string) bool { return e.Get(key).Absent() })
}

// Events lists them as they stand in the file.
func (d *Draft) Events() []Tree { return d.Get("events").Items() }

// EventNumbers counts from 1 where in the file each event of the draft's own variant stands.
func (d *Draft) EventNumbers() (numbers []int) {
	for i, e := range d.Events() {
		if !inVariant(yamlfile.ListOf(e), d.Variant()).Absent() {
			numbers = append(numbers, i+1)
		}
	}
	return numbers
}

func (d *Draft) setEvents(events []Tree) {
	for i := range events {
		events[i] = events[i].Sorted(eventOrder...)
	}
	d.change("", d.root.With("events", yamlfile.ListOf(events...)))
}

// withoutEvent takes one out. Those that waited for it take over its triggers.
func withoutEvent(events []Tree, index int) []Tree {
	gone := events[index]
	for i, e := range events {
		if waitsFor(events, i) == index {
			e = without(e, "after")
			for _, key := range TriggerKeys {
				e = e.With(key, orElse(e.Get(key), gone.Get(key)))
			}
			events[i] = e.Sorted(eventOrder...)
		}
	}
	return slices.Delete(events, index, index+1)
}

// SetTrigger gives an event a trigger in place of another; either key may be empty.
// For "after", the value is the index of an earlier event, and for "when" a situation that is to hold.
func (d *Draft) SetTrigger(index int, insteadOf, key, value string) {
	events, trigger := d.Events(), yamlfile.Word(value)
	if earlier, err := strconv.Atoi(value); key == "after" && err == nil {
		if events[earlier].Get("id").Absent() {
			events[earlier] = events[earlier].With("id", yamlfile.Word(freeID(events)))
		}
		trigger = events[earlier].Get("id")
	} else if key == "when" {
		trigger = entry("while", value)
	}
	events[index] = without(events[index], insteadOf).With(key, trigger)
	d.setEvents(events)
}

func freeID(events []Tree) string {
	for n := 1; ; n++ {
		if id := "e" + strconv.Itoa(n); !slices.ContainsFunc(events, func(e Tree) bool { return lowerText(e.Get("id")) == id }) {
			return id
		}
	}
}

// WaitsFor gives the index of the event that one waits for, or -1.
func (d *Draft) WaitsFor(index int) int { return waitsFor(d.Events(), index) }

func waitsFor(events []Tree, index int) int {
	after := lowerText(events[index].Get("after"))
	return slices.IndexFunc(events, func(e Tree) bool { return after != "" && lowerText(e.Get("id")) == after })
}

// Actions gives what an event does: one thing, or several faults of which the seed picks one.
func Actions(e Tree) (all []engine.Injection) {
	in := engine.Injection{
		Signal: e.Get("signal").Text(), Aspect: line.Aspect(lowerText(e.Get("aspect"))),
		Order: engine.Order(lowerText(e.Get("order"))), Rail: engine.Rail(lowerText(e.Get("rail"))),
		Fault: engine.Fault(lowerText(e.Get("clear"))), Clear: !e.Get("clear").Absent(),
		Curable: yamlfile.IsYes(lowerText(e.Get("curable"))),
	}
	readCall(e, &in)
	visibility, _ := yamlfile.ParseNumber(e.Get("visibility_m").Text())
	in.Weather = engine.Weather{Light: engine.Light(lowerText(e.Get("light"))), Visibility: units.Length(visibility)}
	if lamps := e.Get("lamp").Items(); len(lamps) > 0 {
		in.Lamp = panel.Lamp(max(0, slices.IndexFunc(panel.AllLamps(), func(l panel.Lamp) bool { return l.String() == lowerText(lamps[0]) })))
	}
	for _, fault := range e.Get("fault").Items() {
		one := in
		if one.Fault = engine.Fault(lowerText(fault)); one.Fault != engine.LampDark {
			one.Lamp = 0
		}
		all = append(all, one)
	}
	if all == nil {
		return []engine.Injection{in}
	}
	return all
}

// SetAction changes what an event does.
func (d *Draft) SetAction(index int, in engine.Injection) {
	events := d.Events()
	events[index] = d.withAction(without(events[index], actionKeys...), in)
	d.setEvents(events)
}

// AddFaults adds to those of which an event draws one.
func (d *Draft) AddFaults(index int, faults ...engine.Injection) {
	events := d.Events()
	added := d.withAction(Tree{}, faults...)
	for _, key := range []string{"fault", "lamp"} {
		if all := slices.Concat(events[index].Get(key).Items(), added.Get(key).Items()); len(all) > 1 {
			events[index] = events[index].With(key, yamlfile.ListOf(all...))
		} else if len(all) == 1 {
			events[index] = events[index].With(key, all[0])
		}
	}
	d.setEvents(events)
}

// RemoveFault takes one of them away, with its lamps.
func (d *Draft) RemoveFault(index, fault int) {
	events := d.Events()
	var kept []string
	for i, name := range events[index].Get("fault").Items() {
		if i != fault {
			kept = append(kept, lowerText(name))
		}
	}
	if events[index] = events[index].With("fault", oneOrMore(kept)); !slices.Contains(kept, string(engine.LampDark)) {
		events[index] = without(events[index], "lamp")
	}
	d.setEvents(events)
}

func (d *Draft) withAction(e Tree, actions ...engine.Injection) Tree {
	var faults, lamps []string
	for _, in := range actions {
		switch {
		case in.Clear:
			e = e.With("clear", yamlfile.Word(string(in.Fault)))
		case in.Fault != "" && !slices.Contains(faults, string(in.Fault)):
			faults = append(faults, string(in.Fault))
		}
		if in.Fault == engine.LampDark && !in.Clear {
			lamps = append(lamps, in.Lamp.String())
		}
		if in.Curable {
			e = e.With("curable", yamlfile.Word("true"))
		}
		e = d.withCall(e, in).With("signal", yamlfile.Word(in.Signal)).With("aspect", yamlfile.Word(string(in.Aspect))).
			With("order", yamlfile.Word(string(in.Order))).With("rail", yamlfile.Word(string(in.Rail))).
			With("light", yamlfile.Word(string(in.Weather.Light)))
		if in.Weather.Visibility != 0 {
			e = e.With("visibility_m", yamlfile.Word(fmt.Sprint(in.Weather.Visibility)))
		}
	}
	return e.With("fault", oneOrMore(faults)).With("lamp", oneOrMore(lamps))
}

// AddInterventions turns what was done to a run, and what is still planned, into events: at
// their place, or at their time if the train had not yet moved.
func (d *Draft) AddInterventions(all []lessons.Intervention) {
	start, _ := d.Stretch()
	events := d.Events()
	for _, i := range all {
		if slices.Contains(dispatch.SeatActs(), i.Dispatcher) { // a scenario has no instructor
			continue
		}
		trigger := Tree{}.With("km", yamlfile.Word(KmAt(d.Line(), i.Position)))
		if i.Position <= start {
			trigger = Tree{}.With("time", yamlfile.Word(strings.TrimSuffix(fmt.Sprintf("%.1f", i.Time.Seconds()), ".0")))
		}
		events = append(events, d.withAction(trigger, i.Injection))
	}
	d.setEvents(events)
}
