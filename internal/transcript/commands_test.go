package transcript

import (
	"strings"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

const longestWait = 30 * time.Minute

func (s *session) do(w []string) {
	switch w[0] {
	case "pass":
		place, speed := cut(w[1:], "at")
		if speed != nil {
			s.run.HoldSpeed(units.Speed(s.number(speed[0])))
		}
		s.until(s.arrived(place), s.step)
	case "speed":
		s.run.HoldSpeed(units.Speed(s.number(w[1])))
		s.step()
	case "free":
		s.run.FreeSpeed()
	case "wait":
		s.until(s.elapsed(w[1]), s.step)
	case "until":
		s.until(s.expected(w[1:]), s.step)
	case "model":
		s.modelDrives(w[1:])
	case "hold":
		s.hold(units.Speed(s.number(w[1])), s.over(w[2:]))
	case "stop":
		s.hold(0, func() bool { return s.run.Snapshot().Speed == 0 })
	case "press":
		s.set(w[1], "on")
		s.set(w[1], "off")
	case "test":
		s.set("test", "on")
		s.set("test", "off")
		s.until(func() bool { return s.run.Snapshot().GNT.Phase != gnt.Testing }, s.step)
		s.forget()
		s.step()
	case "set":
		s.set(w[1], w[2])
	case "inject":
		s.inject(w[1:])
	case "call":
		s.call(w[1:])
	case "radio":
		s.radio(w[1:])
	case "report":
		r := assess.Report{To: assess.Recipient(w[1]), About: engine.Fault(w[2]), HasKm: len(w) > 3}
		if r.HasKm {
			r.Km = line.Km(s.number(w[4]))
		}
		s.run.Report(r)
	default:
		s.Fatalf("%s: unknown command %q", s.place, w[0])
	}
}

func (s *session) radio(w []string) {
	var command radio.Command
	for _, c := range s.run.Snapshot().Radio.Choices() {
		if c.Name() == w[0] {
			command = c
		}
	}
	if w[0] == string(radio.Enter) {
		command = radio.Command{Action: radio.Enter, Number: radio.Number{Train: int(s.number(w[1])), Function: int(s.number(w[2]))}}
	}
	if !s.run.Radio(command) {
		s.Fatalf("%s: the radio does not offer %s", s.place, w[0])
	}
	s.step()
}

func (s *session) inject(w []string) {
	var in engine.Injection
	switch {
	case w[0] == "signal":
		in.Signal, in.Aspect = w[1], line.Aspect(w[2])
	case w[0] == "order":
		w = append(w, "", "")
		in.Order, in.Terms.By, in.Terms.Flaw = engine.Order(w[1]), dispatch.Way(w[2]), dispatch.Flaw(w[3])
	case w[0] == "dispatcher":
		in.Dispatcher = dispatch.Act(w[1])
	case w[0] == "rail":
		in.Rail = engine.Rail(w[1])
	case w[0] == string(engine.LampDark):
		in.Fault, in.Lamp = engine.LampDark, lampLabels[w[1]]
	default:
		in.Fault, in.Curable = engine.Fault(w[0]), len(w) > 1 && w[1] == "curable"
	}
	if refusal := s.run.Inject(in); refusal != "" {
		s.Fatalf("%s: %s", s.place, refusal)
	}
	s.step()
}

// over reads how long a command lasts: "to km 5", "to end", "for 10" or "until Ü steady".
func (s *session) over(w []string) func() bool {
	switch w[0] {
	case "to":
		return s.arrived(w[1:])
	case "for":
		return s.elapsed(w[1])
	case "until":
		return s.expected(w[1:])
	default:
		s.Fatalf("%s: want to, for or until, got %q", s.place, w[0])
		return nil
	}
}

// arrived reads "km 5" or "end".
func (s *session) arrived(w []string) func() bool {
	if w[0] == "end" {
		return func() bool { return s.run.Snapshot().Done }
	}
	place := s.run.Scenario().Setup.Line.Position(line.Km(s.number(w[1])))
	return func() bool { return s.run.Snapshot().Position >= place }
}

func (s *session) elapsed(seconds string) func() bool {
	end := s.run.Snapshot().Time + time.Duration(s.number(seconds)*1000)*time.Millisecond
	return func() bool { return s.run.Snapshot().Time >= end }
}

func (s *session) expected(w []string) func() bool {
	return func() bool {
		holds, _ := s.check(strings.Join(w, " "))
		return holds
	}
}

func (s *session) until(done func() bool, step func()) {
	for ticks := time.Duration(0); !done(); ticks += units.Tick {
		if ticks > longestWait {
			s.Fatalf("%s: this never comes about; the train is at km %s, at %s km/h", s.place, s.observe("km"), s.observe("speed"))
		}
		step()
	}
}

func (s *session) step() {
	s.run.Step(s.controls)
	s.listen()
}

func (s *session) listen() {
	snapshot := s.run.Snapshot()
	if snapshot.Sounds != 0 {
		for _, sound := range snapshot.Sounds.Members() {
			s.heard[sound]++
		}
	}
	s.lowestPipe = min(s.lowestPipe, snapshot.BrakePipe)
}

func (s *session) set(control, value string) {
	c := &s.controls
	switches := map[string]*bool{
		"battery": &c.Battery, "gnt_breaker": &c.GNTBreaker, "gnt_isolated": &c.GNTIsolated,
		"pzb_isolated": &c.PZBIsolated, "emergency": &c.Emergency,
	}
	switch {
	case switches[control] != nil:
		*switches[control] = value == "on"
	case control == "pzb_main":
		c.PZBOff = value == "off"
	case control == "power":
		c.Power = s.number(value)
	case control == "brake":
		c.Brake = s.number(value)
	case control == "brake_percent":
		c.TrainData.BrakePercent = int(s.number(value))
	case control == "train_length":
		c.TrainData.Length = units.Length(s.number(value))
	case control == "direction":
		c.Direction = panel.Direction(value)
	case control == "country":
		c.Country = panel.Country(value)
	case control == "sifa_pedal":
		c.SifaPedal = panel.Pedal(value)
	case control == "timetable":
		c.Timetable = panel.Column(value)
	default:
		key := named(s, control, panel.AllKeys())
		c.Keys &^= panel.SetOf(key)
		c.Keys.AddIf(value == "on", key)
	}
	s.step()
}
