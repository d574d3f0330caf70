// Package blueprint draws the runs of an exam from what an instructor wants it to test.
package blueprint

import (
	"math/rand/v2"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/internal/checkride"
	"bogenschnell/internal/group"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// MostRuns bounds the short runs of an exam.
const MostRuns = 20

// Blueprint is an exam before it is drawn.
type Blueprint struct {
	Title   string          `json:"title"`
	Variant lessons.Variant `json:"variant"`
	// Cases are what the short runs are drawn from. None comes twice before all have come.
	Cases     []group.Case `json:"cases"`
	Runs      int          `json:"runs"`
	CheckRide bool         `json:"check_ride"` // follows the short runs
	MayFail   int          `json:"may_fail"`   // so many runs
	PassMark  int          `json:"pass_mark"`
}

// Offered lists the cases that a short run can test in a variant.
func Offered(v lessons.Variant) []group.Case {
	return slices.DeleteFunc(group.Cases(v), func(c group.Case) bool { return c == group.CheckRide })
}

// Exam is the terms of its verdict.
func (b *Blueprint) Exam() group.Exam {
	runs := b.Runs
	if b.CheckRide {
		runs++
	}
	return group.Exam{Title: b.Title, Runs: runs, MustPass: runs - b.MayFail, PassMark: b.PassMark}
}

// Flaw is why a blueprint cannot be drawn. It has the wording of blueprint.flaw.NAME.
type Flaw string

func (f Flaw) Error() string { return f.Say(text.In(text.English)) }

// Say words the flaw.
func (f Flaw) Say(t *text.Translator) string { return t.T("blueprint.flaw." + string(f)) }

// Check gives a [Flaw], or nil.
func (b *Blueprint) Check() error {
	offered := Offered(b.Variant)
	switch {
	case b.Runs < 0 || b.Runs > MostRuns || b.Exam().Runs == 0:
		return Flaw("no-runs")
	case b.Runs > 0 && len(b.Cases) == 0:
		return Flaw("no-cases")
	case slices.ContainsFunc(b.Cases, func(c group.Case) bool { return !slices.Contains(offered, c) }), b.CheckRide && !checkride.OfferedOn(b.Variant.Vehicle):
		return Flaw("not-offered")
	case !b.Exam().Sound():
		return Flaw("terms")
	}
	return nil
}

// Run is one run of a drawn exam.
type Run struct {
	Case     group.Case
	Scenario *lessons.Scenario
	Seed     uint64 // to drive it with
}

// Lesson is what the run is stored under.
func (r Run) Lesson() string {
	if r.Case == group.CheckRide {
		return ""
	}
	return string(r.Case)
}

// Draw gives the run with an index. The same seed gives the same exam. It may take a second, since the model driver tries the run.
func (b *Blueprint) Draw(seed uint64, index int) (r Run, err error) {
	if err := b.Check(); err != nil {
		return Run{}, err
	}
	const forOrder, forRun = 1 << 32, 2 << 32
	r.Seed = rand.New(rand.NewPCG(seed, forRun+uint64(index))).Uint64() >> 1
	if index >= b.Runs {
		r.Case = group.CheckRide
		r.Scenario, err = checkride.Draw(b.Variant, r.Seed)
		return r, err
	}
	round, place := index/len(b.Cases), index%len(b.Cases)
	r.Case = b.Cases[rand.New(rand.NewPCG(seed, forOrder+uint64(round))).Perm(len(b.Cases))[place]]
	r.Scenario, err = study.ExamOf(string(r.Case), b.Variant, r.Seed)
	return r, err
}

// DrawAll gives all runs, in their order.
func (b *Blueprint) DrawAll(seed uint64) (runs []Run, err error) {
	if err := b.Check(); err != nil {
		return nil, err
	}
	for i := range b.Exam().Runs {
		r, err := b.Draw(seed, i)
		if err != nil {
			return nil, err
		}
		runs = append(runs, r)
	}
	return runs, nil
}
