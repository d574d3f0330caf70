package draft

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// endings has, for each act that holds a train up, the situation in which it does so and the act that ends it.
var endings = map[dispatch.Act][2]string{
	"hold": {"must-wait", "consent"}, "no-contact": {"no-contact", "contact"}, "diagnosis": {"detained", "diagnosis-over"},
}

// AddEventAt adds an event at a place, and gives its index. A signal shows its aspect from the start instead, and an order gets
// limits ahead of the place. Whatever would hold the train for good comes with a second event that lets it go on.
func (d *Draft) AddEventAt(in engine.Injection, x units.Length) int {
	start, end := d.Stretch()
	x = max(start, min(end-grain, OnGrain(x)))
	trigger := entry("km", KmAt(d.Line(), x))
	switch {
	case in.Signal != "" && in.Aspect != line.Proceed:
		trigger = entry("time", "0")
	case in.Order == engine.PassSignal: // it is for whichever signal comes next
		trigger = trigger.With("when", entry("while", "standstill").With("after", yamlfile.Word("stop-in-sight")))
	case x == start: // so that it stays there when the start is moved
		trigger = entry("time", "0")
	}
	index := len(d.Events())
	d.setEvents(d.withSequel(d.Events(), trigger, d.WithUsualTerms(in, x)))
	return index
}

func (d *Draft) withSequel(events []Tree, trigger Tree, in engine.Injection) []Tree {
	events = append(events, d.withAction(trigger, in))
	signals := d.Entries(Signals)
	if i := slices.IndexFunc(signals, naming("name", in.Signal)); i >= 0 && in.Aspect == line.Stop {
		when := entry("while", "standstill").With("km", d.waitingFor(signals, i))
		events = append(events, entry("delay", "20", "signal", in.Signal, "aspect", string(line.Proceed)).With("when", when))
	} else if ending, holds := endings[in.Dispatcher]; holds {
		events = append(events, entry("delay", "60", "dispatcher", ending[1]).With("when", entry("while", ending[0])))
	}
	return events
}

// WithUsualTerms gives an order that needs them limits ahead of a place, and a speed.
func (d *Draft) WithUsualTerms(in engine.Injection, x units.Length) engine.Injection {
	const ahead, length units.Length = 1500, 800
	_, end := d.Stretch()
	switch t := &in.Terms; in.Order {
	case engine.KeepToSpeed, engine.DriveOnSight:
		t.To = min(end, x+ahead+length)
		if t.From = max(0, t.To-length); in.Order == engine.KeepToSpeed {
			t.Speed = 60
		}
	case engine.MagnetIsLive, engine.MagnetIsDead:
		t.From = min(end, x+ahead)
		if magnets := d.Line().MagnetsBetween(x, end); len(magnets) > 0 {
			t.From = magnets[0].At
		}
	}
	return in
}

// atStart tells whether an event happens in the first moment, whatever else holds.
func atStart(e Tree) bool {
	return e.Get("time").Text() == "0" && len(Triggers(e)) == 1 && e.Get("delay").Absent()
}

func (d *Draft) habit(act dispatch.Act) int {
	return slices.IndexFunc(d.Events(), func(e Tree) bool { return atStart(e) && lowerText(e.Get("dispatcher")) == string(act) })
}

// HasHabit tells whether the dispatcher acts so from the start.
func (d *Draft) HasHabit(act dispatch.Act) bool { return d.habit(act) >= 0 }

// SetHabit adds the events for that, or removes them.
func (d *Draft) SetHabit(act dispatch.Act, has bool) {
	switch i := d.habit(act); {
	case has && i < 0:
		d.setEvents(d.withSequel(d.Events(), entry("time", "0"), engine.Injection{Dispatcher: act}))
	case !has && i >= 0:
		events, ending := withoutEvent(d.Events(), i), endings[act]
		if i < len(events) && ending[1] != "" && lowerText(events[i].Get("dispatcher")) == ending[1] {
			events = withoutEvent(events, i)
		}
		d.change("", d.root.Put(Events, yamlfile.ListOf(events...)))
	}
}
