package frame

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// Room is the largest content that keeps the window, with its title bar and borders, clear of the task bar.
func (f *Frame) Room() fyne.Size {
	area := f.contentArea()
	if area.Empty() {
		return fyne.NewSquareSize(math.MaxFloat32)
	}
	scale := f.window.Canvas().Scale()
	const slack = 2 // pixels, since Fyne rounds up each time it converts a size
	units := func(pixels int) float32 { return float32(pixels-slack) / scale }
	return fyne.NewSize(units(area.Dx()), units(area.Dy()))
}

// Fit gives the content a size, or the largest of that shape that has room, and centres the window in the work area.
func (f *Frame) Fit(wanted fyne.Size) {
	size := Shrunk(wanted, f.Room())
	f.window.Resize(size)
	if area := f.contentArea(); !area.Empty() {
		scale := f.window.Canvas().Scale()
		spare := area.Size().Sub(image.Pt(int(size.Width*scale), int(size.Height*scale)))
		f.native().SetPos(area.Min.X+spare.X/2, area.Min.Y+spare.Y/2)
	}
}

// Shrunk is a size itself if it fits a room, and otherwise the largest of its shape that does.
func Shrunk(size, room fyne.Size) fyne.Size {
	share := min(1, room.Width/size.Width, room.Height/size.Height)
	return fyne.NewSize(size.Width*share, size.Height*share).Min(room)
}

// contentArea is the work area of the window's monitor less the window's frame, in pixels. It is empty if it is not known.
func (f *Frame) contentArea() image.Rectangle {
	w := f.native()
	if w == nil {
		return image.Rectangle{}
	}
	var areas []image.Rectangle
	for _, monitor := range glfw.GetMonitors() {
		areas = append(areas, rectangle(monitor.GetWorkarea()))
	}
	x, y := w.GetPos()
	width, height := w.GetSize()
	area := mostCovered(areas, rectangle(x, y, width, height))
	if left, top, right, bottom := w.GetFrameSize(); top > 0 {
		f.border = border{image.Pt(left, top), image.Pt(right, bottom)}
	}
	return image.Rectangle{Min: area.Min.Add(f.border.topLeft), Max: area.Max.Sub(f.border.bottomRight)}
}

// border is how far the title bar and the edges reach beyond the content, in pixels.
type border struct{ topLeft, bottomRight image.Point }

func rectangle(x, y, width, height int) image.Rectangle { return image.Rect(x, y, x+width, y+height) }

// mostCovered is the area that holds most of a window, or the first if none holds any of it.
func mostCovered(areas []image.Rectangle, window image.Rectangle) (best image.Rectangle) {
	most := -1
	for _, area := range areas {
		if shared := area.Intersect(window); shared.Dx()*shared.Dy() > most {
			best, most = area, shared.Dx()*shared.Dy()
		}
	}
	return best
}
