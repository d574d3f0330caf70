package shell

import (
	"errors"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// Notice keeps words for the next screen that has room for notices.
func (sh *Shell) Notice(words string) { sh.notices = append(sh.notices, words) }

// NoticeSound is a notice, by its key, that replaces the last one about the sound. An empty key withdraws that.
func (sh *Shell) NoticeSound(key string) { sh.soundNotice = key }

// Failed makes a notice of an error, and reports whether there is one.
func (sh *Shell) Failed(err error) bool {
	if err != nil {
		sh.Notice(report.Error(err, sh.T))
	}
	return err != nil
}

// Refused shows an error at once, and reports whether there is one.
func (sh *Shell) Refused(err error) bool {
	if err != nil {
		sh.Tell(sh.T.T("app.failed"), report.Error(err, sh.T))
	}
	return err != nil
}

// PutNotices shows the waiting notices, and forgets them. It gives the height that they take.
func (sh *Shell) PutNotices(b *look.Board, box look.Box) float32 {
	if sh.soundNotice != "" {
		sh.Notice(sh.T.T(sh.soundNotice))
		sh.soundNotice = ""
	}
	words := strings.Join(sh.notices, " ")
	if sh.notices = nil; words == "" {
		return 0
	}
	box.H = min(box.H, kit.Height(words, box.W-kit.ScrollBar, kit.Alert)+2)
	kit.List(b, box, func(b *look.Board) float32 {
		return kit.Lines(b, look.At(0, 0, box.W-kit.ScrollBar, 1000), words, kit.Alert)
	})
	return box.H
}

// HasProblems lists what is wrong with a file, and reports whether anything is.
func (sh *Shell) HasProblems(err error) bool {
	if err == nil {
		return false
	}
	lines := []string{report.Error(err, sh.T)}
	if problems, listed := errors.AsType[lessons.Problems](err); listed {
		lines = nil
		for i, p := range problems {
			if i == 0 || p.File != problems[i-1].File {
				lines = append(lines, p.File)
			}
			key := map[bool]string{true: "problems.in-line", false: "verbatim"}[p.Line > 0]
			lines = append(lines, "", sh.T.T(key, text.Count("line", p.Line), text.String("words", sh.T.Say(p.Cause))))
		}
	}
	sh.Tell(sh.T.T("problems.title"), strings.Join(lines, "\n"))
	return true
}
