package authoring

import (
	"os"

	"bogenschnell/app/internal/kit"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/library"
	"bogenschnell/internal/store"
)

// OpenLine shows a line file as an imported one is shown, to be kept or to be built on.
func (a *Area) OpenLine(path string) {
	if l := library.ReadLine(path); !a.HasProblems(l.Err) {
		a.previewLine(path, &importer.Result{YAML: l.Data, Line: l.Line})
	}
}

// OpenCourse saves a file of the library in its place. Any other stays as it is, and saving gives the library a copy.
func (a *Area) OpenCourse(path string) {
	if c := library.ReadCourse(path); !a.HasProblems(c.Err) {
		if !a.Library.Holds(library.Courses, path) {
			c.Path = ""
		}
		a.editCourse(c)
	}
}

// AfterEditing goes on once no draft and no course is open, and asks about changes that are not saved.
func (a *Area) AfterEditing(then func()) {
	leave := func() {
		a.ShowScenarios()
		then()
	}
	switch c := a.course; {
	case a.editor != nil:
		a.CloseEditor(leave)
	case c != nil && c.changed:
		a.askToSave(func() {
			if c.save(); a.course == nil {
				then()
			}
		}, leave)
	default:
		then()
	}
}

// libraryFolderChoice opens the folder in which scenarios, lines and courses are saved.
func (a *Area) libraryFolderChoice() kit.Choice {
	return a.Choice("desktop.open-folder", func() {
		folder := store.Folder(a.Options.DataFolder)
		if !a.Refused(store.Explain(folder, os.MkdirAll(folder, 0o750))) {
			a.OpenOutside(folder)
		}
	})
}
