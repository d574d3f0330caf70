package dispatch

import (
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// Phrase is something that is said. Its wording is in the translations.
type Phrase string

// What opens, carries and ends a call (Ril 408.0056 2.1, 2.2, 2.6).
const (
	HereIs        Phrase = "here-is"    // the one who was called names his workplace
	TrainHere     Phrase = "train-here" // the driver who was called names train and place
	CallsTrain    Phrase = "calls-train"
	Reports       Phrase = "reports"
	RepeatsReport Phrase = "repeats-report"
	Corrects      Phrase = "corrects" // "Falsch, ich wiederhole", and the report
	Repeats       Phrase = "repeats"  // "Ich wiederhole", and the phrase Of
	SaysRight     Phrase = "right"
	PleaseRepeat  Phrase = "please-repeat"
	PleaseWait    Phrase = "please-wait"
	PlaceDoubted  Phrase = "place-doubted"
	Over          Phrase = "over"
	Unreachable   Phrase = "unreachable"
)

// The dictation of an order (Ril 408.2411A02), and the digital one (408.2412).
const (
	Prepare       Phrase = "prepare"
	IsReady       Phrase = "is-ready"
	Dictates      Phrase = "dictates"
	RepeatsOrder  Phrase = "repeats-order"
	CorrectsOrder Phrase = "corrects-order"
	Concludes     Phrase = "concludes"
	StartAnew     Phrase = "start-anew"
	Abort         Phrase = "abort" // from either side, and the other repeats it
	CodeSent      Phrase = "code-sent"
	CodeWrong     Phrase = "code-wrong"
	Acknowledged  Phrase = "acknowledged"
	Rejected      Phrase = "rejected"
)

// An emergency call (Ril 408.2581 3). None of it is repeated.
const (
	AlertSounds Phrase = "alert-sounds"
	Mayday      Phrase = "mayday"
)

// Answers and instructions, which the driver repeats, apart from Noted. The Betriebszentrale's are phrases of package radio.
const (
	Noted          = Phrase(radio.Understood)
	Consents       = Phrase(radio.Consent)
	AnnouncesOrder = Phrase(radio.OrderToGoOn)
	StopFirst      = Phrase(radio.StopFirst)

	MayGoOn        Phrase = "may-go-on"
	StayPut        Phrase = "stay-put"
	CallBeforeOff  Phrase = "call-before-leaving"
	SectionBusy    Phrase = "section-busy"
	DrawUp         Phrase = "draw-up"
	SignalComes    Phrase = "signal-comes"
	NotConcerned   Phrase = "not-concerned"
	TellDispatcher Phrase = "tell-dispatcher"
	KeepOnSight    Phrase = "keep-on-sight"
	OrderWasWrong  Phrase = "order-was-wrong"
	SendsAgain     Phrase = "sends-again"
	Diagnosing     Phrase = "diagnosing"
	Diagnosed      Phrase = "diagnosed"
)

// Word is an answer or an instruction that someone has for the driver.
type Word struct {
	From   radio.Party
	Phrase Phrase
	Speed  units.Speed
}

// IsAnswer tells whether the phrase is one that a [Word] can have.
func (p Phrase) IsAnswer() bool {
	switch p {
	case HereIs, TrainHere, CallsTrain, Reports, RepeatsReport, Corrects, Repeats, SaysRight, PleaseRepeat, PleaseWait, PlaceDoubted, Over, Unreachable,
		Prepare, IsReady, Dictates, RepeatsOrder, CorrectsOrder, Concludes, StartAnew, Abort, CodeSent, CodeWrong, Acknowledged, Rejected, AlertSounds, Mayday:
		return false
	default:
		return true
	}
}
