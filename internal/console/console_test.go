//go:build !windows

package console

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// installTools makes these the only programs. Each notes its name and arguments, and
// fails as a real one does when its box is closed with Escape.
func installTools(t *testing.T, names ...string) (calls func() string) {
	folder := t.TempDir()
	t.Setenv("PATH", folder)
	for _, name := range names {
		script := "#!/bin/sh\necho " + name + ` "$@" >>"$PATH/calls"` + "\nexit 1\n"
		if err := os.WriteFile(filepath.Join(folder, name), []byte(script), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	return func() string {
		noted, _ := os.ReadFile(filepath.Join(folder, "calls"))
		return string(noted)
	}
}

func TestFromTheMenuAMessageComesInOneBox(t *testing.T) {
	t.Setenv(menuVariable, "1")
	tools := []string{"zenity", "kdialog", "notify-send"}
	for i, first := range tools {
		calls := installTools(t, tools[i:]...)
		c := Open()
		c.ShowUnread() // nothing yet
		fmt.Fprintln(c.Err, "Kein Fenster möglich")
		c.ShowUnread()
		got := calls()
		if !c.Leave() || !strings.HasPrefix(got, first) || !strings.HasSuffix(got, " Kein Fenster möglich\n") || strings.Count(got, "\n") != 1 {
			t.Errorf("with %v: %q", tools[i:], got)
		}
	}
}

func TestInATerminalOrAScriptThereIsNoBox(t *testing.T) {
	t.Setenv(menuVariable, "")
	calls := installTools(t, "zenity")
	c := Open()
	fmt.Fprintln(c.Err, "Kein Fenster möglich")
	c.ShowUnread()
	if c.Leave() || calls() != "" {
		t.Errorf("got %q", calls())
	}
}
