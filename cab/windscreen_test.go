package cab

import (
	"bytes"
	"image"
	"slices"
	"testing"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
)

// lookOut is a windscreen on a line with one signal, and gives the pixels that the window would show for a view.
func lookOut(change func(*Cab)) func(v engine.View, sinceStep time.Duration) []byte {
	l := &line.Line{To: 3, RS: line.Profile{{Value: 120}}, Signals: []line.Signal{{Name: "A", DistantAt: 200, At: 1200}}}
	l.Complete(line.Layout{})
	c := &Cab{windscreen: newWindscreen(look.NewBoard(look.DesignWidth, look.DesignHeight), &engine.Setup{Line: l, End: 3000, Vehicle: &engine.Vehicle{}}, text.In(text.German))}
	change(c)
	return func(v engine.View, sinceStep time.Duration) []byte {
		v.Signals = engine.SightingOf(engine.SeenSignal{Post: l.Posts[0], Aspect: line.Stop, Picture: line.Stop})
		c.windscreen.show(&v, sinceStep)
		picture, _ := c.windscreen.easel.raster.Generator(400, 100).(*image.RGBA)
		return slices.Clone(picture.Pix)
	}
}

func TestTheWindscreenShowsWhatTheViewHolds(t *testing.T) {
	shown := lookOut(func(*Cab) {})
	plain := shown(engine.View{}, 0)
	for name, v := range map[string]engine.View{
		"tilt": {BodyTilt: engine.MostTilt}, "rain": {WetRail: true}, "the rear cab": {RearCab: true},
		"night": {Weather: engine.Weather{Light: engine.Night}}, "fog": {Weather: engine.Weather{Visibility: 300}},
	} {
		if bytes.Equal(shown(v, 0), plain) || !bytes.Equal(shown(engine.View{}, 0), plain) {
			t.Errorf("%s does not come and go at once", name)
		}
	}
	if bytes.Equal(lookOut((*Cab).HideNameTags)(engine.View{}, 0), plain) {
		t.Error("the name tags stay")
	}
}

func TestARunningClockShowsEachPictureWholeInTheNextFrame(t *testing.T) {
	atOnce, running := lookOut(func(*Cab) {}), lookOut(func(*Cab) {})
	before := running(engine.View{}, 0)
	for _, v := range []engine.View{{Position: 10}, {Position: 20}, {Position: 30}, {Position: 30}, {Position: 30}} {
		if !bytes.Equal(running(v, time.Millisecond), before) {
			t.Errorf("at %v m it is not the picture of the frame before", v.Position)
		}
		before = atOnce(v, 0)
	}
}
