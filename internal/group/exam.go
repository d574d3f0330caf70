package group

import (
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/lessons/assess"
)

// Exam is the terms on which several runs get one verdict. Each run that is handed in for it carries them.
type Exam struct {
	Title    string `json:"title"`
	Runs     int    `json:"runs"`
	MustPass int    `json:"must_pass"` // so many of the runs
	PassMark int    `json:"pass_mark"` // the least mean of their points
}

// Sound tells whether a verdict can be reached on these terms.
func (x Exam) Sound() bool {
	return x.MustPass > 0 && x.MustPass <= x.Runs && x.PassMark >= 0 && x.PassMark <= assess.FullScore
}

// Terms words what it takes to pass.
func (x Exam) Terms(t *text.Translator) string {
	key := map[bool]string{true: "blueprint.terms.one", false: "blueprint.terms"}[x.Runs == 1]
	return t.T(key, text.Count("must", x.MustPass), text.Count("runs", x.Runs), text.Count("mark", x.PassMark))
}

// Verdict is how one person did in an exam.
type Verdict struct {
	Exam
	// Outcome is [Open] until all runs are there, and then [Shown] or [Failed]. One run that is [Void] or [Automatic] makes the exam so.
	Outcome  Outcome   `json:"outcome"`
	Driven   int       `json:"driven"`
	Passed   int       `json:"passed"`
	Mean     int       `json:"mean"` // of the runs that were driven, rounded down
	Finished time.Time `json:"finished"`
}

// Judge takes one person's runs for the exam. Only the first at each task counts.
func (x Exam) Judge(entries []Entry) Verdict {
	v, sum, counted := Verdict{Exam: x}, 0, map[int]bool{}
	for _, e := range slices.SortedStableFunc(slices.Values(entries), func(a, b Entry) int { return a.Finished.Compare(b.Finished) }) {
		if item := e.HandIn.Item; counted[item] || item < 0 || item >= x.Runs {
			continue
		}
		counted[e.HandIn.Item], sum, v.Finished = true, sum+e.Score, e.Finished
		switch o := e.Outcome(Tested{}); o {
		case Shown:
			v.Passed++
		case Void, Automatic:
			v.Outcome = o
		}
	}
	v.Driven = len(counted)
	v.Mean = sum / max(1, v.Driven)
	switch {
	case v.Outcome != Open || v.Driven < x.Runs:
	case v.Passed >= x.MustPass && v.Mean >= x.PassMark:
		v.Outcome = Shown
	default:
		v.Outcome = Failed
	}
	return v
}

// Word is the verdict alone.
func (v Verdict) Word(t *text.Translator) string {
	if v.Outcome < Open || v.Outcome > Shown || v.Outcome == Practised { // it may have come over the network
		v.Outcome = Void
	}
	return t.T("blueprint.verdict." + v.Outcome.Name())
}

// Reason gives the figures behind it.
func (v Verdict) Reason(t *text.Translator) string {
	key := map[bool]string{true: "blueprint.reason.open", false: "blueprint.reason"}[v.Outcome != Shown && v.Outcome != Failed]
	return t.T(key, text.Count("driven", v.Driven), text.Count("passed", v.Passed), text.Count("runs", v.Runs), text.Count("mean", v.Mean))
}

// Verdicts judges each exam that one person's runs belong to, in the order of their first runs.
func Verdicts(entries []Entry) (all []Verdict) {
	type sitting struct {
		occasion   Occasion
		assignment int
	}
	var order []sitting
	runs := map[sitting][]Entry{}
	for _, e := range entries {
		if s := (sitting{e.HandIn.Occasion, e.HandIn.Assignment}); e.HandIn.Exam != nil {
			if runs[s] = append(runs[s], e); len(runs[s]) == 1 {
				order = append(order, s)
			}
		}
	}
	for _, s := range order {
		all = append(all, runs[s][0].HandIn.Exam.Judge(runs[s]))
	}
	return all
}
