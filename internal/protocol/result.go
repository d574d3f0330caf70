package protocol

import (
	"math"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/internal/record"
	"bogenschnell/lessons/assess"
)

// Result is a graded run as outside programs get it.
type Result struct {
	Score     int       `json:"score"`
	Passed    bool      `json:"passed"`
	Seconds   float64   `json:"seconds"`
	Findings  []finding `json:"findings"`
	Merits    []finding `json:"merits"`
	TestBench bool      `json:"test_bench,omitempty"`

	Answers map[assess.Question]assess.Answer `json:"answers,omitempty"`
	Areas   map[assess.Area]assess.Answer     `json:"areas,omitempty"`
}

type finding struct {
	Severity assess.Severity `json:"severity,omitempty"`
	Rule     string          `json:"rule"`
	Text     string          `json:"text"`
	Km       float64         `json:"km"`
	T        float64         `json:"t"`
	Kind     string          `json:"kind"`
	Area     assess.Area     `json:"area,omitempty"`
	Question assess.Question `json:"question,omitempty"`
}

// ResultOf words a result in a language.
func ResultOf(r assess.Result, t *text.Translator) Result {
	word := func(from []assess.Finding) []finding {
		to := make([]finding, len(from))
		for i, f := range from {
			to[i] = finding{
				Severity: f.Severity, Rule: t.Say(f.Rule), Text: t.Say(f.What) + ". " + t.Say(f.Advice),
				Km: round(f.Km, 3), T: round(f.Time.Seconds(), 2), Kind: f.Kind, Question: f.Question, Area: f.Area,
			}
		}
		return to
	}
	answers := map[assess.Question]assess.Answer{}
	for _, q := range assess.Questions() {
		answers[q], _ = r.Answer(q)
	}
	areas := map[assess.Area]assess.Answer{}
	for _, area := range assess.Areas() {
		areas[area] = r.Verdict(area).Answer
	}
	if slices.ContainsFunc(r.Findings, func(f assess.Finding) bool { return f.Area == "" }) { // stored before findings had one
		areas = nil
	}
	return Result{r.Score, r.Passed, round(r.Duration.Seconds(), 2), word(r.Findings), word(r.Merits), r.OnBench, answers, areas}
}

// StoredResultOf is [ResultOf] for a stored run, which may have no answers.
func StoredResultOf(r *record.Run, t *text.Translator) Result {
	result := ResultOf(r.Result(), t)
	if !r.HasAnswers() {
		result.Answers, result.Areas = nil, nil
	}
	return result
}

func round[T ~float64](v T, decimals int) float64 {
	shift := math.Pow10(decimals)
	return math.Round(float64(v)*shift) / shift
}
