package protocol

import (
	"slices"
	"strconv"

	"bogenschnell/engine"
	"bogenschnell/engine/radio"
	"bogenschnell/internal/speech"
)

type radioState struct {
	Number  string       `json:"number"`
	Notice  radio.Notice `json:"notice"`
	Link    radio.Link   `json:"link"`
	Parties []string     `json:"parties"`
	Choices []string     `json:"choices"`
	Said    []spoken     `json:"said"`
}

type spoken struct {
	From   string       `json:"from"`
	Phrase radio.Phrase `json:"phrase"`
	Text   string       `json:"text"`
}

func radioStateOf(s *radio.Status, w speech.Words) radioState {
	st := radioState{Notice: s.Notice, Link: s.Link, Parties: []string{}, Choices: choiceNames(s), Said: []spoken{}}
	if s.Entered.Valid() {
		st.Number = strconv.Itoa(s.Entered.Dialled())
	}
	for _, p := range s.Parties.Members() {
		st.Parties = append(st.Parties, p.String())
	}
	for _, l := range s.Since(0) {
		st.Said = append(st.Said, spoken{l.From.String(), l.Phrase, w.QuotedRadioLine(l)})
	}
	return st
}

func choiceNames(s *radio.Status) []string {
	names := []string{}
	if s.Allows(radio.Command{Action: radio.Enter, Number: radio.Number{Train: 1, Function: radio.Leading}}) {
		names = append(names, string(radio.Enter))
	}
	for _, c := range s.Choices() {
		names = append(names, c.Name())
	}
	return names
}

// parseRadio takes only what the radio offers in the state that the request meets.
func parseRadio(o object, s *engine.Snapshot) radio.Command {
	if !s.Controls.Battery {
		o.refuse("radio-off", "radio")
	}
	o.need("do")
	name := choice(o, "do", "", choiceNames(&s.Radio)...)
	if name == string(radio.Enter) {
		o.need("train")
		return radio.Command{Action: radio.Enter, Number: radio.Number{
			Train: o.whole("train", 0, radio.HighestTrain), Function: o.whole("function", radio.Leading, radio.HighestFunction),
		}}
	}
	for _, key := range []string{"train", "function"} {
		if o.has(key) {
			o.refuse("key-does-not-fit", o.path+key)
		}
	}
	choices := s.Radio.Choices()
	if i := slices.IndexFunc(choices, func(c radio.Command) bool { return c.Name() == name }); i >= 0 {
		return choices[i]
	}
	return radio.Command{}
}

// whole is a whole number from 1 up.
func (o object) whole(key string, fallback, highest int) int {
	v := o.number(key, float64(fallback), 1, float64(highest))
	if v != float64(int(v)) {
		o.refuse("not-whole", o.path+key)
	}
	return int(v)
}
