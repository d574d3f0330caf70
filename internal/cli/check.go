package cli

import (
	"errors"
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"bogenschnell/assets/text"
	"bogenschnell/lessons"
)

func (p *program) checkCommand() *cobra.Command {
	return &cobra.Command{
		Use: "check " + p.t.T("cli.files"), Short: p.t.T("cli.check"), Args: p.arguments(1, math.MaxInt),
		Run: func(_ *cobra.Command, files []string) {
			for _, file := range files {
				p.exitCode = max(p.exitCode, p.check(file))
			}
		},
	}
}

func (p *program) check(file string) (exitCode int) {
	err := lessons.Check(file)
	if err == nil {
		fmt.Fprintln(p.Out, p.t.T("cli.check.fine", text.String("file", file)))
		return exitDone
	}
	p.complain(err)
	if problems, ok := errors.AsType[lessons.Problems](err); ok && !lessons.Unreadable(problems) {
		return exitFailed
	}
	return exitUnusable
}
