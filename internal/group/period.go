package group

import "time"

// Day is a date of the calendar, as 2026-12-31. Days compare as strings do.
type Day string

// DayOf is the day of a moment in this computer's time zone.
func DayOf(moment time.Time) Day { return Day(moment.Local().Format(time.DateOnly)) }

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
