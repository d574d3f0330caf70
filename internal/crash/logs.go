package crash

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"bogenschnell/internal/safefile"
	"bogenschnell/internal/version"
)

const (
	logFolder = "crashes"
	logPrefix = "crash-"
	logSuffix = ".txt" // so that a double click opens it
	keptLogs  = 10

	// unseenSuffix names an empty file beside a log that nobody has been pointed to.
	unseenSuffix = ".new"
)

// Unseen gives the paths of the logs in a data folder that it has not given
// before, the oldest first.
func Unseen(folder string) []string {
	// Of two programs that start together, only one can remove the mark.
	return slices.DeleteFunc(logs(folder), func(path string) bool { return os.Remove(path+unseenSuffix) != nil })
}

// logs lists the logs, the oldest first.
func logs(folder string) []string {
	folder = filepath.Join(folder, logFolder)
	if whole, err := filepath.Abs(folder); err == nil {
		folder = whole
	}
	entries, _ := os.ReadDir(folder) // no folder, no logs
	var paths []string
	for _, entry := range entries {
		if name := entry.Name(); strings.HasPrefix(name, logPrefix) && strings.HasSuffix(name, logSuffix) {
			paths = append(paths, filepath.Join(folder, name))
		}
	}
	return paths
}

// save writes a log, and removes the oldest ones.
func save(folder string, trace []byte, now time.Time) (path string, err error) {
	name := fmt.Sprintf("%s%s-%d%s", logPrefix, now.UTC().Format("20060102-150405"), os.Getpid(), logSuffix)
	if path, err = filepath.Abs(filepath.Join(folder, logFolder, name)); err != nil {
		return "", err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		return "", err
	}
	older := logs(folder) // listed first, so that a wrong clock cannot make the new log the oldest
	log := fmt.Appendf(nil, "Bogenschnell %s\n%s/%s, %s\n%s\n\n%s",
		version.Number, runtime.GOOS, runtime.GOARCH, runtime.Version(), now.Format(time.RFC3339), trace)
	if err := safefile.Write(path, log); err != nil {
		return "", err
	}
	_ = os.WriteFile(path+unseenSuffix, nil, 0o600) // the log is of use without its mark
	for _, old := range older[:max(0, len(older)+1-keptLogs)] {
		_ = os.Remove(old + unseenSuffix)
		_ = os.Remove(old)
	}
	return path, nil
}
