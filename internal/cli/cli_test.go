package cli_test

import (
	"fmt"
	"os"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"bogenschnell/internal/cli"
)

// TestMain stands in for the window with a line that says what it would show.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"bogenschnell": func() {
		os.Exit(cli.Main(os.Args[1:], cli.Environment{In: os.Stdin, Out: os.Stdout, Err: os.Stderr, OpenWindow: func(l cli.Launch) error {
			fmt.Println("window in", l.Language)
			if l.Scenario != nil {
				fmt.Println(l.Scenario.Title.In(l.Language), l.Scenario.Variant())
			}
			if l.File != "" {
				fmt.Println("file", l.File)
			}
			if l.Exam != nil {
				fmt.Println("exam on", *l.Exam, "with a seed:", l.Seed != nil)
			}
			return nil
		}}))
	}})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: map[string]func(*testscript.TestScript, bool, []string){
		// exits CODE ARGUMENT... runs the program and checks its exit code.
		"exits": func(ts *testscript.TestScript, _ bool, args []string) {
			got := "exit status 0"
			if err := ts.Exec("bogenschnell", args[1:]...); err != nil {
				got = err.Error()
			}
			if got != "exit status "+args[0] {
				ts.Fatalf("%s, want %s", got, args[0])
			}
		},
	}})
}
