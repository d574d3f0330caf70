package app

import (
	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
)

// section is one of the screens that the bar at the top leads to.
type section struct {
	name  string
	width float32
	show  func(*ui)
}

func sections() []section {
	return []section{
		{"lessons", 104, (*ui).showHome}, {"progress", 110, (*ui).showProgress}, {"drills", 142, (*ui).showDrills},
		{"reference", 130, (*ui).showReference}, {"free", 112, (*ui).showFreeDrive}, {"class", 108, (*ui).showSeat},
		{"instructor", 104, (*ui).showInstructor}, {"settings", 130, (*ui).showSettings},
	}
}

// newSection starts a screen with that bar.
func (u *ui) newSection(current string) *look.Board {
	b := kit.NewBoard()
	b.Header(name, "")
	x := float32(164)
	for _, s := range sections() {
		tab := u.Button(b, look.At(x, 6, s.width, 32), u.T.T("section."+s.name), func() { s.show(u) }).Filled(look.Panel)
		if x += s.width + 4; s.name == current {
			tab.Primary()
		}
	}
	u.Opener(b, look.At(1154, 6, 200, 32), "", u.trainee(), u.showPeople).Name = u.T.T("people.title")
	return b
}

// showSection shows a screen with that bar. Escape leads home, and F1 to the help.
func (u *ui) showSection(b *look.Board, s kit.Screen, again func()) {
	if s.Content = b.Object; s.Keys == nil {
		s.Keys = kit.Keys{}
	}
	s.Keys[fyne.KeyEscape], s.Keys[fyne.KeyF1] = u.showHome, func() { u.showHelp(u.variant(), again) }
	u.Show(s)
}

// returnTo shows the screen that something was begun from; nil stands for home.
func (u *ui) returnTo(back func()) {
	if back == nil {
		back = u.showHome
	}
	back()
}
