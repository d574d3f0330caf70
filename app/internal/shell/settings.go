package shell

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/internal/store"
)

// OpeningSize is small enough for a 1366×768 laptop with its task bar.
var OpeningSize = fyne.NewSize(1216, 684)

// Scales are the sizes of the window that are on offer, in percent.
var Scales = []int{80, 100, 125, 150, 200}

// ScaleOf is the size that was chosen, within those on offer.
func ScaleOf(s store.Settings) int {
	return min(slices.Max(Scales), max(slices.Min(Scales), cmp.Or(s.Scale, 100)))
}

// WindowSize is the size of the window at the chosen scale.
func WindowSize(s store.Settings) fyne.Size {
	share := float32(ScaleOf(s)) / 100
	return fyne.NewSize(OpeningSize.Width*share, OpeningSize.Height*share)
}

// Volume is in percent.
func (sh *Shell) Volume() int { return percent(sh.Settings.Volume) }

// RunningNoise is in percent.
func (sh *Shell) RunningNoise() int { return percent(sh.Settings.RunningNoise) }

func percent(setting *int) int { return min(100, max(0, *cmp.Or(setting, new(100)))) }

// SaveSettings makes a notice of a failure.
func (sh *Shell) SaveSettings() {
	if err := store.SaveSettings(sh.Options.DataFolder, sh.Settings); err != nil {
		sh.noticeSettings("app.settings-unsaved", err)
	}
}

func (sh *Shell) noticeSettings(key string, err error) {
	sh.Notice(sh.T.T(key, text.String("file", store.SettingsPath(sh.Options.DataFolder)), text.String("detail", err.Error())))
}
