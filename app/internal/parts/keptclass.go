package parts

import (
	"slices"
	"strings"

	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

// ClassEntry words a kept class by its date, its size and its first tasks.
func ClassEntry(t *text.Translator, c *store.KeptClass) picker.Entry[*store.KeptClass] {
	const mostTitles = 2
	var titles []string
	for _, a := range c.Assignments {
		if title := a.Title.In(t.Language()); !slices.Contains(titles, title) {
			titles = append(titles, title)
		}
	}
	if len(titles) > mostTitles {
		titles = append(titles[:mostTitles], t.T("groups.class.more", text.Count("count", len(titles)-mostTitles)))
	}
	name := t.T("groups.class", text.String("moment", report.Moment(c.Started, t)), text.Count("trainees", len(c.Trainees)), text.Count("runs", c.Runs))
	return picker.Entry[*store.KeptClass]{Name: name, About: strings.Join(titles, " · "), Value: c}
}
