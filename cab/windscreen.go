package cab

import (
	"image"
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/scene"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// windscreenBox is the place of the track view: the full width, and 45 % of the height.
var windscreenBox = look.At(0, 32, look.DesignWidth, 344)

// windscreen is the track view.
type windscreen struct {
	setup       *engine.Setup
	front, rear *scene.Scene
	easel       *easel
	noTags      bool
}

func newWindscreen(b *look.Board, setup *engine.Setup, t *text.Translator) *windscreen {
	w := &windscreen{setup: setup, front: scene.New(setup, t)}
	w.easel = newEasel(w.front, scene.Eye{Position: setup.Start, Weather: setup.Weather, Rain: setup.Rain, InCab: true})
	b.Put(w.easel.raster, windscreenBox)
	return w
}

// HideNameTags takes the names off the signals, boards and track equipment, as an exam needs.
func (c *Cab) HideNameTags() { c.windscreen.noTags = true }

// show moves the eye on by the time since the last step, so that the picture
// glides although the engine goes in steps.
func (w *windscreen) show(v *engine.View, sinceStep time.Duration) {
	eye := scene.Eye{
		Position: v.Position, Speed: v.Speed, Tilt: v.BodyTilt, Weather: v.Weather, Rain: v.WetRail, Signals: v.Signals,
		Blink: len(v.Signals.All()) > 0 && panel.Flash.LitAt(v.Time), InCab: true, NameTags: !w.noTags,
	}
	if eye.Rain { // without it, the picture from a standing train stays as it is
		eye.Time = v.Time + sinceStep
	}
	ahead := w.front
	if v.RearCab {
		if w.rear == nil {
			w.rear = scene.NewRear(w.setup.Line)
		}
		ahead, eye.Position, eye.Tilt = w.rear, w.setup.Line.Length()-v.Position+w.setup.TrainLength(), -v.BodyTilt
	}
	if v.Controls.Direction == panel.DirectionV {
		eye.Position += v.Speed.Covers(sinceStep)
	}
	w.easel.show(ahead, eye, sinceStep != 0) // only a running clock falls between two steps
}

// TrackPicture is a still of the view ahead, from a tilting train at a place on the line.
func TrackPicture(setup *engine.Setup, at units.Length, t *text.Translator) fyne.CanvasObject {
	eye := scene.Eye{Position: at, Weather: setup.Weather}
	if setup.Vehicle.HasGNT() {
		const fullTiltRadius = 600
		eye.Tilt = engine.MostTilt * units.Angle(math.Tanh(fullTiltRadius*setup.Line.Curvature(at)))
	}
	return canvas.NewRaster(func(width, height int) image.Image {
		return roundCorners(scene.New(setup, t).Still(eye, width, height))
	})
}

// roundCorners makes a picture's corners transparent, to match the panels.
func roundCorners(img *image.RGBA) *image.RGBA {
	w, h := img.Rect.Dx(), img.Rect.Dy()
	radius := min(w, h) / 28
	for y := range radius {
		for x := range radius {
			inside := min(1, max(0, float64(radius)+0.5-math.Hypot(float64(radius-x)-0.5, float64(radius-y)-0.5)))
			for _, corner := range [...]image.Point{{x, y}, {w - 1 - x, y}, {x, h - 1 - y}, {w - 1 - x, h - 1 - y}} {
				pixel := img.Pix[img.PixOffset(corner.X, corner.Y):][:4]
				for i := range pixel {
					pixel[i] = uint8(float64(pixel[i]) * inside)
				}
			}
		}
	}
	return img
}
