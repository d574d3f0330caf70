package evidence

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/group"
	"bogenschnell/internal/sheet"
)

// Course is a course in Totara.
type Course struct{ ShortName, IDNumber string }

// Completions is Totara's file for uploading course completions. It has never been tried with a real Totara.
type Completions struct {
	rows [][]string
	// WithoutLogin fulfil the plan, but have no user name that can be written.
	WithoutLogin []string
}

// Totara has a row for each member who fulfils the plan. Totara must get each value as it is, so none that
// a spreadsheet would calculate with is let through.
func (e *Evidence) Totara(course Course) (*Completions, error) {
	course = Course{strings.TrimSpace(course.ShortName), strings.TrimSpace(course.IDNumber)}
	if course.ShortName == "" {
		return nil, &Error{Cause: "no-course"}
	}
	for _, words := range []string{course.ShortName, course.IDNumber} {
		if sheet.LooksLikeFormula(words) {
			return nil, &Error{"formula", words}
		}
	}
	c := &Completions{}
	for _, m := range e.members {
		switch moment, points := e.fulfilled(&m); {
		case moment.IsZero():
		case m.Member.Login == "" || sheet.LooksLikeFormula(m.Member.Login):
			c.WithoutLogin = append(c.WithoutLogin, m.Member.Name)
		default:
			c.rows = append(c.rows, []string{m.Member.Login, course.ShortName, course.IDNumber, string(group.DayOf(moment)), strconv.Itoa(points)})
		}
	}
	return c, nil
}

// Write gives UTF-8 with commas, and no byte order mark.
func (c *Completions) Write(w io.Writer) error {
	return csv.NewWriter(w).WriteAll(append([][]string{{"username", "courseshortname", "courseidnumber", "completiondate", "grade"}}, c.rows...))
}

// Say tells who is in the file, who is missing, and how to upload it.
func (c *Completions) Say(t *text.Translator) string {
	words := t.T("evidence.totara.rows", text.Count("count", len(c.rows)))
	if c.WithoutLogin != nil {
		words += " " + t.T("evidence.totara.left-out", text.String("names", strings.Join(c.WithoutLogin, "; ")))
	}
	return words + "\n" + t.T("evidence.totara.upload")
}
