package cli

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
)

// classRequest is one line that `class host` reads.
type classRequest struct {
	Do string   `json:"do"`
	To []string `json:"to"` // names; absent for all

	Items    []string `json:"items"`
	Title    string   `json:"title"`
	Vehicle  string   `json:"vehicle"`
	Edition  int      `json:"edition"`
	Seed     *int64   `json:"seed"`
	OwnSeeds bool     `json:"own_seeds"`
	Exam     bool     `json:"exam"`
	Held     bool     `json:"held"`

	Fault       string       `json:"fault"`
	Curable     bool         `json:"curable"`
	Lamp        string       `json:"lamp"`
	Signal      string       `json:"signal"`
	Aspect      string       `json:"aspect"`
	Order       string       `json:"order"`
	Clear       string       `json:"clear"`
	Rail        string       `json:"rail"`
	Light       engine.Light `json:"light"`
	Visibility  units.Length `json:"visibility_m"`
	Km          *line.Km     `json:"km"`
	AtDataPoint bool         `json:"at_datapoint"`
	Dispatcher  string       `json:"dispatcher"`
	orderTerms

	Name     string `json:"name"`
	File     string `json:"file"`
	PassFail bool   `json:"pass_fail"`
	Moodle   bool   `json:"moodle"`
}

var classVerbs = []string{"assign", "start", "pause", "inject", "lock", "unlock", "remove", "readmit", "take-in", "export", "state", "end"}

// obeyRequests answers each line with one line. The end of the input ends nothing.
func (p *program) obeyRequests(class *host.Host, log *classLog, stop func()) {
	const longestLine = 64 << 10
	for lines := bufio.NewReaderSize(p.In, longestLine); ; {
		data, tooLong, err := lines.ReadLine()
		if err != nil {
			return
		}
		if len(bytes.TrimSpace(data)) == 0 {
			continue
		}
		var r classRequest
		var answer classEvent
		if tooLong {
			for err == nil && tooLong {
				_, tooLong, err = lines.ReadLine()
			}
			err = p.errorf("protocol.too-long")
		} else if r, err = p.readRequest(data); err == nil {
			answer, err = p.obey(class, r)
		}
		if answer.Event, answer.Do = "done", r.Do; err != nil {
			answer = classEvent{Event: "error", Do: r.Do, Error: report.Error(err, p.t)}
		}
		if log.print(answer); r.Do == "end" && class.State().Closed {
			stop()
			return
		}
	}
}

func (p *program) readRequest(data []byte) (r classRequest, err error) {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(&r)
	switch e, ofType := errors.AsType[*json.UnmarshalTypeError](err); {
	case !json.Valid(data) || ofType && e.Field == "":
		return r, p.errorf("protocol.not-json")
	case ofType:
		return r, p.errorf("cli.class.bad-value", text.String("key", strings.TrimPrefix(e.Field, "orderTerms.")))
	case err != nil:
		return r, p.errorf("cli.class.bad-key", text.String("key", strings.TrimPrefix(err.Error(), "json: unknown field ")))
	}
	return r, oneOf(p, "do", r.Do, classVerbs)
}

func oneOf[T ~string](p *program, key, given string, choices []T) error {
	if slices.Contains(choices, T(given)) {
		return nil
	}
	var names []string
	for _, choice := range choices {
		names = append(names, string(choice))
	}
	return p.errorf("protocol.not-choice", text.String("key", key), text.String("choices", strings.Join(names, ", ")))
}

func (p *program) obey(class *host.Host, r classRequest) (answer classEvent, err error) {
	state := class.State()
	switch r.Do {
	case "assign":
		answer.ID, err = p.assign(class, r)
	case "inject":
		answer.ID, err = p.inject(class, r)
	case "start":
		err = class.Start()
	case "pause":
		err = class.Pause()
	case "lock", "unlock":
		err = class.Lock(r.Do == "lock")
	case "remove", "readmit":
		among, do := state.Seats, class.Remove
		if r.Do == "readmit" {
			among, do = state.Removed, class.Readmit
		}
		var ids []string
		if ids, err = seatsNamed(among, []string{r.Name}); err == nil {
			err = do(ids[0])
		}
	case "take-in":
		err = takeIn(class, r.File)
	case "export":
		sheet := state.Sheet(r.PassFail)
		sheet.ForMoodle = r.Moodle
		err = sheet.Save(r.File, p.t)
	case "state":
		answer = p.describe(state)
	case "end":
		err = class.End()
	}
	return answer, err
}

// seatsNamed gives nil for nil, which is all.
func seatsNamed(seats []host.SeatState, names []string) ([]string, error) {
	ids := slices.Clone(names)
	for i, name := range names {
		at := slices.IndexFunc(seats, func(s host.SeatState) bool { return s.Name == name })
		if at < 0 {
			return nil, &wire.Error{Trouble: wire.NoSuchSeat, About: name}
		}
		ids[i] = seats[at].ID
	}
	return ids, nil
}

func takeIn(class *host.Host, file string) error {
	exported, err := store.OpenExport(file)
	if err != nil {
		return err
	}
	defer exported.Close()
	for run, err := range exported.Runs() {
		if err == nil {
			_, err = class.TakeIn([]*record.Run{run})
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (p *program) describe(state host.State) (e classEvent) {
	for _, s := range state.Seats {
		now := s.Status
		e.Seats = append(e.Seats, classSeat{s.Name, s.Connected, s.Activity, now.Time.Seconds(), float64(now.Km), float64(now.Speed), now.Paused, now.Mistakes,
			classCallOf(&s, p.t)})
	}
	for _, r := range state.Results {
		e.Results = append(e.Results, classResultOf(r, p.t))
	}
	return e
}
