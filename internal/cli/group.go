package cli

import (
	"fmt"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
	"bogenschnell/internal/yamlfile"
)

func (p *program) groupCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "group", Short: p.t.T("cli.group"),
		Args: func(c *cobra.Command, args []string) error {
			if len(args) > 0 {
				return p.errorf("cli.unknown-command", text.String("name", "group "+args[0]))
			}
			var names []string
			for _, sub := range c.Commands() {
				names = append(names, sub.Name())
			}
			return p.errorf("cli.arguments", text.String("usage", "bogenschnell group "+strings.Join(names, "|")))
		},
		RunE: func(*cobra.Command, []string) error { return nil }, // without it, cobra would not check the arguments
	}
	for _, sub := range []*cobra.Command{p.groupListCommand(), p.groupShowCommand(), p.groupExportCommand()} {
		sub.DisableFlagsInUseLine = true
		c.AddCommand(sub)
	}
	return c
}

func (p *program) readStore(read func(*store.DB) error) error {
	db, err := p.openToRead()
	if err != nil {
		return err
	}
	defer func() { _ = db.Close() }() // it was only read
	return read(db)
}

// readGroup opens the store for a look at the group of a name.
func (p *program) readGroup(name string, read func(*store.DB, *group.Table) error) error {
	return p.readStore(func(db *store.DB) error {
		g, err := db.GroupNamed(name)
		if err != nil {
			return err
		}
		table, err := db.Table(g, time.Now())
		if err != nil {
			return err
		}
		return read(db, table)
	})
}

func (p *program) groupListCommand() *cobra.Command {
	return &cobra.Command{Use: "list", Short: p.t.T("cli.group.list"), Args: p.arguments(0, 0), RunE: func(*cobra.Command, []string) error {
		return p.readStore(func(db *store.DB) error {
			groups, err := db.Groups()
			for _, g := range groups {
				fmt.Fprintln(p.Out, yamlfile.Plain(g.Name))
			}
			return err
		})
	}}
}

func (p *program) groupShowCommand() *cobra.Command {
	c := &cobra.Command{Use: "show NAME", Short: p.t.T("cli.group.show"), Args: p.arguments(1, 1)}
	asJSON := c.Flags().Bool("json", false, p.t.T("cli.flag.json"))
	c.RunE = func(_ *cobra.Command, args []string) error {
		if *asJSON {
			return p.readGroup(args[0], p.printGroupAsJSON)
		}
		return p.readGroup(args[0], func(_ *store.DB, table *group.Table) error { return p.printGroup(table) })
	}
	return c
}

type listedGroup struct {
	Name    string         `json:"name"`
	Period  group.Period   `json:"period"`
	Plan    []group.Case   `json:"plan"`
	Members []listedMember `json:"members"`
}

type listedMember struct {
	group.Member
	Missing []group.Case           `json:"missing"`
	Marks   map[string]grade.Marks `json:"marks,omitempty"` // by the id of a run
	Runs    []listedResult         `json:"runs"`
}

func (p *program) printGroupAsJSON(db *store.DB, table *group.Table) error {
	listed := listedGroup{table.Group.Name, table.Period, append([]group.Case{}, table.Group.Plan...), []listedMember{}}
	for _, row := range table.Rows {
		m := listedMember{Member: row.Member, Missing: append([]group.Case{}, table.Missing(row)...), Marks: map[string]grade.Marks{}}
		entries, err := db.Entries(m.ID)
		if err != nil {
			return err
		}
		var runs []record.Summary
		for _, e := range entries {
			if runs = append(runs, e.Summary); len(e.HandIn.Marks) > 0 {
				m.Marks[e.ID] = grade.MarksOf(e.HandIn)
			}
		}
		if m.Runs, err = p.listResults(db, runs); err != nil {
			return err
		}
		listed.Members = append(listed.Members, m)
	}
	return printJSON(p.Out, listed)
}

func (p *program) printGroup(table *group.Table) error {
	fmt.Fprintf(p.Out, "%s\n%s\n\n", yamlfile.Plain(table.Group.Name), report.GroupLine(table, p.t))
	columns := tabwriter.NewWriter(p.Out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(columns, p.t.T("group.head.name")+"\t"+p.t.T("group.head.shown")+"\t"+p.t.T("group.head.missing"))
	for _, row := range table.Rows {
		var missing []string
		for _, c := range table.Missing(row) {
			missing = append(missing, yamlfile.Plain(string(c)))
		}
		plan := len(table.Group.Plan)
		fmt.Fprintf(columns, "%s\t%d/%d\t%s\n", yamlfile.Plain(row.Member.Name), plan-len(missing), plan, strings.Join(missing, ", "))
	}
	return columns.Flush()
}
