//go:build !unix

package cli

// outliveTerminal has no signals to ignore here.
func outliveTerminal() {}
