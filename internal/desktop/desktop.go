// Package desktop is what the system does for a program with a window: its file
// dialog, the user's folders, and opening a file in another program. It uses no C.
package desktop

import (
	"context"
	"errors"
)

// Services is the system's desktop, or a stand-in for it. Any call may take long, so none belongs on the window's goroutine.
type Services interface {
	// ChooseFile shows the file dialog until the user or the context ends it. The path is empty if no file was chosen.
	ChooseFile(ctx context.Context, request FileRequest) (path string, err error)
	// Open hands a file or a folder to the program that the user has for it.
	Open(path string) error
}

// System is the real desktop.
type System struct{}

// FileRequest is what a file dialog asks for.
type FileRequest struct {
	Title   string
	Folder  string   // to start in
	Endings []string // in lower case, with their dot; the first is the usual one
	// SaveAs is the suggested name of a file to write. Without it the dialog asks for one to read.
	SaveAs string
	// AllFiles is the name of the filter that hides nothing.
	AllFiles string
	// X11Window is the window that the dialog belongs to on Linux, or 0.
	X11Window uintptr
}

// ErrNoFileDialog says that the system offers none.
var ErrNoFileDialog = errors.New("the system has no file dialog")

func (r FileRequest) saving() bool { return r.SaveAs != "" }

func (r FileRequest) patterns() (patterns []string) {
	for _, ending := range r.Endings {
		patterns = append(patterns, "*"+ending)
	}
	return patterns
}
