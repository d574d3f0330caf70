package app

import (
	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// largestMonitor is its room in pixels, which Fyne does not tell. It needs an open window.
func largestMonitor() (room fyne.Size) {
	for _, m := range glfw.GetMonitors() {
		_, _, width, height := m.GetWorkarea()
		room = room.Max(fyne.NewSize(float32(width), float32(height)))
	}
	return room
}
