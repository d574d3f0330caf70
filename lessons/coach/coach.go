// Package coach tells a trainee what to do next, and why a forced braking came.
//
// Its general advice fits any scenario. A lesson adds hints of its own.
package coach

import (
	"fmt"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/situation"
)

// Hint is a lesson's own advice. The first one whose condition holds is given
// when the coach has nothing to say, or even then if it is urgent.
type Hint struct {
	When   situation.Condition
	Urgent bool
	Text   text.Local
}

// Advice is one thing to say. It is comparable, so a screen need word it only
// when it changes. The zero Advice is silence.
type Advice struct {
	Pressing bool // it is about the next few seconds

	hint   *Hint
	key    string
	speed  units.Speed
	km     line.Km
	detail string // the key of a further text
	topic  dispatch.Topic
	seen   dispatch.Observation
	name   string // of a signal, station or country
	number radio.Number
}

// Say words the advice. Keys on the keyboard appear as {name}, for the cab to fill in.
func (a Advice) Say(t *text.Translator) string {
	switch {
	case a.hint != nil:
		return a.hint.Text.In(t.Language())
	case a.key == "":
		return ""
	}
	args := []text.Arg{text.Number("speed", a.speed, 0), text.Number("km", a.km, 1), text.String("name", a.name),
		text.Number("train", float64(a.number.Train), 0), text.String("function", fmt.Sprintf("%02d", a.number.Function))}
	if a.detail != "" {
		args = append(args, text.Nested("detail", a.detail))
	}
	if a.seen != "" {
		args = append(args, text.Nested("topic", "topic."+string(a.topic)), text.Nested("seen", "pick."+string(a.seen)))
	}
	return t.T("coach."+a.key, args...)
}

// Coach watches one run.
type Coach struct {
	setup    *engine.Setup
	hints    []Hint
	assessor *assess.Assessor
	braking  brakingMemory
}

// New makes a coach who asks the assessor what the rules demand.
func New(setup *engine.Setup, hints []Hint, assessor *assess.Assessor) *Coach {
	return &Coach{setup: setup, hints: hints, assessor: assessor}
}

// sources are the kinds of general advice, in the order in which they get the word.
var sources = [...]struct {
	advice   func(*Coach, *engine.Snapshot) Advice
	pressing bool
}{
	{(*Coach).onEmergency, true}, {(*Coach).onPZBKeys, true}, {(*Coach).onTransition, true}, {(*Coach).onGNT, true},
	{(*Coach).onDialogue, false}, {(*Coach).onMeasures, false}, {(*Coach).onCallsDue, false}, {(*Coach).onPZBDuties, false}, {(*Coach).onBorder, false}, {(*Coach).onStartUp, false},
	{(*Coach).onSpeed, true}, {(*Coach).onRoute, false}, {(*Coach).onRadio, false}, {(*Coach).onDuties, false},
}

// Advice is the most pressing thing to say now.
func (c *Coach) Advice(s *engine.Snapshot, h *situation.History) Advice {
	if a := c.hint(h, true); a != (Advice{}) {
		return a
	}
	for _, source := range sources {
		if a := source.advice(c, s); a != (Advice{}) {
			a.Pressing = source.pressing
			return a
		}
	}
	if a := c.hint(h, false); a != (Advice{}) {
		return a
	}
	if a := c.onLimits(s); a != (Advice{}) {
		return a
	}
	return c.onStandstill(s)
}

func (c *Coach) hint(h *situation.History, urgent bool) Advice {
	for i := range c.hints {
		if hint := &c.hints[i]; hint.Urgent == urgent && hint.When.Holds(h) {
			return Advice{hint: hint}
		}
	}
	return Advice{}
}
