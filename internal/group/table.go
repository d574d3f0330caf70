package group

import (
	"cmp"
	"slices"
	"time"
)

// Table is a group's members by cases, for its period.
type Table struct {
	Group  Group
	Period Period
	// Cases are the columns: first the plan, then in the order of the course whatever else has been driven.
	Cases []Case
	Rows  []Row // one for each member
}

// Row is one member's cells, in the order of [Table.Cases].
type Row struct {
	Member Member
	Cells  []Cell
}

// Cell sums up one member's runs at one case, by their outcome.
type Cell [Shown + 1]Tally

// Tally is the runs of one outcome.
type Tally struct {
	Runs   int
	Latest time.Time
}

// Outcome is [Shown] if any run is that. Otherwise a person's latest run decides, and without one whatever there is.
func (c *Cell) Outcome() Outcome {
	if c[Shown].Runs == 0 && c[Failed].Runs > 0 && c[Failed].Latest.After(c[Practised].Latest) {
		return Failed
	}
	o := Shown
	for o > Open && c[o].Runs == 0 {
		o--
	}
	return o
}

// Count is one member's runs of one outcome at one case.
type Count struct {
	Member  MemberID
	Case    Case
	Outcome Outcome
	Tally
}

// NewTable lays out the counts of a period.
func NewTable(g Group, period Period, members []Member, counts []Count) *Table {
	t := &Table{Group: g, Period: period, Cases: slices.Concat(g.Plan, beyondPlan(g.Plan, counts)), Rows: make([]Row, len(members))}
	columns, cells := map[Case]int{}, map[MemberID][]Cell{}
	for i, c := range t.Cases {
		columns[c] = i
	}
	for i, m := range members {
		t.Rows[i] = Row{m, make([]Cell, len(t.Cases))}
		cells[m.ID] = t.Rows[i].Cells
	}
	for _, n := range counts {
		if row := cells[n.Member]; row != nil {
			row[columns[n.Case]][n.Outcome] = n.Tally
		}
	}
	return t
}

func beyondPlan(plan []Case, counts []Count) (more []Case) {
	driven := map[Case]bool{}
	for _, n := range counts {
		driven[n.Case] = true
	}
	for c := range driven {
		if !slices.Contains(plan, c) {
			more = append(more, c)
		}
	}
	sortCases(more)
	return more
}

// Missing lists the cases of the plan that a member has yet to show.
func (t *Table) Missing(r Row) (missing []Case) {
	for i, c := range t.Group.Plan {
		if r.Cells[i].Outcome() != Shown {
			missing = append(missing, c)
		}
	}
	return missing
}

// Fulfils tells whether a member has shown each case of the plan. Nobody fulfils an empty plan.
func (t *Table) Fulfils(r Row) bool { return len(t.Group.Plan) > 0 && len(t.Missing(r)) == 0 }

// Fulfilled counts the members who fulfil the plan.
func (t *Table) Fulfilled() (n int) {
	for _, r := range t.Rows {
		if t.Fulfils(r) {
			n++
		}
	}
	return n
}

// Weakness is how a group stands in one case.
type Weakness struct {
	Case     Case
	Failing  []Member // their cell is [Failed]
	NotShown int      // members, the failing ones included
}

// Weakest is the case at which most members fail; among equals, the one that fewest have shown, and then the first.
// If nobody fails, only the plan's cases are looked at. It reports false if all have shown those.
func (t *Table) Weakest() (weakest Weakness, found bool) {
	for i, c := range t.Cases {
		w := Weakness{Case: c}
		for _, r := range t.Rows {
			switch r.Cells[i].Outcome() {
			case Shown:
				continue
			case Failed:
				w.Failing = append(w.Failing, r.Member)
			}
			w.NotShown++
		}
		eligible := c != Other && (i < len(t.Group.Plan) || len(w.Failing) > 0)
		if eligible && cmp.Or(len(w.Failing)-len(weakest.Failing), w.NotShown-weakest.NotShown) > 0 {
			weakest, found = w, true
		}
	}
	return weakest, found
}
