package lessons_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/lessons"
)

func checkProblems(t *testing.T, err error) {
	t.Helper()
	problems, _ := errors.AsType[lessons.Problems](err)
	if len(problems) == 0 {
		t.Fatalf("not a problem of the file: %v", err)
	}
	if said := problems.Say(text.In(text.German)); strings.Contains(said, "⟦problem.") || strings.Contains(said, "<no value>") {
		t.Fatalf("badly worded: %s", said)
	}
}

func driveBriefly(t *testing.T, s *lessons.Scenario) {
	t.Helper()
	run := lessons.NewRun(s, 1)
	model := run.ModelDriver()
	for range 200 {
		run.StepWith(model)
	}
	if score := run.Result().Score; score < 0 || score > 100 {
		t.Fatalf("score %d", score)
	}
}

// FuzzScenario asks that any file gives problems, or a run that can be driven.
// It goes through Files, so that no input can name a file on the disk.
func FuzzScenario(f *testing.F) {
	f.Add(sample)
	f.Add("format: 1\nvehicle: 411\nline: erlental\nhints:\n- {when: {while: [ue-lit], km: 3}, text: {de: a}}\ngoals:\n- {when: {}, text: b, rule: {2014: c}}")
	f.Add("format: 1\nvehicle: 189\nline: grenztal-west\npzb: M\nradio: {number: none}\ntemporary:\n- {km: 12, to_km: 12+400, speed: 40}\n")
	f.Add("a: &a [*a, *b]\nx: !!int |\n  y\n<<: *a")
	f.Fuzz(func(t *testing.T, content string) {
		s, err := lessons.Files{Name: "fuzz.yaml", Scenario: []byte(content)}.Open()
		if err != nil {
			checkProblems(t, err)
			return
		}
		driveBriefly(t, s)
	})
}

// FuzzLine asks that any file gives problems, or a line that keeps its promises and can be driven.
func FuzzLine(f *testing.F) {
	f.Add("from_km: 9\nto_km: 2,5\nspeeds:\n- {km: 9, rs: 80, es: 100}\n- {km: 4+400, rs: 40}\ndatapoints: auto\nmagnets: auto\nes_derived: ja\n")
	f.Add("from_km: 0\nto_km: 3\nspeeds: [{km: 0, rs: 80}]\ngradients: [{km: 1, permille: -5}]\ncurves: [{km: 1, radius: 300}]\n" +
		"stations:\n  - km: 2\n    name: \"A\"\nsignals: [{km: 2, name: A, system: ks}]\nmagnets: [{km: 1, hz: 500}]\n" +
		"datapoints: [{km: 1, kind: group, last: true}]\nspeed_boards: lf4-dv301\nradio: {from_km: 1}\n")
	f.Add("from_km: &a 0\nto_km: 5\nspeeds: [{km: *a , rs: 80}]\nborder: {km: 3, into: abroad}\n")
	f.Fuzz(func(t *testing.T, content string) {
		l, err := lessons.ParseLine("fuzz.yaml", []byte(content))
		if err != nil {
			checkProblems(t, err)
			return
		}
		for _, step := range slices.Concat(l.RS, l.ES) {
			if l.RS.At(step.At) < 5 || l.ES.At(step.At) < l.RS.At(step.At) || step.At < 0 || step.At > l.Length() {
				t.Fatalf("2a is %v and 2b is %v", l.RS, l.ES)
			}
		}
		if !slices.IsSortedFunc(l.DataPoints, func(a, b line.DataPoint) int { return int(a.At - b.At) }) {
			t.Fatalf("data points out of order: %v", l.DataPoints)
		}
		s, err := lessons.Files{Scenario: []byte("{format: 1, vehicle: 612, line: own.yaml}"), Line: []byte(content)}.Open()
		if err != nil {
			checkProblems(t, err)
			return
		}
		driveBriefly(t, s)
	})
}
