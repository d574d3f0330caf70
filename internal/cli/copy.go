package cli

import (
	"errors"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"bogenschnell/assets/text"
	"bogenschnell/lessons"
)

func (p *program) copyCommand() *cobra.Command {
	c := &cobra.Command{Use: "copy " + p.t.T("cli.lesson"), Short: p.t.T("cli.copy"), Args: p.arguments(1, 1)}
	output := c.Flags().StringP("output", "o", "", p.t.T("cli.flag.output"))
	c.RunE = func(_ *cobra.Command, args []string) error {
		data, found := lessons.Source(args[0])
		if !found {
			return p.errorf("cli.no-lesson", text.String("name", args[0]))
		}
		if *output == "" {
			_, err := p.Out.Write(data)
			return err
		}
		return p.writeNew(*output, data)
	}
	return c
}

// writeNew never replaces a file.
func (p *program) writeNew(path string, data []byte) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if errors.Is(err, fs.ErrExist) {
		return p.errorf("cli.file-exists", text.String("file", path))
	}
	if err == nil {
		_, err = f.Write(data)
		err = errors.Join(err, f.Close())
	}
	if err != nil {
		return p.errorf("cli.file-unwritable", text.String("file", path), text.String("detail", err.Error()))
	}
	return nil
}
