package app

import (
	"errors"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/storage"

	"bogenschnell/cab/look"
	"bogenschnell/lessons"
)

func (u *ui) chooseFile() {
	d := dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if err != nil {
			u.showProblems(err)
		} else if file != nil {
			_ = file.Close() // only its path is needed, to find a line file beside it
			u.openFile(file.URI().Path())
		}
	}, u.window)
	d.SetFilter(storage.NewExtensionFileFilter([]string{".yaml", ".yml"}))
	d.SetTitleText(u.t.T("home.open.title"))
	d.SetConfirmText(u.t.T("button.open"))
	d.SetDismissText(u.t.T("button.cancel"))
	u.screen.keys[fyne.KeyEscape] = d.Hide
	d.Show()
	size := u.window.Canvas().Size()
	d.Resize(fyne.NewSize(size.Width*0.8, size.Height*0.8))
}

func (u *ui) openFile(path string) { u.openLesson(path, lessons.Variant{}) }

func (u *ui) openLesson(name string, v lessons.Variant) {
	s, err := lessons.Open(name, v)
	if err != nil {
		u.showProblems(err)
		return
	}
	u.lastLesson = s.ID
	u.showBriefing(s)
}

// showProblems lists what is wrong with a file.
func (u *ui) showProblems(err error) {
	lines := []fyne.CanvasObject{prose(plain.of(err.Error()))}
	if problems, ok := errors.AsType[lessons.Problems](err); ok {
		lines = nil
		for _, p := range problems {
			lines = append(lines, prose(plain.of(p.Say(u.t))))
		}
	}
	b, list, back := look.NewBoard(look.DesignWidth, look.DesignHeight), column(lines...), u.button(u.t.T("button.home"), u.showHome)
	b.Header(u.t.T("problems.title"), u.t.T("problems.subtitle"))
	b.Panel(look.At(12, 56, 1342, 632))
	b.Put(list, look.At(24, 68, 1318, 608))
	b.Put(back.primary(), look.At(12, 704, 220, 48))
	u.show(screen{b.Object, back, map[fyne.KeyName]func(){fyne.KeyEscape: u.showHome}, list})
}
