package kit

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/desktop"
)

// fileChoice is the question for one file. The system's dialog puts it, or else a [filePicker].
type fileChoice struct {
	*Pane
	title   string
	endings []string
	saveAs  string // the name that is suggested; empty to open a file
	chosen  func(path string)
}

// AskOpen lets a file with one of these endings be chosen.
func (p *Pane) AskOpen(title string, endings []string, chosen func(path string)) {
	(&fileChoice{Pane: p, title: title, endings: endings, chosen: chosen}).ask()
}

// AskSave lets a file be named, with the ending of the name that it suggests. It asks before one is replaced.
func (p *Pane) AskSave(title, name string, chosen func(path string)) {
	(&fileChoice{Pane: p, title: title, endings: []string{filepath.Ext(name)}, saveAs: name, chosen: chosen}).ask()
}

func (c *fileChoice) saving() bool { return c.saveAs != "" }

func (c *fileChoice) fits(path string) bool {
	return slices.Contains(c.endings, strings.ToLower(filepath.Ext(path)))
}

func (c *fileChoice) ask() {
	defer c.clicks.arm()
	if c.Desktop == nil {
		c.openPicker()
		return
	}
	ctx := c.coverForSystemDialog()
	request := desktop.FileRequest{
		Title: c.title, Folder: c.folder, Endings: c.endings, SaveAs: c.saveAs, AllFiles: c.T.T("desktop.all-files"), X11Window: c.WindowFrame.X11Window(),
	}
	go func() {
		request.Folder = cmp.Or(request.Folder, desktop.UserFolders().ForDocuments())
		path, err := c.Desktop.ChooseFile(ctx, request)
		c.Post(func() {
			for ctx.Err() == nil { // until the cover is gone, with any message on top of it
				c.pop()
				if ctx.Err() != nil {
					c.uncovered()
					c.answered(path, err)
				}
			}
		})
	}()
}

// coverForSystemDialog keeps the screen from being worked. Its context ends when the cover goes, as when a class calls.
func (c *fileChoice) coverForSystemDialog() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	d := c.NewDialog(c.title, 620, 170)
	d.Label(look.At(24, 58, 572, 28), c.T.T("desktop.choosing"), Body)
	button := c.Button(d.Board, look.At(416, 106, 180, 42), c.T.T("button.cancel"), c.Close)
	d.OnClose = cancel
	d.Open(button)
	return ctx
}

// answered takes what the system's dialog gave. That has asked before replacing a file, but only under the name as typed.
func (c *fileChoice) answered(path string, err error) {
	switch {
	case err != nil:
		c.openPicker()
	case path == "":
	case c.saving() && !c.fits(path):
		path += c.endings[0]
		c.ifMayBeWritten(path, func() { c.take(path) })
	default:
		c.take(path)
	}
}

func (c *fileChoice) ifMayBeWritten(path string, then func()) {
	if _, err := os.Stat(path); err != nil {
		then()
		return
	}
	c.Confirm(c.T.T("files.exists.title"), c.T.T("files.exists", text.String("file", path)), Choice{Label: c.T.T("files.replace"), Do: then})
}

func (c *fileChoice) take(path string) {
	c.folder = filepath.Dir(path)
	c.chosen(path)
}
