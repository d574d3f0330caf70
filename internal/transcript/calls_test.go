package transcript

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/internal/speech"
)

// call makes choices in a call, one after the other, and listens to each answer. "km 3.5" after one gives its place.
func (s *session) call(w []string) {
	for i := 0; i < len(w); i++ {
		choices := s.run.CallChoices()
		k := slices.IndexFunc(choices, func(c dispatch.Command) bool { return c.Name() == w[i] })
		if k < 0 {
			s.Fatalf("%s: the call does not offer %s, but %v", s.place, w[i], choices)
		}
		if i+2 < len(w) && w[i+1] == "km" {
			choices[k].Km, i = line.Km(s.number(w[i+2])), i+2
		}
		s.run.Talk(choices[k])
		s.step()
		s.until(func() bool { return s.run.Snapshot().Call.Stage != dispatch.Waiting }, s.step)
	}
}

// observeCall gives what can be seen of calls and orders, and whether the subject is one of theirs.
func (s *session) observeCall(subject string) (string, bool) {
	now := s.run.Snapshot()
	words := speech.Words{Setup: &s.run.Scenario().Setup, T: text.In(text.German)}
	var numbers []string
	for _, o := range now.Orders.AtHand {
		if o.InForce() {
			numbers = append(numbers, strconv.Itoa(int(o.Number)))
		}
	}
	switch subject {
	case "stage":
		return cmp.Or(string(now.Call.Stage), "idle"), true
	case "spoken":
		return string(now.Call.Last().Phrase), true
	case "words":
		return words.Line(now.Call.Last()), true
	case "orders":
		return cmp.Or(strings.Join(numbers, " "), "none"), true
	default:
		return "", false
	}
}
