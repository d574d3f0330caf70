package transcript

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/lessons/assess"
)

func (s *session) observeGrade(subject string) string {
	result := s.run.Result()
	for _, f := range slices.Concat(result.Findings, result.Merits) {
		s.checkWording(f)
	}
	switch subject {
	case "findings":
		return describe(result.Findings, func(f assess.Finding) string { return string(f.Severity) + " " + f.Kind })
	case "rules":
		return describe(result.Findings, func(f assess.Finding) string {
			return strings.TrimPrefix(text.In(text.English).Say(f.Rule), "Ril 483.0301, ")
		})
	case "places":
		return describe(result.Findings, func(f assess.Finding) string { return strconv.FormatFloat(float64(f.Km), 'f', 1, 64) })
	case "merits":
		return describe(result.Merits, func(f assess.Finding) string { return f.Kind })
	case "score":
		return strconv.Itoa(result.Score)
	case "run":
		return either(result.Passed, "passed", "failed")
	case "first-cause":
		if f := result.FirstCause(); f != nil {
			return f.Kind
		}
		return "none"
	}
	if !slices.Contains(assess.Questions(), assess.Question(subject)) {
		s.Fatalf("%s: unknown subject %q", s.place, subject)
	}
	answer, _ := result.Answer(assess.Question(subject))
	return string(answer)
}

// charged looks for a finding such as "major pzb-braking", or "pzb-braking" of any severity.
func (s *session) charged(name string) bool {
	return slices.ContainsFunc(s.run.Result().Findings, func(f assess.Finding) bool {
		return name == f.Kind || name == string(f.Severity)+" "+f.Kind
	})
}

// describe lists findings, but for the one that the end has not been reached.
func describe(findings []assess.Finding, how func(assess.Finding) string) string {
	var words []string
	for _, f := range findings {
		if f.Kind != "end-not-reached" {
			words = append(words, how(f))
		}
	}
	return cmp.Or(strings.Join(words, ", "), "none")
}

// checkWording demands what happened, what was right and the paragraph, in both languages and with no gap.
func (s *session) checkWording(f assess.Finding) {
	for _, language := range []text.Language{text.German, text.English} {
		for _, part := range []text.Message{f.What, f.Advice, f.Rule} {
			if said := text.In(language).Say(part); said == "" || strings.ContainsAny(said, "⟦<$") {
				s.Errorf("%s: incomplete wording of %s: %q", s.place, f.Kind, said)
			}
		}
	}
}
