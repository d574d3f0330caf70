package driving

import (
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
)

// form is something that the driver fills in on the desk's left screen. None takes the focus, so
// every key of the desk goes on working while one is open.
type form interface {
	cab.Dialog
	// page is what the screen shows of it now.
	page() *page.Page
}

// toggleForm opens a form in place of any other, or closes it. It reports whether it is open now.
func (d *Drive) toggleForm(f form) bool {
	wasOpen := d.openForm == f
	if d.closeForm(); wasOpen {
		return false
	}
	d.openForm = f
	d.cab.SetDialog(f)
	return true
}

// showForm brings the screen up to date.
func (d *Drive) showForm() {
	if d.openForm != nil {
		d.cab.ShowPage(d.openForm.page())
	}
}

func (d *Drive) closeForm() {
	d.openForm = nil
	d.cab.SetDialog(nil)
	d.cab.ShowPage(nil)
}

// newPage has a title, and the button that closes the form.
func (d *Drive) newPage(title string) *page.Page {
	return &page.Page{Title: d.T.T(title), OnClose: d.closeForm}
}

// button is an item whose click is followed by a new page.
func (d *Drive) button(box look.Box, words string, chosen bool, do func()) page.Item {
	return page.Item{Kind: page.Button, Box: box, Words: words, Chosen: chosen, OnTapped: func() {
		do()
		d.showForm()
	}}
}

// mainButton is the one that Return presses.
func (d *Drive) mainButton(box look.Box, words string, do func()) page.Item {
	item := d.button(box, words, true, do)
	item.Key = "↵"
	return item
}

// footnote is a form's complaint if it has one, and otherwise a note.
func footnote(box look.Box, complaint, note string) page.Item {
	if complaint != "" {
		return page.Item{Kind: page.Warning, Box: box, Words: complaint}
	}
	return page.Item{Kind: page.Note, Box: box, Words: note}
}
