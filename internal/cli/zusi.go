package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"net"
	"time"

	"github.com/spf13/cobra"

	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/internal/desk/zusi"
	"bogenschnell/internal/protocol"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
	"bogenschnell/lessons/driver"
)

func (p *program) zusiCommand() *cobra.Command {
	var listen, who string
	c := p.scenarioCommand("zusi", func(t task) error {
		run, err := t.begin()
		if err != nil {
			return err
		}
		d, known := map[string]lessons.Driver{"": nil, "model": run.ModelDriver(), "idle": driver.Idle{}}[who]
		if !known {
			return p.badValue("driver", who, "model, idle")
		}
		ctx, stop := untilStopped()
		defer stop()
		server, err := p.serveZusi(listen)
		if err != nil {
			return err
		}
		defer server.Close()
		server.Begin(&run.Scenario().Setup, run.Scenario().Train, &run.Snapshot().View)
		lines := json.NewEncoder(p.Out)
		if err := lines.Encode(map[string]string{"address": server.Address()}); err != nil {
			return err
		}
		driveByTheClock(ctx, run.Run, d, server)
		result := run.Result()
		if p.keep(run, map[string]record.Driver{"": record.ByScript, "model": record.ByModel, "idle": record.ByIdle}[who]); run.Snapshot().Done {
			p.exitFor(&result)
		}
		return lines.Encode(map[string]protocol.Result{"result": protocol.ResultOf(result, p.t)})
	})
	c.Long += "\n\n" + wrap(p.t.T("cli.zusi.more")+" "+p.t.T("zusi.untried"), "")
	c.Flags().StringVar(&listen, "listen", "", p.t.T("cli.zusi.flag.listen"))
	c.Flags().StringVar(&who, "driver", "", p.t.T("cli.zusi.flag.driver"))
	p.traineeFlag(c, p.t.T("cli.flag.trainee"))
	return c
}

// serveZusi takes only the mapping from the settings. That the window may serve the network does not let the command do so.
func (p *program) serveZusi(listen string) (*zusi.Server, error) {
	address, err := zusi.ParseAddress(listen)
	if err != nil {
		return nil, p.errorf("cli.zusi.bad-address", text.String("value", listen))
	}
	settings, err := store.LoadSettings(p.dataFolder)
	if err != nil {
		return nil, p.errorf("cli.zusi.no-settings", text.String("file", store.SettingsPath(p.dataFolder)), text.String("detail", err.Error()))
	}
	if !address.Addr().IsLoopback() {
		fmt.Fprintln(p.Err, wrap(p.t.T("zusi.network.means"), ""))
	}
	listener, err := net.Listen("tcp", address.String())
	if err != nil {
		return nil, p.errorf("zusi.cannot-listen", text.String("address", address.String()), text.String("detail", err.Error()))
	}
	return zusi.Serve(listener, settings.Zusi.MappingInForce()), nil
}

// driveByTheClock returns at the end of the run or of the context. The clients drive if there is no driver.
func driveByTheClock(ctx context.Context, run *lessons.Run, d lessons.Driver, server *zusi.Server) {
	const longestStall = 250 * time.Millisecond // as in the window, so that a stall never uses up the time to react
	ticker := time.NewTicker(units.Tick)
	defer ticker.Stop()
	last, backlog, paused := time.Now(), units.Tick/2, false // half a tick keeps the ticker's jitter from skipping one
	for s := run.Snapshot(); !s.Done; {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		elapsed := time.Since(last)
		last = last.Add(elapsed)
		wish := server.TakeWish()
		if paused = wish == zusi.Pause || wish != zusi.Resume && paused != (wish == zusi.TogglePause); paused {
			server.Halt()
			continue
		}
		for backlog += min(elapsed, longestStall); backlog >= units.Tick; backlog -= units.Tick {
			controls := s.Controls
			controls.Keys, controls.SifaPedal = 0, panel.NoPedal
			if server.Work(&controls); d == nil {
				run.Step(controls)
			} else {
				run.StepWith(d)
			}
			server.Show(&s.View)
		}
	}
}
