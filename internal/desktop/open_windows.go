package desktop

import (
	"errors"
	"runtime"

	"golang.org/x/sys/windows"
)

// Open does what a double click in Explorer does.
func (System) Open(path string) error {
	defer enterApartment()()
	err := windows.ShellExecute(0, nil, wide(path), nil, nil, windows.SW_SHOWNORMAL)
	if errors.Is(err, windows.ERROR_NO_ASSOCIATION) {
		return windows.ShellExecute(0, wide("openas"), wide(path), nil, nil, windows.SW_SHOWNORMAL)
	}
	return err
}

// enterApartment keeps the goroutine on one thread with COM set up, as the shell's extensions, such as OneDrive's, need it.
func enterApartment() (leave func()) {
	runtime.LockOSThread()
	err := windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED|windows.COINIT_DISABLE_OLE1DDE)
	return func() {
		if err == nil || errors.Is(err, windows.Errno(windows.S_FALSE)) {
			windows.CoUninitialize()
		}
		runtime.UnlockOSThread()
	}
}
