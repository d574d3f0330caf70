package cab

import (
	"image"
	"sync"

	"fyne.io/fyne/v2/canvas"

	"bogenschnell/cab/internal/scene"
)

// mostPixels bounds the picture that is painted for each frame. On a larger
// screen the graphics card stretches it.
const mostPixels = 1400 * 430

// easel paints the track view on another core, while the window draws the rest of the cab.
type easel struct {
	raster *canvas.Raster

	painting sync.WaitGroup // the fields below are the painter's until it is done
	scene    *scene.Scene
	eye      scene.Eye
	picture  *image.RGBA // nil until the window has asked for one
}

func newEasel(s *scene.Scene, eye scene.Eye) *easel {
	e := &easel{scene: s, eye: eye}
	e.raster = canvas.NewRaster(e.finish)
	return e
}

// begin starts on a picture of the size of the last.
func (e *easel) begin(s *scene.Scene, eye scene.Eye) {
	e.painting.Wait()
	if e.scene, e.eye = s, eye; e.picture != nil {
		e.painting.Go(func() { e.picture = s.Paint(eye, e.picture.Rect.Dx(), e.picture.Rect.Dy()) })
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
	e.raster.ScaleMode = canvas.ImageScalePixels // the cheapest, where nothing is stretched
	for width*height > mostPixels {
		width, height, e.raster.ScaleMode = width*9/10, height*9/10, canvas.ImageScaleFastest
	}
	if e.painting.Wait(); e.picture == nil || e.picture.Rect.Size() != image.Pt(width, height) {
		e.picture = e.scene.Paint(e.eye, width, height)
	}
	return e.picture
}
