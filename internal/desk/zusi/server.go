// Package zusi serves the TCP protocol of the simulator Zusi 3, which existing displays and desks speak. It was built from
// public clients, and has not been tried against Zusi itself. docs/desks.md lists what is served and taken.
package zusi

import (
	"context"
	"errors"
	"net"
	"slices"
	"sync"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

const mostClients = 16

// Wish is what the clients want of the run's pace.
type Wish int

// DeskLost is for a client that went away while it was driving.
const (
	NoWish Wish = iota
	Pause
	Resume
	TogglePause
	DeskLost
)

// Server serves one run after another. Only Close waits for the network.
type Server struct {
	listener net.Listener
	stop     context.CancelFunc
	serving  sync.WaitGroup

	mutex   sync.Mutex
	mapping Mapping
	clients []*client
	reading reading
	running bool // steps are being made
	wish    Wish
	last    *Event
}

// Serve takes clients from a listener until it is closed.
func Serve(listener net.Listener, mapping Mapping) *Server {
	ctx, stop := context.WithCancel(context.Background())
	s := &Server{listener: listener, stop: stop, mapping: mapping}
	s.serving.Go(func() { s.accept(ctx) })
	return s
}

// Address is where it listens.
func (s *Server) Address() string { return s.listener.Addr().String() }

// Close ends all connections.
func (s *Server) Close() {
	s.stop()
	_ = s.listener.Close() // nothing is lost with it
	s.serving.Wait()
}

func (s *Server) accept(ctx context.Context) {
	for {
		conn, err := s.listener.Accept()
		switch {
		case errors.Is(err, net.ErrClosed):
			return
		case err != nil: // such as too many open files
			time.Sleep(100 * time.Millisecond)
		default:
			s.serving.Go(func() { s.attend(ctx, conn) })
		}
	}
}

func (s *Server) attend(ctx context.Context, conn net.Conn) {
	ctx, hangUp := context.WithCancel(ctx)
	defer hangUp()
	context.AfterFunc(ctx, func() { _ = conn.Close() })
	c := &client{server: s, conn: conn, asked: make(chan needs), news: make(chan struct{}, 1)}
	if !s.admit(c) {
		return
	}
	defer s.dismiss(c)
	s.serving.Go(func() {
		defer hangUp()
		c.write(ctx)
	})
	c.read(ctx)
}

func (s *Server) lock() (unlock func()) {
	s.mutex.Lock()
	return s.mutex.Unlock
}

func (s *Server) admit(c *client) bool {
	defer s.lock()()
	if len(s.clients) >= mostClients {
		return false
	}
	s.clients = append(s.clients, c)
	return true
}

func (s *Server) name(c *client, name string) {
	defer s.lock()()
	c.name = name
}

func (s *Server) dismiss(c *client) {
	defer s.lock()()
	if s.running && c.desk.inUse() {
		s.wish = DeskLost
	}
	c.gone = true
	c.desk.letGo()
	s.forgetGone()
}

// forgetGone keeps a client until the steps have taken the last that it did.
func (s *Server) forgetGone() {
	s.clients = slices.DeleteFunc(s.clients, func(c *client) bool {
		return c.gone && (!s.running || !c.desk.touched() && len(c.desk.moves) == 0)
	})
}

func (s *Server) takeInput(c *client, input *node) {
	defer s.lock()()
	if last := c.desk.takeInput(input, &s.mapping); last != nil {
		s.last = last
	}
	if !s.running {
		c.desk.settle()
	}
}

// takeControl knows the pause alone, so that no client restarts a run or skips a part of it.
func (s *Server) takeControl(control *node) {
	defer s.lock()()
	if pause := control.child(1); pause != nil && s.wish != DeskLost {
		s.wish = map[int]Wish{-1: TogglePause, 0: Resume, 1: Pause}[pause.number(1)]
	}
}

func (s *Server) latest() reading {
	defer s.lock()()
	return s.reading
}

func (s *Server) tellClients() {
	for _, c := range s.clients {
		select {
		case c.news <- struct{}{}:
		default:
		}
	}
}

// SetMapping holds for what comes in from now on. The mapping must not be changed afterwards.
func (s *Server) SetMapping(m Mapping) {
	defer s.lock()()
	s.mapping = m
}

// Begin starts to serve a run, and forgets the levers and switches that were moved before it.
func (s *Server) Begin(setup *engine.Setup, train string, v *engine.View) {
	defer s.lock()()
	for _, c := range s.clients {
		c.desk.moves, c.desk.levers = nil, nil
	}
	s.reading, s.wish, s.running = reading{setup: setup, train: train}, NoWish, true
	s.reading.take(v)
	s.tellClients()
}

// Show passes on the view after a step.
func (s *Server) Show(v *engine.View) {
	defer s.lock()()
	s.running = true
	s.reading.take(v)
	s.tellClients()
}

// Halt is for a pause. The horns fall silent, and a key that is tapped before the next Show does not count.
func (s *Server) Halt() {
	defer s.lock()()
	s.running, s.reading.sounds = false, 0
	s.forgetGone()
	s.tellClients()
}

// End leaves the displays dark until the next run.
func (s *Server) End() {
	s.Halt()
	defer s.lock()()
	s.reading = reading{}
	s.tellClients()
}

// Touched tells whether a key waits for a step.
func (s *Server) Touched() bool {
	defer s.lock()()
	return slices.ContainsFunc(s.clients, func(c *client) bool { return c.desk.touched() })
}

// Work moves the controls for one step as the clients have, and adds the keys and the pedal that they hold.
func (s *Server) Work(controls *panel.Controls) {
	defer s.lock()()
	for _, c := range s.clients {
		c.desk.work(controls)
	}
	s.forgetGone()
}

// TakeWish gives each wish once.
func (s *Server) TakeWish() (wish Wish) {
	defer s.lock()()
	wish, s.wish = s.wish, NoWish
	return wish
}

// Clients lists the names that those connected have given.
func (s *Server) Clients() (names []string) {
	defer s.lock()()
	for _, c := range s.clients {
		if c.name != "" && !c.gone {
			names = append(names, c.name)
		}
	}
	return names
}

// LastEvent is nil before the first. It helps to find out a desk's notches.
func (s *Server) LastEvent() *Event {
	defer s.lock()()
	return s.last
}
