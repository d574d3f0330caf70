package checkride

import (
	"fmt"
	"slices"
	"strings"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

const fewestEvents, mostEvents = 2, 4

// placedEvent is an event on a leg. One in the cab comes before the first leg.
type placedEvent struct {
	*event
	leg int
}

// drawEvents begins with one of the GNT. For each further one it draws the area first, so that
// an area with many events does not crowd the others out. They come in the order of travel.
func drawEvents(course []*lessons.Scenario, on *route, d dice) (drawn []placedEvent) {
	const tries = 200
	wanted := fewestEvents + d.IntN(mostEvents-fewestEvents+1)
	for try := 0; len(drawn) < wanted && try < tries; try++ {
		area := assess.OfGNT
		if drawn != nil {
			area = oneOf(d, assess.Areas()...)
		}
		var fitting []*event
		for i := range events {
			if e := &events[i]; e.area == area && find(course, e.lesson) != nil && len(e.placesAmong(drawn, on)) > 0 {
				fitting = append(fitting, e)
			}
		}
		if fitting != nil {
			drawn = append(drawn, oneOf(d, oneOf(d, fitting...).placesAmong(drawn, on)...))
		}
	}
	slices.SortFunc(drawn, func(a, b placedEvent) int { return a.leg - b.leg })
	return drawn
}

// placesAmong lists where an event can come beside those that are drawn.
func (e *event) placesAmong(drawn []placedEvent, on *route) (places []placedEvent) {
	for leg := -1; leg < legs; leg++ {
		p := placedEvent{e, leg}
		if p.suits(on) && !slices.ContainsFunc(drawn, func(other placedEvent) bool { return p.clashesWith(other) || other.clashesWith(p) }) {
			places = append(places, p)
		}
	}
	return places
}

// suits leaves the first leg to the GNT, so that every ride has some tilting.
func (p placedEvent) suits(on *route) bool {
	if p.site == inTheCab || p.leg < 0 {
		return p.site == inTheCab && p.leg < 0
	}
	taken, early := (p.site == atSignal || p.site == atMast) && on.legs[p.leg].held, p.leg == 0 && (p.endsGNT || p.site == atStop) || p.crawls && p.leg < legs-1
	return !taken && !early
}

func (p placedEvent) clashesWith(other placedEvent) bool {
	return p.leg == other.leg || p.event == other.event || p.family != "" && p.family == other.family ||
		p.endsGNT && other.area == assess.OfGNT && other.leg > p.leg
}

// write adds it to the events of a scenario file, under the id of its lesson.
func (p placedEvent) write(file *strings.Builder, on *route) {
	l, trigger := &on.legs[max(0, p.leg)], "time: 0"
	switch p.site {
	case openLine:
		trigger = "km: " + on.km(l.open)
	case atSignal:
		trigger = "km: " + on.km(l.block.at-warning-engine.SightDistance-100) // before its distant signal can be seen
	case atMast:
		trigger = "km: " + on.km(l.block.at-40)
	case atStop:
		trigger = "when: {while: standstill}, km: " + on.km(l.from-line.PlatformLength/2)
	case inTheCab:
	}
	fill := strings.NewReplacer("SIGNAL", l.block.name, "WAITING", "when: {while: standstill}, km: "+on.km(l.block.at-engine.SightDistance),
		"STRETCH", fmt.Sprintf("from_km: %s, to_km: %s", on.km(l.open), on.km(l.open+500)))
	for entry := range strings.SplitSeq(fmt.Sprintf("id: %s, %s, %s", p.lesson, trigger, fill.Replace(p.script)), "\n") {
		fmt.Fprintf(file, "  - {%s}\n", entry)
	}
}

func find(course []*lessons.Scenario, id string) *lessons.Scenario {
	if i := slices.IndexFunc(course, func(s *lessons.Scenario) bool { return s.ID == id }); i >= 0 {
		return course[i]
	}
	return nil
}
