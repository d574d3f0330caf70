// Bogenschnell trains drivers on the GNT, the speed supervision of German tilting trains.
package main

import (
	"os"

	"bogenschnell/app"
	"bogenschnell/internal/cli"
)

func main() {
	os.Exit(cli.Main(os.Args[1:], cli.Environment{
		In: os.Stdin, Out: os.Stdout, Err: os.Stderr,
		OpenWindow: func(l cli.Launch) error { return app.Run(app.Options(l)) },
	}))
}
