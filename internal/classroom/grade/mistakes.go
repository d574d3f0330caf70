package grade

import (
	"cmp"
	"maps"
	"slices"

	"bogenschnell/internal/record"
)

// Mistake is one kind of finding against one rule, over many runs.
type Mistake struct {
	Example  record.Finding // the first of the gravest; its words name no trainee
	Times    int
	Runs     int
	Trainees []string
}

// Mistakes lists the kinds of findings, those that most trainees made first.
func Mistakes(results []Result) []Mistake {
	var all []Mistake
	for _, r := range results {
		inRun := map[int]bool{}
		for _, f := range r.Findings {
			i := slices.IndexFunc(all, func(m Mistake) bool { return m.Example.Kind == f.Kind && maps.Equal(m.Example.Rule, f.Rule) })
			if i < 0 {
				i, all = len(all), append(all, Mistake{Example: f})
			}
			m := &all[i]
			if m.Times++; !inRun[i] {
				inRun[i] = true
				m.Runs++
			}
			if f.Severity.Points() > m.Example.Severity.Points() {
				m.Example = f
			}
			if !slices.Contains(m.Trainees, r.Trainee) {
				m.Trainees = append(m.Trainees, r.Trainee)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b Mistake) int {
		return cmp.Or(len(b.Trainees)-len(a.Trainees), gravity(b.Example)-gravity(a.Example), b.Times-a.Times)
	})
	return all
}
