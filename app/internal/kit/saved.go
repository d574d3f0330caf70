package kit

import (
	"path/filepath"

	"bogenschnell/assets/text"
)

// OfferSaved says that a file has been written, and offers to open it or its folder.
func (p *Pane) OfferSaved(path, message string) {
	p.tellSaved(path, message, Choice{Label: p.T.T("desktop.open-file"), Do: func() { p.OpenOutside(path) }})
}

// OfferSavedFolder is [Pane.OfferSaved] for a file that no other program can open.
func (p *Pane) OfferSavedFolder(path, message string) { p.tellSaved(path, message) }

func (p *Pane) tellSaved(path, message string, offers ...Choice) {
	p.Ask(p.T.T("app.saved"), message, append(offers,
		Choice{Label: p.T.T("desktop.open-folder"), Do: func() { p.OpenOutside(filepath.Dir(path)) }},
		Choice{Label: p.T.T("button.close"), Do: func() {}, Chosen: true})...)
}

// OpenOutside hands a file or a folder to the program that the user has for it. A failure
// is told only on the screen that asked, so that it never breaks into a run.
func (p *Pane) OpenOutside(path string) {
	if p.Desktop == nil {
		return
	}
	asker := p.Top()
	go func() {
		if err := p.Desktop.Open(path); err != nil {
			p.Post(func() {
				if p.Top() == asker {
					p.Tell(p.T.T("app.failed"), p.T.T("desktop.not-opened", text.String("file", path)))
				}
			})
		}
	}()
}
