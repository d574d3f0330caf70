// Package evidence puts on paper, and into sheets, which member of a group has shown which case.
package evidence

import (
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/safefile"
	"bogenschnell/internal/store"
	"bogenschnell/internal/version"
	"bogenschnell/lessons"
)

// Evidence is a group's table with the runs behind it, in one language.
type Evidence struct {
	table   *group.Table
	members []member
	made    time.Time
	t       *text.Translator
	titles  map[group.Case]string
}

// member is a row of the table, with what lies in the group's period and variant.
type member struct {
	group.Row
	runs  []group.Entry // the oldest first
	exams []group.Verdict
}

// Gather reads all that the files need. With members given, it is about them alone.
func Gather(db *store.DB, g group.Group, now time.Time, t *text.Translator, only ...group.MemberID) (*Evidence, error) {
	table, err := db.Table(g, now)
	if err != nil {
		return nil, err
	}
	e := &Evidence{table: table, made: now, t: t, titles: map[group.Case]string{}}
	for _, row := range table.Rows {
		if len(only) > 0 && !slices.Contains(only, row.Member.ID) {
			continue
		}
		runs, err := db.Entries(row.Member.ID)
		if err != nil {
			return nil, err
		}
		runs = slices.DeleteFunc(runs, func(r group.Entry) bool { return !g.Accepts(r.Variant) })
		exams := slices.DeleteFunc(group.Verdicts(runs), func(v group.Verdict) bool { return !table.Period.Holds(v.Finished) })
		runs = slices.DeleteFunc(runs, func(r group.Entry) bool { return !table.Period.Holds(r.Finished) })
		e.members = append(e.members, member{row, runs, exams})
	}
	return e, nil
}

// Error is a file that cannot be made as it was asked for. It has the wording of evidence.error.CAUSE.
type Error struct{ Cause, About string }

func (e *Error) Error() string { return e.Say(text.In(text.English)) }

// Say words the error.
func (e *Error) Say(t *text.Translator) string {
	return t.T("evidence.error."+e.Cause, text.String("about", e.About))
}

// Save writes the group's evidence in the format that the ending names. A zip file has a PDF for each member.
func (e *Evidence) Save(path string) error {
	write := map[string]func(io.Writer) error{".csv": e.WriteCSV, ".xlsx": e.WriteXLSX, ".pdf": e.WriteGroupPDF, ".zip": e.WriteMemberZip}[strings.ToLower(filepath.Ext(path))]
	if write == nil {
		return &Error{"ending", path}
	}
	return WriteFile(path, write)
}

// WriteFile creates or replaces a file in one step.
func WriteFile(path string, write func(io.Writer) error) error {
	err := safefile.Stream(path, write)
	if refusal, refused := errors.AsType[*Error](err); refused {
		return refusal
	}
	return store.Explain(path, err)
}

// facts are pairs of a caption and a value, which every file carries.
func (e *Evidence) facts() [][2]string {
	g, t := &e.table.Group, e.t
	vehicle, edition := t.T("evidence.any"), t.T("evidence.any")
	if g.Variant.Vehicle != "" {
		vehicle, edition = e.vehicleAndEdition(g.Variant)
	}
	period := t.T("evidence.from-to", text.String("from", e.date(e.table.Period.From.Start())), text.String("to", e.date(e.table.Period.To.Start())))
	return [][2]string{
		{t.T("evidence.group"), g.Name}, {t.T("evidence.instructor"), g.Instructor}, {t.T("evidence.vehicle"), vehicle}, {t.T("evidence.edition"), edition},
		{t.T("evidence.period"), period}, {t.T("evidence.made"), e.date(e.made)}, {t.T("evidence.program"), "Bogenschnell " + version.Number},
	}
}

func (e *Evidence) date(moment time.Time) string { return report.Date(moment, e.t) }

func (e *Evidence) title(c group.Case) string {
	if e.titles[c] == "" {
		e.titles[c] = c.Title(e.t)
	}
	return e.titles[c]
}

func (e *Evidence) casesOf(r *group.Entry) string {
	var titles []string
	for _, tested := range r.Cases {
		titles = append(titles, e.title(tested.Case))
	}
	if len(r.Cases) == 1 && r.Cases[0].Case == group.Other {
		return titles[0] + ": " + r.Title.In(e.t.Language())
	}
	return strings.Join(titles, "; ")
}

func (e *Evidence) outcome(o group.Outcome) string { return e.t.T("group.outcome." + o.Name()) }

// remarks says all that a reader should know of a run before signing.
func (e *Evidence) remarks(r *group.Entry) string {
	var words []string
	add := func(applies bool, remark string) {
		if applies && !slices.Contains(words, remark) {
			words = append(words, remark)
		}
	}
	result := grade.Result{Summary: r.Summary}
	add(r.Driver != record.ByPerson, result.DrivenBy(e.t))
	add(r.Hints(), e.t.T("evidence.with-hints"))
	add(r.Rewound, grade.Rewound.Say(e.t))
	add(r.OnBench, grade.OnBench.Say(e.t))
	add(r.UnderEarlierRules(), grade.EarlierRules.Say(e.t))
	for _, m := range r.HandIn.Marks {
		add(true, grade.Mark(m).Say(e.t))
	}
	add(r.HandIn.Occasion != "" && r.HandIn.Assignment == 0, e.t.T("evidence.at-home"))
	add(r.HandIn.Occasion == "", e.t.T("evidence.given"))
	return strings.Join(words, ", ")
}

// shown lists a member's runs that show a case, the oldest first.
func (m *member) shown(c group.Case) (runs []*group.Entry) {
	for i := range m.runs {
		if r := &m.runs[i]; slices.ContainsFunc(r.Cases, func(t group.Tested) bool { return t.Case == c && r.Outcome(t) == group.Shown }) {
			runs = append(runs, r)
		}
	}
	return runs
}

// fulfilled gives the moment at which the last case of the plan was first shown, and the mean of the best points in each case.
// The moment is zero if the plan is not fulfilled.
func (e *Evidence) fulfilled(m *member) (moment time.Time, points int) {
	plan := e.table.Group.Plan
	for _, c := range plan {
		runs := m.shown(c)
		if runs == nil {
			return time.Time{}, 0
		}
		if runs[0].Finished.After(moment) {
			moment = runs[0].Finished
		}
		points += slices.MaxFunc(runs, func(a, b *group.Entry) int { return a.Score - b.Score }).Score
	}
	return moment, points / max(1, len(plan))
}

func (e *Evidence) shownCount(m *member) int {
	return len(e.table.Group.Plan) - len(e.table.Missing(m.Row))
}

// standing says in one sentence whether a member fulfils the plan.
func (e *Evidence) standing(m *member) string {
	moment, _ := e.fulfilled(m)
	switch cases := len(e.table.Group.Plan); {
	case cases == 0:
		return e.t.T("evidence.no-plan")
	case moment.IsZero():
		return e.t.T("evidence.unfulfilled", text.Count("shown", e.shownCount(m)), text.Count("cases", cases))
	default:
		return e.t.T("evidence.fulfilled", text.String("date", e.date(moment)))
	}
}

// vehicleAndEdition has a dash for the edition of the GNT's rules where there is no GNT.
func (e *Evidence) vehicleAndEdition(v lessons.Variant) (vehicle, edition string) {
	if known := lessons.Vehicle(v.Vehicle); known != nil && !known.HasGNT() {
		return known.Name, "–"
	}
	return e.t.T("evidence.class", text.String("class", v.Vehicle)), strconv.Itoa(int(v.Edition))
}
