package radio

import "bogenschnell/engine/panel"

// Phrase is something that can be said. Its wording is in the translations.
type Phrase string

// What the driver can say.
const (
	CheckNumber       Phrase = "check-number"       // to the holder
	HolderUnreachable Phrase = "holder-unreachable" // to the Betriebszentrale, as are the next two
	DroppedAndTaken   Phrase = "dropped-and-taken"
	NumberUnknown     Phrase = "number-unknown"
	AskConference     Phrase = "ask-conference" // from the banking engine
	ReadyToGo         Phrase = "ready-to-go"
	Report            Phrase = "report"
)

// What the others say.
const (
	Listening       Phrase = "listening"
	NoAnswer        Phrase = "no-answer"
	ForcedOff       Phrase = "forced-off" // the network has deregistered the holder
	MyMistake       Phrase = "my-mistake"
	MyNumber        Phrase = "my-number"
	CallHolderFirst Phrase = "call-holder-first"
	MayForce        Phrase = "may-force"
	RegisterAgain   Phrase = "register-again"
	CheckDisplay    Phrase = "check-display"
	ConferenceUp    Phrase = "conference-up"
	NotWithout      Phrase = "not-without"
	Joined          Phrase = "joined"
	Left            Phrase = "left"
	BankingOver     Phrase = "banking-over"

	// The answers to a report.
	Understood    Phrase = "understood"
	Queried       Phrase = "queried" // never said
	GoOn          Phrase = "go-on"
	SwitchOrLimit Phrase = "switch-or-limit"
	LeaveOff      Phrase = "leave-off"
	LeaveOffLimit Phrase = "leave-off-limit"
	LeaveOffAhead Phrase = "leave-off-ahead" // the limit holds from the border on

	// The Betriebszentrale's answers to a fault of the vehicle (Ril 408.2691 2 and 4, 408.2681 5).
	AwaitSecondPerson Phrase = "await-second-person"
	UseSubstitute     Phrase = "use-substitute"
	TimetableNotice   Phrase = "timetable-notice"

	// The answers to the report of a PZB braking (Ril 408.2651 3 (1)).
	Consent       Phrase = "consent"
	OrderToGoOn   Phrase = "order-to-go-on" // Befehl 2
	StopFirst     Phrase = "stop-first"
	AskDispatcher Phrase = "ask-dispatcher"
)

// Choices lists what the driver can do now, besides entering a number.
func (s *Status) Choices() []Command {
	switch {
	case s.Notice == Registering:
		return nil
	case s.Link == Ringing:
		return []Command{{Action: Answer}, {Action: HangUp}}
	case s.Link != Idle:
		return append(s.choicesInCall(), Command{Action: HangUp})
	}
	var choices []Command
	if s.Notice == Registered {
		choices = append(choices, Command{Action: Deregister})
	} else if s.Entered.Valid() {
		choices = append(choices, Command{Action: Register}, Command{Action: Call, Party: Holder})
	}
	if s.Role == AsBanker {
		choices = append(choices, Command{Action: Call, Party: Partner})
	}
	return append(choices, Command{Action: Call, Party: Control}, Command{Action: Call, Party: Dispatcher})
}

func (s *Status) choicesInCall() (choices []Command) {
	say := func(phrases ...Phrase) {
		for _, p := range phrases {
			choices = append(choices, Command{Action: Say, Phrase: p})
		}
	}
	switch {
	case s.Link != Talking:
	case s.Parties.Has(Partner) && s.Role == AsBanked:
		for _, p := range []Party{Control, Dispatcher} {
			if !s.Parties.Has(p) {
				choices = append(choices, Command{Action: Add, Party: p})
			}
		}
	case s.Parties == panel.SetOf(Partner):
		say(ReadyToGo, AskConference)
	case s.Parties == panel.SetOf(Holder):
		say(CheckNumber)
	case s.Parties == panel.SetOf(Control):
		say(HolderUnreachable, DroppedAndTaken, NumberUnknown)
	}
	return choices
}

// reply is the other side's answer to what the driver has said.
func (u *Unit) reply(p Phrase) Line {
	n, s := &u.network, &u.status
	own := s.Entered == u.setup.Own()
	switch {
	case p == CheckNumber && own && (n.holder == mistaken || !n.held(s.Entered, own)): // or he has said so before
		n.holder = nobody
		return Line{From: Holder, Phrase: MyMistake}
	case p == CheckNumber:
		return Line{From: Holder, Phrase: MyNumber}
	case p == AskConference:
		s.Parties.Add(Dispatcher)
		return Line{From: Partner, Phrase: ConferenceUp}
	case p == ReadyToGo:
		return Line{From: Partner, Phrase: NotWithout}
	case own:
		return Line{From: Control, Phrase: n.instruct(p, s.Notice)}
	default:
		return Line{From: Control, Phrase: CheckDisplay}
	}
}
