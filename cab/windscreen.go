package cab

import (
	"image/color"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/scene"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// captionLingers keeps the caption of a short sound up for long enough to be read.
const captionLingers = 1500 * time.Millisecond

var (
	bubbleDark = color.NRGBA{0x12, 0x17, 0x1d, 0xdc}
	bubbleRed  = color.NRGBA{0x7d, 0x17, 0x12, 0xf0}
	bubbleBlue = color.NRGBA{0x1b, 0x3f, 0x85, 0xee}
)

// windscreen is the track view, with the texts that lie over it.
type windscreen struct {
	translator  *text.Translator
	setup       *engine.Setup
	front, rear *scene.Scene
	easel       *easel
	eye         scene.Eye

	hint, braking, caption, remark *notice
	rain                           *fyne.Container
	sounds                         panel.Set[panel.Sound]
	soundsUntil                    time.Duration
}

func newWindscreen(b *look.Board, setup *engine.Setup, t *text.Translator) *windscreen {
	w := &windscreen{
		translator: t, setup: setup, front: scene.New(setup, t),
		hint:    newNotice(fyne.TextAlignCenter, false),
		braking: newNotice(fyne.TextAlignCenter, true),
		caption: newNotice(fyne.TextAlignLeading, true),
		remark:  newNotice(fyne.TextAlignTrailing, true),
		rain:    newRain(t),
	}
	w.easel = newEasel(w.front, w.eye)
	b.Put(w.easel.raster, look.At(12, 56, 950, 290))
	b.Put(w.rain, look.At(12, 56, 950, 290))
	b.Put(w.remark.object, look.At(454, 244, 500, 58))
	b.Put(w.hint.object, look.At(30, 64, 914, 120))
	b.Put(w.braking.object, look.At(90, 120, 794, 174))
	b.Put(w.caption.object, look.At(22, 280, 600, 58))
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

	sounds := v.Sounds
	if sounds != 0 {
		w.soundsUntil = v.Time + captionLingers
	} else if v.Time < w.soundsUntil {
		sounds = w.sounds
	}
	if sounds != w.sounds {
		w.sounds = sounds
		w.caption.show(bubbleDark, [3]string{w.captionText()})
	}
}

func (w *windscreen) captionText() string {
	var names []string
	for _, s := range w.sounds.Members() {
		names = append(names, w.translator.T("sound."+s.String()))
	}
	if names == nil {
		return ""
	}
	return w.translator.T("cab.sound", text.String("names", strings.Join(names, ", ")))
}

// TrackPicture is a still of the view ahead, from a tilting train at a place on the line.
func TrackPicture(setup *engine.Setup, at units.Length, t *text.Translator) fyne.CanvasObject {
	eye := scene.Eye{Time: time.Minute, Position: at, Speed: setup.Line.ES.At(at), BodyTilts: setup.Vehicle.HasGNT()}
	return newEasel(scene.New(setup, t), eye).raster
}
