package assess

import (
	"bogenschnell/engine"
	"bogenschnell/engine/radio"
)

// The mistakes and the merit of banking, by the paragraph for the banked train.
var (
	conferenceMissing  = gsmr("conference-missing", "2 (2)")
	conferenceLeft     = gsmr("conference-left", "2 (2)")
	conferenceStranger = gsmr("conference-stranger", "2 (2)")
	conferenceKept     = gsmr("conference-kept", "2 (2)")
)

var bankersRule = radioRule("2 (1)")

// bankingJudge sees to it that a banked train sets off only within the conference, and keeps it.
// The dispatcher may leave it.
type bankingJudge struct {
	banking  bool
	standing bool // the conference has been set up, and the drivers are still in it
	moved    bool
	had      bool // it has stood at some time
	judged   bool // its present lack
	spoilt   bool
	stranger bool
}

func (j *bankingJudge) observe(log *findingLog, s *engine.Snapshot) {
	r := &s.Radio
	write := func(k kind, severity Severity) {
		if f := log.fault(k, severity, at(s)); log.setup.Radio.Role == radio.AsBanker {
			f.Rule = bankersRule
		}
		j.spoilt = true
	}
	if r.Role == "" {
		if j.banking && j.standing && !j.spoilt {
			write(conferenceKept, "")
		}
		j.banking = false
		return
	}
	j.standing = r.Conference() || j.standing && r.Link == radio.Talking
	j.banking, j.had, j.judged = true, j.had || j.standing, j.judged && !j.standing
	j.moved = j.moved || s.Speed > 0
	stranger := r.Parties.Has(radio.Partner) && r.Parties.Has(radio.Control)
	if stranger && !j.stranger {
		write(conferenceStranger, Critical)
	}
	j.stranger = stranger
	switch {
	case j.standing || j.judged || !j.moved:
	case j.had:
		write(conferenceLeft, Critical)
		j.judged = true
	default:
		write(conferenceMissing, Critical)
		j.judged = true
	}
}
