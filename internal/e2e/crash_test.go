//go:build linux

package e2e

import (
	"os"
	"strings"
	"testing"
)

func TestFromTheMenuAWindowThatCannotOpenEndsInAMessageBox(t *testing.T) {
	d := newDesk(t)
	if err := os.Chmod(d.write("zenity", "#!/bin/sh\necho \"$@\" >box.txt\n"), 0o700); err != nil {
		t.Fatal(err)
	}
	entry, err := os.ReadFile("../../packaging/linux/bogenschnell.desktop")
	if err != nil {
		t.Fatal(err)
	}
	_, command, _ := strings.Cut(string(entry), "\nExec=")
	command, _, _ = strings.Cut(command, "\n")
	d.env = append(d.env, "PATH="+d.folder+":"+buildFolder+":"+os.Getenv("PATH"))
	if err := d.command("sh", "-c", command).Run(); err == nil {
		t.Error("the exit code is 0")
	}
	if box := string(d.read("box.txt")); !strings.Contains(box, "kein Bildschirm") {
		t.Errorf("the box shows: %s", box)
	}
}
