package uitest

import (
	"context"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"

	"bogenschnell/app/internal/kit"
	"bogenschnell/internal/desktop"
)

// Desktop stands in for the system's. Its file dialog stays open until it is given an answer.
type Desktop struct {
	Asked   chan desktop.FileRequest
	Answers chan FileAnswer
	Closed  chan struct{} // gets a value when the program has closed the dialog
	Opened  chan string
	OpenErr error
}

// FileAnswer is how a file dialog ends.
type FileAnswer struct {
	Path string
	Err  error
}

// FakeDesktop gives the user's window one.
func (u User) FakeDesktop() *Desktop {
	d := &Desktop{Asked: make(chan desktop.FileRequest, 9), Answers: make(chan FileAnswer), Closed: make(chan struct{}, 9), Opened: make(chan string, 9)}
	u.Desktop = d
	return d
}

// ChooseFile implements [desktop.Services].
func (d *Desktop) ChooseFile(ctx context.Context, request desktop.FileRequest) (string, error) {
	d.Asked <- request
	select {
	case answer := <-d.Answers:
		return answer.Path, answer.Err
	case <-ctx.Done():
		d.Closed <- struct{}{}
		return "", nil
	}
}

// Open implements [desktop.Services].
func (d *Desktop) Open(path string) error {
	d.Opened <- path
	return d.OpenErr
}

// AwaitPosted waits for one thing that another goroutine leaves for the window's, and does it.
func (u User) AwaitPosted() {
	u.Helper()
	select {
	case do := <-u.posted:
		do()
	case <-time.After(time.Minute):
		u.Fatalf("nothing was posted: %s", u.Shown())
	}
}

// Frame stands in for the window's frame.
type Frame struct {
	kit.WindowFrame
	Minimised, Behind bool
	WorkArea          fyne.Size
}

// FakeFrame gives the user's window one.
func (u User) FakeFrame() *Frame {
	f := &Frame{WindowFrame: u.WindowFrame, WorkArea: u.WindowFrame.Room()}
	u.WindowFrame = f
	return f
}

// Hidden implements [kit.WindowFrame].
func (f *Frame) Hidden() bool { return f.Minimised }

// InFront implements [kit.WindowFrame].
func (f *Frame) InFront() bool { return !f.Minimised && !f.Behind }

// Room implements [kit.WindowFrame].
func (f *Frame) Room() fyne.Size { return f.WorkArea }

// DropFiles drops files on the window.
func (u User) DropFiles(paths ...string) {
	var files []fyne.URI
	for _, path := range paths {
		files = append(files, storage.NewFileURI(path))
	}
	u.Drop(fyne.Position{}, files)
}
