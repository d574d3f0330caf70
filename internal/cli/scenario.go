package cli

import (
	"cmp"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"bogenschnell/engine"
	"bogenschnell/internal/checkride"
	"bogenschnell/internal/protocol"
	"bogenschnell/internal/record"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

// defaultSeed makes `run` and `drive` repeat exactly unless told otherwise.
const defaultSeed = 1

// task is what `open`, `run` or `drive` is asked for.
type task struct {
	name    string // of a lesson or a file, examName or checkride.Name
	variant lessons.Variant
	seed    *uint64 // nil unless it was given
}

// attempt is a run of a task, with what it is stored as.
type attempt struct {
	*lessons.Run
	mode   record.Mode
	lesson string
}

// scenarioCommand makes a command that takes a lesson, a scenario file or a drawn exam, in a variant.
func (p *program) scenarioCommand(name string, do func(task) error) *cobra.Command {
	summary := p.t.T("cli." + name)
	c := &cobra.Command{Use: name + " " + p.t.T("cli.scenario"), Short: summary, Long: summary + "\n\n" + p.t.T("cli.scenario.more"), Args: p.arguments(1, 1)}
	vehicle := c.Flags().String("vehicle", "", p.t.T("cli.flag.vehicle"))
	edition := c.Flags().String("edition", "", p.t.T("cli.flag.edition"))
	seed := c.Flags().Int64("seed", 0, p.t.T("cli.flag.seed"))
	c.RunE = func(_ *cobra.Command, args []string) error {
		year, err := strconv.Atoi(*edition)
		if *edition != "" && (err != nil || year == 0) {
			return p.badValue("edition", *edition, listOf(engine.Editions()))
		}
		t := task{name: args[0], variant: lessons.Variant{Vehicle: strings.ToLower(*vehicle), Edition: engine.Edition(year)}}
		if c.Flags().Changed("seed") {
			t.seed = new(uint64(*seed))
		}
		if t.variant, err = p.settleVariant(t); err != nil {
			return err
		}
		return do(t)
	}
	return c
}

func (t task) begin() (attempt, error) {
	seed := *cmp.Or(t.seed, new(uint64(defaultSeed)))
	if t.name == examName {
		s, lesson, err := study.Exam(t.variant, seed)
		if err != nil {
			return attempt{}, err
		}
		return attempt{lessons.NewRun(s, seed), record.Exam, lesson}, nil
	}
	s, err := t.scenario(seed)
	if err != nil {
		return attempt{}, err
	}
	return attempt{lessons.NewRun(s, seed), record.Practice, s.ID}, nil
}

// scenario loads a lesson or a file, or draws a check ride.
func (t task) scenario(seed uint64) (*lessons.Scenario, error) {
	if t.name == checkride.Name {
		return checkride.Draw(t.variant, seed)
	}
	return lessons.Open(t.name, t.variant)
}

func (p *program) openCommand() *cobra.Command {
	c := p.scenarioCommand("open", func(t task) (err error) {
		launch := p.launch()
		if launch.Seed = t.seed; t.name == examName {
			launch.Exam = &t.variant
		} else if launch.Scenario, err = t.scenario(*cmp.Or(t.seed, new(rand.Uint64()))); err != nil {
			return err
		}
		return p.OpenWindow(launch)
	})
	p.traineeFlag(c, p.t.T("cli.flag.trainee-window"))
	return c
}

func (p *program) runCommand() *cobra.Command {
	var who string
	var asJSON bool
	c := p.scenarioCommand("run", func(t task) error {
		run, err := t.begin()
		if err != nil {
			return err
		}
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
		return p.printDebrief(run.Scenario(), &result)
	})
	c.Flags().StringVar(&who, "driver", "", p.t.T("cli.flag.driver"))
	p.traineeFlag(c, p.t.T("cli.flag.trainee"))
	c.Flags().BoolVar(&asJSON, "json", false, p.t.T("cli.flag.json"))
	return c
}

func (p *program) driveCommand() *cobra.Command {
	c := p.scenarioCommand("drive", func(t task) error {
		run, err := t.begin()
		if err != nil {
			return err
		}
		result, err := protocol.Serve(run.Run, p.In, p.Out, p.t, func() { p.keep(run, record.ByScript) })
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
