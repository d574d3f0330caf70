package lessons_test

import (
	"errors"
	"fmt"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/pzb"
	"bogenschnell/lessons"
)

const sample = `format: 1
title: Übung
vehicle: 612
line:
  from_km: 30
  to_km: 20.5
  speeds:
    - {km: 30, rs: 120, es: 150}
    - {km: 25.5, rs: 80}
  datapoints: auto
start: {km: 29.5, speed: 100}
events:
  - {km: [28.0, 27.0], fault: tilt}
`

func TestAScenarioIsReadWithItsDefaults(t *testing.T) {
	s := open(t, write(t, sample))
	setup := s.Setup
	if setup.Units != 1 || setup.Edition != engine.Edition2025 || pzb.ProgrammeFor(setup.Brakes.Percent) != pzb.O || setup.Sifa || setup.Cold ||
		setup.Start != 500 || setup.End != 9500 || setup.Line.ES.At(4500) != 80 || s.Title.In(text.English) != "Übung" {
		t.Errorf("got %+v", setup)
	}
	if e := s.Events[0]; e.From != 2000 || e.To != 3000 {
		t.Errorf("the event lies from %v to %v m, want 2000 to 3000", e.From, e.To)
	}
}

func TestHarmlessVariantsReadTheSame(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(sample)
	windows, _ := charmap.Windows1252.NewEncoder().String(sample)
	want := open(t, write(t, sample))
	for name, variant := range map[string]string{
		"byte-order mark": "\ufeff" + sample,
		"UTF-16":          utf16,
		"Windows-1252":    windows,
		"CRLF":            strings.ReplaceAll(sample, "\n", "\r\n"),
		"letter case":     strings.NewReplacer("vehicle", "Vehicle", "tilt", "TILT", "auto", "Auto").Replace(sample),
		"decimal commas":  strings.NewReplacer("20.5", "20,5", "25.5", "25,5", "29.5", "29,5").Replace(sample),
		"plus metres":     strings.NewReplacer("20.5", "20+500", "25.5", "25.5+00", "28.0", "28+000").Replace(sample),
		"quoted":          strings.NewReplacer("612", `"612"`, "100", "'100'").Replace(sample),
		"document marks":  "%YAML 1.2\n---\n# a comment\n" + sample + "...\n",
		"alias":           strings.NewReplacer("from_km: 30", "from_km: &a 30", "km: 30,", "km: *a ,").Replace(sample),
	} {
		got, err := lessons.Open(write(t, variant), lessons.Variant{})
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if !reflect.DeepEqual(got.Setup, want.Setup) || !reflect.DeepEqual(got.Events, want.Events) || !reflect.DeepEqual(got.Title, want.Title) {
			t.Errorf("%s: got %v, %+v and %+v", name, got.Title, got.Setup, got.Events)
		}
	}
}

func TestALineSaysWhetherItsColumn2bIsDerived(t *testing.T) {
	derived := strings.Replace(sample, "  datapoints:", "  es_derived: true\n  datapoints:", 1)
	if open(t, write(t, sample)).Setup.Line.ESDerived || !open(t, write(t, derived)).Setup.Line.ESDerived {
		t.Error("only the line with es_derived is derived")
	}
}

func TestTenThousandEventsLoadAndMoreAreRefused(t *testing.T) {
	const event = "  - {km: 27, fault: tilt}\n"
	full := sample + strings.Repeat(event, 9999)
	if got := len(open(t, write(t, full)).Events); got != 10_000 {
		t.Errorf("got %d events", got)
	}
	problems, _ := errors.AsType[lessons.Problems](lessons.Check(write(t, full+event)))
	if len(problems) != 1 || problems[0].Line != 12 || problems[0].Cause.Key != "problem.list-too-long" {
		t.Errorf("got %v", problems)
	}
}

func TestALineOf2000KilometresLoads(t *testing.T) {
	var b strings.Builder
	b.WriteString("from_km: 0\nto_km: 2000\ndatapoints: auto\nmagnets: auto\nspeeds:\n")
	for km := range 2000 {
		fmt.Fprintf(&b, "  - {km: %d, rs: %d, es: 160}\n", km, 120-km%2*50)
	}
	b.WriteString("gradients:\n")
	for i := range 20_000 {
		fmt.Fprintf(&b, "  - {km: %d.%d, permille: %d}\n", i/10, i%10, i%7-3)
	}
	l, err := lessons.ParseLine("long", []byte(b.String()))
	if err != nil {
		t.Fatal(err)
	}
	if len(l.RS) != 2000 || len(l.Gradients) != 20_000 || len(l.Magnets) != 1000 {
		t.Errorf("got %d speeds, %d gradients and %d magnets, want one magnet for each drop to 70", len(l.RS), len(l.Gradients), len(l.Magnets))
	}
}

