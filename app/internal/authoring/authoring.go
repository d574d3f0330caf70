// Package authoring is where an instructor makes things: the editor, the import of lines, courses, and the list of them all.
package authoring

import (
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/shell"
)

// Routes is where this area leads.
type Routes struct {
	Drive func(cabrun.Request)
	Open  func(catalogue.Exercise)
}

// Area has at most one draft open.
type Area struct {
	*shell.Shell
	Routes Routes

	editor *editor       // it is open, perhaps behind a trial run; else nil
	course *courseEditor // it is showing; else nil
}

// Editing tells whether a draft is open, which may not be left unasked.
func (a *Area) Editing() bool { return a.editor != nil }

// CloseEditor ends the editing, after asking about changes that are not saved. A draft must be open.
func (a *Area) CloseEditor(then func()) { a.editor.ifNothingIsLost(then) }
