// Package quiet keeps the window library's log off the user's terminal.
//
// Fyne logs a locale error under LANG=C while its packages are initialised. Go
// initialises packages in the order of their paths as soon as their imports are
// ready, so this one, which imports no more than Fyne's own, comes first.
package quiet

import (
	"log"
	"os"
	"strings"
	"sync"
)

// kept is how much of the log is remembered.
const kept = 16 << 10

type memory struct {
	sync.Mutex
	strings.Builder
}

var logged memory

func init() { log.SetOutput(&logged) }

func (m *memory) Write(p []byte) (int, error) {
	m.Lock()
	defer m.Unlock()
	if m.Len() < kept {
		m.Builder.Write(p)
	}
	if os.Getenv("BOGENSCHNELL_DEBUG") != "" {
		return os.Stderr.Write(p)
	}
	return len(p), nil
}

// Logged tells whether the start of the log holds a phrase. It is the only way
// in which Fyne tells that it could not make a window.
func Logged(phrase string) bool {
	logged.Lock()
	defer logged.Unlock()
	return strings.Contains(logged.String(), phrase)
}
