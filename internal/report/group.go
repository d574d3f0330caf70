package report

import (
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/group"
	"bogenschnell/lessons"
)

// GroupLine gives a group's size, vehicle and period.
func GroupLine(table *group.Table, t *text.Translator) string {
	vehicle := t.T("group.any-vehicle")
	if table.Group.Variant != (lessons.Variant{}) {
		vehicle = Class(table.Group.Variant, t)
	}
	return strings.Join([]string{
		t.T("group.size", text.Count("count", len(table.Rows))), vehicle,
		t.T("group.period", text.String("from", Date(table.Period.From.Start(), t)), text.String("to", Date(table.Period.To.Start(), t))),
	}, " · ")
}
