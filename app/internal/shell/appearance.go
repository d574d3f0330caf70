package shell

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/internal/store"
)

// startTheme also has the screens follow the system from now on. Fyne calls this listener before its own, which draws them anew.
func (sh *Shell) startTheme(size fyne.Size) {
	sh.theme = look.ThemeFor(size)
	sh.App.Settings().AddListener(func(system fyne.Settings) {
		look.SetLight(IsLight(sh.Settings.Appearance, system.ThemeVariant()))
	})
	sh.applyTheme()
}

func (sh *Shell) applyTheme() {
	look.SetLight(IsLight(sh.Settings.Appearance, sh.App.Settings().ThemeVariant()))
	sh.App.Settings().SetTheme(kit.Theme{Theme: sh.theme})
}

func (sh *Shell) scaleTheme(size fyne.Size) {
	if scaled := look.ThemeFor(size); scaled != sh.theme {
		sh.theme = scaled
		fyne.Do(sh.applyTheme)
	}
}

// IsLight tells what a choice comes to. A system without a preference counts as light.
func IsLight(chosen store.Appearance, system fyne.ThemeVariant) bool {
	return chosen == store.Light || chosen != store.Dark && system != theme.VariantDark
}

// ChooseAppearance changes all windows at once, and keeps the choice.
func (sh *Shell) ChooseAppearance(chosen store.Appearance) {
	sh.Settings.Appearance = chosen
	sh.SaveSettings()
	sh.applyTheme()
}
