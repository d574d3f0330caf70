package cab

import (
	"image"
	"sync"
	"time"

	"fyne.io/fyne/v2/canvas"

	"bogenschnell/cab/internal/scene"
)

// easel paints the track view on another core, while the window draws the rest of the cab.
type easel struct {
	raster *canvas.Raster
	paint  func() // made once, since starting a goroutine on a method would allocate

	painting   sync.WaitGroup // the fields below are the painter's until it is done
	scene      *scene.Scene
	eye        scene.Eye
	resolution scene.Resolution
	picture    *image.RGBA // nil until the window has asked for one
}

func newEasel(s *scene.Scene, eye scene.Eye) *easel {
	e := &easel{scene: s, eye: eye}
	e.raster = canvas.NewRaster(e.finish)
	e.paint = func() {
		start := time.Now()
		e.paintNow()
		e.resolution.Took(time.Since(start))
		e.painting.Done()
	}
	return e
}

func (e *easel) paintNow() {
	size := e.resolution.Size()
	e.picture = e.scene.Paint(e.eye, size.X, size.Y, e.resolution.Cores())
}

// begin starts on a picture for a window of the size that it last had.
func (e *easel) begin(s *scene.Scene, eye scene.Eye) {
	if e.painting.Wait(); s != e.scene {
		e.scene.Forget()
	}
	if e.scene, e.eye = s, eye; e.picture != nil {
		e.painting.Add(1)
		go e.paint()
	}
	e.raster.Refresh()
}

// clear lets go of the picture.
func (e *easel) clear() {
	e.painting.Wait()
	e.picture = nil
	e.scene.Forget()
}

func (e *easel) finish(width, height int) image.Image {
	e.painting.Wait()
	room := image.Pt(width, height)
	if changed := e.resolution.Fit(room); changed || e.picture == nil {
		e.paintNow()
	}
	if e.raster.ScaleMode = canvas.ImageScaleFastest; e.picture.Rect.Size() == room {
		e.raster.ScaleMode = canvas.ImageScalePixels // the cheapest, where nothing is stretched
	}
	return e.picture
}
