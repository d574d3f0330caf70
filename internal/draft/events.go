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
	// TriggerKeys are the triggers that the editor offers, of which an event has one.
	TriggerKeys = []string{"km", "time", "speed_above", "speed_below", "after"}
	eventOrder  = slices.Concat([]string{"id"}, TriggerKeys, []string{"when", "delay"}, actionKeys)
)

// Events lists them as they stand in the file.
func (d *Draft) Events() []Tree { return d.Get("events").Items() }

func (d *Draft) setEvents(gesture string, events []Tree) {
	for i := range events {
		events[i] = events[i].Sorted(eventOrder...)
	}
	d.change(gesture, d.root.With("events", yamlfile.ListOf(events...)))
}

// AddEvent adds one at a kilometre, and gives its index.
func (d *Draft) AddEvent(in engine.Injection, km string) int {
	d.setEvents("", append(d.Events(), d.withAction(Tree{}.With("km", yamlfile.Word(km)), in)))
	return len(d.Events()) - 1
}

// RemoveEvent takes one out. Those that waited for it take over its triggers.
func (d *Draft) RemoveEvent(index int) {
	events := d.Events()
	gone := events[index]
	for i, e := range events {
		if d.WaitsFor(i) == index {
			for _, key := range append(slices.Clone(TriggerKeys), "when") {
				e = e.With(key, gone.Get(key))
			}
			events[i] = e
		}
	}
	d.setEvents("", slices.Delete(events, index, index+1))
}

// SetEvent gives a key of an event one value or several. Without any, the key goes.
func (d *Draft) SetEvent(index int, key string, values ...string) {
	events := d.Events()
	events[index] = events[index].With(key, oneOrMore(values))
	d.setEvents(fmt.Sprint("event", index, key), events)
}

// SetTrigger replaces the trigger of an event. For "after", the value is the index of an earlier event.
func (d *Draft) SetTrigger(index int, key, value string) {
	events := d.Events()
	if earlier, err := strconv.Atoi(value); key == "after" && err == nil {
		if events[earlier].Get("id").Absent() {
			events[earlier] = events[earlier].With("id", yamlfile.Word(freeID(events)))
		}
		value = events[earlier].Get("id").Text()
	}
	events[index] = without(events[index], append(slices.Clone(TriggerKeys), "when")...).With(key, yamlfile.Word(value))
	d.setEvents("", events)
}

func freeID(events []Tree) string {
	for n := 1; ; n++ {
		if id := "e" + strconv.Itoa(n); !slices.ContainsFunc(events, func(e Tree) bool { return lowerText(e.Get("id")) == id }) {
			return id
		}
	}
}

// WaitsFor gives the index of the event that one waits for, or -1.
func (d *Draft) WaitsFor(index int) int {
	events := d.Events()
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

// SetActions changes what an event does. Only faults can be several.
func (d *Draft) SetActions(index int, actions ...engine.Injection) {
	events := d.Events()
	events[index] = d.withAction(without(events[index], actionKeys...), actions...)
	d.setEvents("", events)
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
	d.setEvents("", events)
}
