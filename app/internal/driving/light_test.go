package driving_test

import (
	"cmp"
	"image/color"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/internal/store"
)

func TestProseInTheCabStaysBrightUnderTheLightTheme(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.ChooseAppearance(store.Light)
	defer u.ChooseAppearance(store.Dark)
	u.Press(fyne.KeyReturn)
	u.Pass(2 * time.Second)
	u.Sees("Noch gilt Spalte 2a")
	for _, key := range []fyne.KeyName{fyne.KeyY, fyne.KeyEscape, fyne.KeyEscape} { // the radio, the hint alone, the pause
		u.Press(key)
		for _, prose := range uitest.Find(u, func(*widget.RichText) bool { return true }) {
			for _, segment := range prose.Segments {
				if s, is := segment.(*widget.TextSegment); is {
					ink := theme.Color(cmp.Or(s.Style.ColorName, theme.ColorNameForeground))
					if grey, _ := color.GrayModel.Convert(ink).(color.Gray); grey.Y < 128 {
						t.Errorf("%q is dark on the dark cab", s.Text)
					}
				}
			}
		}
	}
}
