//go:build !windows

package desktop

import (
	"os/exec"
	"path/filepath"
	"time"
)

// Open runs xdg-open. On some desktops that lasts as long as the program it starts, so only an early failure is reported.
func (System) Open(path string) error {
	const earlyFailure = 3 * time.Second
	path, err := filepath.Abs(path) // so that no name passes for an option or an address
	if err != nil {
		return err
	}
	ended := make(chan error, 1)
	go func() { ended <- exec.Command("xdg-open", path).Run() }()
	select {
	case err := <-ended:
		return err
	case <-time.After(earlyFailure):
		return nil
	}
}
