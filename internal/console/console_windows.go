package console

import (
	"errors"
	"os"
	"strings"

	"golang.org/x/sys/windows"
)

// Windows knows two kinds of program. A double click on a console program opens a
// console window, and a shell does not wait for the other kind. So the package
// holds the program twice: as bogenschnell.exe for the double click, and as
// bogenschnell.com, which a shell prefers. This file is for the first.

var kernel32 = windows.NewLazySystemDLL("kernel32.dll")

// findTerminal borrows the console of the parent, for a user who has typed the ".exe".
func findTerminal() (absent, borrowed bool) {
	hasOut, hasErr := redirected(windows.Stdout), redirected(windows.Stderr)
	if hasErr && hasOut {
		return false, false
	}
	const parentProcess = ^uint32(0)
	if attached, _, err := kernel32.NewProc("AttachConsole").Call(uintptr(parentProcess)); attached == 0 {
		hasConsole := errors.Is(err, windows.ERROR_ACCESS_DENIED)
		return !hasConsole && !hasOut && !hasErr, false
	}
	// Go writes UTF-16 to a file that it has opened as a console, so umlauts
	// are right in every code page.
	if screen, err := os.OpenFile("CONOUT$", os.O_RDWR, 0); err == nil {
		if !hasOut {
			os.Stdout = screen
		}
		if !hasErr {
			os.Stderr = screen
		}
	}
	return false, !hasErr
}

func redirected(stream windows.Handle) bool {
	kind, _ := windows.GetFileType(stream)
	return kind == windows.FILE_TYPE_DISK || kind == windows.FILE_TYPE_PIPE
}

func leaveTerminal() { _, _, _ = kernel32.NewProc("FreeConsole").Call() }

// Alert shows a message box, and returns when that has been closed.
func Alert(words string) {
	_, _ = windows.MessageBox(0, windows.StringToUTF16Ptr(strings.ReplaceAll(words, "\x00", "")), windows.StringToUTF16Ptr(title),
		windows.MB_ICONERROR|windows.MB_SETFOREGROUND)
}
