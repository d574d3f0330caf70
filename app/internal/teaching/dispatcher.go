package teaching

import (
	"slices"
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/internal/speech"
)

// dispatcherSeat is the dialog in which an instructor plays the dispatcher of one train, at the console or in a class.
// All that he does there is an injection, and so is recorded.
type dispatcherSeat struct {
	*kit.Pane
	*kit.Dialog
	words speech.Words
	send  func(engine.Injection)

	log      *speech.Log
	silence  string // the key of what stands in place of the calls while there are none
	attended bool
	state    *look.Label
	note     *look.Label
	talk     *kit.Slot
	toggle   *kit.Button
	answers  []*kit.Button // that need a report which waits
}

const seatWidth, seatHeight, talkWidth = 1280, 700, 740

var (
	answerActs = []dispatch.Act{dispatch.AsUsual, dispatch.AskBack}
	otherActs  = []dispatch.Act{dispatch.Consent, dispatch.Hold, dispatch.Mishear, dispatch.EmergencyCall, dispatch.OrderStop, dispatch.AllClear}
)

func newDispatcherSeat(p *kit.Pane, title string, setup *engine.Setup, here func() units.Length, log *speech.Log, send func(engine.Injection)) *dispatcherSeat {
	s := &dispatcherSeat{Pane: p, Dialog: p.NewDialog(title, seatWidth, seatHeight), words: speech.Words{Setup: setup, T: p.T}, send: send, log: log,
		silence: "cab.radio.quiet"}
	b := s.Board
	s.state = b.Label(look.At(24, 56, talkWidth, 26), "", kit.Bold)
	b.Rect(look.At(24, 86, talkWidth, 340), kit.Colours.Well, 8)
	s.talk = kit.NewSlot(b, look.At(36, 94, talkWidth-24, 326))
	s.toggle = s.Button(b, look.At(24, 440, 241, 42), s.words.Act(dispatch.TakeSeat), func() {
		s.act(map[bool]dispatch.Act{false: dispatch.TakeSeat, true: dispatch.LeaveSeat}[s.attended])
	})
	s.answers = s.Row(b, look.At(273, 440, talkWidth-249, 42), s.choices(answerActs)...)
	s.Grid(b, look.At(24, 490, talkWidth, 92), 3, s.choices(otherActs)...)
	b.Label(look.At(24, 588, talkWidth, 42), s.T.T("dispatcher.how"), kit.Aside)
	(&orderPad{Pane: p, setup: setup, here: here, send: send, complain: func(words string) { s.say(words, false) }}).put(b, talkWidth+56, 56)
	s.note = b.Label(look.At(24, seatHeight-60, seatWidth-230, 42), "", kit.Alert)
	s.Row(b, look.At(seatWidth-184, seatHeight-60, 160, 42), s.Choice("button.close", s.Close))
	s.showTalk()
	return s
}

func (s *dispatcherSeat) act(a dispatch.Act) { s.send(engine.Injection{Dispatcher: a}) }

func (s *dispatcherSeat) choices(acts []dispatch.Act) (choices []kit.Choice) {
	for _, a := range acts {
		choices = append(choices, kit.Choice{Label: s.words.Act(a), Do: func() { s.act(a) }})
	}
	return choices
}

func (s *dispatcherSeat) say(words string, done bool) { s.note.SetStyled(words, outcomeStyle(done)) }

// follow shows the call as it stands at a moment of the run.
func (s *dispatcherSeat) follow(call *dispatch.Call, now time.Duration) {
	s.attended = call.Attended
	s.toggle.Chosen(!s.attended).SetLabel(s.words.Act(map[bool]dispatch.Act{false: dispatch.TakeSeat, true: dispatch.LeaveSeat}[s.attended]))
	unless := map[bool]string{false: s.T.T("why.no-report")}
	s.answers[0].Chosen(call.Unanswered).GreyedBecause(unless[call.Unanswered])
	s.answers[1].GreyedBecause(unless[call.Unanswered && call.Stage == dispatch.Deciding])
	s.state.SetStyled(s.T.T("dispatcher.state."+seatState(call)), look.Style{Size: 16, Bold: true, Ink: map[bool]look.Shade{true: kit.Colours.Warning, false: kit.Colours.Text}[call.Unanswered]})
	if s.log.Follow(call, now) {
		s.showTalk()
	}
}

func seatState(call *dispatch.Call) string {
	switch {
	case call.Unanswered:
		return "unanswered"
	case call.Stage == dispatch.Ringing:
		return "ringing"
	case call.Stage != dispatch.Idle && call.With == radio.Dispatcher:
		return "talking"
	case call.MustWait:
		return "waits"
	case call.Attended:
		return "seated"
	default:
		return "program"
	}
}

// showTalk has as many of the newest lines as fit.
func (s *dispatcherSeat) showTalk() {
	box, said := look.At(0, 0, talkWidth-24, 326), slices.Concat(s.log.Calls...)
	first := len(said)
	for first > 0 && parts.CallHeight(box.W, s.words, said[first-1:]) <= box.H {
		first--
	}
	s.talk.Fill(func(b *look.Board) {
		if parts.PutCall(b, box, s.words, said[first:]); len(said) == 0 {
			b.Label(box, s.T.T(s.silence), kit.Aside.Centred())
		}
	})
}
