// Package frame is what GLFW knows of a window and Fyne does not tell: whether it can be
// seen, whether it is maximised, and how much room it has. Use it on the window's goroutine.
package frame

import (
	"reflect"
	"time"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// Frame belongs to one window. Until that is shown, and under Fyne's test driver, it is plainly visible and has endless room.
type Frame struct {
	window    fyne.Window
	hidden    bool
	checkedAt time.Time
	border    border // the last that was seen, since X11 reports none just after the full screen
}

// Of gives the frame of a window.
func Of(w fyne.Window) *Frame { return &Frame{window: w} }

// native is GLFW's window, or nil. Fyne keeps it in a private field; the end-to-end tests fail if that changes.
func (f *Frame) native() *glfw.Window {
	window := reflect.Indirect(reflect.ValueOf(f.window))
	if window.Kind() != reflect.Struct {
		return nil
	}
	field, closing := window.FieldByName("viewport"), window.FieldByName("closing")
	if !field.IsValid() || field.Type() != reflect.TypeFor[*glfw.Window]() || closing.Kind() == reflect.Bool && closing.Bool() {
		return nil
	}
	return (*glfw.Window)(field.UnsafePointer())
}

// Hidden tells whether the window is minimised or off the screen. It may be called for each
// frame: since asking waits for the X server, an answer stands for a tenth of a second.
func (f *Frame) Hidden() bool {
	if time.Since(f.checkedAt) >= 100*time.Millisecond {
		w := f.native()
		f.hidden, f.checkedAt = w != nil && isHidden(w), time.Now()
	}
	return f.hidden
}

func isHidden(w *glfw.Window) bool {
	return w.GetAttrib(glfw.Iconified) == glfw.True || w.GetAttrib(glfw.Visible) == glfw.False
}

// InFront tells whether the window has the keyboard. If not, it may lie under another, or behind the lock screen.
func (f *Frame) InFront() bool {
	w := f.native()
	return w == nil || !isHidden(w) && w.GetAttrib(glfw.Focused) == glfw.True
}

// AskForAttention has the window's entry in the task bar flash.
func (f *Frame) AskForAttention() {
	if w := f.native(); w != nil {
		w.RequestAttention()
	}
}

// Maximised tells whether the window is. That is not known while it is minimised or fills the screen.
func (f *Frame) Maximised() (maximised, known bool) {
	w := f.native()
	if w == nil || isHidden(w) || f.window.FullScreen() {
		return false, false
	}
	return w.GetAttrib(glfw.Maximized) == glfw.True, true
}

// SetMaximised maximises the window or restores it.
func (f *Frame) SetMaximised(maximised bool) {
	switch is, known := f.Maximised(); {
	case !known:
	case maximised:
		f.native().Maximize()
	case is:
		f.native().Restore()
	}
}
