package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"bogenschnell/assets/text"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/osmfile"
	"bogenschnell/internal/osmline"
	"bogenschnell/internal/report"
	"bogenschnell/internal/yamlfile"
)

// osmImport reads a file for `import` as its flags for OpenStreetMap ask.
type osmImport struct {
	*program
	flags             *pflag.FlagSet
	ref, fromKm, toKm string
	gntEverywhere     bool
}

func (p *program) osmFlags(c *cobra.Command) *osmImport {
	o := &osmImport{program: p, flags: pflag.NewFlagSet("", pflag.ContinueOnError)}
	o.flags.StringVar(&o.ref, "ref", "", p.t.T("cli.import.flag.ref"))
	o.flags.StringVar(&o.fromKm, "from-km", "", p.t.T("cli.import.flag.from-km"))
	o.flags.StringVar(&o.toKm, "to-km", "", p.t.T("cli.import.flag.to-km"))
	o.flags.BoolVar(&o.gntEverywhere, "gnt-everywhere", false, p.t.T("cli.import.flag.gnt-everywhere"))
	c.Flags().AddFlagSet(o.flags)
	return o
}

// read hands any other kind of file to the importer.
func (o *osmImport) read(path string) (result *importer.Result, err error) {
	if !osmfile.Is(path) {
		result, err = importer.Read(path)
		o.flags.VisitAll(func(f *pflag.Flag) {
			if f.Changed && err == nil {
				err = o.errorf("cli.import.only-osm", text.String("file", path), text.String("flag", f.Name))
			}
		})
		return result, err
	}
	from, errFrom := o.km("from-km", o.fromKm)
	to, errTo := o.km("to-km", o.toKm)
	if err := errors.Join(errFrom, errTo); err != nil {
		return nil, err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	context.AfterFunc(ctx, stop) // so that a second Ctrl+C ends the program at once
	pieces, err := o.trace(ctx, path)
	if ctx.Err() != nil {
		return nil, o.errorf("cli.import.cancelled", text.String("file", path))
	} else if err != nil {
		return nil, err
	}
	if result, err = o.importSection(path, pieces, from, to); err == nil {
		for _, note := range append(report.LineNotes(result.Line, o.t), report.Source(result.Line.Source, o.t)) {
			fmt.Fprintln(o.Err, path+": "+note)
		}
	}
	return result, err
}

// km gives nil for a flag that was left out.
func (o *osmImport) km(flag, value string) (*float64, error) {
	if !o.flags.Changed(flag) {
		return nil, nil
	}
	km, ok := yamlfile.ParseKm(value)
	if !ok {
		return nil, o.errorf("cli.import.not-km", text.String("flag", flag), text.String("value", value))
	}
	return &km, nil
}

func (o *osmImport) trace(ctx context.Context, path string) ([]*osmline.Piece, error) {
	const quiet = 2 * time.Second
	told := time.Now()
	m, err := osmline.Read(ctx, path, func(done float64) {
		if time.Since(told) > quiet {
			told = time.Now()
			fmt.Fprintln(o.Err, path+": "+o.t.T("cli.import.progress", text.Number("percent", 100*done, 0)))
		}
	})
	if err != nil {
		return nil, err
	}
	ref := strings.TrimSpace(o.ref)
	if i := slices.IndexFunc(m.Lines, func(l osmline.Line) bool { return l.Ref == ref || ref == "" && len(m.Lines) == 1 }); i >= 0 {
		return m.Trace(ctx, m.Lines[i])
	}
	lines := []string{o.t.T(map[bool]string{true: "cli.import.which-line", false: "cli.import.no-such-line"}[ref == ""], text.String("file", path), text.String("ref", ref))}
	for _, l := range m.Lines {
		lines = append(lines, "  "+strings.TrimSpace(l.Ref+" "+l.Name)+" ("+o.t.T("osm.track-km", text.Number("km", l.TrackKm, 1))+")")
	}
	return nil, errors.New(strings.Join(lines, "\n"))
}

// importSection takes the longest piece that has the kilometres. One that is left out stands for that end of the piece.
func (o *osmImport) importSection(path string, pieces []*osmline.Piece, from, to *float64) (*importer.Result, error) {
	choiceOn := func(p *osmline.Piece) osmline.Choice {
		c := osmline.Choice{FromKm: p.FromKm, ToKm: p.ToKm}
		if o.gntEverywhere {
			c.GNT = osmline.GNTEverywhere
		}
		if from != nil {
			c.FromKm = *from
		}
		if to != nil {
			c.ToKm = *to
		}
		return c
	}
	i := slices.IndexFunc(pieces, func(p *osmline.Piece) bool { return p.Has(choiceOn(p)) })
	if len(pieces) > 1 && (i < 0 || from == nil || to == nil) {
		var all []string
		for _, p := range pieces {
			all = append(all, o.t.T("osm.piece", text.Number("from", p.FromKm, 1), text.Number("to", p.ToKm, 1)))
		}
		fmt.Fprintln(o.Err, path+": "+o.t.T("cli.import.pieces", text.String("ref", pieces[0].Ref), text.String("pieces", strings.Join(all, "; "))))
	}
	p := pieces[max(0, i)]
	return p.Import(choiceOn(p))
}
