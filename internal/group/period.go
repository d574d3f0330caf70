package group

import (
	"strings"
	"time"
)

// Day is a date of the calendar, as 2026-12-31. Days compare as strings do.
type Day string

// DayOf is the day of a moment in this computer's time zone.
func DayOf(moment time.Time) Day { return Day(moment.Local().Format(time.DateOnly)) }

// ParseDay reads a date as it is typed in German or in ISO form.
func ParseDay(typed string) (day Day, valid bool) {
	for _, layout := range []string{"2.1.2006", "2.1.06", "2006-1-2"} {
		if start, err := time.ParseInLocation(layout, strings.Join(strings.Fields(typed), ""), time.Local); err == nil && start.Year() > 1900 {
			return DayOf(start), true
		}
	}
	return "", false
}

// Start is the day's first moment in this computer's time zone. It is zero if the day is no date.
func (d Day) Start() time.Time {
	start, _ := time.ParseInLocation(time.DateOnly, string(d), time.Local)
	return start
}

// Period is from one day to another, both included.
type Period struct {
	From Day `json:"from"`
	To   Day `json:"to"`
}

// Year is a year of the calendar.
func Year(year int) Period {
	first := time.Date(year, time.January, 1, 0, 0, 0, 0, time.Local)
	return Period{DayOf(first), DayOf(first.AddDate(1, 0, -1))}
}

// Bounds gives the first moment of the period, and the first one after it.
func (p Period) Bounds() (first, after time.Time) {
	return p.From.Start(), p.To.Start().AddDate(0, 0, 1)
}

// Holds tells whether a moment lies in the period.
func (p Period) Holds(moment time.Time) bool {
	first, after := p.Bounds()
	return !moment.Before(first) && moment.Before(after)
}
