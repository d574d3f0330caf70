package importer_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/importer"
)

const track = `{
	"metadata": {"id": "Tal"},
	"altitude": {"unit": "m", "value": 500},
	"stops": {"unit": "m", "values": [0, 2500.5, 6000]},
	"speed limits": {"units": {"position": "m", "velocity": "km/h"}, "values": [[0, 100], [2000, 110], [4000, 90]]},
	"gradients": {"units": {"position": "km", "slope": "permil"}, "values": [[0, 1.5], [3.2, -4]]},
	"curvatures": {"units": {"position": "m", "radius at start": "m", "radius at end": "m"}, "values": [
		[0, "infinity", "infinity"],
		[2000, "infinity", -500],
		[2100, -500, -500],
		[2400, "infinity", "infinity"]]}
}`

const path = `%YAML 1.2
---
schema: https://railtoolkit.org/schema/running-path.json
schema_version: "2022.05"
paths:
  - name: "Tal: hin"
    UUID: 1
    characteristic_sections:
      - [1000.0, 60, 0.0]
      - [1500.0, 120, 0.0]
      - [2200.0, 120, -7.5]
      - [5000.0, 40, 0.0]
`

const namedPath = `%YAML 1.2
---
schema: https://railtoolkit.org/schema/running-path.json
schema_version: "2024.07"
paths:
  - id: tal
    description: Durch das Tal
    points_of_interest:
      - {position: 1800, id: a, groups: [signals], measure: middle}
    characteristic_sections:
      - position: 1000.0
        speed: 60
      - {position: 1500.0, speed: 120, track: "1"}
      - {position: 2200.0, resistance: -7.5}
      - {position: 3000.0, speed: 100}
      - {position: 5000.0, speed: 0}
`

func TestATTOBenchTrack(t *testing.T) {
	result := mustImport(t, "a.json", track)
	l := result.Line
	// In the 500 m curve, √((110/3.6)² + 500 · 1.0) is 37.9 m/s, or 136 km/h.
	es := line.Profile{{Value: 130}, {At: 4000, Value: 110}}
	curves := []line.Curve{{}, {At: 2000, Radius: -1000}, {At: 2100, Radius: -500}, {At: 2400}}
	if l.Name != "Tal" || l.Length() != 6000 || l.RS.At(2000) != 110 || !reflect.DeepEqual(l.ES[:2], es) || !l.ESDerived ||
		l.Gradients.At(3199) != 1.5 || l.Gradients.At(3200) != -4 || !reflect.DeepEqual(l.Curves, curves) ||
		!reflect.DeepEqual(l.Stations, []line.Station{{At: 2500.5, Name: "Hp 1", Halt: true}}) || notesOf(t, result) != "derived-from-radii" {
		t.Errorf("got %v and\n%s", result.Notes, result.YAML)
	}
	if l := mustImport(t, "a.json", edit(track, "km/h", "m/s", "100], [2000, 110], [4000, 90]", "25]")).Line; l.RS.At(0) != 90 {
		t.Errorf("25 m/s became %v km/h", l.RS.At(0))
	}
	if got := notesOf(t, mustImport(t, "a.json", edit(track, "6000", "3500"))); got != "beyond-end, derived-from-radii" {
		t.Errorf("got the notes %q", got)
	}
}

func TestARunningPath(t *testing.T) {
	result := mustImport(t, "a.yaml", path)
	l := result.Line
	if l.Name != "Tal: hin" || l.From != 1 || l.To != 5 || !reflect.DeepEqual(l.RS, line.Profile{{Value: 60}, {At: 500, Value: 120}}) ||
		l.ES.At(500) != 150 || l.Gradients.At(1200) != -7.5 || !l.ESDerived || notesOf(t, result) != "derived" {
		t.Errorf("got %v and\n%s", result.Notes, result.YAML)
	}
	back := mustImport(t, "a.txt", edit(path, "1000.0", "9000", "1500.0", "8500", "2200.0", "7800", "UUID: 1", "points_of_interest: []")+"  - id: b\n")
	if !reflect.DeepEqual(back.Line.RS, l.RS) || back.Line.From != 9 || notesOf(t, back) != "first-path, points-of-interest, derived" {
		t.Errorf("got %v and\n%s", back.Notes, back.YAML)
	}
}

