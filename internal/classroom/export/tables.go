package export

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/sheet"
)

// book is a sheet in a language, with all its trainees in order.
type book struct {
	Sheet
	t *text.Translator
}

func (b book) head(keys ...string) (row []sheet.Cell) {
	for _, key := range keys {
		row = append(row, sheet.Words(b.t.T("class.export."+key)))
	}
	return row
}

// taskOf names a task so that no two of a class are alike.
func (b book) taskOf(r grade.Result) string {
	title := text.Own("title", r.Task)
	switch {
	case r.Assignment != 0:
		return fmt.Sprintf("%d.%d %s", r.Assignment, r.Item+1, r.Task.In(b.t.Language()))
	case r.Seat != "":
		return b.t.T("class.export.unassigned", title)
	default:
		return b.t.T("class.export.at-home", title, text.String("vehicle", r.Variant.Vehicle))
	}
}

// inOrder sorts by assignment, with the runs from home last.
func (b book) inOrder() []grade.Result {
	fromHome := func(r grade.Result) int { return 1 - min(1, r.Assignment) }
	return slices.SortedStableFunc(slices.Values(b.Results), func(p, q grade.Result) int {
		return cmp.Or(fromHome(p)-fromHome(q), p.Assignment-q.Assignment, p.Item-q.Item, strings.Compare(b.taskOf(p), b.taskOf(q)))
	})
}

func isClassExam(r grade.Result) bool { return r.Mode == record.Exam && r.Assignment != 0 }

// counting picks from one trainee's runs at one task the first of an exam, or else the best.
// A run that left the assignment never counts.
func counting(runs []grade.Result) (r grade.Result, found bool) {
	if len(runs) > 0 && isClassExam(runs[0]) {
		return runs[0], !runs[0].Marks.Left()
	}
	for _, run := range runs {
		if !run.Marks.Left() && (!found || run.Passed && !r.Passed || run.Passed == r.Passed && run.Score > r.Score) {
			r, found = run, true
		}
	}
	return r, found
}

// grades has a row for each trainee and columns for each task, as a gradebook imports it.
func (b book) grades() sheet.Table {
	var tasks []string
	runs := map[[2]string][]grade.Result{}
	for _, r := range b.inOrder() {
		key := [2]string{r.Trainee, b.taskOf(r)}
		tasks, runs[key] = append(tasks, key[1]), append(runs[key], r)
	}
	tasks = slices.Compact(tasks)
	head := b.head("name")
	for _, task := range tasks {
		if !b.PassFail {
			head = append(head, sheet.Words(b.t.T("class.export.task-points", text.String("task", task))))
		}
		head = append(head, sheet.Words(b.t.T("class.export.task-passed", text.String("task", task), text.Number("passed", float64(b.passValue()), 0))))
	}
	rows := sheet.Table{append(head, b.head("marks")...)}
	for _, trainee := range b.Trainees {
		row, notes := []sheet.Cell{sheet.Words(trainee)}, b.verdictsOf(trainee)
		for _, task := range tasks {
			all := runs[[2]string{trainee, task}]
			row = append(row, b.gradeCells(all)...)
			for _, r := range all {
				if remarks := r.Remarks(b.t); remarks != "" {
					notes = append(notes, task+": "+remarks)
				}
			}
		}
		rows = append(rows, append(row, sheet.Words(strings.Join(slices.Compact(notes), " / "))))
	}
	return rows
}

// passValue stands for a pass in the table of grades.
func (b book) passValue() int {
	if b.ForMoodle {
		return 100
	}
	return 1
}

func (b book) gradeCells(runs []grade.Result) []sheet.Cell {
	var points, passed sheet.Cell
	if r, found := counting(runs); found {
		if points, passed = sheet.Count(r.Score), sheet.Count(0); r.Passed {
			passed = sheet.Count(b.passValue())
		}
	}
	if b.PassFail {
		return []sheet.Cell{passed}
	}
	return []sheet.Cell{points, passed}
}

func (b book) verdict(r grade.Result, again bool) string {
	if r.Marks.Left() || again && isClassExam(r) {
		return b.t.T("class.export.void")
	}
	return report.Passed(r.Passed, b.t)
}

// byTrainee lists the runs of one trainee after the other.
func (b book) byTrainee() []grade.Result {
	return slices.SortedStableFunc(slices.Values(b.inOrder()), func(p, q grade.Result) int {
		return slices.Index(b.Trainees, p.Trainee) - slices.Index(b.Trainees, q.Trainee)
	})
}

// runs has a row for each run.
func (b book) runs() sheet.Table {
	rows := sheet.Table{b.head("name", "task", "verdict", "marks")}
	if !b.PassFail {
		rows[0] = append(rows[0], b.head("points", "claimed", "mistakes", "duration", "vehicle", "edition", "mode", "driver", "finished", "id", "first-cause")...)
	}
	all := b.byTrainee()
	for i, r := range all {
		again := i > 0 && all[i-1].Trainee == r.Trainee && b.taskOf(all[i-1]) == b.taskOf(r)
		row := []sheet.Cell{sheet.Words(r.Trainee), sheet.Words(b.taskOf(r)), sheet.Words(b.verdict(r, again)), sheet.Words(r.Remarks(b.t))}
		if !b.PassFail {
			row = append(row, sheet.Count(r.Score), sheet.Count(r.Claimed), sheet.Count(len(r.Findings)), sheet.Words(report.Clock(r.Duration)),
				sheet.Words(r.Variant.Vehicle), sheet.Count(int(r.Variant.Edition)), sheet.Words(b.t.T("class.export.mode-"+string(r.Mode))), sheet.Words(r.DrivenBy(b.t)),
				sheet.Words(r.Finished.In(b.Date.Location()).Format(b.t.T("class.export.time-layout"))), sheet.Words(r.ID), sheet.Words(r.FirstCause(b.t)))
		}
		rows = append(rows, row)
	}
	return rows
}

// findings has a row for each mistake in each run.
func (b book) findings() sheet.Table {
	rows, in := sheet.Table{b.head("name", "task", "km", "severity", "mistake", "rule")}, b.t.Language()
	for _, r := range b.byTrainee() {
		for _, f := range r.Findings {
			km := sheet.Cell{Words: strconv.FormatFloat(float64(f.Km), 'f', 1, 64), Kind: sheet.Number}
			rows = append(rows, []sheet.Cell{sheet.Words(r.Trainee), sheet.Words(b.taskOf(r)), km, sheet.Words(grade.Weight(f, b.t)), sheet.Words(f.What.In(in)), sheet.Words(f.Rule.In(in))})
		}
	}
	return rows
}

// mistakes has a row for each kind of mistake, the most common first.
func (b book) mistakes() sheet.Table {
	rows, in := sheet.Table{b.head("example", "rule", "severity", "trainees", "times")}, b.t.Language()
	for _, m := range grade.Mistakes(b.Results) {
		f := m.Example
		rows = append(rows, []sheet.Cell{sheet.Words(f.What.In(in)), sheet.Words(f.Rule.In(in)), sheet.Words(grade.Weight(f, b.t)), sheet.Count(len(m.Trainees)), sheet.Count(m.Times)})
	}
	return rows
}
