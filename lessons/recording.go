package lessons

import (
	"encoding/json"
	"errors"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

// Recording is the seed of a run and all that was done to it. With the scenario,
// it gives the run again. It can be stored or sent as JSON.
type Recording struct{ inputs inputs }

// inputs is the stored form, so its names must stay. Each entry counts the
// steps that were made before it. The levers stand apart since they move most.
type inputs struct {
	Seed   uint64       `json:"seed,string"`
	Steps  int          `json:"steps"`
	Levers []leverMove  `json:"levers"`
	Desk   []deskChange `json:"desk"`
	Deeds  []deed       `json:"deeds"`
}

type leverMove struct {
	Step  int     `json:"step"`
	Power float64 `json:"power,omitempty"`
	Brake float64 `json:"brake,omitempty"`
}

type deskChange struct {
	Step     int            `json:"step"`
	Controls panel.Controls `json:"controls"` // with the levers at 0
}

// deed is one thing that was done between two steps.
type deed struct {
	Step      int               `json:"step"`
	Report    *assess.Report    `json:"report,omitempty"`
	Radio     *radio.Command    `json:"radio,omitempty"`
	Talk      *dispatch.Command `json:"talk,omitempty"`
	Inject    *engine.Injection `json:"inject,omitempty"`
	Withdraw  *engine.Injection `json:"withdraw,omitempty"`
	At        *units.Length     `json:"at,omitempty"` // of a planned injection
	HoldSpeed *units.Speed      `json:"hold_speed,omitempty"`
	FreeSpeed bool              `json:"free_speed,omitempty"`
}

func newRecording(setup *engine.Setup, seed uint64) Recording {
	const (
		metresPerMove = 3 // of a lever that is moved ten times a second
		mostMoves     = 1 << 15
		usualChanges  = 128
	)
	moves := min(mostMoves, int((setup.End-setup.Start)/metresPerMove))
	return Recording{inputs{Seed: seed, Levers: make([]leverMove, 0, moves), Desk: make([]deskChange, 0, usualChanges)}}
}

func (r *Recording) step(c panel.Controls) {
	in := &r.inputs
	if n := len(in.Levers); n == 0 || in.Levers[n-1].Power != c.Power || in.Levers[n-1].Brake != c.Brake {
		in.Levers = append(in.Levers, leverMove{in.Steps, c.Power, c.Brake})
	}
	c.Power, c.Brake = 0, 0
	if n := len(in.Desk); n == 0 || in.Desk[n-1].Controls != c {
		in.Desk = append(in.Desk, deskChange{in.Steps, c})
	}
	in.Steps++
}

func (r *Recording) note(d deed) {
	d.Step = r.inputs.Steps
	r.inputs.Deeds = append(r.inputs.Deeds, d)
}

// Recording gives the inputs of the run so far.
func (r *Run) Recording() Recording {
	in := r.recording.inputs
	in.Levers, in.Desk, in.Deeds = slices.Clone(in.Levers), slices.Clone(in.Desk), slices.Clone(in.Deeds)
	return Recording{in}
}

// Seed is what the run was started with.
func (r *Run) Seed() uint64 { return r.recording.Seed() }

// Seed is what the run was started with.
func (r Recording) Seed() uint64 { return r.inputs.Seed }

// Duration is how long the run lasted.
func (r Recording) Duration() time.Duration { return time.Duration(r.inputs.Steps) * units.Tick }

// MarshalJSON implements [json.Marshaler].
func (r Recording) MarshalJSON() ([]byte, error) { return json.Marshal(r.inputs) }

// UnmarshalJSON implements [json.Unmarshaler]. It refuses what no desk could have made.
func (r *Recording) UnmarshalJSON(data []byte) error {
	var in inputs
	if err := json.Unmarshal(data, &in); err != nil {
		return err
	}
	if !in.possible() {
		return errors.New("the recording holds impossible inputs")
	}
	r.inputs = in
	return nil
}

// mostSteps is a month of driving.
const mostSteps = int(31 * 24 * time.Hour / units.Tick)

func (in *inputs) possible() bool {
	return in.Steps >= 0 && in.Steps <= mostSteps &&
		allInOrder(in.Levers, in.Steps, func(m leverMove) (int, bool) {
			return m.Step, min(m.Power, m.Brake) >= 0 && max(m.Power, m.Brake) <= 1
		}) &&
		allInOrder(in.Desk, in.Steps, func(d deskChange) (int, bool) {
			return d.Step, slices.Contains(panel.Directions(), d.Controls.Direction) && d.Controls.TrainData.Plausible() &&
				slices.Contains([]panel.Pedal{panel.NoPedal, panel.PedalDown, panel.PedalUp}, d.Controls.SifaPedal)
		}) &&
		allInOrder(in.Deeds, in.Steps, func(d deed) (int, bool) { return d.Step, d.possible() })
}

func allInOrder[T leverMove | deskChange | deed](entries []T, steps int, check func(T) (step int, possible bool)) bool {
	before := 0
	for _, entry := range entries {
		step, possible := check(entry)
		if !possible || step < before || step > steps {
			return false
		}
		before = step
	}
	return true
}

func (d *deed) possible() bool {
	const fastest = 400
	switch {
	case d.Inject != nil:
		return int(d.Inject.Lamp) < len(panel.Lamps{})
	case d.Withdraw != nil:
		return d.At != nil
	case d.HoldSpeed != nil:
		return *d.HoldSpeed >= 0 && *d.HoldSpeed <= fastest
	case d.Report != nil:
		return slices.Contains(assess.Recipients(), d.Report.To) && slices.Contains(engine.Subjects(), d.Report.About)
	default:
		return true
	}
}
