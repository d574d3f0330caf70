package driving

import (
	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/callpage"
	"bogenschnell/cab/page"
	"bogenschnell/engine/dispatch"
)

// ordersForm shows the orders at hand, one at a time.
type ordersForm struct {
	drive *Drive
	shown int
}

func (f *ordersForm) orders() []dispatch.Order { return callpage.AtHand(&f.drive.run.Snapshot().View) }

// open starts at the newest.
func (f *ordersForm) open() {
	if n := len(f.orders()); n > 0 && f.drive.toggleForm(f) {
		f.turnTo(n - 1)
	}
}

func (f *ordersForm) turnTo(i int) {
	if i >= 0 && i < len(f.orders()) {
		f.shown = i
		f.drive.showForm()
	}
}

func (f *ordersForm) page() *page.Page {
	p := callpage.Orders(f.drive.words, f.orders(), f.shown, f.turnTo)
	p.OnClose = f.drive.closeForm
	return p
}

// KeyDown implements cab.Dialog.
func (f *ordersForm) KeyDown(key fyne.KeyName) bool {
	if key == fyne.KeyEscape {
		f.drive.closeForm()
	}
	return key == fyne.KeyEscape
}

// TypedRune implements cab.Dialog.
func (f *ordersForm) TypedRune(r rune) { f.turnTo(int(r - '1')) }
