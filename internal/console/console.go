// Package console gets the program's messages to a user who may have no terminal:
// one who has started it by a double click, or from the desktop's menu.
package console

import (
	"io"
	"os"
	"strings"
	"sync"
)

const title = "Bogenschnell"

// Console is the standard streams.
type Console struct {
	In       io.Reader
	Out, Err io.Writer

	mutex    sync.Mutex
	absent   bool // nobody reads Err
	borrowed bool // the terminal belongs to a shell that does not wait for the program
	unread   strings.Builder
}

// Open finds the terminal, if there is one. It comes before any use of [os.Stdout].
func Open() *Console {
	c := &Console{}
	c.absent, c.borrowed = findTerminal()
	c.In, c.Out, c.Err = os.Stdin, os.Stdout, messages{c, os.Stderr}
	return c
}

// Leave is called before the window opens. It lets go of a terminal that is not
// waiting, which would otherwise stay open, and take the window with it when closed.
// It tells whether the program is now without a terminal.
func (c *Console) Leave() (absent bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.borrowed {
		leaveTerminal()
		c.absent, c.borrowed = true, false
	}
	return c.absent
}

// ShowUnread shows in a message box what was written to Err without a terminal, if anything.
func (c *Console) ShowUnread() {
	c.mutex.Lock()
	words := strings.TrimSpace(c.unread.String())
	c.mutex.Unlock()
	if words != "" {
		Alert(words)
	}
}

// messages is standard error, with a memory for what nobody can have read.
type messages struct {
	console *Console
	stream  io.Writer
}

func (m messages) Write(p []byte) (int, error) {
	m.console.mutex.Lock()
	defer m.console.mutex.Unlock()
	if !m.console.absent {
		return m.stream.Write(p)
	}
	_, _ = m.stream.Write(p) // it may lead to the desktop's log, or nowhere
	return m.console.unread.Write(p)
}
