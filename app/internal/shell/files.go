package shell

import (
	"io"

	"bogenschnell/internal/safefile"
	"bogenschnell/internal/store"
)

// SaveAs asks for a file, writes it in one step, and says how that went.
func (sh *Shell) SaveAs(title, name string, write func(path string, w io.Writer) error) {
	sh.AskSave(title, name, func(path string) {
		sh.TellSaved(path, store.Explain(path, safefile.Stream(path, func(w io.Writer) error { return write(path, w) })))
	})
}

// TellSaved says where a file went, or why it did not.
func (sh *Shell) TellSaved(path string, err error) {
	if !sh.Refused(err) {
		sh.OfferSaved(path, path)
	}
}
