package parts

import (
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/blueprint"
	"bogenschnell/internal/group"
)

// PutExam sums up a blueprint.
func PutExam(sh *shell.Shell, b *look.Board, box look.Box, plan *blueprint.Blueprint) {
	var cases, lines []string
	for _, c := range plan.Cases {
		cases = append(cases, c.Title(sh.T))
	}
	if plan.CheckRide {
		lines = append(lines, sh.T.T("blueprint.ride.yes")+".")
	}
	if plan.Runs > 0 {
		lines = append(lines, sh.T.T("blueprint.summary", text.Count("runs", plan.Runs), text.String("cases", strings.Join(cases, "; "))))
	}
	b.Label(look.At(box.X, box.Y, box.W, 32), plan.Title, look.Style{Size: 18, Bold: true, Ink: kit.Colours.Link})
	b.Label(look.At(box.X, box.Y+32, box.W, 26), plan.Exam().Terms(sh.T), kit.Bold)
	kit.Lines(b, look.At(box.X, box.Y+64, box.W, box.H-64), strings.Join(lines, "\n"), kit.Body)
}

// VerdictMark is the verdict of an exam, behind the sign for passed or not.
func VerdictMark(v group.Verdict, t *text.Translator) string {
	return map[group.Outcome]string{group.Shown: "✓ ", group.Failed: "! ", group.Void: "! ", group.Automatic: "! "}[v.Outcome] + v.Word(t)
}
