package frame

// X11Window is the window's id, or 0.
func (f *Frame) X11Window() uintptr {
	if w := f.native(); w != nil {
		return uintptr(w.GetX11Window())
	}
	return 0
}
