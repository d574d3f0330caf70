package draft

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

// beyondStop is how far a run must go on past the middle of a platform at which it stops.
const beyondStop = line.PlatformLength + 30

func naming(key Path, station string) func(Tree) bool {
	return func(t Tree) bool {
		return strings.EqualFold(strings.TrimSpace(t.At(key).Text()), strings.TrimSpace(station))
	}
}

// StopsAt tells whether the train is to stop at a station.
func (d *Draft) StopsAt(s line.Station) bool {
	return slices.ContainsFunc(d.Get("stops").Items(), naming("", s.Name))
}

// CanStopAt tells whether the platform lies beyond the start.
func (d *Draft) CanStopAt(s line.Station) bool {
	start, _ := d.Stretch()
	return s.Platform().From > start
}

// Passes tells whether the run touches a station, so that it can have times there.
func (d *Draft) Passes(s line.Station) bool {
	start, end := d.Stretch()
	return s.At+line.PlatformLength >= start && s.Platform().From <= end
}

// SetStop adds a stop or removes it. The run, and if need be the line, grows to reach past the platform.
func (d *Draft) SetStop(s line.Station, stop bool) {
	root := d.root.With("stops", yamlfile.ListOf(slices.DeleteFunc(d.Get("stops").Items(), naming("", s.Name))...))
	if stop {
		root = d.withStop(d.root, s)
	}
	d.change("", root)
}

func (d *Draft) withStop(root Tree, s line.Station) Tree {
	l := d.Line()
	if _, end := d.Stretch(); s.At+line.PlatformLength >= end {
		km := yamlfile.Word(KmAt(l, s.At+beyondStop))
		if s.At+beyondStop > l.Length() {
			root = root.With("line", d.opened("line").Get("line").With("to_km", km))
		}
		root = root.Put("end.km", km)
	}
	stops := slices.DeleteFunc(root.Get("stops").Items(), naming("", s.Name))
	return root.With("stops", yamlfile.ListOf(append(stops, yamlfile.Word(s.Name))...))
}

// TimesAt is the entry with a station's `arrive` and `depart`, and its path.
func (d *Draft) TimesAt(s line.Station) (Tree, Path) {
	times := d.Get("times").Items()
	if i := slices.IndexFunc(times, naming("station", s.Name)); i >= 0 {
		return times[i], Path("times").Entry(i)
	}
	return Tree{}, ""
}

// SetTime changes a station's `arrive` or `depart`. The first time also sets the clock, early enough to get there.
func (d *Draft) SetTime(s line.Station, key, value string) {
	old, _ := d.TimesAt(s)
	e := entry("station", s.Name, "arrive", old.Get("arrive").Text(), "depart", old.Get("depart").Text()).With(key, yamlfile.Word(value))
	times := slices.DeleteFunc(d.Get("times").Items(), naming("station", s.Name))
	if !e.Get("arrive").Absent() || !e.Get("depart").Absent() {
		times = append(times, e)
	}
	gesture := "time " + s.Name + key
	root := withTimesInOrder(d.root.With("times", yamlfile.ListOf(times...)), d.Entries(Stations))
	if d.before(gesture).Get("clock").Absent() {
		root = root.With("clock", d.clockFor(s, value))
	}
	d.change(gesture, root)
}

// clockFor is the time at which to start for being at a station at a time of day. It is absent if that cannot be read.
func (d *Draft) clockFor(s line.Station, written string) Tree {
	const usualSpeed units.Speed = 75
	start, _ := d.Stretch()
	for _, layout := range []string{"15:04", time.TimeOnly} {
		if t, err := time.Parse(layout, written); err == nil {
			minutes := time.Duration(max(0, s.At-start)/usualSpeed.Covers(time.Minute) + 0.5)
			return yamlfile.Word(t.Add(-minutes * time.Minute).Format("15:04"))
		}
	}
	return Tree{}
}

func withTimesInOrder(root Tree, stations []Tree) Tree {
	times := root.Get("times").Items()
	rank := func(t Tree) int { return slices.IndexFunc(stations, naming("name", t.Get("station").Text())) }
	slices.SortStableFunc(times, func(a, b Tree) int { return rank(a) - rank(b) })
	return root.With("times", yamlfile.ListOf(times...))
}

// LineHasTimes tells whether the line brings times for stations of the run.
func (d *Draft) LineHasTimes() bool {
	_, found := d.withTimesOfLine()
	return found
}

// AdoptTimes takes those over. The train stops wherever they have an arrival.
func (d *Draft) AdoptTimes() {
	if root, found := d.withTimesOfLine(); found {
		d.change("", root)
	}
}

func (d *Draft) withTimesOfLine() (root Tree, found bool) {
	root = without(d.root, "stops")
	var times []Tree
	for _, e := range d.Entries(Stations) {
		at, _ := d.Place(e.Get("km"))
		s, arrive, depart := line.Station{At: at, Name: e.Get("name").Text()}, e.Get("arrive").Text(), e.Get("depart").Text()
		if arrive+depart == "" || !d.Passes(s) {
			continue
		}
		if times == nil {
			root = root.With("clock", d.clockFor(s, cmp.Or(map[bool]string{true: arrive}[d.CanStopAt(s)], depart, arrive)))
		}
		if times = append(times, entry("station", s.Name, "arrive", arrive, "depart", depart)); arrive != "" && d.CanStopAt(s) {
			root = d.withStop(root, s)
		}
	}
	return root.With("times", yamlfile.ListOf(times...)), times != nil
}

// ReckonTimes writes the times that the model driver needs when nothing disturbs him, rounded up to the minute. The scenario is the draft's own.
func (d *Draft) ReckonTimes(s *lessons.Scenario) {
	const terminusReach = 300 // m: a run that ends so soon after a stop does not depart from it
	undisturbed := *s
	undisturbed.Events, undisturbed.Goals, undisturbed.Setup.Schedule.Times = nil, nil, nil
	run := lessons.NewRun(&undisturbed, 1)
	run.Finish(run.ModelDriver())
	trace, began := run.Trace(), s.Setup.Schedule.Start
	first := func(holds func(lessons.Sample) bool) string {
		if i := slices.IndexFunc(trace, holds); i >= 0 {
			return engine.TimeOfDay(began + trace[i].Time + time.Minute - 1).Format("15:04")
		}
		return ""
	}
	var times []Tree
	for _, station := range s.Setup.Line.Stations {
		platform, arrive := station.Platform(), ""
		if d.StopsAt(station) {
			arrive = first(func(at lessons.Sample) bool { return at.Position >= platform.From && at.Speed == 0 })
		}
		depart := first(func(at lessons.Sample) bool { return at.Position > platform.To })
		if arrive != "" && s.Setup.End < platform.To+terminusReach {
			depart = ""
		}
		if d.CanStopAt(station) && arrive+depart != "" {
			times = append(times, entry("station", station.Name, "arrive", arrive, "depart", depart))
		}
	}
	clock := orElse(d.Get("clock"), yamlfile.Word(engine.TimeOfDay(began).Format("15:04")))
	d.change("", d.root.With("times", yamlfile.ListOf(times...)).With("clock", clock))
}
