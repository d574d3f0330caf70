package catalogue

import (
	"cmp"
	"path/filepath"

	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// Line is a built-in line, or one from the library.
type Line struct {
	*line.Line
	Label  string
	Source draft.Line
}

// Lines has the user's own first, and leaves out those that do not load.
func Lines(sh *shell.Shell) (all []Line) {
	for _, own := range sh.Library.Lines() {
		if own.Err == nil {
			all = append(all, Line{own.Line, cmp.Or(own.Name, filepath.Base(own.Path)), draft.OwnLine(own.Data)})
		}
	}
	for _, id := range lessons.LineIDs() {
		all = append(all, Line{lessons.BuiltInLine(id), lessons.BuiltInLine(id).Name, draft.BuiltInLine(id)})
	}
	return all
}

// DescribeLine gives the kilometres and the kind of a line.
func DescribeLine(sh *shell.Shell, l *line.Line) string {
	kind := "line.plain"
	switch {
	case l.Border != nil:
		kind = "line.border"
	case l.ESCapped:
		kind = "line.capped"
	case l.ESDerived:
		kind = "line.derived"
	case len(l.DataPoints) > 0:
		kind = "line.gnt"
	}
	about := sh.T.T("line.about", text.Number("from", l.From, 1), text.Number("to", l.To, 1), text.Nested("kind", kind))
	if l.HasAssumedSignals() {
		return sh.T.T("line.assumed", text.String("about", about))
	}
	return about
}

// LineNotes words as many of a line's notes as a screen can list.
func LineNotes(sh *shell.Shell, l *line.Line) []string {
	const most = 500
	notes := report.LineNotes(l, sh.T)
	if more := len(notes) - most; more > 0 {
		return append(notes[:most], sh.T.T("source.more-notes", text.Count("count", more)))
	}
	return notes
}
