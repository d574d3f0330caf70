package shell

import (
	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
)

// Section is one of the screens that the bar at the top leads to.
type Section struct {
	Name  string // its tab has the wording of section.NAME
	Width float32
	Show  func()
}

// Navigation is where the bar at the top and the keys of a section lead.
type Navigation struct {
	Sections     []Section
	Home, People func()
	Help         func(back func())
}

// NewSection starts a screen with that bar.
func (sh *Shell) NewSection(current string) *look.Board {
	b := kit.NewBoard()
	b.Header(ProductName, "")
	x := float32(164)
	for _, s := range sh.Navigation.Sections {
		tab := sh.Button(b, look.At(x, 6, s.Width, 32), sh.T.T("section."+s.Name), s.Show).Filled(kit.Colours.Panel)
		if x += s.Width + 4; s.Name == current {
			tab.Primary()
		}
	}
	sh.Opener(b, look.At(1154, 6, 200, 32), "", sh.Trainee(), sh.Navigation.People).Name = sh.T.T("people.title")
	return b
}

// ShowSection shows a screen with that bar. Escape leads home, and F1 to the help.
func (sh *Shell) ShowSection(b *look.Board, s kit.Screen, again func()) {
	if s.Content = b.Object; s.Keys == nil {
		s.Keys = kit.Keys{}
	}
	s.Keys[fyne.KeyEscape], s.Keys[fyne.KeyF1] = sh.Navigation.Home, func() { sh.Navigation.Help(again) }
	sh.Show(s)
}

// ReturnTo shows the screen that something was begun from; nil stands for home.
func (sh *Shell) ReturnTo(back func()) {
	if back == nil {
		back = sh.Navigation.Home
	}
	back()
}
