//go:build !windows

package console

import (
	"errors"
	"os"
	"os/exec"
)

// menuVariable is set by the desktop entry. The streams cannot tell: a desktop's
// log looks like any pipe or file, and a script must never wait for a message box.
const menuVariable = "BOGENSCHNELL_FROM_MENU"

func findTerminal() (absent, borrowed bool) { return os.Getenv(menuVariable) != "", false }

func leaveTerminal() {}

// Alert shows a message box, with the first of the desktops' tools that is installed.
func Alert(words string) {
	for _, tool := range [][]string{
		{"zenity", "--error", "--no-markup", "--width=480", "--title", title, "--text", words},
		{"kdialog", "--title", title, "--error", words},
		{"notify-send", "--urgency=critical", "--", title, words},
	} {
		if err := exec.Command(tool[0], tool[1:]...).Run(); !errors.Is(err, exec.ErrNotFound) {
			return
		}
	}
}
