package driver_test

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/lessons"
	"bogenschnell/lessons/driver"
)

var (
	register   = radio.Command{Action: radio.Register}
	deregister = radio.Command{Action: radio.Deregister}
	hangUp     = radio.Command{Action: radio.HangUp}
)

func calling(p radio.Party) radio.Command   { return radio.Command{Action: radio.Call, Party: p} }
func saying(p radio.Phrase) radio.Command   { return radio.Command{Action: radio.Say, Phrase: p} }
func entering(n radio.Number) radio.Command { return radio.Command{Action: radio.Enter, Number: n} }

// unsettled is the finding for a lesson's fault of 1 (3) that is left as it is.
func (b *baseline) unsettled() string {
	return map[engine.Fault]string{
		engine.NumberTaken: "taken-unsettled", engine.NumberDropped: "dropped-unsettled", engine.NumberUnknown: "unknown-unsettled",
	}[b.fault.Fault]
}

// withoutAtRadio is what leaving out a step at the radio must bring. registered is how often the model has tried before.
func (b *baseline) withoutAtRadio(step driver.Step, p *plan, registered int) (want string, follows []string) {
	c, set := step.Command, &b.Setup.Radio
	switch {
	case c == deregister:
		return "deregister-missing", nil
	case c.Action == radio.Enter && set.Role == "" && registered == 0:
		return "number-not-entered", []string{"register-missing"}
	case c.Action == radio.Enter && registered > 0: // so the wrong number is tried twice in a row
		return "forced-unasked", []string{"number-wrong"}
	case c.Action == radio.Enter, c == register && b.fault.Fault != engine.NumberDropped && (registered == 0 || b.unsettled() == ""):
		return "register-missing", []string{"goal-missed"}
	case set.Role != "" && len(p.steps) == 1:
		return "goal-missed", nil // 2 (2) only allows adding the dispatcher again
	case set.Role != "":
		return "conference-missing", []string{"goal-missed"}
	case c.Phrase == radio.CheckNumber && !b.fault.Curable:
		return "", nil // nobody is there to hear it
	default:
		return b.unsettled(), nil
	}
}

// atRadio gives commands, each 3 s after the one before, from the first moment at which something holds.
func atRadio(when func(*engine.Snapshot) bool, commands ...radio.Command) hands {
	next := time.Duration(-1)
	return func(s *engine.Snapshot, _ *panel.Controls, run *lessons.Run) {
		if next < 0 && when(s) {
			next = s.Time
		}
		if next >= 0 && s.Time >= next && len(commands) > 0 {
			run.Radio(commands[0])
			commands, next = commands[1:], s.Time+3*time.Second
		}
	}
}

func radioSteps(commands ...radio.Command) (steps []driver.Step) {
	for _, c := range commands {
		steps = append(steps, driver.Step{Action: driver.WorkRadio, Command: c})
	}
	return steps
}

// instead replaces the first plan that holds a command.
func (b *baseline) instead(name, want string, of radio.Command, with ...radio.Command) []variation {
	i := slices.IndexFunc(b.plans, func(p plan) bool {
		return slices.ContainsFunc(p.steps, func(s driver.Step) bool { return s.Command == of })
	})
	if i < 0 {
		return nil
	}
	return []variation{{name: name, want: want, plan: i, revise: func([]driver.Step) []driver.Step { return radioSteps(with...) }}}
}

// after gives a command in the model's stead, so long after the model would have.
func (b *baseline) after(delay time.Duration, name, want string, c radio.Command) []variation {
	all := b.instead(name, want, c)
	for i := range all {
		at := b.plans[all[i].plan].at + delay
		all[i].hands = atRadio(func(s *engine.Snapshot) bool { return s.Time >= at }, c)
	}
	return all
}

// fromRadio has the slips at the radio that leave out no step of a plan, and its other lawful ways.
func (b *baseline) fromRadio() []variation {
	if b.Chapter != "radio" {
		return nil
	}
	everything := variation{name: "trying everything at the radio", fails: true, hands: func(s *engine.Snapshot, _ *panel.Controls, run *lessons.Run) {
		if choices := s.Radio.Choices(); s.Time%time.Second == 0 && choices != nil {
			run.Radio(choices[int(s.Time/time.Second)%len(choices)])
			run.Radio(deregister)
		}
	}}
	switch set := &b.Setup.Radio; {
	case set.Role != "":
		return append(b.inBanking(), everything)
	case b.Setup.Line.Radio.Beyond(b.Setup.End):
		return append(b.inDeregistering(), everything)
	default:
		return append(b.inRegistering(), everything)
	}
}

