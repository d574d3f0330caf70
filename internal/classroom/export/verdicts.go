package export

import (
	"slices"

	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/sheet"
)

// verdictsOf words how a trainee did in the whole of each exam by blueprint.
func (b book) verdictsOf(trainee string) (words []string) {
	var judged []int
	for _, r := range b.Results {
		if r.Trainee != trainee || r.Exam == nil || slices.Contains(judged, r.Assignment) {
			continue
		}
		judged = append(judged, r.Assignment)
		v, _ := grade.Verdict(b.Results, trainee, r.Assignment)
		verdict := v.Title + ": " + v.Word(b.t)
		if !b.PassFail {
			verdict += " (" + v.Reason(b.t) + ")"
		}
		words = append(words, verdict)
	}
	return words
}

func (b book) verdicts() sheet.Table {
	rows := sheet.Table{b.head("name", "verdict")}
	for _, trainee := range b.Trainees {
		for _, verdict := range b.verdictsOf(trainee) {
			rows = append(rows, []sheet.Cell{sheet.Words(trainee), sheet.Words(verdict)})
		}
	}
	return rows
}
