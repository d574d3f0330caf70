package report

import (
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/internal/record"
)

// Source words a line's warning and attribution. It is empty for a line that has neither.
func Source(s line.Source, t *text.Translator) string {
	var parts []string
	if s.NoRouteKnowledge {
		parts = append(parts, t.T("source.no-route-knowledge"))
	}
	if s.Attribution != "" {
		parts = append(parts, t.T("source.attribution", text.String("attribution", s.Attribution)))
	}
	return strings.Join(parts, " ")
}

// Sources words those of the lines of some runs, each once, for a paper that lists the runs.
func Sources(runs []record.Summary, t *text.Translator) (notes []string) {
	for _, r := range runs {
		if words := Source(r.Source, t); words != "" && !slices.Contains(notes, words) {
			notes = append(notes, words)
		}
	}
	return notes
}

// LineNotes words the notes of a line, each with its kilometre.
func LineNotes(l *line.Line, t *text.Translator) (notes []string) {
	for _, n := range l.Notes {
		local := text.Local{}
		for language, words := range n.Words {
			local[text.Language(language)] = words
		}
		key := map[bool]string{false: "source.note", true: "source.note.stretch"}[n.To > n.From]
		notes = append(notes, t.T(key, text.Number("km", l.Km(n.From), 2), text.Number("to", l.Km(n.To), 2), text.Own("words", local)))
	}
	return notes
}