func TestARunningPathWithNamedValuesCarriesOnWhatASectionLeavesOut(t *testing.T) {
	result := mustImport(t, "a.yaml", namedPath)
	l := result.Line
	if l.Name != "tal" || l.From != 1 || l.To != 5 || !reflect.DeepEqual(l.RS, line.Profile{{Value: 60}, {At: 500, Value: 120}, {At: 2000, Value: 100}}) ||
		l.Gradients.At(0) != 0 || l.Gradients.At(1199) != 0 || l.Gradients.At(3000) != -7.5 || notesOf(t, result) != "points-of-interest, derived" {
		t.Errorf("got %v and\n%s", result.Notes, result.YAML)
	}
}

func TestAnUnknownSchemaIsNamedByItsVersion(t *testing.T) {
	later := edit(namedPath, "2024.07", "2031.01")
	if got := notesOf(t, mustImport(t, "a.yaml", later)); got != "points-of-interest, unknown-schema, derived" {
		t.Errorf("got the notes %q", got)
	}
	for version, source := range map[string]string{
		"2031.01": strings.ReplaceAll(later, "position", "offset"),
		"2022.04": edit(path, "2022.05", "2022.04", "paths:", "path:"),
	} {
		_, err := importer.Parse("a.yaml", []byte(source))
		if problemsOf(t, "a.yaml", source) != "0 unknown-schema" || !strings.Contains(err.Error(), version) {
			t.Errorf("%s: got %v", version, err)
		}
	}
}

func TestProblemsOfPublicDataNameTheirLine(t *testing.T) {
	for _, c := range []struct{ source, old, new, want string }{
		{track, `"gradients"`, `"gradeints"`, "6 key-misspelt"},
		{track, `"km/h"`, `"mph"`, "5 value-unknown"},
		{track, `[0, 100], `, ``, "5 first-speed"},
		{track, `[0, 100]`, `[-5, 100]`, "5 before-start"},
		{track, `[2000, 110]`, `[5000, 110]`, "5 position-order"},
		{track, `[0, 2500.5, 6000]`, `[0]`, "4 two-places"},
		{track, `[2100, -500, -500]`, `[2100, 0, -500]`, "10 radius"},
		{track, `[2100, -500, -500]`, `[2100, -500]`, "10 row-width"},
		{track, `1.5]`, `1.5`, "6 json-syntax"},
		{track, track, `{"trains": []}`, "0 unknown-document"},
		{path, "-7.5", "-7,5", "11 row-width"},
		{path, "60, 0.0", "0, 99", "9 out-of-range, 9 out-of-range"},
		{path, "2200.0", "1500.0", "11 position-order"},
		{path, "5000.0", "5000000", "0 length"},
		{path, "characteristic_sections", "characteristic_section", "8 key-misspelt"},
		{namedPath, "speed: 60", "resistance: 1", "11 key-missing"},
		{namedPath, "position: 2200.0, ", "", "14 key-missing"},
		{namedPath, "resistance", "ressistance", "14 key-misspelt"},
		{namedPath, "3000.0", "2000.0", "15 position-order"},
	} {
		if got := problemsOf(t, "a", strings.Replace(c.source, c.old, c.new, 1)); got != c.want {
			t.Errorf("%.40q: got %q, want %q", c.new, got, c.want)
		}
	}
}

func TestTheRuleForADerivedColumn2b(t *testing.T) {
	for _, c := range []struct {
		rs, radius int
		want       units.Speed
	}{
		{60, 0, 60}, {70, 0, 90}, {100, 0, 130}, {105, 0, 130}, {130, 0, 160}, {155, 0, 160}, {200, 0, 160}, // the GNT supervises no more
		{100, 5000, 130}, // 30 % is the most
		{100, -450, 120}, // 3.6 · √(27.8² + 450) = 125.8
		{120, 450, 130},  // 3.6 · √(3.05 · 450) = 133.4
		{120, 200, 120},  // never below 2a
	} {
		l := mustImport(t, "a.csv", fmt.Sprintf("km;2a;2b;Radius\n0;%d;;%d\n5\n", c.rs, c.radius)).Line
		if got := l.ES.At(1000); got != c.want || !l.ESDerived {
			t.Errorf("%d km/h in a radius of %d m: got %v, want %v", c.rs, c.radius, got, c.want)
		}
	}
}
