// Package robot is a trainee without a window: it drives a seat's assignment and hands it in.
package robot

import (
	"context"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/internal/classroom/seat"
	"bogenschnell/internal/live"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
	"bogenschnell/lessons/driver"
)

// Robot is who drives, and how fast.
type Robot struct {
	Driver record.Driver // the model, unless it is [record.ByIdle]
	Pace   float64       // times real time

	Connection func(connected bool) // told of each change; may be nil
	Injected   func(live.Command)   // told of each command that the engine has taken; may be nil
}

// shift is a robot at a seat.
type shift struct {
	Robot
	ctx       context.Context
	seat      *seat.Seat
	state     seat.State
	connected bool

	run    *lessons.Run
	driver lessons.Driver
	due    time.Time // of the next step
}

// Work waits for an assignment, drives what is left of it, and gives its runs once the host has them all.
func (r Robot) Work(ctx context.Context, at *seat.Seat) ([]seat.Handed, error) {
	s := &shift{Robot: r, ctx: ctx, seat: at, connected: true}
	for s.look(); ; {
		task, left := s.state.Next()
		switch {
		case s.state.Assignment != 0 && !left && !s.state.Loading && s.state.Outbox == 0:
			return slices.DeleteFunc(s.state.HandIns, func(h seat.Handed) bool { return h.Assignment != s.state.Assignment }), nil
		case s.stopped() != nil:
			return nil, s.stopped()
		case left && !s.state.Held:
			if err := s.drive(task); err != nil {
				return nil, err
			}
			s.look()
		default:
			s.wait(nil)
		}
	}
}

func (s *shift) stopped() error {
	if s.state.Over != nil {
		return s.state.Over
	}
	return s.ctx.Err()
}

func (s *shift) look() {
	s.state = s.seat.State()
	if s.state.Connected != s.connected && s.state.Over == nil && s.Connection != nil {
		s.Connection(s.state.Connected)
	}
	s.connected = s.state.Connected
}

// wait ends with any news, and at the latest when the alarm rings.
func (s *shift) wait(alarm <-chan time.Time) {
	select {
	case <-s.seat.Changed():
		s.look()
	case <-s.ctx.Done():
	case <-alarm:
	}
}

func (s *shift) drive(task seat.Task) error {
	s.run, s.due = s.seat.Begin(task), time.Now()
	if s.driver = (driver.Idle{}); s.Driver != record.ByIdle {
		s.driver = s.run.ModelDriver()
	}
	// The driver of an interrupted run has to see again what came before.
	past := lessons.NewReplay(task.Scenario, s.run.Recording())
	for moment := time.Duration(0); moment < s.run.Snapshot().Time; moment += units.Tick {
		s.driver.Act(&past.Seek(moment).Snapshot().View)
	}
	s.run.Finish(s)
	if err := s.stopped(); err != nil {
		return err
	}
	run := record.Of(s.run, s.state.Name, task.Mode)
	run.Driver = s.Driver
	return s.seat.HandIn(run)
}

// Act holds each step back until it is due. Once the shift is stopped, the rest of the run passes at once and unseen.
func (s *shift) Act(v *engine.View) (panel.Controls, driver.Call) {
	const mostCatchUp = 250 * time.Millisecond
	if len(s.seat.Changed()) > 0 {
		s.wait(nil)
	}
	for s.stopped() == nil {
		for _, c := range s.seat.Apply(s.run) {
			if s.Injected != nil {
				s.Injected(c)
			}
		}
		s.seat.Publish(s.run, s.state.Paused)
		if early := time.Until(s.due); s.state.Paused {
			s.wait(nil)
		} else if early > 0 {
			s.wait(time.After(early))
		} else {
			s.due = s.due.Add(max(0, -early-mostCatchUp) + time.Duration(min(float64(time.Hour), float64(units.Tick)/s.Pace)))
			break
		}
	}
	return s.driver.Act(v)
}
