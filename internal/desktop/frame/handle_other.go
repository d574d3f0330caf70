//go:build !linux

package frame

// X11Window is 0, since there is no X server.
func (*Frame) X11Window() uintptr { return 0 }
