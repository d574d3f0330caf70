package app_test

import (
	"image/color"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/internal/store"
)

// inkOf is the colour of the last text with these words.
func inkOf(u uitest.User, words string) color.Color {
	u.Helper()
	found := uitest.Find(u, func(t *canvas.Text) bool { return t.Text == words })
	if found == nil {
		u.Fatalf("no text %q: %s", words, u.Shown())
	}
	return color.NRGBAModel.Convert(found[len(found)-1].Color)
}

func focusedButton(u uitest.User) string {
	if b, is := u.Window.Canvas().Focused().(*kit.Button); is {
		return b.Name
	}
	return ""
}

func TestTheSideBarLeadsToEverySectionAndMarksIt(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Sees("Bogenschnell ÜBEN Lektionen Prüfung", "AUSBILDEN Gruppen Unterricht Szenarien Strecken Anna Einstellungen")
	inBar := func(name string) *kit.Button {
		return uitest.Find(u, func(b *kit.Button) bool { return b.Name == name })[0]
	}
	for _, group := range u.Navigation.Groups {
		for _, s := range group.Sections {
			name := u.T.T("section." + s.Name)
			inBar(name).Tapped(nil)
			if u.Press(fyne.KeyF6); u.Window.Canvas().Focused() != inBar(name) {
				t.Errorf("in %s, F6 leads to %q", name, focusedButton(u))
			}
			if !uitest.Find(u, func(t *canvas.Text) bool { return t.Text == name })[0].TextStyle.Bold {
				t.Errorf("%s is not marked", name)
			}
		}
	}
}

func TestTheSideBarWorksByKeys(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	if u.Press(fyne.KeyF6, fyne.KeyF6); focusedButton(u) != "Weiter" {
		t.Errorf("F6 came back to %q", focusedButton(u))
	}
	u.Press(fyne.KeyF6, fyne.KeyDown, fyne.KeyReturn)
	u.Sees("So läuft die Prüfungsfahrt")
	u.Press(fyne.KeyF6)
	u.Repeat(fyne.KeyDown, 12)
	u.Press(fyne.KeyReturn)
	u.Sees("Darstellung")
}

func TestTheChoiceOfLightOrDarkHoldsAtOnceAndIsKept(t *testing.T) {
	folder := t.TempDir()
	u := uitest.NewUser(t, shell.Options{DataFolder: folder})
	u.Tap("Einstellungen", "Hell")
	if inkOf(u, "Einstellungen") != kit.Colours.Text.Light || theme.Color(theme.ColorNameBackground) != kit.Colours.Page.Light {
		t.Error("the screen is not light")
	}
	u.Tap("Dunkel")
	if inkOf(u, "Einstellungen") != kit.Colours.Text.Dark || theme.Color(theme.ColorNameBackground) != kit.Colours.Page.Dark {
		t.Error("the screen is not dark")
	}
	if kept, err := store.LoadSettings(folder); err != nil || kept.Appearance != store.Dark {
		t.Errorf("the settings hold %q, %v", kept.Appearance, err)
	}

	u.Tap("Szenarien")
	u.ChooseAppearance(store.Light) // as when the system changes, nobody builds the screen anew
	if inkOf(u, "Kurse") != kit.Colours.Text.Light {
		t.Error("an open screen has stayed dark")
	}
}

func TestOnlyAChoiceGoesBeforeTheSystem(t *testing.T) {
	for chosen, want := range map[store.Appearance][2]bool{
		store.AsSystem: {true, false}, "sepia": {true, false}, store.Light: {true, true}, store.Dark: {false, false},
	} {
		if got := [2]bool{shell.IsLight(chosen, theme.VariantLight), shell.IsLight(chosen, theme.VariantDark)}; got != want {
			t.Errorf("%q on a light and a dark system is light: %v", chosen, got)
		}
	}
}

func TestThePauseStaysDarkAmongLightScreens(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.ChooseAppearance(store.Light)
	u.Press(fyne.KeyReturn, fyne.KeyEscape)
	for _, words := range []string{"Pause", "Ihr Auftrag", "Hilfe (F1)"} {
		if inkOf(u, words) != kit.Colours.Text.Dark {
			t.Errorf("%q is written in %v", words, inkOf(u, words))
		}
	}
	if theme.Color(theme.ColorNameBackground) != u.Drive().Cab().Ground() {
		t.Error("the desk has lost its colour")
	}
	if u.Navigation.Home(); theme.Color(theme.ColorNameBackground) != kit.Colours.Page.Light {
		t.Error("the desk's colour has stayed")
	}
}