func (b *baseline) inRegistering() (all []variation) {
	own := b.Setup.Radio.Own()
	if b.Setup.Line.Radio.Before(b.Setup.Start) {
		all = append(all, variation{name: "registering early", want: "registered-early",
			hands: atRadio(func(s *engine.Snapshot) bool { return s.Speed > 0 }, register)})
	}
	if b.unsettled() == "" && b.Setup.Radio.Others == nil || b.fault.Fault == engine.NumberDropped && b.fault.Curable {
		all = slices.Concat(all, b.after(35*time.Second, "registering after 35 s", "", register),
			b.after(55*time.Second, "registering after 55 s", "registered-late", register))
	}
	if b.Setup.Radio.Others != nil {
		all = append(all, variation{name: "correcting the number unasked", hands: atRadio(always, entering(own))})
		all = append(all, b.instead("calling the rightful holder first", "", entering(own),
			calling(radio.Holder), saying(radio.CheckNumber), hangUp, entering(own), register)...)
	} else if wrong := b.instead("entering another number", "number-wrong", entering(own), entering(radio.Number{Train: 7, Function: radio.Leading})); wrong != nil {
		wrong[0].setup = func(s *engine.Setup) { s.Radio.Train = 7 }
		all = append(all, wrong...)
	}
	if i := slices.IndexFunc(b.plans, func(p plan) bool { return p.steps[0].Command.Action == radio.Call }); i >= 0 {
		all = append(all, variation{name: "typing the same number again first", plan: i,
			revise: func(steps []driver.Step) []driver.Step { return append(radioSteps(entering(own)), steps...) }})
	}
	control := calling(radio.Control)
	all = slices.Concat(all,
		b.instead("registering again at once", "forced-unasked", saying(radio.CheckNumber), register),
		b.instead("forcing without asking", "forced-unasked", saying(radio.HolderUnreachable), register, register),
		b.instead("taking the number back by force", "forced-unasked", saying(radio.DroppedAndTaken), register),
		b.instead("asking before calling the holder", "call-needless", saying(radio.CheckNumber),
			control, saying(radio.HolderUnreachable), hangUp, calling(radio.Holder), saying(radio.CheckNumber)),
		b.instead("calling the usurper first", "", saying(radio.DroppedAndTaken),
			calling(radio.Holder), saying(radio.CheckNumber), hangUp, control, saying(radio.DroppedAndTaken)),
		b.instead("trying once more", "", saying(radio.NumberUnknown), register, control, saying(radio.NumberUnknown)))
	for right, wrong := range map[radio.Phrase]radio.Phrase{
		radio.HolderUnreachable: radio.NumberUnknown, radio.DroppedAndTaken: radio.NumberUnknown, radio.NumberUnknown: radio.DroppedAndTaken,
	} {
		all = append(all, b.instead("saying the wrong thing first", "call-needless", saying(right), control, saying(wrong), saying(right))...)
	}
	return all
}

func (b *baseline) inDeregistering() []variation {
	end := b.Setup.Line.Radio.To
	all := []variation{
		{name: "deregistering early", want: "deregistered-early", eyes: func(v *engine.View) { v.Radio.Notice = radio.Registered },
			hands: atRadio(func(s *engine.Snapshot) bool { return s.Position > end-700 }, deregister)},
		{name: "deregistering at the very place", hands: atRadio(func(s *engine.Snapshot) bool { return s.Position >= end }, deregister)},
	}
	if b.Setup.Radio.Exception == "" {
		all = slices.Concat(all, b.after(20*time.Second, "deregistering after 20 s", "", deregister),
			b.after(40*time.Second, "deregistering after 40 s", "deregistered-late", deregister))
	}
	return all
}

func (b *baseline) inBanking() []variation {
	set := &b.Setup.Radio
	underWay := func(s *engine.Snapshot) bool { return s.Position > set.BankingUntil-500 }
	all := []variation{{name: "hanging up under way", want: "conference-left", hands: atRadio(underWay, hangUp)}}
	if set.Role == radio.AsBanked {
		return append(all, variation{name: "adding the Betriebszentrale", want: "conference-stranger",
			hands: atRadio(underWay, radio.Command{Action: radio.Add, Party: radio.Control})})
	}
	leading := radio.Number{Train: set.Train, Function: radio.Leading}
	return slices.Concat(all,
		[]variation{{name: "deregistering when it is over", hands: atRadio(func(s *engine.Snapshot) bool { return s.Radio.Role == "" }, deregister)}},
		b.instead("taking the leading driver's number", "forced-unasked", register, entering(leading), register, register),
		b.instead("only saying ready", "conference-missing", saying(radio.AskConference), calling(radio.Partner), saying(radio.ReadyToGo)),
		b.instead("saying ready first", "", saying(radio.AskConference), calling(radio.Partner), saying(radio.ReadyToGo), saying(radio.AskConference)))
}
