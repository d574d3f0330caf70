package teaching

import (
	"slices"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/units"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/live"
	"bogenschnell/internal/speech"
)

func waitsForAnswer(s host.SeatState) bool { return s.Scenario != nil && s.Status.Call.Unanswered }

// openDispatcherSeat starts with a driver who waits for an answer, if there is one.
func (c *class) openDispatcherSeat() {
	if targets := c.targets(); slices.ContainsFunc(targets, waitsForAnswer) {
		c.dispatchFor(&targets[slices.IndexFunc(targets, waitsForAnswer)])
	} else if seat := c.driven(); seat != nil {
		c.dispatchFor(seat)
	}
}

// dispatchFor speaks with one driver. Only taking and leaving the seat goes to all who are selected.
func (c *class) dispatchFor(driver *host.SeatState) {
	id, now, answered := driver.ID, driver.Status, func() {}
	var s *dispatcherSeat
	title := c.T.T("party.dispatcher") + " · " + driver.Name
	s = newDispatcherSeat(c.Pane, title, &driver.Scenario.Setup, func() units.Length { return now.Position }, &speech.Log{}, func(in engine.Injection) {
		to, command := []string{id}, live.Command{Injection: in}
		if in.Dispatcher == dispatch.TakeSeat || in.Dispatcher == dispatch.LeaveSeat {
			to = c.addressees()
		}
		if sent, err := c.host.Inject(to, command); !c.Refused(err) {
			answered = func() { s.say(c.answers(sent, command)) }
			c.follow()
		}
	})
	s.silence = "dispatcher.unheard" // a seat sends its calls only to an instructor who is its dispatcher
	s.showTalk()
	others := c.Button(s.Board, look.At(seatWidth-24-padWidth, 12, padWidth, 34), c.T.T("dispatcher.others"), c.pickDriver)
	c.answer = func() {
		if seat := c.seatWith(id); seat != nil {
			now = seat.Status
		}
		s.follow(&now.Call, now.Time)
		answered()
		waiting := len(slices.DeleteFunc(c.targets(), func(other host.SeatState) bool { return other.ID == id || !waitsForAnswer(other) }))
		others.Chosen(waiting > 0).SetLabel(c.T.T(map[bool]string{false: "dispatcher.others", true: "dispatcher.others.waiting"}[waiting > 0], text.Count("count", waiting)))
	}
	s.OnClose = func() { c.answer = nil }
	c.answer()
	s.Open(s.toggle)
}

func (c *class) pickDriver() {
	var choices []kit.Choice
	for _, seat := range slices.DeleteFunc(c.targets(), func(s host.SeatState) bool { return s.Scenario == nil }) {
		choice := kit.Choice{Label: seat.Name, Chosen: waitsForAnswer(seat), Do: func() {
			c.Close()
			c.dispatchFor(&seat)
		}}
		if choice.Chosen {
			choice.Label += " · " + c.T.T("class.seat.calls")
		}
		choices = append(choices, choice)
	}
	c.Pick(c.T.T("dispatcher.others"), choices...)
}
