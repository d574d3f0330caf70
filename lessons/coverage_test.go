package lessons_test

import (
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"bogenschnell/engine"
	"bogenschnell/lessons"
)

// needCoils are the cases that cannot occur under the 2025 edition.
var needCoils = []string{"A2-IV", "A2-V-coil", "A3-I.3", "A3-II.1", "A3-III.1"}

func TestEveryCaseHasALessonOnEachVehicleAndEdition(t *testing.T) {
	table, err := os.ReadFile("../../shared/design/cases.tsv")
	if errors.Is(err, fs.ErrNotExist) {
		t.Skip("the list of cases is not there")
	}
	catalogue, err2 := lessons.Catalogue()
	if err := errors.Join(err, err2); err != nil {
		t.Fatal(err)
	}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		fields := strings.Split(row, "\t")
		id, group, classes := fields[0], fields[1], strings.Fields(fields[3])
		if group == "border" || group == "radio" {
			if !slices.ContainsFunc(catalogue, func(s *lessons.Scenario) bool { return slices.Contains(s.Covers, id) }) {
				t.Errorf("%s has no lesson", id)
			}
			continue
		}
		if classes[0] == "any" {
			classes = []string{"411"}
		}
		for _, class := range classes {
			for _, edition := range lessons.EditionsFor(class) {
				occurs := edition == engine.Edition2014 && id != "U-order" || edition == engine.Edition2025 && !slices.Contains(needCoils, id)
				covered := slices.ContainsFunc(catalogue, func(s *lessons.Scenario) bool {
					return slices.Contains(s.Covers, id) && slices.Contains(s.Variants, lessons.Variant{Vehicle: class, Edition: edition})
				})
				if occurs != covered {
					t.Errorf("%s on the %s in %d: covered is %v", id, class, edition, covered)
				}
			}
		}
	}
}

// onSome are the cases of operation that only some tilting trains can have. Ril 483.0300 has the 610 and 611
// out of service, and only annex 3 V lets a brake fault cost Bremshundertstel.
var onSome = map[string][]string{"O-test-expired": {"612", "411", "415"}, "O-brake-percent": {"411", "415"}}

func TestEveryCaseOfOperationHasALessonOnEachTiltingTrain(t *testing.T) {
	catalogue, err := lessons.Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range catalogue {
		for _, id := range slices.DeleteFunc(slices.Clone(s.Covers), func(id string) bool { return !strings.HasPrefix(id, "O-") }) {
			for _, class := range []string{"610", "611", "612", "411", "415"} {
				occurs := onSome[id] == nil || slices.Contains(onSome[id], class)
				if offered := slices.ContainsFunc(s.Variants, func(v lessons.Variant) bool { return v.Vehicle == class }); offered != occurs {
					t.Errorf("%s on the %s: offered is %v", s.ID, class, offered)
				}
			}
		}
	}
}

func TestThePlaceOfAFaultUnderWayVariesWithTheSeed(t *testing.T) {
	eachVariant(t, func(t *testing.T, s *lessons.Scenario) {
		for _, e := range s.Events {
			if e.Fault == "" || e.To == 0 {
				continue // it is there from the start, or follows what the driver does
			}
			places := map[position]bool{}
			for seed := uint64(0); seed < 30 && len(places) < 2; seed++ {
				run := lessons.NewRun(s, seed)
				for model := run.ModelDriver(); len(run.Snapshot().Incidents) == 0 && !run.Snapshot().Done; {
					run.StepWith(model)
				}
				places[run.Snapshot().Incidents[0].Place] = true
			}
			if len(places) < 2 {
				t.Errorf("%s always comes at %v", e.Fault, places)
			}
		}
	})
}

func TestFidelityNamesEveryLessonAndCase(t *testing.T) {
	page, err := os.ReadFile("../docs/fidelity.md")
	catalogue, err2 := lessons.Catalogue()
	if err := errors.Join(err, err2); err != nil {
		t.Fatal(err)
	}
	for _, s := range catalogue {
		for _, name := range append([]string{"`" + s.ID + "`"}, s.Covers...) {
			if !strings.Contains(string(page), name) {
				t.Errorf("docs/fidelity.md lacks %s", name)
			}
		}
	}
}
