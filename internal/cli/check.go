package cli

import (
	"errors"
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/internal/yamlfile"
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
		if l := lineOf(file); l != nil && l.ESCapped {
			fmt.Fprintln(p.Out, p.t.T("note.in-file", text.String("file", file), text.Nested("note", "note.capped")))
		}
		return exitDone
	}
	p.complain(err)
	if problems, ok := errors.AsType[lessons.Problems](err); ok && !lessons.Unreadable(problems) {
		return exitFailed
	}
	return exitUnusable
}

// lineOf gives the line of a scenario file or a line file, or nil if it does not load.
func lineOf(file string) *line.Line {
	data, _ := yamlfile.ReadFile(file) // without data, neither loads
	if s, err := lessons.Parse(file, data, lessons.Variant{}); err == nil {
		return s.Setup.Line
	}
	l, _ := lessons.ParseLine(file, data)
	return l
}
