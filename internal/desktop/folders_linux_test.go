package desktop

import (
	"os"
	"path/filepath"
	"testing"
)

func TestTheUsersFoldersAreThoseThatXDGNames(t *testing.T) {
	home, elsewhere := t.TempDir(), t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_CONFIG_HOME", home)
	if got := UserFolders(); got != (Folders{Home: home}) || got.ForDocuments() != home {
		t.Errorf("an empty home has %+v", got)
	}
	for _, name := range []string{"Documents", "Downloads", `Документы "alt"`} {
		if err := os.Mkdir(filepath.Join(home, name), 0o750); err != nil {
			t.Fatal(err)
		}
	}
	dirs := `XDG_DESKTOP_DIR="` + elsewhere + `"
XDG_DOCUMENTS_DIR="$HOME/Документы \"alt\""
# XDG_DOCUMENTS_DIR="$HOME/Documents"
XDG_DOWNLOAD_DIR="$HOME/"
`
	if err := os.WriteFile(filepath.Join(home, "user-dirs.dirs"), []byte(dirs), 0o600); err != nil {
		t.Fatal(err)
	}
	want := Folders{Home: home, Desktop: elsewhere, Documents: filepath.Join(home, `Документы "alt"`)}
	if got := UserFolders(); got != want || got.ForDocuments() != want.Documents {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
