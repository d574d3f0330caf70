package cab

import (
	"time"

	"fyne.io/fyne/v2"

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
	translator  *text.Translator
	setup       *engine.Setup
	front, rear *scene.Scene
	easel       *easel
	eye         scene.Eye
	rain        *fyne.Container
}

func newWindscreen(b *look.Board, setup *engine.Setup, t *text.Translator) *windscreen {
	w := &windscreen{
		translator: t, setup: setup, front: scene.New(setup, t),
		rain: newRain(t),
	}
	w.easel = newEasel(w.front, w.eye)
	b.Put(w.easel.raster, windscreenBox)
	b.Put(w.rain, windscreenBox)
	return w
}

// show moves the eye on by the time since the last step, so that the picture
// glides although the engine goes in steps.
func (w *windscreen) show(v *engine.View, sinceStep time.Duration) {
	eye := scene.Eye{Position: v.Position, Speed: v.Speed, BodyTilts: v.BodyTilts, Signals: v.Signals}
	eye.Blink = len(v.Signals.All()) > 0 && panel.Flash.LitAt(v.Time)
	ahead := w.front
	if v.RearCab {
		if w.rear == nil {
			w.rear = scene.NewRear(w.setup, w.translator)
		}
		ahead, eye.Position = w.rear, w.setup.Line.Length()-v.Position+w.setup.TrainLength()
	}
	if v.Controls.Direction == panel.DirectionV {
		eye.Position += v.Speed.Covers(sinceStep)
	}
	eye.Time = w.eye.Time
	changed := eye != w.eye
	if w.eye, w.eye.Time = eye, v.Time; changed {
		w.easel.begin(ahead, w.eye)
	}

	if w.rain.Hidden == v.WetRail {
		w.rain.Hidden = !v.WetRail
		w.rain.Refresh()
	}
}

// TrackPicture is a still of the view ahead, from a tilting train at a place on the line.
func TrackPicture(setup *engine.Setup, at units.Length, t *text.Translator) fyne.CanvasObject {
	eye := scene.Eye{Time: time.Minute, Position: at, Speed: setup.Line.ES.At(at), BodyTilts: setup.Vehicle.HasGNT()}
	return newEasel(scene.New(setup, t), eye).raster
}
