package store

import (
	"errors"
	"io/fs"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"bogenschnell/assets/text"
	"bogenschnell/internal/record"
)

// Trouble is why a file cannot be used.
type Trouble string

// The troubles. Each has a wording with its remedy.
const (
	DiskFull    Trouble = "full"
	ReadOnly    Trouble = "read-only"
	Damaged     Trouble = "damaged"
	TooNew      Trouble = "too-new"
	Busy        Trouble = "busy"
	NoExport    Trouble = "no-export"
	NoGroupFile Trouble = "no-group-file"
	Missing     Trouble = "missing"
	Away        Trouble = "away" // the database was there, and is gone
	Other       Trouble = "other"
)

// Error is a trouble with one file.
type Error struct {
	Path    string
	Trouble Trouble
	Cause   error // may be nil
}

func (e *Error) Error() string { return e.Say(text.In(text.English)) }

func (e *Error) Unwrap() error { return e.Cause }

// Say words the trouble and its remedy.
func (e *Error) Say(t *text.Translator) string {
	var detail string
	if e.Cause != nil {
		detail = e.Cause.Error()
	}
	return t.T("store."+string(e.Trouble), text.String("file", e.Path), text.String("detail", detail))
}

var sqliteTroubles = map[int]Trouble{
	sqlite3.SQLITE_FULL: DiskFull, sqlite3.SQLITE_BUSY: Busy, sqlite3.SQLITE_CORRUPT: Damaged, sqlite3.SQLITE_NOTADB: Damaged,
	sqlite3.SQLITE_READONLY: ReadOnly, sqlite3.SQLITE_CANTOPEN: ReadOnly, sqlite3.SQLITE_PERM: ReadOnly,
}

// Explain makes an [Error] of any error in reading or writing a file. Nil stays nil.
func Explain(path string, err error) error {
	if _, explained := errors.AsType[*Error](err); explained || err == nil {
		return err
	}
	trouble := Other
	switch e, ofSQLite := errors.AsType[*sqlite.Error](err); {
	case ofSQLite && sqliteTroubles[e.Code()&0xff] != "":
		trouble = sqliteTroubles[e.Code()&0xff]
	case errors.Is(err, record.ErrTooNew):
		trouble = TooNew
	case systemTrouble(err) != "":
		trouble = systemTrouble(err)
	case errors.Is(err, fs.ErrPermission):
		trouble = ReadOnly
	case errors.Is(err, fs.ErrNotExist):
		trouble = Missing
	}
	return &Error{path, trouble, err}
}
