package assess

import (
	"bogenschnell/engine"
	"bogenschnell/engine/radio"
)

// The measures at the radio.
const (
	EnterNumber   Measure = "enter-number"
	CorrectNumber Measure = "correct-number"
	DropNumber    Measure = "drop-number" // which is wrong
	Register      Measure = "register"
	RegisterTwice Measure = "register-twice"
	Deregister    Measure = "deregister"
	CallHolder    Measure = "call-holder"
	CallControl   Measure = "call-control"
	CallPartner   Measure = "call-partner"
	AwaitBanker   Measure = "await-banker"
	AnswerCall    Measure = "answer"
	AddDispatcher Measure = "add-dispatcher"
	Speak         Measure = "speak"
	HangUp        Measure = "hang-up"
	AwaitNetwork  Measure = "await-network"
)

// RadioDue gives the next thing to do at the radio.
func (a *Assessor) RadioDue(s *engine.Snapshot) Measure {
	j, r, setup := &a.radio, &s.Radio, a.log.setup
	switch {
	case r.Notice == radio.Registering || r.Link == radio.Calling:
		return AwaitNetwork
	case r.Link != radio.Idle:
		return a.dueInCall(r)
	case !r.Entered.Valid() && !setup.Line.Radio.Beyond(s.Position):
		return EnterNumber
	case r.Notice == radio.Registered && r.Entered != setup.Radio.Own():
		return DropNumber
	case j.tried && r.Entered != setup.Radio.Own():
		return CorrectNumber
	case (j.register.open || j.tried) && j.next != "":
		return j.next
	case j.register.open:
		return Register
	case j.deregister.open && (setup.Radio.Exception == "" || s.Speed == 0):
		return Deregister
	case r.Role == radio.AsBanker:
		return CallPartner
	case r.Role == radio.AsBanked:
		return AwaitBanker
	default:
		return ""
	}
}

func (a *Assessor) dueInCall(r *radio.Status) Measure {
	switch partner := r.Parties.Has(radio.Partner); {
	case r.Link == radio.Ringing:
		return AnswerCall
	case partner && r.Role == radio.AsBanked && !r.Conference():
		return AddDispatcher
	case r.Role == radio.AsBanker && partner && a.radio.register.open && !a.banking.moved:
		return HangUp // to register first
	case a.banking.standing:
		return ""
	case partner, r.Last().Phrase == radio.Listening && !r.Parties.Has(radio.Dispatcher) && a.radio.register.open:
		return Speak
	default:
		return HangUp
	}
}
