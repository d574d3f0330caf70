package kit

import (
	"fyne.io/fyne/v2"

	"bogenschnell/internal/desktop/frame"
)

// WindowFrame is a [frame.Frame], or a stand-in for one.
type WindowFrame interface {
	Hidden() bool
	InFront() bool
	AskForAttention()
	Maximised() (maximised, known bool)
	SetMaximised(bool)
	Room() fyne.Size
	Fit(fyne.Size)
	X11Window() uintptr
}

// usualMinSize is the least size of a window, on a screen that has room for it.
var usualMinSize = fyne.NewSize(960, 540)

// NewSibling makes another window, with the same language and desktop.
func (p *Pane) NewSibling(a fyne.App, title string, size fyne.Size) *Pane {
	sibling := NewPane(a, title, size, p.T)
	sibling.Desktop, sibling.Post, sibling.second = p.Desktop, p.Post, true
	return sibling
}

// Fit gives a window that is showing a size, or as much of it as the screen has room for, and centres it.
func (p *Pane) Fit(size fyne.Size) {
	room := p.WindowFrame.Room()
	if least := frame.Shrunk(usualMinSize, room); least != p.minSize {
		p.minSize = least
		p.Window.SetPadded(false) // which has Fyne tell the system the new least size at once
	}
	p.windowed.size = size
	p.WindowFrame.Fit(size)
}

// windowedState is what a window returns to when it leaves the full screen.
type windowedState struct {
	size      fyne.Size
	maximised bool
}

// SetFullScreen fills the screen, or fits the window again. Fyne alone would leave it as large as the whole screen.
func (p *Pane) SetFullScreen(full bool) {
	switch {
	case full == p.Window.FullScreen():
	case full:
		if p.windowed.maximised, _ = p.WindowFrame.Maximised(); !p.windowed.maximised {
			p.windowed.size = p.Window.Canvas().Size()
		}
		p.Window.SetFullScreen(true)
	default:
		p.Window.SetFullScreen(false)
		p.WindowFrame.SetMaximised(false)
		p.Fit(p.windowed.size)
		if p.windowed.maximised {
			p.WindowFrame.SetMaximised(true)
		}
	}
}
