package cli

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"bogenschnell/assets/text"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/safefile"
	"bogenschnell/internal/store"
)

func (p *program) importCommand() *cobra.Command {
	c := &cobra.Command{Use: "import " + p.t.T("cli.import.file"), Short: p.t.T("cli.import"), Args: p.arguments(1, 1)}
	output := c.Flags().StringP("output", "o", "", p.t.T("cli.import.flag.output"))
	template := c.Flags().Bool("template", false, p.t.T("cli.import.flag.template"))
	osm := p.osmFlags(c)
	c.RunE = func(_ *cobra.Command, args []string) error {
		switch {
		case *template && *output != "":
			return p.errorf("cli.import.template-and-output")
		case *template:
			return p.writeTemplate(args[0])
		default:
			return p.importLine(args[0], *output, osm.read)
		}
	}
	return c
}

func (p *program) importLine(input, output string, read func(string) (*importer.Result, error)) error {
	if sameFile(input, output) {
		return p.errorf("cli.import.same-file", text.String("file", output))
	}
	result, err := read(input)
	if err != nil {
		return err
	}
	for _, note := range result.Notes {
		fmt.Fprintln(p.Err, input+": "+p.t.Say(note))
	}
	if output == "" {
		_, err := p.Out.Write(result.YAML)
		return err
	}
	if info, err := os.Stat(output); err == nil && !info.Mode().IsRegular() {
		return p.errorf("cli.import.not-a-file", text.String("file", output))
	}
	return store.Explain(output, safefile.Write(output, result.YAML))
}

// sameFile sees through links and other spellings of a path.
func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

// writeTemplate never replaces a file, which may be a sheet that has been filled in.
func (p *program) writeTemplate(path string) error {
	format, ok := importer.FormatOf(path)
	if !ok {
		return p.errorf("cli.import.template-ending", text.String("file", path))
	}
	data, err := importer.Template(format, p.t)
	if err != nil {
		return err
	}
	return p.writeNew(path, data)
}
