package driving

import (
	"bogenschnell/app/internal/callpage"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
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
	d.openForm, d.beforeForm, d.alert = f, d.radioNews(), ""
	d.cab.SetDialog(f)
	return true
}

// showForm brings the screen up to date.
func (d *Drive) showForm() {
	if d.openForm != nil {
		p := d.openForm.page()
		p.Alert = d.alert
		d.cab.ShowPage(p)
	}
}

// radioNews is what the screen would tell of if no form were open.
type radioNews struct {
	orders  int // how many there are
	call    string
	notice  radio.Notice
	ringing bool
}

func (d *Drive) radioNews() radioNews {
	s := d.run.Snapshot()
	orders := len(callpage.AtHand(&s.View))
	if s.Orders.IsolateGNT {
		orders++
	}
	return radioNews{orders, d.news.State(&s.View), s.Radio.Notice, s.Radio.Link == radio.Ringing}
}

// alertInForm names in the title bar what has come in since the form was opened. The form stays,
// since the next Backspace would otherwise apply the emergency brake.
func (d *Drive) alertInForm() {
	if d.openForm == nil {
		return
	}
	alert := ""
	switch now := d.radioNews(); {
	case now.call != "" && (now.call != d.beforeForm.call || d.run.Snapshot().Call.Stage == dispatch.Ringing):
		alert = now.call
	case now.orders > d.beforeForm.orders && d.openForm != d.ordersForm && (d.openForm != d.callForm || d.run.Snapshot().Call.Stage == dispatch.Idle):
		alert = d.T.T("order.new")
	case d.openForm != d.radioForm && (now.ringing || now.notice != d.beforeForm.notice):
		alert, _ = cab.RadioState(&d.run.Snapshot().Radio, d.T)
	}
	if alert != d.alert {
		d.alert = alert
		d.showForm()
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
