package desktop

import (
	"os"
	"path/filepath"
	"testing"
)

func TestOpenHandsOnTheWholePathAndReportsAFailure(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("PATH", folder)
	t.Chdir(folder)
	if err := (System{}).Open("a.pdf"); err == nil {
		t.Error("no error without xdg-open")
	}
	if err := os.WriteFile("xdg-open", []byte("#!/bin/sh\nprintf %s \"$1\" >opened\ntest -e \"$1\"\n"), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := (System{}).Open(folder); err != nil {
		t.Error(err)
	}
	err := System{}.Open("-fehlt hier.pdf")
	if opened, _ := os.ReadFile("opened"); err == nil || string(opened) != filepath.Join(folder, "-fehlt hier.pdf") {
		t.Errorf("opened %q: %v", opened, err)
	}
}
