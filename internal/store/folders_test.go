package store

import (
	"os"
	"path/filepath"
	"testing"
)

// tempFolder is t.TempDir for tests that run under Wine 8 too, where os.RemoveAll fails.
func tempFolder(t *testing.T) string {
	folder := t.TempDir()
	t.Cleanup(func() { removeFolder(t, folder) })
	return folder
}

func removeFolder(t *testing.T, folder string) {
	entries, err := os.ReadDir(folder)
	must(t, err)
	for _, entry := range entries {
		if path := filepath.Join(folder, entry.Name()); entry.IsDir() {
			removeFolder(t, path)
		} else {
			must(t, os.Remove(path))
		}
	}
	must(t, os.Remove(folder))
}
