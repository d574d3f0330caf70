package cli

import (
	"encoding/json"
	"io"
	"sync"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/protocol"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
)

// classEvent is one line that `class host` prints.
type classEvent struct {
	Address string `json:"address,omitempty"`
	Code    string `json:"code,omitempty"`

	Event string `json:"event,omitempty"`
	Name  string `json:"name,omitempty"`
	Do    string `json:"do,omitempty"`
	ID    int    `json:"id,omitempty"` // of an assignment or a command
	Text  string `json:"text,omitempty"`
	Error string `json:"error,omitempty"`

	Result  *classResult  `json:"result,omitempty"`
	Seats   []classSeat   `json:"seats,omitempty"`
	Results []classResult `json:"results,omitempty"`
}

type classResult struct {
	ID      string `json:"id"`
	Trainee string `json:"trainee"`
	protocol.Result
	Marks grade.Marks `json:"marks"`
}

func classResultOf(r grade.Result, t *text.Translator) classResult {
	run := record.Run{Summary: r.Summary, Findings: r.Findings, Merits: r.Merits}
	return classResult{r.ID, r.Trainee, protocol.StoredResultOf(&run, t), append(grade.Marks{}, r.Marks...)}
}

type classSeat struct {
	Name      string        `json:"name"`
	Connected bool          `json:"connected"`
	Activity  host.Activity `json:"activity"`
	Seconds   float64       `json:"t"`
	Km        float64       `json:"km"`
	Speed     float64       `json:"speed"`
	Paused    bool          `json:"paused"`
	Mistakes  int           `json:"mistakes"`
	Call      *classCall    `json:"call,omitempty"`
}

// classLog prints how the class has changed.
type classLog struct {
	host *host.Host
	t    *text.Translator
	done chan struct{}

	mu  sync.Mutex
	out *json.Encoder

	seats     map[string]host.SeatState
	results   int
	address   string
	noNetwork bool
	offline   bool
	trouble   error
}

func newClassLog(out io.Writer, t *text.Translator, class *host.Host) *classLog {
	l := &classLog{host: class, t: t, done: make(chan struct{}), out: json.NewEncoder(out), seats: map[string]host.SeatState{}}
	l.out.SetEscapeHTML(false)
	return l
}

func (l *classLog) print(e classEvent) {
	l.mu.Lock()
	defer l.mu.Unlock()
	_ = l.out.Encode(e) // the class goes on without a reader
}

func (l *classLog) follow() {
	defer close(l.done)
	for range l.host.Changed() {
		state := l.host.State()
		if !state.Closed {
			l.compareAddress(state)
			l.compareSeats(state)
		}
		for ; l.results < len(state.Results); l.results++ {
			r := classResultOf(state.Results[l.results], l.t)
			l.print(classEvent{Event: "result", Name: r.Trainee, Result: &r})
		}
		if state.Offline != l.offline {
			l.offline = state.Offline
			l.print(classEvent{Event: map[bool]string{true: "offline", false: "online"}[l.offline]})
		}
		if state.Trouble != nil && (l.trouble == nil || state.Trouble.Error() != l.trouble.Error()) {
			l.trouble = state.Trouble
			l.print(classEvent{Event: "trouble", Text: report.Error(l.trouble, l.t)})
		}
		if state.Closed {
			return
		}
	}
}

// printAddress prints the first line.
func (l *classLog) printAddress(state host.State) {
	l.address = state.Addresses[0]
	l.print(classEvent{Address: l.address, Code: state.Code})
}

func (l *classLog) compareAddress(state host.State) {
	if state.Addresses[0] != l.address || l.noNetwork && !state.NoNetwork {
		l.address = state.Addresses[0]
		l.print(classEvent{Event: "address", Address: l.address, Code: state.Code})
	}
	if state.NoNetwork && !l.noNetwork {
		l.print(classEvent{Event: "no-network", Text: l.t.T("class.no-network")})
	}
	l.noNetwork = state.NoNetwork
}

func (l *classLog) compareSeats(state host.State) {
	gone := l.seats
	l.seats = map[string]host.SeatState{}
	for _, now := range state.Seats {
		before, known := gone[now.ID]
		if !known && !now.Connected {
			continue
		}
		delete(gone, now.ID)
		l.seats[now.ID] = now
		switch {
		case !known:
			l.print(classEvent{Event: "joined", Name: now.Name})
		case now.Connected != before.Connected:
			l.print(classEvent{Event: map[bool]string{true: "connected", false: "disconnected"}[now.Connected], Name: now.Name})
		}
		if now.Activity == host.Driving && now.Scenario != before.Scenario {
			l.print(classEvent{Event: "driving", Name: now.Name, Text: now.Scenario.Title.In(l.t.Language())})
		}
		l.compareCommands(before, now)
	}
	for _, seat := range gone {
		l.print(classEvent{Event: "left", Name: seat.Name})
	}
}

func (l *classLog) compareCommands(before, now host.SeatState) {
	told := map[int]bool{}
	for _, c := range before.Commands {
		told[c.ID] = c.Answered
	}
	for _, c := range now.Commands {
		if c.Answered && !told[c.ID] {
			l.print(classEvent{
				Event: map[bool]string{true: "injected", false: "refused"}[len(c.Refusal) == 0],
				Name:  now.Name, ID: c.ID, Text: c.Refusal.In(l.t.Language()),
			})
		}
	}
}
