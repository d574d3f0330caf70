package protocol

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/internal/speech"
	"bogenschnell/lessons"
)

type state struct {
	T               float64           `json:"t"`
	Km              float64           `json:"km"`
	Speed           float64           `json:"speed"`
	BrakePipe       float64           `json:"brake_pipe"`
	Permitted       *float64          `json:"permitted"`
	GNTBrake        string            `json:"gnt_brake"`
	PZBBrake        bool              `json:"pzb_brake"`
	SifaBrake       bool              `json:"sifa_brake"`
	TransitionBrake bool              `json:"transition_brake"`
	TractionLocked  bool              `json:"traction_locked"`
	Lamps           map[string]string `json:"lamps"`
	Sounds          []string          `json:"sounds"`
	Messages        []string          `json:"messages"`
	Done            bool              `json:"done"`
	DisplayOn       bool              `json:"display_on"`
	RearCab         bool              `json:"rear_cab"`
	Signals         []signal          `json:"signals"`
	Clock           string            `json:"clock"`
	Delay           float64           `json:"delay"`
	Light           engine.Light      `json:"light"`
	Visibility      float64           `json:"visibility_m"`
	Rain            bool              `json:"rain"`
	WheelsSlip      bool              `json:"wheels_slip"`
	Order           engine.Order      `json:"order,omitempty"`
	Radio           radioState        `json:"radio"`
	Call            callState         `json:"call"`
	Orders          []order           `json:"orders"`
}

type signal struct {
	Name    string      `json:"name"`
	Distant bool        `json:"distant"`
	Km      float64     `json:"km"`
	Aspect  line.Aspect `json:"aspect"`

	Picture  line.Aspect `json:"picture,omitempty"`
	Speed    float64     `json:"speed,omitempty"`
	Repeater bool        `json:"repeater,omitempty"`
}

func signalOf(l *line.Line, seen engine.SeenSignal) signal {
	main := &l.Signals[seen.Signal]
	s := signal{Name: main.Name, Distant: seen.Distant, Km: round(l.Km(seen.At), 3), Aspect: seen.Aspect, Repeater: seen.Repeater}
	if seen.Picture != seen.Aspect {
		s.Picture = seen.Picture
	}
	if seen.Aspect == line.Slow {
		s.Speed = float64(main.Zs3)
	}
	return s
}

func stateOf(run *lessons.Run, sounded panel.Set[panel.Sound], t *text.Translator) state {
	s, setup := run.Snapshot(), &run.Scenario().Setup
	words := speech.Words{Setup: setup, T: t}
	st := state{
		T: round(s.Time.Seconds(), 2), Km: round(setup.Line.Km(s.Position), 6),
		Speed: round(s.Speed, 4), BrakePipe: round(s.BrakePipe, 3),
		GNTBrake: s.GNT.Brake.String(), PZBBrake: s.PZB.Braking != pzb.NoBraking, SifaBrake: s.SifaBrake,
		TransitionBrake: s.Border.Braking != border.NoTrouble, TractionLocked: s.TractionLocked,
		Radio: radioStateOf(&s.Radio, words),
		Lamps: map[string]string{}, Sounds: []string{}, Messages: []string{},
		Clock: engine.TimeOfDay(s.Clock).Format(time.TimeOnly), Delay: round(s.Delay.Seconds(), 0),
		Light: s.Weather.Light, Visibility: round(s.Weather.Visibility, 0), Rain: s.WetRail, WheelsSlip: s.SlipShown,
		Done: s.Done, DisplayOn: s.DisplayOn, RearCab: s.RearCab, Signals: []signal{}, Order: s.Orders.Latest,
	}
	st.Call, st.Orders = callStateOf(&s.View, words), ordersOf(&s.View, words)
	for _, seen := range s.Signals.All() {
		st.Signals = append(st.Signals, signalOf(setup.Line, seen))
	}
	if s.GNT.Phase != gnt.Off {
		st.Permitted = new(round(s.GNT.Permitted, 4))
	}
	for _, lamp := range setup.Vehicle.Lamps.Members() {
		st.Lamps[lamp.String()] = s.Lamps[lamp].String()
	}
	for _, sound := range sounded.Members() {
		st.Sounds = append(st.Sounds, sound.String())
	}
	for _, message := range s.Messages.Members() {
		st.Messages = append(st.Messages, t.T("message."+message.String()))
	}
	return st
}
