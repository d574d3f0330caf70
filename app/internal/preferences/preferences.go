// Package preferences is who trains, and how they like it: the welcome, the people, the settings and the keys.
package preferences

import "bogenschnell/app/internal/shell"

// Routes is where this area leads.
type Routes struct {
	Tour, Controllers, Zusi func()
}

// Area shows the screens of people and settings.
type Area struct {
	*shell.Shell
	Routes Routes
}
