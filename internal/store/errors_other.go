//go:build !windows

package store

import (
	"errors"
	"syscall"
)

var unixTroubles = map[syscall.Errno]Trouble{syscall.ENOSPC: DiskFull, syscall.EDQUOT: DiskFull, syscall.EROFS: ReadOnly}

// systemTrouble knows the error numbers of this system. It is empty for any other error.
func systemTrouble(err error) Trouble {
	number, _ := errors.AsType[syscall.Errno](err)
	return unixTroubles[number]
}
