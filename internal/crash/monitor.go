package crash

import (
	"io"
	"os"
	"regexp"
	"time"

	"bogenschnell/internal/console"
)

// longestTrace bounds a log. The goroutine that crashed comes first.
const longestTrace = 1 << 20

// The monitor takes over here and not in main, so that Watch works in every
// program that links it, a test too, and so that the large libraries are never set up.
func init() {
	if folder, isMonitor := os.LookupEnv(folderVariable); isMonitor {
		monitor(folder, os.Getenv(noticeVariable))
		os.Exit(0)
	}
}

func monitor(folder, notice string) {
	trace := readTrace(os.Stdin)
	if trace == nil {
		return
	}
	path, err := save(folder, trace, time.Now())
	if err != nil {
		path = err.Error()
	}
	if divertsStandardError {
		_, _ = os.Stderr.Write(trace)
	}
	if notice != "" {
		console.Alert(notice + "\n\n" + path)
	}
}

// readTrace reads to the end, and gives nil unless Go's runtime has reported a crash.
func readTrace(pipe io.Reader) []byte {
	trace, _ := io.ReadAll(io.LimitReader(pipe, longestTrace))
	_, _ = io.Copy(io.Discard, pipe) // a full pipe would keep the program from dying
	if !regexp.MustCompile(`(?m)^(goroutine \d|runtime stack:)`).Match(trace) {
		return nil
	}
	return trace
}
