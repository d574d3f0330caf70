package grade

import (
	"bogenschnell/assets/text"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/lessons/assess"
)

// Blameless tells whether a finding only asks for the run again at line speed. It costs
// the points of a critical one, but must be neither called nor shown as that.
func Blameless(f record.Finding) bool { return report.Crawled(&assess.Finding{Kind: f.Kind}) }

// Weight words how grave a finding is.
func Weight(f record.Finding, t *text.Translator) string {
	if Blameless(f) {
		return t.T("debrief.not-shown")
	}
	return t.T("severity." + string(f.Severity))
}

// gravity ranks a blameless finding below every mistake.
func gravity(f record.Finding) int {
	if Blameless(f) {
		return 0
	}
	return f.Severity.Points()
}
