package store

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

var windowsTroubles = map[windows.Errno]Trouble{
	windows.ERROR_DISK_FULL: DiskFull, windows.ERROR_HANDLE_DISK_FULL: DiskFull, windows.ERROR_DISK_QUOTA_EXCEEDED: DiskFull,
	windows.ERROR_SHARING_VIOLATION: Busy, windows.ERROR_LOCK_VIOLATION: Busy, windows.ERROR_USER_MAPPED_FILE: Busy,
	windows.ERROR_WRITE_PROTECT: ReadOnly, windows.ERROR_NOT_READY: Missing,
}

// systemTrouble knows the error numbers of this system. It is empty for any other error.
func systemTrouble(err error) Trouble {
	number, _ := errors.AsType[windows.Errno](err)
	// Windows denies the replacing of a file that is open elsewhere, just as of one that is read-only.
	if rename, ok := errors.AsType[*os.LinkError](err); ok && number == windows.ERROR_ACCESS_DENIED && isWritableFile(rename.New) {
		return Busy
	}
	return windowsTroubles[number]
}

func isWritableFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && info.Mode().Perm()&0o200 != 0
}
