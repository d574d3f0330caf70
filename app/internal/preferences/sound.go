package preferences

import (
	"math"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine/panel"
)

// soundLevel is a setting in percent that can be listened to.
type soundLevel struct {
	wording string
	stored  **int
	percent func() int
	apply   func(share float64)
	sample  func()
}

// putSound takes 412 by 100 units, and a caption above them. It gives its first button.
func (a *Area) putSound(b *look.Board, x, y float32) *kit.Button {
	first := a.putSoundLevel(b, x, y, soundLevel{"settings.volume", &a.Settings.Volume, a.Volume, a.Speaker.SetVolume, func() { a.Speaker.Sample(panel.Buzzer) }})
	a.putSoundLevel(b, x, y+66, soundLevel{"sound.running-noise", &a.Settings.RunningNoise, a.RunningNoise, a.Speaker.SetBackground, a.Speaker.SampleBackground})
	return first
}

func (a *Area) putSoundLevel(b *look.Board, x, y float32, level soundLevel) *kit.Button {
	const step, height = 10, 34
	caption := b.Label(look.At(x+1, y-21, 412, 19), "", kit.Aside)
	var slider *look.Slider
	show := func() {
		caption.Set(a.T.T(level.wording, text.Count("percent", level.percent())))
		slider.Set(float64(level.percent()) / 100)
	}
	set := func(percent int) {
		if percent = min(100, max(0, percent)); percent != level.percent() {
			*level.stored = &percent
			level.apply(float64(percent) / 100)
			level.sample()
			a.SaveSettings()
			show()
		}
	}
	quieter := a.Button(b, look.At(x, y, 76, height), a.T.T("settings.quieter"), func() { set(level.percent() - step) })
	slider = b.Slider(look.At(x+80, y+1, 156, height-2), look.Blue, func(share float64) { set(step * int(math.Round(share*100/step))) })
	a.Button(b, look.At(x+240, y, 76, height), a.T.T("settings.louder"), func() { set(level.percent() + step) })
	a.Button(b, look.At(x+324, y, 88, height), a.T.T("help.listen"), level.sample).EnabledIf(!a.Speaker.Lost())
	show()
	return quieter
}
