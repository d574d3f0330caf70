package journal

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"bogenschnell/internal/store"
)

func TestTheJournalCatchesUpWhenItsFolderIsBack(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("an open file cannot be taken away")
	}
	must := func(errs ...error) {
		t.Helper()
		if err := errors.Join(errs...); err != nil {
			t.Fatal(err)
		}
	}
	const words Kind[string] = "word"
	folder, stick := filepath.Join(t.TempDir(), "class"), t.TempDir()
	path := filepath.Join(folder, "host.db")
	j, err := Open(path)
	must(err)
	must(j.Commit(words.Put("1", "before")), os.CopyFS(stick, os.DirFS(folder)), os.RemoveAll(folder), os.Mkdir(folder, 0o700))
	for _, err := range []error{j.Note(words.Put("2", "outdated")), j.Note(words.Put("2", "meanwhile")), j.Commit(words.Put("3", "refused"))} {
		if !store.IsAway(err) {
			t.Errorf("while it is away: %v", err)
		}
	}
	must(os.CopyFS(folder, os.DirFS(stick)), j.Note(words.Put("4", "after"))) // the copy fails if a new file was begun
	if _, err := Open(path); !errors.Is(err, ErrInUse) {
		t.Errorf("a second owner gets %v", err)
	}
	must(j.Close())
	j, err = Open(path)
	must(err)
	all, err := words.All(j)
	if must(err, j.Close()); !slices.Equal(all, []string{"before", "meanwhile", "after"}) {
		t.Errorf("it holds %q", all)
	}
}
