// Package groups is where an instructor keeps groups: their members, their plan, and the table of who has shown which case.
package groups

import (
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/shell"
	"bogenschnell/internal/classroom/erase"
	"bogenschnell/internal/group"
)

// Routes is where this area leads.
type Routes struct {
	Debrief func(cabrun.Debrief)
	// StartClass offers a class for a group, or shows the one that is running.
	StartClass func(group.Group)
	// SetTask has a group drive a case without hints, in the class that is running or in a new one.
	SetTask func(group.Group, group.Case)
	// KeptClass opens the debrief of a class of the store.
	KeptClass func(c group.Class, back func())
}

// Area remembers the group that was open last.
type Area struct {
	*shell.Shell
	Routes Routes

	open *page // nil while the list of groups was shown last
}

const section = "groups"

// ShowGroups leads back to the table that was open, or to that of the only group, and otherwise to the list.
func (a *Area) ShowGroups() {
	switch all, _ := a.DB.Groups(); { // the list tells of a failure
	case a.open != nil:
		a.ShowGroup(a.open.group.ID)
	case len(all) == 1:
		a.ShowGroup(all[0].ID)
	default:
		a.showList()
	}
}

func (a *Area) folder() erase.Folder { return erase.Folder{Path: a.Options.DataFolder, DB: a.DB} }

// change does slow work on the store in the background, shows a screen anew, and then tells how it went.
func (a *Area) change(noteKey string, work func() (told string, err error), show func()) {
	a.Await(a.T.T(noteKey), func() func() {
		told, err := work()
		return func() {
			if show(); !a.Refused(err) && told != "" {
				a.Tell(a.T.T("section.groups"), told)
			}
		}
	})
}
