package export

import (
	"fmt"
	"strings"
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/record"
	"bogenschnell/internal/sheet"
	"bogenschnell/lessons/assess"
)

func TestDriversAreNamedInWords(t *testing.T) {
	for _, language := range text.Languages() {
		for _, driver := range []record.Driver{record.ByModel, record.ByIdle, record.ByScript, "unheard-of"} {
			sheet := sample(false)
			sheet.Results[0].Driver = driver
			b := book{sheet, text.In(language)}
			for _, row := range append(b.runs(), b.grades()...) {
				for _, c := range row {
					if c.Words == string(driver) || strings.Contains(c.Words, "⟦") {
						t.Errorf("%s has the cell %q", language, c.Words)
					}
				}
			}
		}
	}
}

func TestDrivingTooSlowlyIsNotCalledCritical(t *testing.T) {
	var r grade.Result
	r.Findings = []record.Finding{{Kind: "too-slow", Severity: assess.Critical}, {Kind: "speed", Severity: assess.Minor}}
	b := book{Sheet{Results: []grade.Result{r}}, text.In(text.German)}
	for _, rows := range []sheet.Table{b.mistakes(), b.findings()} {
		if all := fmt.Sprint(rows); strings.Contains(all, "kritisch") || !strings.Contains(all, "kein Fehler, aber kein Nachweis") {
			t.Errorf("got %s", all)
		}
	}
	if first := grade.Mistakes(b.Results)[0].Example; first.Kind != "speed" {
		t.Errorf("%s ranks above a real mistake", first.Kind)
	}
}
