package groups

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/homework"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/report"
)

// askForHandIns offers the other hand-ins in the same folder too, since the file dialog takes one file.
func (a *Area) askForHandIns() {
	a.AskOpen(a.T.T("homework.take-in.title"), []string{homework.HandInEnding}, func(path string) {
		all := HandInsIn(filepath.Dir(path))
		if !slices.Contains(all, path) || len(all) == 1 {
			a.TakeInHomework(path)
			return
		}
		a.Ask(a.T.T("homework.take-in.title"), a.T.T("homework.take-in.folder", text.Count("count", len(all))),
			a.MainChoice("homework.take-in.all", func() { a.TakeInHomework(all...) }), a.Choice("homework.take-in.one", func() { a.TakeInHomework(path) }), a.Cancel())
	})
}

// HandInsIn lists the hand-ins in a folder, by their ending.
func HandInsIn(folder string) (paths []string) {
	entries, _ := os.ReadDir(folder) // what cannot be listed has none
	for _, e := range entries {
		if strings.EqualFold(filepath.Ext(e.Name()), homework.HandInEnding) && e.Type().IsRegular() {
			paths = append(paths, filepath.Join(folder, e.Name()))
		}
	}
	return paths
}

// TakeInHomework grades the runs of some files again, and shows their homework. One bad file does not hold up the others.
func (a *Area) TakeInHomework(paths ...string) {
	t, db := a.T, a.DB
	a.Await(t.T("class.grading"), func() func() {
		var taken []homework.Receipt
		var problems []string
		for _, path := range paths {
			if receipt, err := homework.TakeIn(context.Background(), db, path); err != nil {
				problems = append(problems, "! "+report.Error(err, t))
			} else {
				taken = append(taken, receipt)
			}
		}
		return func() {
			lines := append([]string{t.T("homework.taken-in", text.Count("taken", len(taken)), text.Count("files", len(paths))), ""}, problems...)
			for _, r := range taken {
				lines = append(lines, sayReceipt(r, t))
			}
			if len(taken) > 0 {
				a.open = &page{Area: a}
				a.open.group.ID = taken[0].Homework.For
				a.open.showHomework(taken[0].Homework.ID)
			}
			a.Tell(t.T("homework.take-in.title"), strings.Join(lines, "\n"))
		}
	})
}

func sayReceipt(r homework.Receipt, t *text.Translator) string {
	key := "homework.receipt"
	if r.Added == 0 {
		key = map[bool]string{true: "homework.receipt.known", false: "homework.receipt.empty"}[r.Known > 0]
	}
	words := t.T(key, text.String("name", r.Trainee), text.String("title", r.Homework.Title), text.Count("added", r.Added))
	if r.Marked > 0 {
		words += " " + t.T("homework.receipt.marked", text.Count("count", r.Marked))
	}
	if r.NewMember {
		words += " " + t.T("homework.receipt.new")
	}
	return words
}

// TakeMemberList adds the names of a dropped sheet, if a group's members are showing. It reports whether they are.
func (a *Area) TakeMemberList(path string) bool {
	p := a.open
	if p == nil || p.tab != membersTab || p.content != a.Top() || !slices.Contains(importer.MemberEndings(), strings.ToLower(filepath.Ext(path))) {
		return false
	}
	p.addMemberList(path)
	return true
}
