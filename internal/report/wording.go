// Package report words the result of a run, for the window, the terminal and paper alike.
package report

import (
	"fmt"
	"strconv"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/lessons/assess"
)

// Variant names the vehicle, its equipment and the edition.
func Variant(setup *engine.Setup, t *text.Translator) string {
	if !setup.Vehicle.HasGNT() {
		return t.T("variant.two-networks", text.String("name", setup.Vehicle.Name))
	}
	return t.T("variant", text.String("class", setup.Vehicle.Class), text.String("unit", setup.Vehicle.Equipment),
		text.String("edition", strconv.Itoa(int(setup.Edition))))
}

// Verdict says whether the run was passed.
func Verdict(r *assess.Result, t *text.Translator) string { return Passed(r.Passed, t) }

// Passed says yes or no to that.
func Passed(passed bool, t *text.Translator) string {
	if passed {
		return t.T("debrief.passed")
	}
	return t.T("debrief.failed")
}

// Score gives the points, the verdict and the time.
func Score(r *assess.Result, t *text.Translator) string {
	return t.T("debrief.score", text.Number("score", float64(r.Score), 0), text.String("verdict", Verdict(r, t)), text.String("time", Clock(r.Duration)))
}

// Headline says what happened, and what it cost.
func Headline(f *assess.Finding, t *text.Translator) string {
	if f.Severity == "" {
		return t.Say(f.What)
	}
	weight := "severity." + string(f.Severity)
	switch {
	case Crawled(f):
		weight = "debrief.not-shown"
	case f.OfSkill && f.Severity == assess.Critical:
		weight = "debrief.of-skill"
	}
	return t.T("debrief.cost", text.Nested("what", f.What.Key, f.What.Args...),
		text.Nested("severity", weight), text.Number("points", float64(f.Severity.Points()), 0))
}

// Place gives the kilometre of a finding.
func Place(f *assess.Finding, t *text.Translator) string { return Km(f.Km, t) }

// Km gives a place to the hectometre.
func Km(km line.Km, t *text.Translator) string { return t.T("debrief.km", text.Number("km", km, 1)) }

// Clock gives a time since the start of the run.
func Clock(d time.Duration) string {
	return fmt.Sprintf("%02d:%02d", int(d.Minutes()), int(d.Seconds())%60)
}
