package checkride

import (
	"fmt"
	"strings"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// clearsEarly is how long before the departure an exit signal clears.
const clearsEarly = 5 * time.Second

func (r *route) km(x units.Length) string {
	if r.falling {
		x = -x
	}
	return fmt.Sprintf("%.3f", float64(r.startKm)+float64(x)/1000)
}

// write gives the route as keys of a scenario file. It ends within the list of events.
func (r *route) write(file *strings.Builder, v *engine.Vehicle) {
	_, from, _ := strings.Cut(r.origin.name, " ")
	_, to, _ := strings.Cut(r.terminus().name, " ")
	fmt.Fprintf(file, "train: \"%d\"\nline:\n  name: %s – %s\n  from_km: %s\n  to_km: %s\n  magnets: auto\n",
		r.train, from, to, r.km(-margin), r.km(r.end()+margin))
	r.writeCountry(file)
	r.writePlaces(file)
	r.writeDataPoints(file, map[bool]line.DataPointKind{true: line.Group, false: line.Coil}[v.GNT.ReadsBalises])
	fmt.Fprintf(file, "temporary:\n  - {km: %s, to_km: %s, speed: %.0f}\n", r.km(r.temporary.From), r.km(r.temporary.To), r.temporary.Speed)
	fmt.Fprintf(file, "start: {km: %s, state: cold}\nend: {km: %s, terminates: true}\n", r.km(0), r.km(r.end()))
	r.weather.write(file)
	r.writeTimetable(file)
	file.WriteString("events:\n")
	r.writeAspects(file)
	for _, change := range r.weather.changes {
		fmt.Fprintf(file, "  - {%s}\n", change)
	}
}

// writeCountry keeps the slopes away from the stops and signals.
func (r *route) writeCountry(file *strings.Builder) {
	file.WriteString("  speeds:\n")
	for _, s := range r.speeds {
		fmt.Fprintf(file, "    - {km: %s, rs: %.0f, es: %.0f}\n", r.km(s.at), s.rs, s.es)
	}
	file.WriteString("  gradients:\n")
	for _, l := range r.legs {
		fmt.Fprintf(file, "    - {km: %s, permille: %.0f}\n    - {km: %s, permille: 0}\n", r.km(l.from+600), l.permille, r.km(l.open+600))
	}
	fmt.Fprintf(file, "  scenery:\n    landscape:\n      - {km: %s, kind: farmland}\n", r.km(-margin))
	for _, l := range r.legs {
		fmt.Fprintf(file, "      - {km: %s, kind: %s}\n", r.km(l.from+500), l.landscape)
	}
}

func (r *route) writePlaces(file *strings.Builder) {
	fmt.Fprintf(file, "  stations:\n    - {km: %s, name: %s}\n", r.km(r.origin.at), r.origin.name)
	for _, l := range r.legs {
		fmt.Fprintf(file, "    - {km: %s, name: %s, halt: %t}\n", r.km(l.to.at), l.to.name, l.to.halt)
	}
	file.WriteString("  signals:\n")
	write := func(s signal, kind line.SignalKind) {
		fmt.Fprintf(file, "    - {km: %s, name: %s, kind: %s, system: %s", r.km(s.at), s.name, kind, map[bool]string{false: "hv", true: "ks"}[r.ks])
		if s.zs3 != 0 {
			fmt.Fprintf(file, ", zs3: %.0f", s.zs3)
		}
		file.WriteString("}\n")
	}
	write(r.origin.exit, line.Exit)
	for _, l := range r.legs {
		if write(l.block, line.Block); !l.to.halt {
			write(l.to.entry, line.Entry)
			write(l.to.exit, line.Exit)
		}
	}
}

// writeDataPoints has one just behind each leg's open place, so that a fault of the transmission shows there.
func (r *route) writeDataPoints(file *strings.Builder, kind line.DataPointKind) {
	const spacing units.Length = 900
	file.WriteString("  datapoints:\n")
	for _, l := range r.legs {
		places := []units.Length{l.from + 550, l.from + 1350}
		for x := l.open + 150; x < l.to.at+toExit; x += spacing {
			places = append(places, x)
		}
		for _, x := range places {
			fmt.Fprintf(file, "    - {km: %s, kind: %s}\n", r.km(x), kind)
		}
	}
	fmt.Fprintf(file, "    - {km: %s, kind: %s, last: true}\n", r.km(r.end()+margin/2), kind)
}

func (r *route) writeTimetable(file *strings.Builder) {
	clock := func(t time.Duration) string { return engine.TimeOfDay(r.weather.departure + t).Format(time.TimeOnly) }
	fmt.Fprintf(file, "clock: %q\ntimes:\n  - {station: %s, depart: %q}\n", clock(-preparation), r.origin.name, clock(0))
	var stops []string
	for i, t := range r.times() {
		stops = append(stops, r.legs[i].to.name)
		if fmt.Fprintf(file, "  - {station: %s, arrive: %q", stops[i], clock(t.arrive)); i < legs-1 {
			fmt.Fprintf(file, ", depart: %q", clock(t.depart))
		}
		file.WriteString("}\n")
	}
	fmt.Fprintf(file, "stops: [%s]\n", strings.Join(stops, ", "))
}

// writeAspects clears an exit signal when it is time and the train has stood there, and the held block signal when the train has come close.
func (r *route) writeAspects(file *strings.Builder) {
	set := func(trigger string, s signal, aspect line.Aspect) {
		fmt.Fprintf(file, "  - {%s, signal: %s, aspect: %s}\n", trigger, s.name, aspect)
	}
	due := func(departure time.Duration) string {
		return fmt.Sprintf("time: %.0f", (preparation + departure - clearsEarly).Seconds())
	}
	set("time: 0", r.origin.exit, line.Stop)
	set(due(0), r.origin.exit, line.Proceed)
	for i, t := range r.times() {
		l := &r.legs[i]
		for _, s := range []signal{l.to.entry, l.to.exit} {
			if s.aspect == line.Slow || s.aspect == line.Stop {
				set("time: 0", s, s.aspect)
			}
		}
		if l.held {
			set("time: 0", l.block, line.Stop)
			set(fmt.Sprintf("km: %s, speed_below: 15, delay: 4", r.km(l.block.at-engine.SightDistance)), l.block, line.Proceed)
		}
		if l.to.exit.aspect == line.Stop && i < legs-1 {
			set(fmt.Sprintf("%s, km: %s, when: {while: standstill}, delay: 5", due(t.depart-5*time.Second), r.km(l.to.at-line.PlatformLength/2)), l.to.exit, line.Proceed)
		}
	}
}
