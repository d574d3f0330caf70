package cli

import (
	"cmp"
	"os"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/live"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

func (p *program) assign(class *host.Host, r classRequest) (int, error) {
	a, err := p.assignmentOf(r)
	if err == nil {
		a.Seats, err = seatsNamed(class.State().Seats, r.To)
	}
	if err != nil {
		return 0, err
	}
	return class.Assign(a)
}

func (p *program) assignmentOf(r classRequest) (host.Assignment, error) {
	a := host.Assignment{Title: text.Local{p.t.Language(): r.Title}, OwnSeeds: r.OwnSeeds, Held: r.Held}
	variant, seed := lessons.Variant{Vehicle: strings.ToLower(r.Vehicle), Edition: engine.Edition(r.Edition)}, uint64(defaultSeed)
	if r.Seed != nil {
		seed = uint64(*r.Seed)
	}
	for i, name := range r.Items {
		items, err := itemsOf(name, variant)
		if err != nil {
			return a, err
		}
		for _, item := range items {
			if item.Seed = seed; item.Draw != nil {
				item.Seed += uint64(i) // or each exam of a list would be the same
			}
			if r.Exam {
				item.Mode = record.Exam
			}
			a.Items = append(a.Items, item)
		}
	}
	return a, nil
}

// itemsOf takes "course" and "exam" for what they say, unless there is a file of that name.
func itemsOf(name string, variant lessons.Variant) (items []host.Item, err error) {
	names := []string{name}
	if file, err := os.Stat(name); (err != nil || file.IsDir()) && (name == "course" || name == "exam") {
		variant = lessons.Variant{Vehicle: cmp.Or(variant.Vehicle, "612"), Edition: cmp.Or(variant.Edition, engine.Edition2025)}
		course, err := lessons.Course(variant)
		if err != nil || len(course) == 0 {
			return nil, &wire.Error{Trouble: wire.BadAssignment, Cause: err}
		}
		if name == "exam" {
			return []host.Item{{Draw: &variant}}, nil
		}
		names = nil
		for _, lesson := range course {
			names = append(names, lesson.ID)
		}
	}
	for _, name := range names {
		s, err := lessons.Open(name, variant)
		if err != nil {
			return nil, err
		}
		items = append(items, host.ItemOf(s, 0))
	}
	return items, nil
}

func (p *program) inject(class *host.Host, r classRequest) (int, error) {
	all := class.State().Seats
	seats, err := seatsNamed(all, r.To)
	if err != nil {
		return 0, err
	}
	in, err := p.injectionOf(r, slices.DeleteFunc(slices.Clone(all), func(s host.SeatState) bool { return seats != nil && !slices.Contains(seats, s.ID) }))
	if err != nil {
		return 0, err
	}
	command := live.Command{Injection: in}
	switch {
	case r.Km != nil && r.AtDataPoint:
		return 0, p.errorf("protocol.key-does-not-fit", text.String("key", "at_datapoint"))
	case r.Km != nil:
		command.Trigger, command.Km = live.AtKm, *r.Km
	case r.AtDataPoint:
		command.Trigger = live.AtDataPoint
	}
	return class.Inject(seats, command)
}

// injectionOf checks the names. Whether it fits its run is for each seat to say.
func (p *program) injectionOf(r classRequest, seats []host.SeatState) (engine.Injection, error) {
	weather := engine.Weather{Light: r.Light, Visibility: r.Visibility}
	given := []bool{r.Fault != "", r.Signal != "", r.Order != "", r.Dispatcher != "", r.Clear != "", r.Rail != "", weather != engine.Weather{}}
	switch {
	case len(slices.DeleteFunc(given, func(is bool) bool { return !is })) != 1:
		return engine.Injection{}, p.errorf("cli.class.one-injection")
	case r.Order == "" && r.orderTerms != orderTerms{}:
		return engine.Injection{}, p.errorf("cli.class.terms-alone")
	case r.Light != "" && !slices.Contains(engine.Lights(), r.Light):
		return engine.Injection{}, oneOf(p, "light", string(r.Light), engine.Lights())
	case !weather.Possible():
		return engine.Injection{}, p.errorf("protocol.not-number", text.String("key", "visibility_m"),
			text.Number("lowest", engine.ThickestFog, -1), text.Number("highest", engine.FurthestVisibility, -1))
	case weather != engine.Weather{}:
		return engine.Injection{Weather: weather}, nil
	case r.Signal != "":
		return engine.Injection{Signal: r.Signal, Aspect: line.Aspect(r.Aspect)}, oneOf(p, "aspect", r.Aspect, line.AllAspects())
	case r.Clear != "":
		return engine.Injection{Fault: engine.Fault(r.Clear), Clear: true}, oneOf(p, "clear", r.Clear, engine.Faults())
	case r.Rail != "":
		return engine.Injection{Rail: engine.Rail(r.Rail)}, oneOf(p, "rail", r.Rail, engine.Rails())
	case r.Order != "":
		return p.orderOf(r, seats)
	case r.Dispatcher != "":
		return engine.Injection{Dispatcher: dispatch.Act(r.Dispatcher)}, oneOf(p, "dispatcher", r.Dispatcher, append(dispatch.Acts(), dispatch.SeatActs()...))
	}
	in := engine.Injection{Fault: engine.Fault(r.Fault), Curable: r.Curable}
	if in.Fault != engine.LampDark {
		return in, oneOf(p, "fault", r.Fault, engine.Faults())
	}
	var lamps []string
	for _, lamp := range panel.AllLamps() {
		if lamps = append(lamps, lamp.String()); lamp.String() == r.Lamp {
			in.Lamp = lamp
		}
	}
	return in, oneOf(p, "lamp", r.Lamp, lamps)
}
