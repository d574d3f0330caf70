// Package export writes the results of a class as CSV, XLSX or PDF.
package export

import (
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/report"
	"bogenschnell/internal/safefile"
	"bogenschnell/internal/store"
)

// Format is a kind of file, and its ending without the dot.
type Format string

// The formats.
const (
	CSV  Format = "csv"
	XLSX Format = "xlsx"
	PDF  Format = "pdf"
)

// Sheet is what is exported.
type Sheet struct {
	Date     time.Time // its zone is that of all times
	Trainees []string  // they get a row even without a result
	Results  []grade.Result
	PassFail bool // no points, findings or times
	// ForMoodle makes a CSV for Moodle's grade import, which takes each value for points out
	// of 100. A pass is then 100 rather than 1, and the separator is a comma.
	ForMoodle bool
}

// Error is a file that could not be written.
type Error struct {
	Path  string
	Cause error // nil for a wrong ending

	forMoodle bool
}

func (e *Error) Error() string { return e.Say(text.In(text.English)) }

func (e *Error) Unwrap() error { return e.Cause }

// Say words the error.
func (e *Error) Say(t *text.Translator) string {
	if e.forMoodle {
		return t.T("class.export.moodle-ending", text.String("file", e.Path))
	}
	if e.Cause == nil {
		return t.T("class.export.bad-ending", text.String("file", e.Path))
	}
	return report.Error(store.Explain(e.Path, e.Cause), t)
}

// Save creates or replaces a file in the format that its ending names.
func (s Sheet) Save(path string, t *text.Translator) error {
	format := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
	if s.ForMoodle && format != CSV {
		return &Error{Path: path, forMoodle: true}
	}
	if !slices.Contains([]Format{CSV, XLSX, PDF}, format) {
		return &Error{Path: path}
	}
	if err := safefile.Stream(path, func(w io.Writer) error { return s.Write(w, format, t) }); err != nil {
		return &Error{Path: path, Cause: err}
	}
	return nil
}

// Write writes the sheet in a format.
func (s Sheet) Write(w io.Writer, format Format, t *text.Translator) error {
	s.Trainees = slices.Clone(s.Trainees)
	for _, r := range s.Results {
		s.Trainees = append(s.Trainees, r.Trainee)
	}
	slices.Sort(s.Trainees)
	s.Trainees = slices.Compact(s.Trainees)
	collate.New(language.German).SortStrings(s.Trainees)
	switch b := (book{s, t}); format {
	case XLSX:
		return b.writeXLSX(w)
	case PDF:
		return b.writePDF(w)
	default:
		return b.writeCSV(w)
	}
}
