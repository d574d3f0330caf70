package store

import (
	"errors"
	"io/fs"
	"os"
)

// AddressOfExisting is an [Address] that creates no file. One could land in the empty folder that a USB stick leaves behind.
func AddressOfExisting(path, options string) string { return Address(path, options+"&mode=rw") }

// CheckPresent gives the trouble [Away] if a file that was there is gone, and otherwise nil.
func CheckPresent(path string) error {
	if _, err := os.Stat(path); err != nil && !errors.Is(err, fs.ErrPermission) {
		return &Error{path, Away, err}
	}
	return nil
}

// IsAway tells whether an error has the trouble [Away].
func IsAway(err error) bool {
	e, explained := errors.AsType[*Error](err)
	return explained && e.Trouble == Away
}
