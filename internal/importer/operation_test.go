package importer_test

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"bogenschnell/engine/line"
	"bogenschnell/lessons"
)

const (
	operationHeader = "km;2a;2b;Betriebsstelle;Signal;La;Ankunft;Abfahrt"
	operationSheet  = operationHeader + `
30,0;100;120;Bf Adorf;;;;23:55
28,0;;;;Sbk 7;;;
27,0;;;;;70;;
26,5;;;;;Ende;;
24,6;;;;Esig A;;;
24,0;;;Bf Bedorf;;;23:59:30;0:01
23,8;;;;Asig N1;;;
20,0;;;;;;;
`
	operationAsLine = `stations:
  - {km: 30, name: "Bf Adorf", depart: "23:55"}
  - {km: 24, name: "Bf Bedorf", arrive: "23:59:30", depart: "00:01"}
signals:
  - {km: 28, name: "Sbk 7", kind: "block"}
  - {km: 24.6, name: "Esig A", kind: "entry"}
  - {km: 23.8, name: "Asig N1", kind: "exit"}
temporary:
  - {km: 27, to_km: 26.5, speed: 70}
`
)

func TestSignalsRestrictionsAndTimesAreReadHoweverTheyAreWritten(t *testing.T) {
	for name, c := range map[string]struct {
		edits []string
		notes string
	}{
		"as it is":        {},
		"other headings":  {edits: []string{operationHeader, "ab km;2a;2b;Bahnhof;Hauptsignal;La (km/h);an;ab"}},
		"an end column":   {edits: []string{"Abfahrt", "Abfahrt;La bis km", "70;;", "70;;;26+500", "Ende", ""}},
		"repeated speed":  {edits: []string{"26,5", "26,8;;;;;70 km/h;;\n26,5", "Ende", "–"}},
		"spelt out":       {edits: []string{"Sbk 7", "SBK7", "Esig A", "Einfahrsignal A", "Asig N1", "asig. N1"}},
		"other times":     {edits: []string{"23:55", "11:55:00 PM", "23:59:30", "23.59,5", "0:01", "24:01 Uhr", "Sbk 7;;", "Sbk 7;;|"}},
		"distant signals": {edits: []string{"26,5;;;;", "26,5;;;;Evsig a", "27,0;;;;", "27,0;;;;Lf 2"}, notes: "not-main-signals"},
		"passing times":   {edits: []string{"Sbk 7;;;", "Sbk 7;;;23:57"}, notes: "times-without-station"},
		"another column":  {edits: []string{"Abfahrt", "Abfahrt;Vorsignal;Ende"}, notes: "columns-ignored"},
	} {
		result := mustImport(t, "a.csv", edit(operationSheet, c.edits...))
		if notes := notesOf(t, result); !strings.HasSuffix(string(result.YAML), operationAsLine) || notes != c.notes {
			t.Errorf("%s: got the notes %q and\n%s", name, notes, result.YAML)
		}
	}
}

func TestUnclearRestrictionsAndTimesAreRefusedWithTheirRow(t *testing.T) {
	withEnd := edit(operationSheet, "Abfahrt", "Abfahrt;La bis")
	for _, c := range []struct{ sheet, old, new, want string }{
		{operationSheet, "Ende", "", "4 la-open"},
		{operationSheet, "Ende", "Schluss", "5 not-number"},
		{operationSheet, "Signal", "Singal", "1 column-misspelt"},
		{operationSheet, "0:01", "01", "7 not-time"},
		{operationSheet, "0:01", "0:61", "7 not-time"},
		{operationSheet, "0:01", "23:58", "7 time-order"},
		{operationSheet, "27,0;;;;", "28,0;;;;Sbk 9", "4 km-twice"},
		{withEnd, "70;;", "70;;;28", "4 la-end"},
		{withEnd, "70;;", "70;;;19", "4 la-end"},
		{withEnd, "70;;", ";;;26", "4 la-without-speed"},
		{withEnd, "Sbk 7;;;", "Sbk 7;50;;;26,9", "4 la-overlaps"},
	} {
		if got := problemsOf(t, "a.csv", edit(c.sheet, c.old, c.new)); got != c.want {
			t.Errorf("%q: got %q, want %q", c.new, got, c.want)
		}
	}
}

func TestRepeatedSignalsGetANumberAndOneRestrictionCanFollowAnother(t *testing.T) {
	result := mustImport(t, "a.csv", edit(operationSheet, "Sbk 7", "Esig A", "Ende", "50", "Esig A;", "Esig A;E"))
	l := result.Line
	if l.Signals[1].Name != "Esig A (2)" || l.Temporary.At(3498) != 70 ||
		l.Temporary.At(3500) != 50 || l.Temporary.At(5400) != line.Unrestricted || notesOf(t, result) != "signals-renamed" {
		t.Errorf("got\n%s", result.YAML)
	}
}

func TestAWorkbooksTimesAreReadAsStored(t *testing.T) {
	book := excelize.NewFile()
	for at, row := range map[string][]string{"A1": {"km", "2a", "Betriebsstelle", "ab"}, "A2": {"1", "80", "Au"}, "A3": {"5"}} {
		if err := book.SetSheetRow("Sheet1", at, &row); err != nil {
			t.Fatal(err)
		}
	}
	if err := book.SetCellValue("Sheet1", "D2", 18*time.Hour+35*time.Minute); err != nil {
		t.Fatal(err)
	}
	content, _ := book.WriteToBuffer()
	if got := string(mustImport(t, "a.xlsx", content.String()).YAML); !strings.Contains(got, `depart: "18:35"`) {
		t.Errorf("got\n%s", got)
	}
}

func TestALinesRestrictionsHoldUnlessTheScenarioHasItsOwn(t *testing.T) {
	file := mustImport(t, "a.csv", operationSheet).YAML
	for own, want := range map[string][]line.Board{
		"":                {{At: 2000, Kind: line.Lf1, Speed: 70}, {At: 3000, Kind: line.Lf2, Speed: 70}, {At: 3500, Kind: line.Lf3, Speed: 70}},
		", temporary: []": nil,
		", temporary: [{km: 22, to_km: 21, speed: 40}]": {{At: 7000, Kind: line.Lf1, Speed: 40}, {At: 8000, Kind: line.Lf2, Speed: 40}, {At: 9000, Kind: line.Lf3, Speed: 40}},
	} {
		s, err := lessons.Files{Scenario: []byte("{format: 1, vehicle: 612, line: a.yaml" + own + "}"), Line: file}.Open()
		if err != nil || !reflect.DeepEqual(s.Setup.Line.Boards, want) {
			t.Errorf("%q: %v, %+v", own, err, s)
		}
	}
}
