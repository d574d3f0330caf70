package wiring

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/groups"
	"bogenschnell/assets/text"
	"bogenschnell/internal/filekind"
)

// Drop takes the files that have been dropped on the window. It never ends a run, nor leaves a task of the class.
func (r *Rooms) Drop(_ fyne.Position, files []fyne.URI) {
	if len(files) == 0 {
		return
	}
	path := filepath.FromSlash(files[0].Path())
	name := text.String("file", filepath.Base(path))
	switch d := r.Driving.Current(); {
	case d != nil && d.Running():
		d.Remark(r.T.T("desktop.drop.driving", name))
	case d != nil:
		r.Tell(r.T.T("desktop.drop.title"), r.T.T("desktop.drop.driving", name))
	case r.Busy():
	case !r.Authoring.Editing() && r.Teaching.RefuseFile(r.T.T("desktop.drop.class", name)):
	case len(handIns(files)) > 0:
		r.Authoring.AfterEditing(func() { r.Groups.TakeInHomework(handIns(files)...) })
	case len(files) > 1:
		r.Tell(r.T.T("desktop.drop.title"), r.T.T("desktop.drop.several"))
	case r.Groups.TakeMemberList(path):
	default:
		r.OpenFile(path)
	}
}

// handIns lists all that was dropped, with the hand-ins of a folder in its place. It is nil unless a hand-in is among them.
func handIns(files []fyne.URI) (paths []string) {
	for _, f := range files {
		path := filepath.FromSlash(f.Path())
		if within := groups.HandInsIn(path); within != nil {
			paths = append(paths, within...)
		} else {
			paths = append(paths, path)
		}
	}
	if !slices.ContainsFunc(paths, filekind.IsHandIn) {
		return nil
	}
	return paths
}

// OpenFile opens a file as what it is, or says why it cannot.
func (r *Rooms) OpenFile(path string) {
	kind, err := filekind.Of(path)
	if r.Refused(err) {
		return
	}
	open := map[filekind.Kind]func(string){
		filekind.Scenario: r.Study.OpenFile,
		filekind.Line:     r.Authoring.OpenLine,
		filekind.Course:   r.Authoring.OpenCourse,
		filekind.LineData: r.Authoring.ImportLine,
		filekind.Results:  r.openResults,
		filekind.Group:    r.Groups.ImportGroup,
		filekind.Homework: r.Study.OpenHomework,
		filekind.HandIn:   func(path string) { r.Groups.TakeInHomework(path) },
	}[kind]
	r.Authoring.AfterEditing(func() { open(path) })
}

// openResults asks where they are to go if a class is open.
func (r *Rooms) openResults(path string) {
	if !r.Teaching.Hosting() {
		r.Preferences.ImportPerson(path)
		return
	}
	r.Ask(r.T.T("people.import.title"), r.T.T("desktop.results.question", text.String("file", filepath.Base(path))),
		r.MainChoice("desktop.results.class", func() { r.Teaching.TakeInRuns(path) }),
		r.Choice("desktop.results.person", func() { r.Preferences.ImportPerson(path) }), r.Cancel())
}
