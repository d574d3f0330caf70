package journal

import (
	"database/sql"
	"errors"
	"os"
	"slices"

	"modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"

	"bogenschnell/internal/store"
)

// connect takes the file for this owner. The handle stays open, since it is the lock.
func (j *Journal) connect(address string) error {
	pool, err := sql.Open("sqlite", address)
	if err != nil {
		return store.Explain(j.path, err)
	}
	pool.SetMaxOpenConns(1)
	_, err = pool.Exec(`PRAGMA journal_mode = wal; BEGIN EXCLUSIVE;
		CREATE TABLE IF NOT EXISTS entries (seq INTEGER PRIMARY KEY, kind TEXT, key TEXT, value BLOB, UNIQUE (kind, key)); COMMIT`)
	if err == nil {
		j.sql = pool
		j.file, _ = os.Stat(j.path) // without it, the next write connects again
		return nil
	}
	_ = pool.Close() // the first error is the one to tell
	if e, ok := errors.AsType[*sqlite.Error](err); ok && e.Code()&0xff == codes.SQLITE_BUSY {
		return ErrInUse
	}
	return store.Explain(j.path, err)
}

// write replaces a handle that has not outlived the pulling of a USB stick. Such a handle
// either fails, or writes without complaint to a file that is no longer the one at the path.
func (j *Journal) write(settings string, changes []Change) error {
	if j.closed {
		return store.Explain(j.path, os.ErrClosed)
	}
	if now, err := os.Stat(j.path); err == nil && os.SameFile(j.file, now) {
		if err := j.catchUp(settings, changes); !isOfLostHandle(err) {
			return err
		}
	}
	j.file = nil
	if err := store.CheckPresent(j.path); err != nil {
		return err
	}
	_ = j.sql.Close() // it is dead
	if err := j.connect(store.AddressOfExisting(j.path, options)); err != nil {
		return err
	}
	return j.catchUp(settings, changes)
}

func isOfLostHandle(err error) bool {
	e, ofSQLite := errors.AsType[*sqlite.Error](err)
	return ofSQLite && slices.Contains([]int{codes.SQLITE_IOERR, codes.SQLITE_READONLY, codes.SQLITE_CANTOPEN}, e.Code()&0xff)
}

// catchUp writes what was missed, and the changes after it.
func (j *Journal) catchUp(settings string, changes []Change) error {
	err := j.transact(settings, slices.Concat(j.missed, changes))
	if err == nil {
		j.missed = nil
	}
	return err
}

// keepMissed holds one change for each entry, so it does not grow with the time that the folder is away.
func (j *Journal) keepMissed(changes []Change) {
	if slices.ContainsFunc(changes, func(c Change) bool { return c.err != nil }) {
		return // they can never be written
	}
	for _, c := range changes {
		switch i := slices.IndexFunc(j.missed, func(m Change) bool { return m.kind == c.kind && m.key == c.key }); {
		case c.kind == "":
			j.missed = []Change{c}
		case i >= 0:
			j.missed[i] = c
		default:
			j.missed = append(j.missed, c)
		}
	}
}
