// Package store keeps what the program remembers between starts: the settings
// in a JSON file, and people, runs and groups in an SQLite database.
package store

import (
	"database/sql"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"

	"modernc.org/sqlite"
)

// Folder is the data folder: the given one, or the user's own if that is empty.
func Folder(given string) string {
	if given != "" {
		return given
	}
	base, err := os.UserConfigDir()
	if err != nil {
		base = os.TempDir()
	}
	return filepath.Join(base, "bogenschnell")
}

// Path is the database in a data folder.
func Path(folder string) string { return filepath.Join(Folder(folder), "results.db") }

// options keep the rollback journal, which unlike a write-ahead log works on a
// network drive and can be read in a read-only folder. What is deleted is overwritten.
const options = "_txlock=immediate&_pragma=busy_timeout(15000)&_pragma=synchronous(full)&_pragma=secure_delete(on)&_pragma=foreign_keys(on)"

const memoryPath = ":memory:"

// DB is an open database. Any number of goroutines and programs can use one file.
// It holds the file only while it reads or writes, since a handle would not
// outlive the pulling of a USB stick.
type DB struct {
	sql      *sql.DB
	path     string
	existed  bool                  // the file was there, so it is away if it is missing
	outdated *Error                // why it could not be brought up to date; then nothing is written
	damage   atomic.Pointer[Error] // once it is seen, nothing more is written
}

// Open opens or creates the database of a data folder. It changes no file that it cannot use.
func Open(folder string) (*DB, error) {
	path, err := filepath.Abs(Path(folder))
	if err == nil {
		err = os.MkdirAll(filepath.Dir(path), 0o750)
	}
	if err != nil {
		return nil, Explain(path, err)
	}
	first, err := open(path, Address(path, options))
	if err != nil {
		return nil, err
	}
	_ = first.Close() // what it wrote is on the disk
	db, err := open(path, AddressOfExisting(path, options))
	if err != nil {
		return nil, err
	}
	db.sql.SetMaxIdleConns(0)
	db.existed = true
	return db, nil
}

// Address is how SQLite is told an absolute path, whatever characters it has, and its options.
func Address(path, options string) string {
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: options}
	return address.String()
}

// InMemory stands in for a database that cannot be opened, until the program ends.
func InMemory() (*DB, error) { return open(memoryPath, "file::memory:?"+options) }

func open(path, address string) (*DB, error) {
	pool, err := sql.Open("sqlite", address)
	if err != nil {
		return nil, Explain(path, err)
	}
	pool.SetMaxOpenConns(1)
	db := &DB{sql: pool, path: path}
	if err := db.migrateIfWritable(); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

// Close lets go of the file.
func (db *DB) Close() error { return db.sql.Close() }

func (db *DB) explain(err error) error {
	if _, refused := errors.AsType[*Refusal](err); refused {
		return err
	}
	if _, ofSQLite := errors.AsType[*sqlite.Error](err); ofSQLite && db.existed && CheckPresent(db.path) != nil {
		return &Error{db.path, Away, err}
	}
	err = Explain(db.path, err)
	if e, ok := errors.AsType[*Error](err); ok && e.Trouble == Damaged && e.Path == db.path {
		db.damage.Store(e)
	}
	return err
}

// write is transact for a file that is still of this program and version. Another stick may have taken its place.
func (db *DB) write(change func(*sql.Tx) error) error {
	if db.outdated != nil {
		return db.outdated
	}
	return db.transact(func(tx *sql.Tx) error {
		if _, err := db.version(tx.QueryRow(versionQuery), len(migrations)); err != nil {
			return err
		}
		return change(tx)
	})
}

// transact makes all of its changes, safely on the disk, or none.
func (db *DB) transact(change func(*sql.Tx) error) error {
	if damage := db.damage.Load(); damage != nil {
		return damage
	}
	tx, err := db.sql.Begin()
	if err != nil {
		return db.explain(err)
	}
	if err = change(tx); err == nil {
		return db.explain(tx.Commit())
	}
	_ = tx.Rollback() // the first error is the one to tell
	return db.explain(err)
}

// collect reads all rows of a query.
func collect[T value](scan func(*sql.Rows, *T) error) func(*sql.Rows, error) ([]T, error) {
	return func(rows *sql.Rows, err error) (all []T, _ error) {
		if err != nil {
			return nil, err
		}
		defer func() { _ = rows.Close() }() // rows.Err has its error
		for rows.Next() {
			var one T
			if err := scan(rows, &one); err != nil {
				return nil, err
			}
			all = append(all, one)
		}
		return all, rows.Err()
	}
}
