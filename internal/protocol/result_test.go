package protocol

import (
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/internal/record"
	"bogenschnell/internal/version"
)

func TestOnlyARunGradedByTheFourQuestionsHasAnswers(t *testing.T) {
	for name, c := range map[string]struct {
		summary record.Summary
		answers int
	}{
		"of today":         {record.Summary{Version: version.Number, Score: 100}, 4},
		"of earlier rules": {record.Summary{Version: version.EarlierRules, Score: 100}, 0},
		"never graded":     {record.Summary{Version: version.Number}, 0},
	} {
		if got := StoredResultOf(&record.Run{Summary: c.summary}, text.In(text.German)); len(got.Answers) != c.answers {
			t.Errorf("%s: %v", name, got.Answers)
		}
	}
}
