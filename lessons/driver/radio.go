package driver

import (
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// beforeTheEnd is where the model deregisters under an exception, if it has not stood since "ZF-Ende".
const beforeTheEnd units.Length = 200

// cue is something at the radio that the model responds to once.
type cue uint8

const (
	cueEnter cue = iota
	cueRegister
	cueWrongNumber
	cueTaken
	cueNoAnswer
	cueAnswer // from the holder or the Betriebszentrale
	cueDropped
	cueDroppedAndTaken
	cueUnknown
	cueDeregister
	cueBanking
	cueDispatcherLeft
)

func atRadio(commands ...radio.Command) []step {
	plan := make([]step, len(commands))
	for i, c := range commands {
		plan[i] = step{action: workRadio, command: c}
	}
	return plan
}

var (
	register      = radio.Command{Action: radio.Register}
	deregister    = radio.Command{Action: radio.Deregister}
	hangUp        = radio.Command{Action: radio.HangUp}
	addDispatcher = radio.Command{Action: radio.Add, Party: radio.Dispatcher}
)

func calling(p radio.Party, say radio.Phrase) []step {
	return atRadio(radio.Command{Action: radio.Call, Party: p}, radio.Command{Action: radio.Say, Phrase: say})
}

// once tells whether a cue has come for the first time.
func (m *Model) once(c cue, holds bool) bool {
	if !holds || m.cues.Has(c) {
		return false
	}
	m.cues.Add(c)
	return true
}

func (m *Model) planForRadio() []step {
	r, set, coverage, x := &m.seen.Radio, &m.setup.Radio, m.setup.Line.Radio, m.seen.Position
	enter := radio.Command{Action: radio.Enter, Number: set.Own()}
	mayWait := set.Exception != "" && m.seen.Speed > 0 && x < m.setup.End-beforeTheEnd
	switch {
	case coverage.Beyond(x):
		if m.once(cueDeregister, r.Notice == radio.Registered && !mayWait) {
			return atRadio(deregister)
		}
		return nil
	case m.once(cueEnter, !r.Entered.Valid()):
		return atRadio(enter)
	case m.once(cueRegister, r.Notice == radio.Unregistered && coverage.Covers(x)):
		return atRadio(register)
	case m.once(cueWrongNumber, r.Entered != set.Own() && (r.Notice == radio.Taken || r.Notice == radio.Registered)):
		if r.Notice == radio.Registered {
			return atRadio(deregister, enter, register)
		}
		return atRadio(enter, register)
	}
	if plan := m.planForRegistration(r); plan != nil {
		return plan
	}
	return m.planForBanking(r)
}

// planForRegistration settles the faults of 1 (3).
func (m *Model) planForRegistration(r *radio.Status) []step {
	last := r.Last().Phrase
	taken := r.Notice == radio.Taken && r.Entered == m.setup.Radio.Own()
	switch {
	case m.once(cueDropped, r.Notice == radio.Dropped):
		return atRadio(register)
	case m.once(cueUnknown, r.Notice == radio.Unknown):
		return calling(radio.Control, radio.NumberUnknown)
	case m.once(cueDroppedAndTaken, taken && m.cues.Has(cueDropped)):
		return calling(radio.Control, radio.DroppedAndTaken)
	case m.once(cueTaken, taken && !m.cues.Has(cueDropped)):
		return calling(radio.Holder, radio.CheckNumber)
	case m.once(cueNoAnswer, last == radio.NoAnswer && m.cues.Has(cueTaken)):
		return calling(radio.Control, radio.HolderUnreachable)
	case m.once(cueAnswer, last == radio.MayForce):
		return atRadio(hangUp, register, register)
	case m.once(cueAnswer, last == radio.MyMistake || last == radio.RegisterAgain):
		return atRadio(hangUp, register)
	default:
		return nil
	}
}

func (m *Model) planForBanking(r *radio.Status) []step {
	switch {
	case m.once(cueBanking, r.Role == radio.AsBanker):
		return calling(radio.Partner, radio.AskConference)
	case m.once(cueBanking, r.Role == radio.AsBanked):
		return append(steps(awaitCall), atRadio(radio.Command{Action: radio.Answer}, addDispatcher)...)
	case m.once(cueDispatcherLeft, r.Role == radio.AsBanked && r.Last().Phrase == radio.Left):
		return atRadio(addDispatcher)
	default:
		return nil
	}
}

// radioSettled tells whether the network has answered all that was asked of it, and the model has seen so.
func (m *Model) radioSettled() bool {
	waits := func(r *radio.Status) bool { return r.Notice == radio.Registering || r.Link == radio.Calling }
	return !waits(&m.now.Radio) && !waits(&m.seen.Radio)
}
