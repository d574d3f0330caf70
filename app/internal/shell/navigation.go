package shell

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
)

// Section is one of the screens that the side bar leads to.
type Section struct {
	Name string // its entry has the wording of section.NAME
	Icon kit.Icon
	Show func()
}

// Group is some sections under a heading.
type Group struct {
	Name     string // the heading has the wording of sections.NAME
	Sections []Section
}

// Navigation is where the side bar and the keys of a section lead.
type Navigation struct {
	Groups                 []Group
	Home, People, Settings func()
	Help                   func(back func())
}

// The sections at the foot of the side bar.
const (
	PeopleSection   = "people"
	SettingsSection = "settings"
)

const entryHeight, entryPitch = 36, 39

// NewSection starts a screen with the side bar. The screen's own things go into [kit.PageBox], under a [kit.PageTitle].
func (sh *Shell) NewSection(current string) *look.Board {
	b, box := kit.NewBoard(), look.At(0, 0, kit.SideBarWidth, look.DesignHeight)
	b.Rect(box, kit.Colours.Bar, 0)
	bar := kit.Dark(look.NewBoard(box.W, box.H))
	b.Put(bar.Object, box)
	bar.Label(look.At(20, 14, 170, 36), ProductName, look.Style{Size: 19, Bold: true, Ink: kit.Colours.OnBar})
	y := float32(76)
	for _, group := range sh.Navigation.Groups {
		bar.Label(look.At(20, y, 170, 20), strings.ToUpper(sh.T.T("sections."+group.Name)), look.Style{Size: 12, Bold: true, Ink: kit.Colours.MutedOnBar})
		y += 24
		for _, s := range group.Sections {
			sh.putEntry(bar, y, s, sh.T.T("section."+s.Name), current)
			y += entryPitch
		}
		y += 20
	}
	y = box.H - 12 - entryHeight - entryPitch
	bar.Rect(look.At(20, y-10, box.W-40, 1), kit.Colours.Edge, 0)
	sh.putEntry(bar, y, Section{PeopleSection, kit.IconPerson, sh.Navigation.People}, sh.Trainee(), current).Name = sh.T.T("people.title")
	sh.putEntry(bar, y+entryPitch, Section{SettingsSection, kit.IconSettings, sh.Navigation.Settings}, sh.T.T("section.settings"), current)
	return b
}

// putEntry marks the current one by its type as well as by its colour.
func (sh *Shell) putEntry(bar *look.Board, y float32, s Section, label, current string) *kit.Button {
	entry := sh.Card(bar, look.At(10, y, kit.SideBarWidth-20, entryHeight), label, s.Show)
	fill, style := kit.Colours.OnBar.Faded(0), look.Style{Size: 15, Ink: kit.Colours.OnBar}
	if s.Name == current {
		fill, style.Ink, style.Bold = kit.Colours.Accent, kit.Colours.OnAccent, true
		sh.currentEntry = entry
	}
	s.Icon.Put(entry.Board, look.At(10, 8, 20, 20))
	entry.Board.Label(look.At(40, 0, 132, entryHeight), label, style)
	return entry.Flat(fill)
}

// ShowSection shows a screen of a section. Escape leads home, F1 to the help, and F6 into the side bar and back.
func (sh *Shell) ShowSection(b *look.Board, s kit.Screen, again func()) {
	if s.Content = b.Object; s.Keys == nil {
		s.Keys = kit.Keys{}
	}
	s.Keys[fyne.KeyEscape], s.Keys[fyne.KeyF1] = sh.Navigation.Home, func() { sh.Navigation.Help(again) }
	if sh.currentEntry != nil {
		s.Keys[fyne.KeyF6] = sh.toggleFocus(sh.currentEntry)
		sh.currentEntry = nil
	}
	sh.Show(s)
}

// toggleFocus gives an action that moves the focus to an entry, and from there back to where it was.
func (sh *Shell) toggleFocus(entry fyne.Focusable) func() {
	var left fyne.Focusable
	return func() {
		if focused := sh.Window.Canvas().Focused(); focused != entry {
			left = focused
			sh.Focus(entry)
		} else {
			sh.Focus(cmp.Or(left, entry))
		}
	}
}

// ReturnTo shows the screen that something was begun from; nil stands for home.
func (sh *Shell) ReturnTo(back func()) {
	if back == nil {
		back = sh.Navigation.Home
	}
	back()
}
