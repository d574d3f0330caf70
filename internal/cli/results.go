package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"bogenschnell/internal/group"
	"bogenschnell/internal/protocol"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

type listedResult struct {
	ID      string        `json:"id"`
	Trainee string        `json:"trainee"`
	Date    time.Time     `json:"date"`
	Lesson  string        `json:"lesson,omitempty"`
	Title   string        `json:"title"`
	Mode    record.Mode   `json:"mode"`
	Driver  record.Driver `json:"driver,omitempty"`
	Rewound bool          `json:"rewound,omitempty"`
	lessons.Variant
	protocol.Result
	Cases []group.Case `json:"cases"`
}

// traineeFlag adds --trainee to a command.
func (p *program) traineeFlag(c *cobra.Command, help string) {
	c.Flags().StringVar(&p.trainee, "trainee", "", help)
	c.PreRunE = func(c *cobra.Command, _ []string) error {
		name, valid := store.CleanName(p.trainee)
		if p.trainee = name; !valid && c.Flags().Changed("trainee") {
			return errors.New("--trainee: " + report.NameRule(p.t))
		}
		return nil
	}
}

// keep stores a run if there is a trainee. If it cannot, it says why and the exit code is 2.
func (p *program) keep(run attempt, by record.Driver) {
	if p.trainee == "" {
		return
	}
	r := record.Of(run.Run, p.trainee, run.mode)
	if r.Driver = by; len(r.Incidents) > 0 { // an exam whose fault was never met says nothing about that case
		r.Lesson = run.lesson
	}
	db, err := store.Open(p.dataFolder)
	if err == nil {
		if err = db.AddPerson(store.Person{Name: p.trainee, Vehicle: r.Variant.Vehicle, Edition: r.Variant.Edition}); err == nil {
			err = db.Save(r)
		}
		err = errors.Join(err, db.Close())
	}
	if err != nil {
		p.complain(err)
		fmt.Fprintln(p.Err, p.t.T("results.not-stored"))
		p.exitCode = exitUnusable
	}
}

func (p *program) resultsCommand() *cobra.Command {
	c := &cobra.Command{Use: "results", Short: p.t.T("cli.results"), Args: p.arguments(0, 0)}
	asJSON := c.Flags().Bool("json", false, p.t.T("cli.flag.json"))
	p.traineeFlag(c, p.t.T("cli.flag.trainee-only"))
	c.RunE = func(*cobra.Command, []string) error {
		db, err := p.openToRead()
		if err != nil {
			return err
		}
		defer func() { _ = db.Close() }() // it was only read
		runs, err := db.Runs(p.trainee)
		switch {
		case err != nil:
			return err
		case *asJSON:
			return p.printResultsAsJSON(db, runs)
		default:
			return p.printResults(runs)
		}
	}
	return c
}

// openToRead creates nothing.
func (p *program) openToRead() (*store.DB, error) {
	if _, err := os.Stat(store.Path(p.dataFolder)); errors.Is(err, fs.ErrNotExist) {
		return store.InMemory()
	}
	return store.Open(p.dataFolder)
}

func (p *program) printResultsAsJSON(db *store.DB, runs []record.Summary) error {
	list, err := p.listResults(db, runs)
	if err != nil {
		return err
	}
	return printJSON(p.Out, list)
}

func (p *program) listResults(db *store.DB, runs []record.Summary) ([]listedResult, error) {
	list := []listedResult{}
	for _, s := range runs {
		r, err := db.Run(s.ID)
		if errors.Is(err, store.ErrNoRun) { // another copy has just deleted it
			continue
		} else if err != nil {
			return nil, err
		}
		var cases []group.Case
		for _, tested := range group.CasesOf(r) {
			cases = append(cases, tested.Case)
		}
		list = append(list, listedResult{
			s.ID, s.Trainee, s.Finished, s.Lesson, s.Title.In(p.t.Language()), s.Mode, s.Driver, s.Rewound, s.Variant, protocol.StoredResultOf(r, p.t), cases,
		})
	}
	return list, nil
}

func (p *program) printResults(runs []record.Summary) error {
	if len(runs) == 0 {
		_, err := fmt.Fprintln(p.Out, p.t.T("results.none"))
		return err
	}
	table := tabwriter.NewWriter(p.Out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, p.t.T("results.head"))
	for _, s := range runs {
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\t%d\t%s\n", report.Moment(s.Finished, p.t), yamlfile.Plain(s.Trainee), yamlfile.Plain(s.Title.In(p.t.Language())),
			report.Class(s.Variant, p.t), report.Conditions(&s, p.t), s.Score, report.Passed(s.Passed, p.t))
	}
	return table.Flush()
}
