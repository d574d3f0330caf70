// Bogenschnell trains drivers on the GNT, the speed supervision of German tilting trains.
package main

import (
	"os"

	"bogenschnell/app"
	"bogenschnell/assets/text"
	"bogenschnell/internal/cli"
	"bogenschnell/internal/console"
	"bogenschnell/internal/crash"
)

func main() {
	terminal := console.Open()
	exitCode := cli.Main(os.Args[1:], cli.Environment{
		In: terminal.In, Out: terminal.Out, Err: terminal.Err,
		OpenWindow: func(l cli.Launch) error {
			if absent := terminal.Leave(); absent {
				crash.Announce(text.In(l.Language).T("install.crashed"))
			}
			return app.Run(app.Options(l))
		},
	})
	if exitCode != 0 {
		terminal.ShowUnread()
	}
	os.Exit(exitCode)
}
