package dispatch

import (
	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// Topic is a group of observations, such as "gnt". The engine has the table of both.
type Topic string

// Observation is something that a driver can see, hear or feel, such as "ue-flashed". It never names a cause.
type Observation string

// Measure is what the driver says that he has done, such as "stopped".
type Measure string

// Report is what a driver builds in a call.
type Report struct {
	To   radio.Party
	Seen Observation
	Did  Measure
	Km   line.Km // of the train, or of the event if the observation is one of a place
}

// Verb is a kind of [Command].
type Verb string

// What the driver can do. A report is Dial, PickTopic, PickSeen, PickDid, Locate, and Right.
const (
	Dial      Verb = "dial"    // a Party
	Answer    Verb = "answer"  // a call that rings: "Hier ist Zug …"
	HangUp    Verb = "hang-up" // in a dictation, with "Verfahren Befehlsübermittlung abbrechen"
	PickTopic Verb = "topic"
	PickSeen  Verb = "seen"
	PickDid   Verb = "did"
	Back      Verb = "back"  // undoes the last pick
	Locate    Verb = "place" // gives the Km and speaks the report. The choice holds the train's; in an exam the driver types it
	Right     Verb = "right" // to the other's read-back
	Wrong     Verb = "wrong"
	Repeat    Verb = "repeat"    // "Ich wiederhole: …", of an instruction or a fixed wording
	Ready     Verb = "ready"     // "Bereit für Verfahren Befehlsübermittlung", with the Km as for Locate
	ReadBack  Verb = "read-back" // the dictated order. Of three choices, two have a Slip
	SayAgain  Verb = "say-again" // "Bitte wiederholen"
	Object    Verb = "object"    // "Fehler, neues Verfahren Befehlsübermittlung vorbereiten"

	// The digital order (Ril 408.2412 2.4, 2.5).
	Fetch       Verb = "fetch" // with the Code of the text message, and the Km as for Locate
	MarkRead    Verb = "mark-read"
	Acknowledge Verb = "acknowledge"
	Reject      Verb = "reject"
)

// Command is one thing that the driver does in a call. The zero Command is none.
// Take one of the choices that the engine lists, and change nothing but Km and Code.
type Command struct {
	Verb  Verb
	Party radio.Party `json:",omitzero"`
	Pick  string      `json:",omitzero"` // a Topic, an Observation or a Measure
	Slip  Flaw        `json:",omitzero"`
	Km    line.Km     `json:",omitzero"`
	Code  int         `json:",omitzero"`
}

// NeedsKm tells whether the command gives a place.
func (c Command) NeedsKm() bool { return c.Verb == Locate || c.Verb == Ready || c.Verb == Fetch }

// Stage is how far a call has come.
type Stage string

// The stages. In Waiting the other side is about to speak, and the driver listens.
const (
	Idle         Stage = ""
	Ringing      Stage = "ringing"
	AskTopic     Stage = "topic"
	AskSeen      Stage = "seen"
	AskDid       Stage = "did"
	AskPlace     Stage = "place"
	Waiting      Stage = "waiting"
	Checking     Stage = "checking"      // the other has read the report back
	Deciding     Stage = "deciding"      // an instructor in the dispatcher's seat has yet to answer
	Instructed   Stage = "instructed"    // the driver is to repeat what he was told
	Preparing    Stage = "preparing"     // and so, "Verfahren Befehlsübermittlung vorbereiten"
	GettingReady Stage = "getting-ready" // he is to stop, and say that he is ready
	Dictating    Stage = "dictating"     // the form is filled, and he is to check it and read it back
	Closing      Stage = "closing"       // he is to repeat "Verfahren Befehlsübermittlung beendet"
	Reading      Stage = "reading"       // a digital order is open
	Deliberating Stage = "deliberating"  // and marked as read
)

// InDictation tells whether the procedure for an order has begun, and has yet to end.
func (s Stage) InDictation() bool {
	return s == Preparing || s == GettingReady || s == Dictating || s == Closing
}

// Line is one thing that was said, with the values that its wording needs.
type Line struct {
	From   radio.Party
	Phrase Phrase
	Of     Phrase      `json:",omitzero"` // what a read-back repeats
	Report Report      `json:",omitzero"`
	Place  Place       `json:",omitzero"`
	Speed  units.Speed `json:",omitzero"`
	Order  Order       `json:",omitzero"`
	Slip   Flaw        `json:",omitzero"` // what a correction is about
	Code   int         `json:",omitzero"`
}

// Emergency is what an emergency call has left in force (Ril 408.2581 3).
type Emergency string

// After an Alert the train runs on sight until the cause is cleared up. After a StopOrder it stands until the dispatcher consents.
const (
	NoEmergency Emergency = ""
	Alert       Emergency = "alert"
	StopOrder   Emergency = "stop"
)

// Call is all that the driver can see and hear of his calls. It lasts between two of them.
type Call struct {
	Stage    Stage
	With     radio.Party // the other side, unless Stage is Idle
	Draft    Report      // as far as it has been picked
	Topic    Topic       // likewise
	Placed   bool        // the report gives the kilometre of the event, not the train's
	Form     Order       // that is being dictated or read; not valid yet
	Code     int         // the access code of a digital order that waits to be fetched; 0 for none
	Rejected bool        // the driver has rejected a digital order, and has yet to say so

	Emergency  Emergency
	MustWait   bool // the dispatcher knows of the stop, and the train goes on only with his consent
	Detained   bool // the operator keeps the train standing
	InVain     bool // the dispatcher could not be reached, and has not been since
	Attended   bool // an instructor sits in the dispatcher's seat
	Unanswered bool // and has yet to answer the report in Draft

	Recent [4]Line // the newest last
	Said   int     // how many lines there have been
}

// Last is the newest line.
func (c *Call) Last() Line { return c.Recent[len(c.Recent)-1] }

// Since gives the lines that came after the first so many, as far as they are recent.
func (c *Call) Since(said int) []Line {
	return c.Recent[min(len(c.Recent), max(0, len(c.Recent)-(c.Said-said))):]
}
