//go:build !windows

package crash

import (
	"os"
	"runtime/debug"
)

const divertsStandardError = false

// divert sends a copy of the runtime's last words to a pipe.
func divert(pipe *os.File) (restore func()) {
	_ = debug.SetCrashOutput(pipe, debug.CrashOptions{}) // without a log the program runs as well
	return func() { _ = debug.SetCrashOutput(nil, debug.CrashOptions{}) }
}
