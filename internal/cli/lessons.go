package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"bogenschnell/internal/library"
	"bogenschnell/internal/protocol"
	"bogenschnell/lessons"
)

type listedLesson struct {
	ID       string            `json:"id"`
	Title    string            `json:"title"`
	Covers   []string          `json:"covers"`
	Variants []lessons.Variant `json:"variants"`
}

func (p *program) lessonsCommand() *cobra.Command {
	c := &cobra.Command{Use: "lessons", Short: p.t.T("cli.lessons"), Args: p.arguments(0, 0)}
	asJSON := c.Flags().Bool("json", false, p.t.T("cli.flag.json"))
	c.RunE = func(*cobra.Command, []string) error {
		catalogue, err := lessons.Catalogue()
		if err != nil {
			return err
		}
		list := make([]listedLesson, len(catalogue))
		for i, s := range catalogue {
			list[i] = listedLesson{s.ID, s.Title.In(p.t.Language()), append([]string{}, s.Covers...), s.Variants}
		}
		for _, own := range library.Library(p.dataFolder).Scenarios() {
			if own.Err == nil {
				list = append(list, listedLesson{own.Path, own.Title.In(p.t.Language()), append([]string{}, own.Covers...), own.Variants})
			}
		}
		if *asJSON {
			return printJSON(p.Out, list)
		}
		return p.printLessons(list)
	}
	return c
}

func (p *program) printLessons(list []listedLesson) error {
	table := tabwriter.NewWriter(p.Out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, p.t.T("cli.lessons.head"))
	for _, l := range list {
		var classes []string
		for _, v := range l.Variants {
			classes = append(classes, v.Vehicle)
		}
		fmt.Fprintf(table, "%s\t%s\t%s\n", l.ID, l.Title, strings.Join(slices.Compact(classes), " "))
	}
	return table.Flush()
}

func printJSON[T []listedLesson | []listedResult | listedGroup | protocol.Result](out io.Writer, value T) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
