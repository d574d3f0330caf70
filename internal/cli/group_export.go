package cli

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"bogenschnell/internal/evidence"
	"bogenschnell/internal/group"
	"bogenschnell/internal/store"
)

func (p *program) groupExportCommand() *cobra.Command {
	c := &cobra.Command{Use: "export NAME FILE", Short: p.t.T("cli.group.export"), Args: p.arguments(2, 2)}
	member := c.Flags().String("member", "", p.t.T("cli.flag.member"))
	var course evidence.Course
	c.Flags().StringVar(&course.ShortName, "totara", "", p.t.T("cli.flag.totara"))
	c.Flags().StringVar(&course.IDNumber, "totara-id", "", p.t.T("cli.flag.totara-id"))
	c.RunE = func(c *cobra.Command, args []string) error {
		return p.readGroup(args[0], func(db *store.DB, table *group.Table) error {
			var only []group.MemberID
			if c.Flags().Changed("member") {
				i := slices.IndexFunc(table.Rows, func(r group.Row) bool { return r.Member.IsCalled(*member) })
				if i < 0 {
					return &evidence.Error{Cause: "no-member", About: *member}
				}
				only = append(only, table.Rows[i].Member.ID)
			}
			e, err := evidence.Gather(db, table.Group, time.Now(), p.t, only...)
			switch path := args[1]; {
			case err != nil:
				return err
			case c.Flags().Changed("totara") || c.Flags().Changed("totara-id"):
				return p.exportForTotara(e, course, path)
			case only != nil && strings.EqualFold(filepath.Ext(path), ".pdf"):
				return evidence.WriteFile(path, e.WriteMemberPDF)
			default:
				return e.Save(path)
			}
		})
	}
	return c
}

func (p *program) exportForTotara(e *evidence.Evidence, course evidence.Course, path string) error {
	if !strings.EqualFold(filepath.Ext(path), ".csv") {
		return &evidence.Error{Cause: "ending.totara", About: path}
	}
	completions, err := e.Totara(course)
	if err == nil {
		err = evidence.WriteFile(path, completions.Write)
	}
	if err == nil {
		fmt.Fprintln(p.Out, completions.Say(p.t))
	}
	return err
}
