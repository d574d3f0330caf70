package cli

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"strconv"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/store"
)

func untilStopped() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
}

func (p *program) classHostCommand() *cobra.Command {
	var config host.Config
	var first classRequest
	var lesson, edition string
	var seed int64
	c := &cobra.Command{Use: "host", Short: p.t.T("cli.class.host"), Args: p.arguments(0, 0)}
	flags := c.Flags()
	flags.StringVar(&config.Listen, "listen", "", p.t.T("cli.class.flag.listen"))
	flags.BoolVar(&config.Fresh, "new", false, p.t.T("cli.class.flag.new"))
	flags.StringVar(&config.Group, "group", "", p.t.T("cli.class.flag.group"))
	flags.StringVar(&config.Server.Address, "server", "", p.t.T("cli.class.flag.server"))
	flags.StringVar(&config.Server.Credentials, "credentials", "", p.t.T("cli.class.flag.credentials"))
	flags.StringVar(&config.Server.Roots, "ca", "", p.t.T("cli.class.flag.ca"))
	flags.StringVar(&lesson, "assign", "", p.t.T("cli.class.flag.assign"))
	flags.StringVar(&first.Vehicle, "vehicle", "", p.t.T("cli.flag.vehicle"))
	flags.StringVar(&edition, "edition", "", p.t.T("cli.flag.edition"))
	flags.Int64Var(&seed, "seed", 0, p.t.T("cli.flag.seed"))
	flags.BoolVar(&first.OwnSeeds, "own-seeds", false, p.t.T("cli.class.flag.own-seeds"))
	c.RunE = func(*cobra.Command, []string) (err error) {
		if s := config.Server; s != (host.Server{}) && (s.Address == "" || s.Credentials == "" || config.Listen != "") {
			return p.errorf("cli.class.server-flags")
		}
		if flags.Changed("group") && config.Group == "" {
			return &store.Refusal{Reason: store.BadName}
		}
		if first.Edition, err = strconv.Atoi(edition); edition != "" && (err != nil || first.Edition == 0) {
			return p.badValue("edition", edition, "2025, 2014")
		}
		if config.Folder, config.Language = p.dataFolder, p.t.Language(); lesson == "" {
			return p.hostClass(config, nil)
		}
		if first.Items = []string{lesson}; flags.Changed("seed") {
			first.Seed = &seed
		}
		assignment, err := p.assignmentOf(first)
		if err != nil {
			return err
		}
		return p.hostClass(config, &assignment)
	}
	return c
}

func (p *program) hostClass(config host.Config, first *host.Assignment) error {
	ctx, stop := untilStopped()
	defer stop()
	outliveTerminal()
	past, _ := host.Unfinished(config.Folder)
	class, err := host.Open(config)
	if err != nil {
		return err
	}
	if first != nil && !class.HasAssigned(*first) {
		if _, err := class.Assign(*first); err != nil {
			return errors.Join(err, class.Close())
		}
	}
	log := newClassLog(p.Out, p.t, class)
	state := class.State()
	log.printAddress(state)
	if state.Resumed {
		log.results = past.Results
		log.print(classEvent{Event: "resumed", Text: p.t.T("cli.class.resumed",
			text.Number("seats", float64(past.Seats), 0), text.Number("results", float64(past.Results), 0))})
	}
	log.compareAddress(state)
	// Neither a reader who has stopped reading nor an open input may keep the class from closing.
	go log.follow()
	go p.obeyRequests(class, log, stop)
	<-ctx.Done()
	err = class.Close()
	select {
	case <-log.done:
	case <-time.After(time.Second):
	}
	return err
}
