package teaching_test

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
)

func TestTheConsolesFieldsKeepItsOwnScaleBesideALargerWindow(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	u.Teaching.OpenConsole()
	u.App.Settings().SetTheme(kit.Theme{Theme: 1.3})
	defer u.App.Settings().SetTheme(kit.Theme{Theme: 1})
	c := u.AtConsole()
	field := uitest.Find(c, func(*kit.Field) bool { return true })[0]
	own := look.ThemeFor(u.Teaching.ConsolePane().Window.Canvas().Size())
	if got := field.Theme().Size(theme.SizeNameText); own >= 1 || got != own.Size(theme.SizeNameText) || field.MinSize().Height > field.Size().Height {
		t.Errorf("at scale %v the text has size %v, and needs %v of %v", own, got, field.MinSize().Height, field.Size().Height)
	}
}
