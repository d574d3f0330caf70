package checkride

import (
	"slices"
	"strings"
	"testing"

	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

func TestEachWeaknessLeadsToTheLessonThatTeachesIt(t *testing.T) {
	s, err := lessons.Parse("ride.yaml", []byte(`{format: 1, vehicle: 612, line: erlental, check_ride: true, events: [
		{id: radio-dropped, km: 3, fault: number-dropped, curable: true}, {id: tilt, km: 12, fault: tilt}, {id: own, km: 13, rail: wet}]}`), lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		kinds string
		area  assess.Area
		at    units.Length
		want  string
	}{
		{"test-missing", assess.OfGNT, 10, "switch-on"},
		{"dropped-unsettled", assess.OfCommunication, 3000, "radio-dropped"},
		{"report-missing", assess.OfCommunication, 12010, "tilt"},
		{"overspeed-2a", assess.OfGNT, 30000, "tilt"},
		{"wachsam-missed", assess.OfPZB, 12500, "pzb-1000"},
		{"late-after-fault late-after-fault timetable-view over-limit", assess.OfGNT, 12100, "tilt switch-on"},
		{"not-yet-invented", assess.OfSignals, 100, "hidden"},
	} {
		var findings []assess.Finding
		for kind := range strings.FieldsSeq(c.kinds) {
			findings = append(findings, assess.Finding{Kind: kind, Area: c.area, Position: c.at})
		}
		var got []string
		for _, lesson := range NextLessons(s, findings) {
			got = append(got, lesson.ID)
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s: %v, want %s", c.kinds, got, c.want)
		}
	}
}

func TestTheLessonsThatAreNamedAreOnOfferOnEveryTiltingTrain(t *testing.T) {
	var named []string
	for _, area := range assess.Areas() {
		named = append(named, basicLessons[area])
	}
	for _, routine := range routineLessons {
		named = append(named, routine.lessons...)
	}
	for _, v := range tiltingVariants() {
		course, _ := lessons.Course(v)
		if i := slices.IndexFunc(named, func(id string) bool { return find(course, id) == nil }); i >= 0 {
			t.Errorf("%v has no lesson %q", v, named[i])
		}
	}
}
