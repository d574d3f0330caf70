package cli

import (
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/speech"
)

// orderTerms are the keys of a [classRequest] that go with an order.
type orderTerms struct {
	By     dispatch.Way  `json:"by"`
	Error  dispatch.Flaw `json:"error"`
	Speed  units.Speed   `json:"speed"`
	Reason int           `json:"reason"`
	FromKm *line.Km      `json:"from_km"`
	ToKm   *line.Km      `json:"to_km"`
	AtKm   *line.Km      `json:"at_km"`
}

// orderOf takes the kilometres of an order as those of the line that the seats are on.
func (p *program) orderOf(r classRequest, seats []host.SeatState) (in engine.Injection, err error) {
	in = engine.Injection{Order: engine.Order(r.Order), Terms: dispatch.Terms{By: r.By, Flaw: r.Error, Speed: r.Speed, Reason: r.Reason}}
	stretch, magnet := in.Order == engine.KeepToSpeed || in.Order == engine.DriveOnSight, in.Order == engine.MagnetIsLive || in.Order == engine.MagnetIsDead
	if err := p.checkTerms(r, stretch, magnet); err != nil {
		return in, err
	}
	switch t := &in.Terms; {
	case magnet:
		t.From, err = p.positionOf("at_km", r.AtKm, seats)
	case stretch:
		if t.From, err = p.positionOf("from_km", r.FromKm, seats); err == nil {
			t.To, err = p.positionOf("to_km", r.ToKm, seats)
		}
		t.From, t.To = min(t.From, t.To), max(t.From, t.To)
	}
	return in, err
}

func (p *program) checkTerms(r classRequest, stretch, magnet bool) error {
	if err := oneOf(p, "order", r.Order, engine.OrderKinds()); err != nil {
		return err
	}
	written := engine.Order(r.Order) != engine.IsolateGNT
	for _, key := range []struct {
		name        string
		given, fits bool
	}{
		{"by", r.By != "", written}, {"error", r.Error != "", written}, {"speed", r.Speed != 0, stretch}, {"reason", r.Reason != 0, stretch},
		{"from_km", r.FromKm != nil, stretch}, {"to_km", r.ToKm != nil, stretch}, {"at_km", r.AtKm != nil, magnet},
	} {
		if key.given && !key.fits {
			return p.errorf("protocol.key-does-not-fit", text.String("key", key.name))
		}
	}
	if err := oneOf(p, "by", string(r.By), []dispatch.Way{dispatch.Dictated, dispatch.Digital}); r.By != "" && err != nil {
		return err
	}
	if r.Error == "" {
		return nil
	}
	return oneOf(p, "error", string(r.Error), []dispatch.Flaw{dispatch.WrongTrain, dispatch.WrongPlace, dispatch.WrongSignal})
}

func (p *program) positionOf(key string, km *line.Km, seats []host.SeatState) (units.Length, error) {
	seats = slices.DeleteFunc(slices.Clone(seats), func(s host.SeatState) bool { return s.Scenario == nil })
	if len(seats) == 0 {
		return 0, p.errorf("cli.class.one-line", text.String("key", key))
	}
	l := seats[0].Scenario.Setup.Line
	switch lowest, highest := min(l.From, l.To), max(l.From, l.To); {
	case slices.ContainsFunc(seats, func(s host.SeatState) bool {
		return s.Scenario.Setup.Line.From != l.From || s.Scenario.Setup.Line.To != l.To
	}):
		return 0, p.errorf("cli.class.one-line", text.String("key", key))
	case km == nil || *km < lowest || *km > highest:
		return 0, p.errorf("protocol.not-number", text.String("key", key), text.Number("lowest", lowest, -1), text.Number("highest", highest, -1))
	default:
		return l.Position(*km), nil
	}
}

// classCall is a seat's call, while the instructor is its dispatcher.
type classCall struct {
	Unanswered bool     `json:"unanswered"`
	Said       []string `json:"said"`
}

func classCallOf(s *host.SeatState, t *text.Translator) *classCall {
	call := &s.Status.Call
	if s.Scenario == nil || !call.Attended {
		return nil
	}
	words, c := speech.Words{Setup: &s.Scenario.Setup, T: t}, &classCall{Unanswered: call.Unanswered, Said: []string{}}
	for _, l := range call.Since(0) {
		c.Said = append(c.Said, words.Quoted(l))
	}
	return c
}
