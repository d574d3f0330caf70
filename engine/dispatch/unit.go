package dispatch

import (
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
)

// How long the others take (assumed).
const (
	pickUpTime = time.Second
	replyTime  = 600 * time.Millisecond
	giveUpTime = 5 * time.Second
	ringAgain  = 8 * time.Second // after a call that left something open
	toneTime   = 2 * time.Second
)

// Whereabouts is what both sides can know of the train.
type Whereabouts struct {
	Time     time.Duration
	Train    int
	Place    Place
	Leeway   line.Km // by which a place that the driver gives may be off
	Standing bool
	Powered  bool // the radio is
}

// Lapse is a mistake of the driver's in a call. The empty Lapse is none.
type Lapse string

// The lapses.
const (
	ConfirmedWrongly Lapse = "confirmed-wrongly" // "Richtig" to a wrong read-back
	PlaceImplausible Lapse = "place-implausible"
	FlawMissed       Lapse = "flaw-missed"      // he accepted an order with an error
	RejectionUntold  Lapse = "rejection-untold" // he rejected a digital order, and did not call
)

// Outcome is what has come of a call in one step. The zero Outcome is nothing.
type Outcome struct {
	Report Report // has been confirmed, and needs [Unit.Reply] unless an instructor answers it
	Agreed Phrase // this instruction has been repeated, and holds
	Order  Order  // has become valid
	Lapse  Lapse
	Caught bool // the driver has found the other's error
}

// Unit is the far end of the radio, and the state of the call. It can be copied.
type Unit struct {
	Call Call

	spoken    Command // what the driver said last, which is answered at replyAt
	spokenIn  Stage
	told      Word // what he is to repeat
	replyAt   time.Duration
	ringAt    time.Duration // not before this
	toneUntil time.Duration

	words [4]Word     // that have yet to be repeated, the oldest first
	due   [5]dueOrder // one place is kept for a Befehl 4

	serial       int
	mishears     bool
	misheard     bool // the read-back that awaits "Richtig" is wrong
	outOfContact bool // the dispatcher is
}

// Quiet tells whether a step would change nothing.
func (u *Unit) Quiet() bool {
	return u.Call.Stage == Idle && u.words[0].Phrase == "" && u.due[0].Number == 0
}

// Sounds tells whether the radio rings, or calls attention to a message.
func (u *Unit) Sounds(now time.Duration) bool {
	return now < u.toneUntil || u.Call.Stage == Ringing && (now-u.ringAt)%(2*toneTime) < toneTime
}

// Reaches tells whether a call to a party would get through.
func (u *Unit) Reaches(p radio.Party) bool { return p != radio.Dispatcher || !u.outOfContact }

// Step lets the others answer, ring, and hand orders over.
func (u *Unit) Step(at Whereabouts) Outcome {
	c := &u.Call
	switch {
	case c.Stage == Idle:
	case c.Stage == Reading || c.Stage == Deliberating:
		if !at.Standing {
			u.end(at)
		}
	case !at.Powered, c.Stage != Waiting && !u.Reaches(c.With), c.Stage == Ringing && u.caller(at) != c.With:
		u.end(at)
	case c.Stage == Waiting && at.Time >= u.replyAt:
		return u.respond(at)
	case c.Stage.InDictation() && u.dictation() == nil, (c.Stage == Dictating || c.Stage == Closing) && !at.Standing:
		u.breakOff()
	}
	if c.Stage == Idle && at.Powered && at.Time >= u.ringAt {
		if c.With = u.caller(at); c.With != radio.Driver {
			c.Stage, u.ringAt = Ringing, at.Time
		}
	}
	return u.deliver(at)
}

// caller is who has something to tell the driver, or else the driver.
func (u *Unit) caller(at Whereabouts) radio.Party {
	for _, w := range u.words {
		if w.Phrase != "" && u.Reaches(w.From) {
			return w.From
		}
	}
	if u.dictation() != nil && at.Standing && !u.outOfContact {
		return radio.Dispatcher
	}
	return radio.Driver
}

// Do carries out one of the [Call.Choices]. What is spoken is answered by a later step.
func (u *Unit) Do(cmd Command, at Whereabouts) {
	c := &u.Call
	switch cmd.Verb {
	case HangUp:
		if c.Stage.InDictation() {
			u.hear(Line{From: radio.Driver, Phrase: Abort})
			u.hear(Line{From: c.With, Phrase: Repeats, Of: Abort})
			u.hear(Line{From: radio.Driver, Phrase: SaysRight})
		}
		u.end(at)
	case PickTopic:
		c.Stage, c.Topic = AskSeen, Topic(cmd.Pick)
	case PickSeen:
		c.Stage, c.Draft.Seen = AskDid, Observation(cmd.Pick)
	case PickDid:
		c.Stage, c.Draft.Did = AskPlace, Measure(cmd.Pick)
	case Back:
		u.back()
	case MarkRead:
		c.Stage = Deliberating
	default:
		u.speak(cmd, at)
	}
}

// Shape adapts the report to the observation that has just been picked. One that is bare needs no measure.
// One that is placed gives the kilometre of the event, for which km is offered, instead of the train's.
func (u *Unit) Shape(bare, placed bool, km line.Km) {
	c := &u.Call
	if c.Placed, c.Draft.Km = placed, km; bare {
		c.Stage = AskPlace
	}
}

func (u *Unit) back() {
	switch c := &u.Call; {
	case c.Draft.Did != "":
		c.Stage, c.Draft.Did = AskDid, ""
	case c.Draft.Seen != "":
		c.Stage, c.Draft.Seen = AskSeen, ""
	default:
		c.Stage, c.Topic = AskTopic, ""
	}
}

// end closes the call. Whoever still has something to say will ring.
func (u *Unit) end(at Whereabouts) {
	c := &u.Call
	c.Stage, c.With, c.Form, u.ringAt = Idle, radio.Driver, Order{}, at.Time+ringAgain
}

func (u *Unit) hear(l Line) {
	c := &u.Call
	copy(c.Recent[:], c.Recent[1:])
	c.Recent[len(c.Recent)-1] = l
	c.Said++
}

func (u *Unit) say(p Phrase) { u.hear(Line{From: u.Call.With, Phrase: p}) }
