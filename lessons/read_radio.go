package lessons

import (
	"strconv"

	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
	"bogenschnell/internal/yamlfile"
)

// standInTrain is the number on the radio of a train whose scenario gives it none.
const standInTrain = 99001

func readCoverage(p places, n *yamlfile.Node) line.Coverage {
	m := n.Map("from_km", "to_km")
	from, to := m.Get("from_km"), m.Get("to_km")
	var c line.Coverage
	if c.Begins = from != nil; c.Begins {
		c.From = p.read(from)
	}
	if c.Ends = to != nil; c.Ends {
		c.To = p.read(to)
	}
	if p.line != nil && from.Valid() && to.Valid() && c.To <= c.From {
		to.Complain("end-before-start")
	}
	return c
}

// readRadio finds the radio in order unless the file says otherwise: registered
// within GSM-R, and blank in a train that has yet to set off towards it.
func (r *scenarioReader) readRadio(n *yamlfile.Node, train string) {
	s, set := &r.setup, &r.setup.Radio
	m := n.Map("number", "registered", "others", "banking", "until_km", "deregister_later")
	if set.Train, _ = strconv.Atoi(train); !set.Own().Valid() {
		set.Train = standInTrain
	}
	for _, other := range m.Get("others").OneOrMore() {
		if set.Others = append(set.Others, other.Int(1, radio.HighestTrain)); set.Others[len(set.Others)-1] == set.Train {
			other.Complain("own-number")
		}
	}
	set.Exception = yamlfile.Choice(m.Get("deregister_later"), radio.Exceptions()...)
	if s.Line == nil {
		return
	}
	r.readBanking(m)

	switch number := m.Get("number"); {
	case number.Is("none"), number == nil && s.Speed == 0 && (s.Line.Radio.Before(s.Start) || set.Role == radio.AsBanker):
	case number == nil:
		set.Entered = set.Own()
	default:
		set.Entered = radio.Number{Train: number.Int(1, radio.HighestTrain), Function: set.Own().Function}
	}
	set.Registered = set.Entered == set.Own() && s.Line.Radio.Covers(s.Start)
	if registered := m.Get("registered"); registered != nil {
		if set.Registered = registered.Bool(); set.Registered && !set.Entered.Valid() {
			registered.Complain("registered-without-number")
		}
	}
}

func (r *scenarioReader) readBanking(m yamlfile.Map) {
	s := &r.setup
	if m.Get("banking") == nil && m.Get("until_km") == nil {
		return
	}
	role, until := m.Need("banking"), m.Need("until_km")
	s.Radio.Role, s.Radio.BankingUntil = yamlfile.Choice(role, radio.AsBanker, radio.AsBanked), r.places.read(until)
	switch covered := s.Line.Radio.Covers; {
	case s.Speed > 0:
		role.Complain("banking-but-moving")
	case until.Valid() && (s.Radio.BankingUntil <= s.Start || !covered(s.Start) || !covered(s.Radio.BankingUntil)):
		until.Complain("banking-off-radio")
	}
}
