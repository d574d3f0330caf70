package cli

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/spf13/cobra"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/robot"
	"bogenschnell/internal/classroom/seat"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/protocol"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

func (p *program) classJoinCommand() *cobra.Command {
	var config seat.Config
	var who string
	var pace float64
	var asJSON bool
	c := &cobra.Command{
		Use: "join " + p.t.T("cli.class.address"), Short: p.t.T("cli.class.join"), Args: p.arguments(1, 1),
		Long: p.t.T("cli.class.join") + "\n\n" + wrap(p.t.T("class.shared"), ""),
	}
	c.Flags().StringVar(&config.Code, "code", "", p.t.T("cli.class.flag.code"))
	c.Flags().StringVar(&config.Name, "name", "", p.t.T("cli.class.flag.name"))
	c.Flags().StringVar(&who, "driver", "", p.t.T("cli.flag.driver"))
	c.Flags().Float64Var(&pace, "pace", 0, p.t.T("cli.class.flag.pace"))
	c.Flags().BoolVar(&asJSON, "json", false, p.t.T("cli.flag.json"))
	c.RunE = func(_ *cobra.Command, args []string) error {
		for _, flag := range []string{"code", "name"} {
			if !c.Flags().Changed(flag) {
				return p.errorf("cli.flag-needs-value", text.String("name", flag))
			}
		}
		if !c.Flags().Changed("pace") {
			pace = 1
		} else if pace <= 0 || math.IsNaN(pace) {
			return p.errorf("cli.flag-invalid", text.String("name", "pace"), text.String("value", strconv.FormatFloat(pace, 'g', -1, 64)))
		}
		driver, known := map[string]record.Driver{"": record.ByModel, "model": record.ByModel, "idle": record.ByIdle}[who]
		if !known {
			return p.badValue("driver", who, "model, idle")
		}
		config.Address, config.Folder = args[0], p.dataFolder
		return p.joinClass(config, robot.Robot{Driver: driver, Pace: pace}, asJSON)
	}
	return c
}

func (p *program) joinClass(config seat.Config, trainee robot.Robot, asJSON bool) error {
	ctx, stop := untilStopped()
	defer stop()
	joined, err := seat.Join(ctx, config)
	if err == nil {
		trainee.Connection = func(connected bool) {
			fmt.Fprintln(p.Err, p.t.T(map[bool]string{true: "cli.class.back", false: "cli.class.lost"}[connected]))
		}
		var handed []seat.Handed
		handed, err = trainee.Work(ctx, joined)
		if err = errors.Join(err, joined.Close()); err == nil {
			return p.printHandIns(handed, asJSON)
		}
	}
	if errors.Is(err, context.Canceled) {
		return p.errorf("cli.class.stopped")
	}
	return err
}

// printHandIns prints the seat's own record, and exits by the host's grade.
func (p *program) printHandIns(handed []seat.Handed, asJSON bool) (err error) {
	db, err := store.Open(p.dataFolder)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	for _, h := range handed {
		run, err := db.Run(h.Run)
		if err != nil {
			return err
		}
		if err := p.printRun(run, asJSON); err != nil {
			return err
		}
		if h.Receipt.Rejected {
			return &wire.Error{Trouble: wire.NotTaken}
		}
		if len(h.Receipt.Marks) > 0 {
			fmt.Fprintln(p.Err, p.t.T("cli.class.marked", text.String("marks", h.Receipt.Marks.Say(p.t))))
		}
		if !h.Receipt.Passed || h.Receipt.Marks.Left() {
			p.exitCode = exitFailed
		}
	}
	return nil
}

func (p *program) printRun(run *record.Run, asJSON bool) error {
	if asJSON {
		return printJSON(p.Out, protocol.StoredResultOf(run, p.t))
	}
	s, err := run.Files.Open()
	if err != nil {
		return err
	}
	result := run.Result()
	if !run.HasAnswers() {
		return p.printDebriefWith(s, &result, wrap(report.WhyNoAnswers(run, p.t), ""))
	}
	return p.printDebrief(s, &result)
}
