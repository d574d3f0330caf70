package cab

import (
	"image"
	"sync"
	"time"

	"fyne.io/fyne/v2/canvas"

	"bogenschnell/cab/internal/scene"
)

// easel paints the track view on other cores. While the train is driven, the window shows
// the picture of the frame before, so that neither waits for the other.
type easel struct {
	raster *canvas.Raster
	paint  func() // made once, since starting a goroutine on a method would allocate

	room  image.Point // in pixels; zero until the window has asked for a picture
	shown image.RGBA
	due   bool // the window is to wait for the newest picture

	painting   sync.WaitGroup // the fields below are the painter's until it is done
	scene      *scene.Scene
	eye        scene.Eye
	resolution scene.Resolution
	begun      time.Time
	newest     *image.RGBA // nil once it is shown
}

func newEasel(s *scene.Scene, eye scene.Eye) *easel {
	e := &easel{scene: s, eye: eye}
	e.raster = canvas.NewRaster(e.picture)
	e.paint = func() {
		before := e.begun
		e.begun = time.Now()
		if e.paintNow(); !e.isAtRest() {
			e.resolution.Took(time.Since(e.begun), e.begun.Sub(before))
		}
		e.painting.Done()
	}
	return e
}

// isAtRest tells whether pictures are so rare that each can be as sharp as the screen.
func (e *easel) isAtRest() bool { return e.eye.Speed == 0 && !e.eye.Rain }

func (e *easel) paintNow() {
	size := e.resolution.Size()
	if e.isAtRest() {
		size = e.room
	}
	e.newest = e.scene.Paint(e.eye, size.X, size.Y, e.resolution.Cores())
}

// show starts on a picture, unless it would be the same as the last. With more to follow, it may appear a frame late.
func (e *easel) show(s *scene.Scene, eye scene.Eye, moreFollow bool) {
	if e.takeNewest() {
		e.raster.Refresh()
	}
	if s == e.scene && eye == e.eye {
		return
	}
	if s != e.scene {
		e.scene.Forget()
	}
	e.scene, e.eye, e.due = s, eye, !moreFollow
	if e.room != (image.Point{}) {
		s.KeepPicture()
		e.painting.Add(1)
		go e.paint()
	}
	if e.due {
		e.raster.Refresh()
	}
}

func (e *easel) takeNewest() bool {
	if e.painting.Wait(); e.newest == nil {
		return false
	}
	e.shown, e.newest = *e.newest, nil
	return true
}

// clear lets go of the pictures.
func (e *easel) clear() {
	e.takeNewest()
	e.room, e.shown = image.Point{}, image.RGBA{}
	e.scene.Forget()
}

func (e *easel) picture(width, height int) image.Image {
	if room := image.Pt(max(1, width), max(1, height)); room != e.room {
		e.painting.Wait()
		e.room, e.due = room, true
		e.resolution.Fit(room)
		e.paintNow()
	}
	if e.due {
		e.takeNewest()
	}
	if e.raster.ScaleMode = canvas.ImageScaleFastest; e.shown.Rect.Size() == e.room {
		e.raster.ScaleMode = canvas.ImageScalePixels // the cheapest, where nothing is stretched
	}
	return &e.shown
}
