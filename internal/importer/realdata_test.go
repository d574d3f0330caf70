package importer_test

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"testing"

	"bogenschnell/engine/units"
	"bogenschnell/internal/importer"
	"bogenschnell/lessons"
)

func TestTheModelDriverGetsFullMarksOnRealLinesWithAFault(t *testing.T) {
	for file, length := range map[string]units.Length{"ttobench/CH_StGallen_Wil.json": 29_556.1, "trainruns/path-realworld.yaml": 101_800} {
		file = "../../../shared/realdata/" + file
		if _, err := os.Stat(file); errors.Is(err, fs.ErrNotExist) {
			t.Skip("no public data in ../shared")
		}
		result, err := importer.Read(file)
		if err != nil {
			t.Fatal(err)
		}
		l := result.Line
		if l.Length() != length || !l.ESDerived {
			t.Errorf("%s: %v m, derived: %v", file, l.Length(), l.ESDerived)
		}
		for _, step := range l.ES {
			if rs := l.RS.At(step.At); step.Value < rs || step.Value > min(160, 1.3*rs) {
				t.Errorf("%s: 2b is %v where 2a is %v", file, step.Value, rs)
			}
		}
		for seed, c := range []struct{ vehicle, edition, fault string }{
			{"612", "2025", "tilt"}, {"611", "2014", "datapoint-missing"}, {"411", "2025", "reception-lost"}, {"610", "2014", "tilt"},
		} {
			scenario := fmt.Sprintf("{format: 1, vehicle: %s, edition: %s, line: real.yaml, events: [{km: [5, 25], fault: %s}]}", c.vehicle, c.edition, c.fault)
			s, err := lessons.Files{Scenario: []byte(scenario), Line: result.YAML}.Open()
			if err != nil {
				t.Fatal(err)
			}
			run := lessons.NewRun(s, uint64(seed))
			if r := run.Finish(run.ModelDriver()); r.Score != 100 || !r.Passed {
				t.Errorf("%s, %v: %d points, %+v", file, c, r.Score, r.Findings)
			}
		}
	}
}
