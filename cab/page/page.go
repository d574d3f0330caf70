// Package page describes what the desk's left screen shows: the radio, a call, an order or the train data.
// Whoever has something to show builds a whole [Page] for each change, and the cab draws it.
package page

import (
	"image/color"

	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
)

// The room for the items, below the title, in design units.
const (
	Width  = 368
	Height = 234
)

// Page is one picture of the screen.
type Page struct {
	Title   string
	Status  string // at the right of the title
	Alert   string // news that the page hides; it stands out in place of title and status
	OnClose func() // if it is set, the title bar has a button for it
	// CloseWords and CloseKey label that button, if it is more than a cross for Escape.
	CloseWords, CloseKey string

	Items []Item
}

// Add puts items on top of those before them.
func (p *Page) Add(items ...Item) { p.Items = append(p.Items, items...) }

// Kind is what an item looks like.
type Kind int

// The kinds. Words wrap within the box, and never shrink.
const (
	Text    Kind = iota // from the top of its box; Lead stands muted above it if there is room
	Note                // a small, muted remark
	Warning             // a complaint, or a state that needs the driver
	Reading             // a large figure
	Button              // Key stands at its right
	Choice              // a line of a list; Key stands at its left
	Tab                 // chooses the list beside it
	Field               // a figure that can be typed
	Keycap              // Key alone, to say what works the things beside it
	Tray                // a sunken field behind other items; Words say that it is empty
	Paper               // a sheet, headed by Words; they are crossed through if it is Chosen
	Entry               // a line on such a sheet: Lead is printed, Words are filled in
)

// WordsSize is that of the words of a Text and of an Entry.
const WordsSize = 13

// TextHeight is what the words of a Text take at a width.
func TextHeight(words string, width float32) float32 {
	return pen.Type{Size: WordsSize}.Height(words, width)
}

// EntryHeight is what an Entry takes whose Words have a width.
func EntryHeight(words string, width float32) float32 {
	return 1 + pen.Type{Size: WordsSize, Bold: true}.Height(words, width)
}

// Item is one thing on a page.
type Item struct {
	Kind        Kind
	Box         look.Box
	Lead, Words string
	Indent      float32     // where the Words of an Entry begin
	Key         string      // the name of a key on the keyboard
	Ink         color.NRGBA // of the words, in place of the kind's own
	Chosen      bool
	OnTapped    func() // may be nil
}
