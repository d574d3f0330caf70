package store

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"bogenschnell/internal/record"
	"bogenschnell/internal/safefile"
)

// Interrupted is the folder with one person's check rides that are to be driven on, one file for each.
// They are no results, so they lie beside the database, which earlier versions can thus still open.
type Interrupted string

// InterruptedOf takes a data folder and a person's name.
func InterruptedOf(folder, trainee string) Interrupted {
	return Interrupted(filepath.Join(Folder(folder), "interrupted", fileNameFor([]byte(trainee))))
}

func fileNameFor(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:8])
}

const interruptedEnding = ".json.gz"

func (i Interrupted) pathOf(r *record.Run) string {
	return filepath.Join(string(i), fileNameFor(r.Files.Scenario)+interruptedEnding)
}

// Save keeps a ride as it stands, in place of what was kept of it before.
func (i Interrupted) Save(r *record.Run) error {
	packed, err := r.Pack()
	for _, folder := range []string{filepath.Dir(string(i)), string(i)} { // but never a data folder that has gone away
		if failure := os.Mkdir(folder, 0o750); !errors.Is(failure, fs.ErrExist) {
			err = errors.Join(err, failure)
		}
	}
	if err == nil {
		err = safefile.Write(i.pathOf(r), packed)
	}
	return Explain(i.pathOf(r), err)
}

// Drop forgets a ride, if it is kept.
func (i Interrupted) Drop(r *record.Run) error {
	if _, err := os.Stat(i.pathOf(r)); err != nil {
		return nil //nolint:nilerr // what cannot be seen is not offered either
	}
	return Explain(i.pathOf(r), os.Remove(i.pathOf(r)))
}

// Latest is the ride that was interrupted last, or nil. The error names the files that cannot be read, which are left as they are.
func (i Interrupted) Latest() (latest *record.Run, err error) {
	entries, _ := os.ReadDir(string(i)) // without the folder there are none
	for _, entry := range entries {
		path := filepath.Join(string(i), entry.Name())
		if filepath.Ext(path) != filepath.Ext(interruptedEnding) {
			continue
		}
		r, failure := readInterrupted(path)
		if err = errors.Join(err, failure); r != nil && (latest == nil || r.Finished.After(latest.Finished)) {
			latest = r
		}
	}
	return latest, err
}

func readInterrupted(path string) (*record.Run, error) {
	packed, err := os.ReadFile(path)
	if err != nil {
		return nil, Explain(path, err)
	}
	r, err := record.Unpack(packed)
	if err != nil && !errors.Is(err, record.ErrTooNew) {
		return nil, &Error{path, Damaged, err}
	}
	return r, Explain(path, err)
}

// DropAll forgets all of them.
func (i Interrupted) DropAll() error { return Explain(string(i), os.RemoveAll(string(i))) }
