// Package crash keeps a log of each crash, for the next start to point to.
//
// A process that dies can do no more than write to a file that is open already.
// If that were the log, every run would need one, and a run that is killed would
// leave it behind. So the file is a pipe to a second, sleeping copy of the
// program, the monitor, which writes a log only if a crash comes down the pipe.
package crash

import (
	"os"
	"os/exec"
	"runtime"
)

// The monitor's orders, in its environment.
const (
	folderVariable = "BOGENSCHNELL_CRASH_FOLDER"
	noticeVariable = "BOGENSCHNELL_CRASH_NOTICE"
)

var notice string

// Announce has a crash shown at once, in a message box with these words and the
// path of the log. It is for a program without a terminal, and comes before [Watch].
func Announce(words string) { notice = words }

// Watch logs a panic on any goroutine, or a fatal error, in a data folder, which
// must be named but need not exist. If it cannot, the program runs on without a
// log. stop ends the watch, and may be deferred.
func Watch(folder string) (stop func()) {
	pipe, err := startMonitor(folder)
	if err != nil {
		return func() {}
	}
	restore := divert(pipe)
	return func() {
		if panicking() {
			return // deferred calls run before the panic is printed
		}
		restore()
		pipe.Close()
	}
}

// startMonitor gives the pipe to a new monitor, which ends when that is closed.
func startMonitor(folder string) (*os.File, error) {
	program, err := os.Executable()
	if err != nil {
		return nil, err
	}
	from, to, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer from.Close()
	monitor := exec.Command(program)
	monitor.Env = append(os.Environ(), folderVariable+"="+folder, noticeVariable+"="+notice)
	monitor.Stdin = from
	if _, err := os.Stderr.Stat(); err == nil { // after a double click in Windows there is none
		monitor.Stderr = os.Stderr
	}
	if err := monitor.Start(); err != nil {
		to.Close()
		return nil, err
	}
	go func() { _ = monitor.Wait() }()
	return to, nil
}

// panicking tells whether a panic has run the caller. Unlike recover, it lets the panic go on.
func panicking() bool {
	callers := make([]uintptr, 32)
	frames := runtime.CallersFrames(callers[:runtime.Callers(0, callers)])
	for {
		frame, more := frames.Next()
		if frame.Function == "runtime.gopanic" {
			return true
		}
		if !more {
			return false
		}
	}
}
