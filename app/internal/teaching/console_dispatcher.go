package teaching

import (
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/units"
	"bogenschnell/internal/live"
)

func (c *console) openDispatcherSeat() {
	run := c.drive.Run()
	c.seat = newDispatcherSeat(c.Pane, c.T.T("party.dispatcher"), &run.Scenario().Setup, func() units.Length { return run.Snapshot().Position }, &c.calls, func(in engine.Injection) {
		c.seat.say(c.apply(live.Command{Injection: in}))
	})
	c.seat.OnClose = func() { c.seat = nil }
	c.followCalls()
	c.seat.Open(c.seat.toggle)
}

// followCalls keeps the log even while the dialog is closed, and has the button say when a report waits.
func (c *console) followCalls() {
	s := c.drive.Run().Snapshot()
	if c.seat != nil {
		c.seat.follow(&s.Call, s.Time)
	} else {
		c.calls.Follow(&s.Call, s.Time)
	}
	c.toSeat.Chosen(s.Call.Unanswered).SetLabel(c.T.T(map[bool]string{false: "dispatcher.open", true: "dispatcher.open.waits"}[s.Call.Unanswered]))
}

// leaveDispatcherSeat keeps a driver from waiting for an answer that nobody can give.
func (c *console) leaveDispatcherSeat() {
	if d := c.watched(); d != nil && d.Run().Snapshot().Call.Attended {
		d.Run().Inject(engine.Injection{Dispatcher: dispatch.LeaveSeat})
	}
}