func TestEachProblemNamesItsLineAndCause(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"format: 1", "format: 2", "1 format-too-new"},
		{"format: 1\n", "", "1 key-missing"},
		{"vehicle: 612", "vehicel: 612", "3 key-misspelt"},
		{"vehicle: 612", "vehicle: 642", "3 value-unknown"},
		{"vehicle: 612", "vehicle:", "3 value-missing"},
		{"vehicle: 612", "vehicle: 612\nvehicle: 411", "4 key-twice"},
		{"vehicle: 612", "vehicle: 612\nunits: 5", "4 too-many-units"},
		{"vehicle: 612", "vehicle: 612\nunits: 1.5", "4 not-whole"},
		{"vehicle: 612", "vehicle: 612\nsifa: perhaps", "4 not-bool"},
		{"vehicle: 612", "vehicle: 612\ncolour: red", "4 key-unknown"},
		{"vehicle: 612", "vehicle: 612\nlight: nigth", "4 value-misspelt"},
		{"vehicle: 612", "vehicle: 612\nvisibility_m: 0", "4 out-of-range"},
		{"to_km: 20.5", "to_km: 30", "6 line-length"},
		{"{km: 30, rs", "{km: 29, rs", "8 first-speed"},
		{"es: 150", "es: 110", "8 es-below-rs"},
		{"rs: 80", "rs: fast", "9 not-number"},
		{"rs: 80", "rs: .nan", "9 not-number"},
		{"rs: 80", "rs: -80", "9 out-of-range"},
		{"km: 25.5", "km: 30", "9 km-out-of-order"},
		{"km: 25.5", "km: 19", "9 km-off-line"},
		{"  datapoints: auto", "\tdatapoints: auto", "10 tab"},
		{"auto", "automatic", "10 not-list"},
		{"auto", "[{km: 29, kind: group}, {km: 23, kind: group}]", "10 datapoint-gap"},
		{"auto", "[{km: 29, kind: group}]", "10 datapoint-no-last"},
		{"auto", "[{km: 29, kind: coil, last: true}]", "4 coils-in-edition"},
		{"speed: 100", "speed: 170", "11 above-top-speed"},
		{"speed: 100", "speed: 100, state: cold", "11 cold-but-moving"},
		{"events:", "end: {km: 29.8}\nevents:", "12 end-before-start"},
		{"28.0, 27.0", "29.9, 27.0", "13 event-off-run"},
		{"28.0, 27.0", "28,0, 27,0", "13 not-stretch"},
		{"km: [28.0, 27.0], ", "", "13 event-without-trigger"},
		{"tilt", "tlit", "13 value-misspelt"},
		{"tilt", "tilt, curable: true", "13 no-remedy"},
		{"tilt}", "tilt", "13 syntax"},
		{"tilt}", "tilt}\n---\nformat: 1", "15 second-document"},
		{"Übung", strings.Repeat("[", 100_000), "2 too-deep"},
		{"Übung", "\x00", "0 not-text"},
		{sample, "# nothing\n", "0 file-empty"},
		{sample, "just words", "1 not-map"},
		{sample, strings.Repeat("#", 11<<20), "0 file-too-large"},
		// All at once, and none that merely follows from another:
		{"rs: 80}\n  datapoints: auto\nstart: {km: 29.5, speed", "rs: x}\n  datapoints: auto\nstart: {km: 29.5, sped", "9 not-number, 11 key-misspelt"},
	} {
		path := write(t, strings.Replace(sample, c.old, c.new, 1))
		problems, _ := errors.AsType[lessons.Problems](lessons.Check(path))
		var got []string
		for _, p := range problems {
			got = append(got, fmt.Sprint(p.Line, " ", strings.TrimPrefix(p.Cause.Key, "problem.")))
			if said := p.Say(text.In(text.German)); !strings.HasPrefix(said, path+":") || incomplete(said) {
				t.Errorf("badly worded: %s", said)
			}
		}
		if strings.Join(got, ", ") != c.want {
			t.Errorf("%.40q: got %v, want %s", c.new, got, c.want)
		}
	}
}

func TestTheExamplesInTheManualAreValid(t *testing.T) {
	files, filesErr := os.ReadFile("../docs/files.md")
	lines, linesErr := os.ReadFile("../docs/lines.md")
	examples := regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllSubmatch(append(files, lines...), -1)
	if err := errors.Join(filesErr, linesErr); err != nil || len(examples) == 0 {
		t.Fatal("no examples:", err)
	}
	for _, example := range examples {
		if err := lessons.Check(write(t, string(example[1]))); err != nil {
			t.Error(err)
		}
	}
}
