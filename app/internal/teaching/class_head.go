package teaching

import (
	"slices"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/report"
)

// putHead shows address and code in large type while trainees can join, and after that the task. It gives the top of the tiles.
func (c *class) putHead(b *look.Board) (top float32) {
	s, task := &c.state, c.runningTask()
	if s.Locked {
		b.Label(look.At(20, 6, 920, 20), c.T.T("room.locked", text.String("address", s.Addresses[0]), text.String("code", s.Code)), kit.Aside)
		b.Label(look.At(20, 26, 920, 44), task, look.Style{Size: 24, Bold: true})
		return 140
	}
	large := look.Style{Size: 32, Bold: true, Ink: kit.Colours.Text}
	b.Label(look.At(20, 6, 420, 20), c.T.T("class.address")+"  "+strings.Join(s.Addresses[1:], "  "), kit.Aside)
	b.Label(look.At(20, 24, 420, 48), s.Addresses[0], large)
	b.Label(look.At(460, 6, 480, 20), c.T.T("class.code"), kit.Aside)
	b.Label(look.At(460, 24, 480, 48), s.Code, large)
	c.putCopyCode(b, look.At(800, 4, 140, 24))
	b.Label(look.At(16, 136, 1338, 28), task, look.Style{Size: 17, Bold: true})
	return 168
}

// running lists the assignments that the seats have, or else the last one for all.
func (c *class) running() (all []host.AssignmentState) {
	for _, a := range slices.Backward(c.state.Assignments) {
		given := slices.ContainsFunc(c.state.Seats, func(s host.SeatState) bool { return s.Assignment == a.ID })
		if given || len(c.state.Seats) == 0 && len(all) == 0 && a.ForAll {
			all = append(all, a)
		}
	}
	return all
}

func (c *class) examIsRunning() bool {
	return slices.ContainsFunc(c.running(), func(a host.AssignmentState) bool { return a.Exam })
}

// conceals tells whether an assignment's title and faults are kept off the room, which may be on the projector.
func (c *class) conceals(assignment int) bool {
	return assignment != 0 && c.state.Assignments[assignment-1].Exam && !slices.Contains(c.revealed, assignment)
}

// revealChoice shows or hides those of the running exams. The next exam is hidden again.
func (c *class) revealChoice() kit.Choice {
	hidden := slices.ContainsFunc(c.running(), func(a host.AssignmentState) bool { return c.conceals(a.ID) })
	return c.Choice(map[bool]string{true: "room.reveal", false: "room.conceal"}[hidden], func() {
		c.revealed = nil
		for _, a := range c.running() {
			if hidden {
				c.revealed = append(c.revealed, a.ID)
			}
		}
		c.Redraw(c.showRoom)
	})
}

func (c *class) runningTask() string {
	var titles []string
	for _, a := range c.running() {
		title := a.Title.In(c.T.Language())
		if c.conceals(a.ID) && a.Terms == nil { // the name of a blueprint is no lesson's
			title = c.T.T("room.exam")
		}
		if len(a.Items) > 1 {
			title = c.T.T("class.assign.chosen", text.String("title", title), text.Count("count", len(a.Items)))
		}
		titles = append(titles, title)
	}
	ofGroup := strings.TrimPrefix(c.state.Group+" · ", " · ")
	if titles == nil {
		return ofGroup + c.T.T("room.no-task")
	}
	return ofGroup + c.T.T("room.task", text.String("title", strings.Join(titles, "  |  ")))
}

// seatFault names the faults that a seat has met, or else those that await it.
func (c *class) seatFault(seat *host.SeatState) string {
	faults, last := seat.Status.Faults, c.lastResult(seat.ID)
	if seat.Scenario == nil && last != nil {
		faults.Met = last.Faults
	}
	switch {
	case seat.Scenario == nil && last == nil:
		return ""
	case c.conceals(seat.Assignment):
		return c.T.T("room.fault.hidden")
	case len(faults.Met) > 0:
		return c.faultNames(faults.Met)
	case len(faults.Coming) > 0:
		return c.T.T("room.fault.coming", text.String("faults", c.faultNames(faults.Coming)))
	default:
		return c.T.T("room.fault.none")
	}
}

func (c *class) faultNames(faults []engine.Fault) string {
	var names []string
	for _, f := range faults {
		if name := report.FaultName(f, c.T); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}
