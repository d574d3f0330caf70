// Package journal keeps the state of a host or a seat across a kill: JSON values
// by kind and key, in an SQLite file that only one owner can have open.
package journal

import (
	"database/sql"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"sync"

	"bogenschnell/internal/store"
)

// ErrInUse is the error for a journal that another host or seat has open.
var ErrInUse = errors.New("in use")

// With the exclusive lock, the write-ahead log needs no shared memory, and so works on a network drive.
// The short wait settles which of two that start together gets the file.
const options = "_txlock=exclusive&_pragma=busy_timeout(200)&_pragma=locking_mode(exclusive)&_pragma=secure_delete(on)"

// Journal is an open file. Any number of goroutines can use it.
type Journal struct {
	mu   sync.Mutex
	sql  *sql.DB
	path string

	file   os.FileInfo // that the handle leads to; nil if the handle is not to be trusted
	missed []Change    // notes that could not be written, the latest of each entry
	closed bool
}

// Open opens or creates a journal that only this user can read, since it holds keys.
func Open(path string) (*Journal, error) {
	path, err := filepath.Abs(path)
	if err == nil {
		err = os.MkdirAll(filepath.Dir(path), 0o700)
	}
	if err != nil {
		return nil, store.Explain(path, err)
	}
	j := &Journal{path: path}
	if err := j.connect(store.Address(path, options)); err != nil {
		return nil, err
	}
	return j, nil
}

// Close lets go of the file, after a last try at what it has missed.
func (j *Journal) Close() error {
	j.mu.Lock()
	defer j.mu.Unlock()
	if len(j.missed) > 0 {
		_ = j.write(durably, nil) // its failure has been told
	}
	j.closed = true
	return j.sql.Close()
}

// Discard closes the journal and deletes its file.
func (j *Journal) Discard() error { return errors.Join(j.Close(), os.Remove(j.path)) }

// Scrub builds the file anew, so that nothing is left of the entries that were dropped.
func (j *Journal) Scrub() error {
	j.mu.Lock()
	defer j.mu.Unlock()
	_, err := j.sql.Exec("VACUUM")
	return store.Explain(j.path, err)
}

// Kind is a sort of value in a journal.
type Kind[T Value] string

// Value is whatever can be written as JSON.
type Value interface{}

// Change is one entry to write or to drop.
type Change struct {
	kind, key string
	value     []byte // nil to drop it
	err       error
}

// Put sets an entry to the value as it is now.
func (k Kind[T]) Put(key string, value T) Change {
	data, err := json.Marshal(value)
	return Change{string(k), key, data, err}
}

// Drop deletes an entry.
func (k Kind[T]) Drop(key string) Change { return Change{kind: string(k), key: key} }

// DropAll empties the journal.
func DropAll() Change { return Change{} }

// All reads the entries of a kind, in the order in which they were first put.
func (k Kind[T]) All(j *Journal) (all []T, err error) {
	j.mu.Lock()
	defer j.mu.Unlock()
	rows, err := j.sql.Query("SELECT value FROM entries WHERE kind = ? ORDER BY seq", string(k))
	if err != nil {
		return nil, store.Explain(j.path, err)
	}
	defer func() { _ = rows.Close() }() // rows.Err has its error
	for rows.Next() {
		var data []byte
		var value T
		if err := errors.Join(rows.Scan(&data), json.Unmarshal(data, &value)); err != nil {
			return nil, store.Explain(j.path, err)
		}
		all = append(all, value)
	}
	return all, store.Explain(j.path, rows.Err())
}

// Note makes all changes or none. They outlast a kill, but the last ones perhaps not a power cut.
// It all but never waits for the disk, as it leaves folding the log into the file to [Journal.Commit].
// If it fails, the changes go with the next write that succeeds.
func (j *Journal) Note(changes ...Change) error {
	j.mu.Lock()
	defer j.mu.Unlock()
	err := j.write(quickly, changes)
	if err != nil {
		j.keepMissed(changes)
	}
	return err
}

// Commit makes all changes or none, and waits until they are on the disk. If it fails, they are not tried again.
func (j *Journal) Commit(changes ...Change) error {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.write(durably, changes)
}

const (
	quickly = "PRAGMA synchronous = normal; PRAGMA wal_autocheckpoint = 8000"
	durably = "PRAGMA synchronous = full; PRAGMA wal_autocheckpoint = 500"
)

func (j *Journal) transact(settings string, changes []Change) error {
	if _, err := j.sql.Exec(settings); err != nil {
		return store.Explain(j.path, err)
	}
	tx, err := j.sql.Begin()
	if err != nil {
		return store.Explain(j.path, err)
	}
	if err := apply(tx, changes); err != nil {
		_ = tx.Rollback() // the first error is the one to tell
		return store.Explain(j.path, err)
	}
	return store.Explain(j.path, tx.Commit())
}

func apply(tx *sql.Tx, changes []Change) error {
	put, err := tx.Prepare("INSERT INTO entries VALUES (NULL, ?, ?, ?) ON CONFLICT DO UPDATE SET value = excluded.value") // it ends with tx
	for _, c := range changes {
		switch {
		case err != nil || c.err != nil:
			return errors.Join(err, c.err)
		case c.kind == "":
			_, err = tx.Exec("DELETE FROM entries")
		case c.value == nil:
			_, err = tx.Exec("DELETE FROM entries WHERE kind = ? AND key = ?", c.kind, c.key)
		default:
			_, err = put.Exec(c.kind, c.key, c.value)
		}
	}
	return err
}
