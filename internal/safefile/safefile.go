// Package safefile writes files so that a crash or a full disk never leaves half of one.
package safefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
)

// Write creates or replaces a file in one step.
func Write(path string, data []byte) error {
	return Stream(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Stream creates or replaces a file with what write gives, unless that fails.
func Stream(path string, write func(io.Writer) error) error {
	draft, err := os.CreateTemp(filepath.Dir(path), ".bogenschnell-*.tmp")
	if err != nil {
		return err
	}
	mode := os.FileMode(0o644)
	if old, err := os.Stat(path); err == nil {
		mode = old.Mode().Perm()
	}
	_ = draft.Chmod(mode) // a USB stick may know no modes
	if err = errors.Join(write(draft), draft.Sync(), draft.Close()); err == nil {
		err = os.Rename(draft.Name(), path)
	}
	if err != nil {
		_ = os.Remove(draft.Name()) // the first error is the one to tell
	}
	return err
}
