package cli

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"bogenschnell/engine"
	"bogenschnell/internal/protocol"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

// defaultSeed makes `run` and `drive` repeat exactly unless told otherwise.
const defaultSeed = 1

// scenarioCommand makes a command that takes a lesson or a scenario file, in a
// variant. The seed is nil unless it was given.
func (p *program) scenarioCommand(name string, do func(*lessons.Scenario, *uint64) error) *cobra.Command {
	c := &cobra.Command{Use: name + " " + p.t.T("cli.scenario"), Short: p.t.T("cli." + name), Args: p.arguments(1, 1)}
	vehicle := c.Flags().String("vehicle", "", p.t.T("cli.flag.vehicle"))
	edition := c.Flags().String("edition", "", p.t.T("cli.flag.edition"))
	seed := c.Flags().Int64("seed", 0, p.t.T("cli.flag.seed"))
	c.RunE = func(_ *cobra.Command, args []string) error {
		year, err := strconv.Atoi(*edition)
		if *edition != "" && (err != nil || year == 0) {
			return p.badValue("edition", *edition, "2025, 2014")
		}
		scenario, err := lessons.Open(args[0], lessons.Variant{Vehicle: strings.ToLower(*vehicle), Edition: engine.Edition(year)})
		if err != nil {
			return err
		}
		if c.Flags().Changed("seed") {
			return do(scenario, new(uint64(*seed)))
		}
		return do(scenario, nil)
	}
	return c
}

func newRun(s *lessons.Scenario, seed *uint64) *lessons.Run {
	if seed == nil {
		return lessons.NewRun(s, defaultSeed)
	}
	return lessons.NewRun(s, *seed)
}

func (p *program) openCommand() *cobra.Command {
	c := p.scenarioCommand("open", func(s *lessons.Scenario, seed *uint64) error {
		launch := p.launch()
		launch.Scenario, launch.Seed = s, seed
		return p.OpenWindow(launch)
	})
	p.traineeFlag(c, p.t.T("cli.flag.trainee-window"))
	return c
}

func (p *program) runCommand() *cobra.Command {
	var who string
	var asJSON bool
	c := p.scenarioCommand("run", func(s *lessons.Scenario, seed *uint64) error {
		run := newRun(s, seed)
		d, known := map[string]lessons.Driver{"": run.ModelDriver(), "model": run.ModelDriver(), "idle": driver.Idle{}}[who]
		if !known {
			return p.badValue("driver", who, "model, idle")
		}
		result := run.Finish(d)
		p.keep(run, cmp.Or(record.Driver(who), record.ByModel))
		p.exitFor(&result)
		if asJSON {
			return printJSON(p.Out, protocol.ResultOf(result, p.t))
		}
		return p.printDebrief(s, &result)
	})
	c.Flags().StringVar(&who, "driver", "", p.t.T("cli.flag.driver"))
	p.traineeFlag(c, p.t.T("cli.flag.trainee"))
	c.Flags().BoolVar(&asJSON, "json", false, p.t.T("cli.flag.json"))
	return c
}

func (p *program) driveCommand() *cobra.Command {
	c := p.scenarioCommand("drive", func(s *lessons.Scenario, seed *uint64) error {
		run := newRun(s, seed)
		result, err := protocol.Serve(run, p.In, p.Out, p.t, func() { p.keep(run, record.ByScript) })
		if result != nil {
			p.exitFor(result)
		}
		return err
	})
	p.traineeFlag(c, p.t.T("cli.flag.trainee"))
	return c
}

func (p *program) exitFor(r *assess.Result) {
	if !r.Passed {
		p.exitCode = max(p.exitCode, exitFailed)
	}
}
