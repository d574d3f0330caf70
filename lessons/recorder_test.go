package lessons_test

import (
	"testing"

	"bogenschnell/lessons"
)

// Ril 483.0101, 7: in programme O a 1000 Hz magnet brings the supervised speed down from 165 to 85 km/h.
func TestTheTraceHasWhatThePZBSupervises(t *testing.T) {
	const file = "{format: 1, vehicle: 612, start: {speed: 70}, line: {from_km: 0, to_km: 2, speeds: [{km: 0, rs: 70}], magnets: [{km: 0.3, hz: 1000}]}}"
	run := lessons.NewRun(open(t, write(t, file)), 1)
	run.Finish(run.ModelDriver())
	for _, s := range run.Trace() {
		falling, settled := s.Position > 320 && s.Position < 600, s.Position > 850 && s.Position < 990
		if (s.Position < 300 || s.Position > 1560) && s.PZB != 0 || falling && (s.PZB <= 85 || s.PZB > 165) || settled && s.PZB != 85 {
			t.Errorf("%v km/h at %v m", s.PZB, s.Position)
		}
	}
}
