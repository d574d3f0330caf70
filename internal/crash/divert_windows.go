package crash

import (
	"os"

	"golang.org/x/sys/windows"
)

const divertsStandardError = true

// divert sends the runtime's last words to a pipe.
//
// In Windows, debug.SetCrashOutput misses an exception in C code, such as a
// graphics driver. But the runtime asks for the standard error handle at each
// write, whereas os.Stderr keeps the one that it has.
func divert(pipe *os.File) (restore func()) {
	before, _ := windows.GetStdHandle(windows.STD_ERROR_HANDLE)
	_ = windows.SetStdHandle(windows.STD_ERROR_HANDLE, windows.Handle(pipe.Fd())) // without a log the program runs as well
	diverted = pipe
	return func() { _ = windows.SetStdHandle(windows.STD_ERROR_HANDLE, before) }
}

// diverted keeps the garbage collector from closing the pipe.
var diverted *os.File
