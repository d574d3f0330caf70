package lessons_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"bogenschnell/engine/line"
	"bogenschnell/lessons"
)

const mappedLine = `from_km: 20
to_km: 10
speeds: [{km: 20, rs: 100}]
attribution: © Somebody
route_knowledge: false
notes: [{km: 12, text: Geraten}]
datapoints: auto
gnt: [{km: 19, to_km: 17}, {km: 14, to_km: 13}]
scenery: {tracks: 2, single_track: [{km: 18, to_km: 10}], electrified: true, no_catenary: [{km: 20, to_km: 15}]}
`

func TestALineHasItsSourceAndWhatHoldsOnlyForStretches(t *testing.T) {
	l, err := lessons.ParseLine("own.yaml", []byte(mappedLine))
	if err != nil {
		t.Fatal(err)
	}
	if l.Source != (line.Source{Attribution: "© Somebody", NoRouteKnowledge: true}) || l.Notes[0].From != 8000 || l.Notes[0].Words["de"] != "Geraten" {
		t.Errorf("got %+v, %+v", l.Source, l.Notes)
	}
	if got := fmt.Sprint(l.DataPoints); got != "[{1500 group false} {2500 group true} {6250 group false} {6750 group true}]" {
		t.Errorf("got %s", got)
	}
	s := &l.Scenery
	got := fmt.Sprint(s.SecondTrack(1999), s.SecondTrack(2025), s.SecondTrack(10_100), s.CatenaryAt(-50), s.CatenaryAt(5000), l.WithCatenary().Scenery.CatenaryAt(0))
	if got != "1 0.5 0 false true true" {
		t.Errorf("got %s", got)
	}
	for _, c := range []struct{ old, new, want string }{
		{"km: 14,", "km: 17.5,", "8 problem.stretch"},
		{"to_km: 15}", "to_km: 19.95}", "9 problem.stretch"},
		{"datapoints: auto", "magnets: auto", "8 problem.gnt-needs-auto"},
		{"km: 12,", "km: 2,", "6 problem.km-off-line"},
	} {
		_, err := lessons.ParseLine("own.yaml", []byte(strings.Replace(mappedLine, c.old, c.new, 1)))
		if problems, _ := errors.AsType[lessons.Problems](err); len(problems) != 1 || fmt.Sprint(problems[0].Line, " ", problems[0].Cause.Key) != c.want {
			t.Errorf("%q: got %v, want %s", c.new, err, c.want)
		}
	}
}
