package host

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/internal/classroom/export"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/lessons"
)

// State is the class at one moment. What it points to is shared, and must not be changed.
type State struct {
	Addresses []string // to show, the likeliest first; never empty, and it follows the network
	NoNetwork bool     // other computers are unlikely to reach any of them
	Code      string
	Started   time.Time
	Group     string // its name; empty for none
	Resumed   bool
	Locked    bool
	Paused    bool
	Held      bool // a seat or a late joiner waits for [Host.Start]
	Offline   bool // the training centre's server is out of reach
	Closed    bool

	Seats       []SeatState // in the order of joining
	Removed     []SeatState
	Assignments []AssignmentState
	Results     []grade.Result // in the order of arrival; it only grows
	Trouble     error          // the last failure in the background, such as a full disk
}

// Activity is what a seat is doing.
type Activity string

// The activities.
const (
	Idle     Activity = "idle"    // it has no assignment
	Waiting  Activity = "waiting" // for the start
	Ready    Activity = "ready"   // it has a task left, and is not driving
	Driving  Activity = "driving"
	Finished Activity = "finished"
)

// SeatState is one seat as the instructor sees it.
type SeatState struct {
	ID, Name  string
	Connected bool
	Activity  Activity

	Assignment  int // its present one, or 0
	Done, Tasks int // of that assignment

	Scenario *lessons.Scenario // nil unless it is driving
	Status   wire.Status       // the last that was heard

	Commands []Sent // the latest twenty, the newest last
}

// Mirror is the view of the watched seat.
type Mirror struct {
	Seat     string
	Run      string            // it changes with each new run
	Scenario *lessons.Scenario // nil until the first view has come
	View     engine.View
}

// Changed fires when [Host.State] has news: at once for a result or a
// new seat, and four times a second for the rest. It is for one listener.
func (h *Host) Changed() <-chan struct{} { return h.changed }

// Mirror gives the latest view of the watched seat. Call it in each frame.
func (h *Host) Mirror() Mirror {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.mirror
}

// State gives the class as it is now.
func (h *Host) State() State {
	h.mu.Lock()
	defer h.mu.Unlock()
	s := State{
		Addresses: h.addresses, NoNetwork: h.noNetwork, Started: h.class.Started, Group: h.groupName,
		Code: h.class.Identity.Code.String(), Resumed: h.resumed, Locked: h.class.Locked, Paused: h.class.Paused,
		Held: h.isHeld(h.class.ForAll), Offline: h.offline, Closed: h.ctx.Err() != nil,
		Seats: make([]SeatState, 0, len(h.members)), Results: slices.Clip(h.results), Trouble: h.trouble,
	}
	for _, a := range h.assignments {
		s.Assignments = append(s.Assignments, a.AssignmentState)
	}
	for _, m := range h.members {
		if m.Removed {
			s.Removed = append(s.Removed, h.stateOf(m))
		} else {
			s.Seats, s.Held = append(s.Seats, h.stateOf(m)), s.Held || h.isHeld(m.Assignment)
		}
	}
	return s
}

func (h *Host) isHeld(assignment int) bool {
	return assignment != 0 && h.assignments[assignment-1].Held
}

func (h *Host) stateOf(m *member) SeatState {
	const latestCommands = 20
	s := SeatState{
		ID: m.ID, Name: m.Name, Connected: m.online && h.ctx.Err() == nil, Assignment: m.Assignment,
		Scenario: h.filesOf(m, m.attempt).Scenario, Status: m.status,
	}
	if m.Assignment != 0 {
		s.Tasks = len(h.assignments[m.Assignment-1].Plan)
	}
	if d := m.deals[m.Assignment]; d != nil {
		s.Done = len(d.handedIn)
	}
	switch {
	case s.Scenario != nil:
		s.Activity = Driving
	case m.Assignment == 0:
		s.Activity = Idle
	case h.isHeld(m.Assignment):
		s.Activity = Waiting
	case s.Done < s.Tasks:
		s.Activity = Ready
	default:
		s.Activity = Finished
	}
	for _, sent := range m.commands[max(0, len(m.commands)-latestCommands):] {
		s.Commands = append(s.Commands, sent.Sent)
	}
	return s
}

// Sheet is the class's results, to export. A seat without one gets a row too.
func (s State) Sheet(passFail bool) export.Sheet {
	sheet := export.Sheet{Date: time.Now(), Results: s.Results, PassFail: passFail}
	if s.Closed {
		sheet.Date = s.Started.Local()
	}
	for _, seat := range s.Seats {
		sheet.Trainees = append(sheet.Trainees, seat.Name)
	}
	return sheet
}
