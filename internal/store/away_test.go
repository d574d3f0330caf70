package store

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"bogenschnell/internal/record"
)

// unplug takes a data folder away, as pulling a USB stick does. It comes back with
// the same content, but no handle from before leads to its files.
func unplug(t *testing.T, folder string) (plugIn func()) {
	stick := tempFolder(t)
	must(t, os.CopyFS(stick, os.DirFS(folder)))
	removeFolder(t, folder)
	return func() { must(t, os.CopyFS(folder, os.DirFS(stick))) }
}

func TestTheDatabaseWorksAgainWhenItsFolderIsBack(t *testing.T) {
	folder := filepath.Join(tempFolder(t), "stick")
	db := opened(t, folder)
	must(t, db.Save(runOf("A", 1)))
	plugIn := unplug(t, folder)
	refusal := db.Save(runOf("A", 2))
	plugIn()
	must(t, db.Save(runOf("A", 2)))
	expectTrouble(t, refusal, Away)

	unplug(t, folder)() // unnoticed, between two runs
	if must(t, db.Save(runOf("A", 3))); count(t, db, "A") != 3 || count(t, opened(t, folder), "A") != 3 {
		t.Error("not all runs are on the stick")
	}
}

func TestNoSecondDatabaseIsBegunWhereTheStickWas(t *testing.T) {
	folder := filepath.Join(tempFolder(t), "stick")
	db := opened(t, folder)
	unplug(t, folder)
	must(t, os.Mkdir(folder, 0o700)) // the empty mount point
	expectTrouble(t, db.Save(runOf("A", 1)), Away)
	if files, _ := os.ReadDir(folder); len(files) > 0 {
		t.Errorf("it made %v", files)
	}
}

func TestANewerDatabaseThatComesInItsPlaceIsLeftAsItIs(t *testing.T) {
	folder := tempFolder(t)
	db := opened(t, folder)
	_, err := opened(t, folder).sql.Exec("PRAGMA user_version = 99")
	must(t, err)
	before := content(t, Path(folder))
	if expectTrouble(t, db.Save(runOf("A", 1)), TooNew); !bytes.Equal(before, content(t, Path(folder))) {
		t.Error("the file has changed")
	}
}

func TestUnsavedRunsCanBeExportedForEachPerson(t *testing.T) {
	folder := filepath.Join(tempFolder(t), "stick")
	onStick := opened(t, folder)
	must(t, onStick.Save(runOf("A", 9)))
	if unsaved := onStick.Unsaved(nil); len(unsaved) > 0 {
		t.Errorf("a stored run counts as unsaved: %v", unsaved)
	}
	unplug(t, folder)
	inMemory, err := InMemory()
	must(t, err, inMemory.Save(runOf("A", 1)), inMemory.Save(runOf("B", 2)))
	defer func() { must(t, inMemory.Close()) }()

	for name, unsaved := range map[string][]Unsaved{
		"refused":   onStick.Unsaved([]*record.Run{runOf("A", 1), runOf("B", 2), runOf("A", 3)}),
		"in memory": inMemory.Unsaved([]*record.Run{runOf("A", 3)}),
	} {
		other := opened(t, tempFolder(t))
		for _, u := range unsaved {
			file := filepath.Join(tempFolder(t), u.Person.Name+ExportEnding)
			must(t, u.Export(file))
			e, err := OpenExport(file)
			must(t, err)
			_, err = other.Import(e)
			e.Close()
			must(t, err)
		}
		if a, b := count(t, other, "A"), count(t, other, "B"); len(unsaved) != 2 || a != 2 || b != 1 {
			t.Errorf("%s: %d files, with %d and %d runs", name, len(unsaved), a, b)
		}
	}
}
