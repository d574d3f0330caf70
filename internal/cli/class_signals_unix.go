//go:build unix

package cli

import (
	"os/signal"
	"syscall"
)

// outliveTerminal keeps a class going in the background of a shell, and after the reader of its output has gone.
func outliveTerminal() { signal.Ignore(syscall.SIGTTIN, syscall.SIGPIPE) }
