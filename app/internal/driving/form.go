package driving

import (
	"bogenschnell/app/internal/kit"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// form is what the forms over the track view share. None takes the focus, so
// every key of the desk goes on working while one is open.
type form struct {
	drive     *Drive
	board     *look.Board
	complaint *look.Label
}

// newForm takes the key of the wording on the chip that closes it.
func newForm(d *Drive, closing string) form {
	f := form{drive: d, board: kit.Dark(look.NewBoard(934, 216))}
	f.board.Rect(look.At(0, 0, 934, 216), paint.Faded(look.Panel, 0.96), 10).StrokeColor = look.Blue
	f.board.Chip(look.At(12, 175, 196, 32), d.T.T(closing), d.T.T("keyboard.Escape"), d.closeForm)
	f.board.Object.Hide()
	d.cab.Board.Put(f.board.Object, look.At(20, 122, 934, 216))
	return f
}

// caption heads a part of the form, with the keys that work it.
func (f *form) caption(x, width float32, key, keys string) {
	f.board.Label(look.At(x, 8, width, 22), f.drive.T.T(key), look.Style{Size: 14, Bold: true})
	if keys != "" {
		f.board.Keycap(x+width-look.KeycapWidth(keys)/2, 10, keys)
	}
}

// toggle opens the form in place of any other, or closes it. It reports whether it is open now.
func (f *form) toggle(keys cab.Dialog) bool {
	wasOpen := f.drive.openForm == f
	if f.drive.closeForm(); wasOpen {
		return false
	}
	f.drive.openForm = f
	f.complaint.Set("")
	f.board.Object.Show()
	f.board.Object.Refresh()
	f.drive.cab.SetDialog(keys)
	return true
}

func (d *Drive) closeForm() {
	if d.openForm != nil {
		d.openForm.board.Object.Hide()
	}
	d.openForm = nil
	d.cab.SetDialog(nil)
}

var complaintStyle = look.Style{Size: 14, Bold: true, Colour: look.Amber}
