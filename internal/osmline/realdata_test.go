package osmline_test

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"slices"
	"testing"

	"bogenschnell/engine/line"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/osmline"
	"bogenschnell/lessons"
)

const realFile = "../../../shared/realdata/osm/vde8.2-rail.osm.pbf"

func halleToErfurt(tb testing.TB, choices ...osmline.Choice) (results []*importer.Result) {
	if _, err := os.Stat(realFile); errors.Is(err, fs.ErrNotExist) {
		tb.Skip("no public data in ../shared")
	}
	m, err := osmline.Read(tb.Context(), realFile, func(float64) {})
	if err != nil {
		tb.Fatal(err)
	}
	pieces, err := m.Trace(tb.Context(), m.Lines[slices.IndexFunc(m.Lines, func(l osmline.Line) bool { return l.Ref == "6340" })])
	if err != nil || len(pieces) != 1 {
		tb.Fatalf("%d pieces, %v", len(pieces), err)
	}
	for _, c := range choices {
		result, err := pieces[0].Import(c)
		if err != nil {
			tb.Fatal(err)
		}
		results = append(results, result)
	}
	return results
}

func checkFullMarks(t *testing.T, result *importer.Result, scenario string) {
	t.Helper()
	s, err := lessons.Files{Scenario: []byte("{format: 1, line: imported.yaml, " + scenario + "}"), Line: result.YAML}.Open()
	if err != nil {
		t.Fatal(err)
	}
	run := lessons.NewRun(s, 1)
	if r := run.Finish(run.ModelDriver()); r.Score != 100 || !r.Passed {
		t.Errorf("%s, %s: %d points, %+v", result.Line.Name, scenario, r.Score, r.Findings)
	}
}

func TestHalleToErfurtInBothDirections(t *testing.T) {
	results := halleToErfurt(t, osmline.Choice{FromKm: 0, ToKm: 108.4}, osmline.Choice{FromKm: 108.4, ToKm: 0})
	for i, result := range results {
		l := result.Line
		if km := float64(l.Length()) / 1000; math.Abs(km/108.6-1) > 0.005 || len(l.Stations) != 19 || len(l.Signals) < 54 {
			t.Errorf("%s: %v km, %d stations, %d signals", l.Name, km, len(l.Stations), len(l.Signals))
		}
		for name, km := range map[string]line.Km{"Merseburg": 13.5, "Weißenfels": 32.0, "Apolda": 71.7, "Weimar": 87.0, "Erfurt Hbf": 108.4} {
			near := func(s line.Station) bool { return s.Name == name && math.Abs(float64(l.Km(s.At)-km)) <= 0.2 }
			if !slices.ContainsFunc(l.Stations, near) {
				t.Errorf("%s: %s is not at km %v", l.Name, name, km)
			}
		}
		checkFullMarks(t, result, fmt.Sprintf("vehicle: 612, stops: [Weimar], events: [{km: 100, fault: %s}]", []string{"tilt", "datapoint-missing"}[i]))
	}
}

func BenchmarkHalleToErfurt(b *testing.B) {
	for b.Loop() {
		halleToErfurt(b, osmline.Choice{FromKm: 0, ToKm: 108.4})
	}
}
