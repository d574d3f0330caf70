package host

import (
	"slices"
	"strconv"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/journal"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/live"
)

// Sent is a command to one seat, and what came of it.
type Sent struct {
	ID       int
	Command  live.Command
	Answered bool
	Refusal  text.Local // empty if the run has taken it
}

type sentCommand struct {
	Sent
	Seat    string
	Attempt string        // empty if it never left the host
	Time    time.Duration // of the run, when it was taken
	Lapsed  bool          // the host closed it, so the seat's own answer may yet come with the run
}

func (s sentCommand) put() journal.Change {
	return commandEntries.Put(s.Seat+"/"+strconv.Itoa(s.ID), s)
}

// Inject sends a command to the runs that these seats are driving, or all for nil.
// Each seat's answer turns up in [SeatState.Commands], under the id that is given here.
func (h *Host) Inject(seats []string, c live.Command) (int, error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	chosen, err := h.membersByID(seats)
	if err != nil {
		return 0, err
	}
	h.lastCommandID++
	var changes []journal.Change
	for _, m := range chosen {
		s := sentCommand{Sent: Sent{ID: h.lastCommandID, Command: c}, Seat: m.ID}
		if refusal := m.cannotTakeCommand(); refusal != nil {
			s.Answered, s.Refusal = true, text.Everywhere(*refusal)
		} else {
			s.Attempt = m.attempt.ID
		}
		m.commands, changes = append(m.commands, s), append(changes, s.put())
	}
	h.ordersChanged(chosen...) // they leave once the lock is free, so after the journal has them
	return h.lastCommandID, h.writeJournal(changes...)
}

func (m *member) cannotTakeCommand() *text.Message {
	const mostOpen = 20
	open, inRun := 0, 0
	for _, s := range m.commands {
		if s.Attempt == m.attempt.ID {
			if inRun++; !s.Answered {
				open++
			}
		}
	}
	switch {
	case !m.online:
		return new(text.M("class.refusal.offline"))
	case m.attempt.ID == "":
		return new(text.M("class.refusal.not-driving"))
	case open >= mostOpen || inRun >= wire.MostCommands:
		return new(text.M("class.refusal.too-many"))
	default:
		return nil
	}
}

// recordOutcomes takes a seat's answers, and closes the commands for runs that it drives no more.
func (h *Host) recordOutcomes(m *member, driving string, outcomes []wire.Outcome) {
	for i := range m.commands {
		s := &m.commands[i]
		if s.Answered && !s.Lapsed {
			continue
		}
		if at := slices.IndexFunc(outcomes, func(o wire.Outcome) bool { return o.ID == s.ID }); at >= 0 {
			s.Time, s.Refusal, s.Lapsed = outcomes[at].Time, wire.Clip(outcomes[at].Refusal), false
		} else if s.Attempt != driving && !s.Lapsed {
			s.Refusal, s.Lapsed = text.Everywhere(text.M("class.refusal.not-driving")), true
		} else {
			continue
		}
		// A whole room answers at once, so this waits for the next tick and knock. After a kill, the seats answer again.
		s.Answered, h.revision = true, h.revision+1
		m.revision, h.changedSinceTick, h.pendingWrites = h.revision, true, append(h.pendingWrites, s.put())
	}
}
