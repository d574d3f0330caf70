package report

import (
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/lessons/assess"
)

var german = text.In(text.German)

func finding(kind string, severity assess.Severity, q assess.Question) assess.Finding {
	return assess.Finding{Kind: kind, Severity: severity, Question: q, What: text.M("verbatim", text.String("words", kind))}
}

func TestEachAnswerHasASignAWordAndAReason(t *testing.T) {
	r := assess.Result{Findings: []assess.Finding{finding("late", assess.Major, assess.InTime), finding("fast", assess.Critical, assess.Safe)}}
	got := Answers(&r, assess.Speeds, german)
	for i, want := range []string{"× Nein fast", "✓ Ja Sie haben gezeigt, was verlangt war.", "! Mit Mängeln late", "– Entfällt Es gab keine Meldung zu beurteilen."} {
		if a := got[i]; a.Sign+" "+a.Word+" "+a.Reason != want || (a.Skill != "") != (i == 1) {
			t.Errorf("got %+v, want %s", a, want)
		}
	}
}

func TestCrawlingIsNotBlamed(t *testing.T) {
	r := assess.Result{Findings: []assess.Finding{finding("too-slow", assess.Critical, assess.SkillShown)}}
	r.Findings[0].OfSkill = true
	if a := Answers(&r, assess.FaultDrill, german)[1]; !a.Blameless || a.Word != "Noch nicht" {
		t.Errorf("got %+v", a)
	}
	if got := Headline(&r.Findings[0], german); got != "too-slow (kein Fehler, aber kein Nachweis, −40)" {
		t.Errorf("got %q", got)
	}
}

func TestACriticalMistakeInTheSkillSaysSo(t *testing.T) {
	for severity, want := range map[assess.Severity]string{assess.Critical: "x (kritisch: Fehler im Lernziel, −40)", assess.Minor: "x (leicht, −5)"} {
		f := finding("x", severity, assess.Safe)
		if f.OfSkill = true; Headline(&f, german) != want {
			t.Errorf("got %q", Headline(&f, german))
		}
	}
}
