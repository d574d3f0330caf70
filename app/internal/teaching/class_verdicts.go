package teaching

import (
	"slices"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/group"
)

// showVerdicts lists how each trainee did in the whole of the exam that a result belongs to.
func (d *classDebrief) showVerdicts(of *grade.Result) {
	const pitch = 34
	type line struct {
		name    string
		verdict group.Verdict
	}
	var lines []line
	passed := 0
	for _, r := range d.state.Results {
		name := d.nameOf(r.Trainee)
		if v, sat := grade.Verdict(d.state.Results, r.Trainee, of.Assignment); sat && !slices.ContainsFunc(lines, func(l line) bool { return l.name == name }) {
			if lines = append(lines, line{name, v}); v.Outcome == group.Shown {
				passed++
			}
		}
	}
	slices.SortFunc(lines, func(a, b line) int { return strings.Compare(a.name, b.name) })
	height := min(480, pitch*float32(len(lines)))
	window := d.NewDialog(of.Exam.Title+" · "+d.T.T("class.passed", text.Count("passed", passed), text.Count("runs", len(lines))), 900, height+164)
	window.Label(look.At(24, 50, 852, 22), of.Exam.Terms(d.T), kit.Aside)
	window.Scroll = kit.List(window.Board, look.At(24, 84, 866, height), func(b *look.Board) float32 {
		for i, l := range lines {
			y := pitch * float32(i)
			b.Label(look.At(0, y, 290, pitch), l.name, kit.Body)
			b.Label(look.At(300, y, 240, pitch), parts.VerdictMark(l.verdict, d.T), look.Style{Size: 15, Bold: true, Ink: parts.VerdictColour(l.verdict.Outcome == group.Shown)})
			b.Label(look.At(540, y, 312, pitch), l.verdict.Reason(d.T), kit.Aside.Right())
		}
		return pitch * float32(len(lines))
	})
	window.Open(d.Row(window.Board, look.At(696, height+100, 180, 42), d.MainChoice("button.close", d.Close))[0])
}

// verdictOf reports whether a seat has finished an exam by blueprint.
func (c *class) verdictOf(seat *host.SeatState) (group.Verdict, bool) {
	if seat.Activity != host.Finished {
		return group.Verdict{}, false
	}
	return grade.Verdict(c.state.Results, seat.Name, seat.Assignment)
}
