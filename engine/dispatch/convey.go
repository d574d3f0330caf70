package dispatch

import (
	"slices"
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// tellWithin is how long the dispatcher waits for the call about a rejected order (assumed).
const tellWithin = time.Minute

// dueOrder is an order that has yet to reach the driver.
type dueOrder struct {
	Order
	flaw       Flaw
	mistakenAs string // the signal that a flaw names
	until      units.Length
	rejectedAt time.Duration // 0 unless the dispatcher waits to hear why
}

// Issue has the dispatcher give an order, unless the train passes a position first. Its first copy may have a flaw,
// which names another signal if it is one of signal or place. Issue reports whether there was room.
func (u *Unit) Issue(o Order, until units.Length, flaw Flaw, otherSignal string) bool {
	i := slices.IndexFunc(u.due[:len(u.due)-1], func(d dueOrder) bool { return d.Number == 0 || d.Order == o })
	if i >= 0 && u.due[i].Number == 0 {
		u.due[i] = dueOrder{Order: o, flaw: flaw, mistakenAs: otherSignal, until: until}
	}
	return i >= 0
}

// HasOrder tells whether an order has yet to reach the driver.
func (u *Unit) HasOrder() bool { return u.due[0].Number != 0 }

// DropPassed forgets the orders that come too late for a train at this position.
func (u *Unit) DropPassed(x units.Length) {
	for i := len(u.due) - 1; i >= 0; i-- {
		if d := &u.due[i]; d.Number != 0 && x > d.until {
			u.drop(d)
		}
	}
}

func (u *Unit) drop(d *dueOrder) {
	if d == u.next(Digital) {
		u.Call.Code, u.Call.Rejected = 0, false
	}
	for i := range u.due {
		if &u.due[i] == d {
			copy(u.due[i:], u.due[i+1:])
			u.due[len(u.due)-1] = dueOrder{}
		}
	}
}

// next is the oldest order that is to go this way, or nil.
func (u *Unit) next(by Way) *dueOrder {
	for i := range u.due {
		if d := &u.due[i]; d.Number != 0 && d.By == by {
			return d
		}
	}
	return nil
}

func (u *Unit) dictation() *dueOrder { return u.next(Dictated) }

// With is the order as it reads with a flaw of train, place or running number.
func (o Order) With(f Flaw) Order {
	const wrongTrainBy, wrongSerialBy, wrongPlaceBy = 20, 10, line.Km(2)
	switch f {
	case WrongTrain:
		o.Train += wrongTrainBy
	case WrongPlace:
		o.Place.Km += wrongPlaceBy
	case WrongSerial:
		o.Serial += wrongSerialBy
	}
	return o
}

// fill writes a new form. The running number goes on from one that the time and the train suggest.
func (u *Unit) fill(d *dueOrder, at Whereabouts) Order {
	const firstSerials = 80
	if u.serial == 0 {
		u.serial = (at.Train + int(at.Time/time.Second)) % firstSerials
	}
	u.serial++
	o := d.Order
	o.Train, o.Place, o.Serial = at.Train, at.Place, u.serial
	if d.flaw == WrongSignal {
		o.Signal = d.mistakenAs
	} else if d.flaw == WrongPlace && o.Place.Signal != "" {
		o.Place.Signal = d.mistakenAs
	}
	return o.With(d.flaw)
}

func (u *Unit) validate(d *dueOrder, form Order, at Whereabouts) Order {
	form.Valid, form.Time = true, at.Time
	u.drop(d)
	return form
}

// HandOver gives a train that stands the oldest order that needs no call. It gives the zero Outcome if there is none.
func (u *Unit) HandOver(at Whereabouts) Outcome {
	d := u.next(Handed)
	if d == nil || !at.Standing {
		return Outcome{}
	}
	u.toneUntil = at.Time + toneTime
	return Outcome{Order: u.validate(d, u.fill(d, at), at)}
}

// deliver hands an order over, or sends the access code of a digital one.
func (u *Unit) deliver(at Whereabouts) Outcome {
	c := &u.Call
	if o := u.HandOver(at); o.Order.Valid {
		return o
	}
	switch d := u.next(Digital); {
	case d == nil || u.due[0].Number == Revocation || c.Code != 0 || !at.Powered || u.outOfContact:
	case d.rejectedAt != 0 && at.Time > d.rejectedAt+tellWithin && c.Stage == Idle:
		u.Tell(Word{From: radio.Dispatcher, Phrase: u.HearOfRejection()})
		return Outcome{Lapse: RejectionUntold}
	case d.rejectedAt == 0 && c.Stage == Idle && u.words[0].Phrase == "":
		const lowest, codes, spread = 100_000, 900_000, 7919
		c.Code, u.toneUntil = lowest+(at.Train+int(at.Time/units.Tick))%codes*spread%codes, at.Time+toneTime
		u.hear(Line{From: radio.Network, Phrase: CodeSent, Code: c.Code})
	}
	return Outcome{}
}

// HearOfRejection is the dispatcher's answer to a driver who says that he has rejected a digital order.
func (u *Unit) HearOfRejection() Phrase {
	d := u.next(Digital)
	if d == nil || d.rejectedAt == 0 {
		return Noted
	}
	d.rejectedAt, u.Call.Rejected = 0, false
	return SendsAgain
}

// workDictation follows Ril 408.2411A02 2.
func (u *Unit) workDictation(cmd Command, at Whereabouts) (o Outcome) {
	c, d := &u.Call, u.dictation()
	switch {
	case d == nil, !at.Standing && u.spokenIn != Preparing:
		u.breakOff()
	case u.spokenIn == Preparing:
		c.Stage = GettingReady
		u.say(SaysRight)
	case cmd.Verb == Object:
		o.Caught, d.flaw, c.Stage, c.Form = d.flaw != "", "", GettingReady, Order{}
	case cmd.Verb == Ready:
		c.Form = u.fill(d, at)
		fallthrough
	case cmd.Verb == SayAgain:
		c.Stage = Dictating
		u.hear(Line{From: c.With, Phrase: Dictates, Order: c.Form})
	case cmd.Slip != "":
		c.Stage = Dictating
		u.hear(Line{From: c.With, Phrase: CorrectsOrder, Order: c.Form, Slip: cmd.Slip})
	case cmd.Verb == ReadBack:
		c.Stage, c.Form.Time = Closing, at.Time
		u.hear(Line{From: c.With, Phrase: Concludes, Order: c.Form})
	case d.flaw != "": // he notices at last, so that no wrong order ever holds
		o.Lapse, d.flaw, c.Stage, c.Form = FlawMissed, "", GettingReady, Order{}
		u.say(StartAnew)
	default:
		u.say(SaysRight)
		o.Order = u.validate(d, c.Form, Whereabouts{Time: c.Form.Time})
		u.proceed(at)
	}
	return o
}

// breakOff has the dispatcher end a dictation, since the train moves or the order comes too late.
func (u *Unit) breakOff() {
	u.Call.Stage, u.Call.Form, u.told = Instructed, Order{}, Word{From: radio.Dispatcher, Phrase: Abort}
	u.say(Abort)
}

// revoke puts a Befehl 4 ahead of all other orders (Ril 408.2412 2.6).
func (u *Unit) revoke(wrong *Order, until units.Length) {
	copy(u.due[1:], u.due[:])
	u.due[0] = dueOrder{Order: Order{Number: Revocation, Revoked: wrong.Kennung(), By: Dictated}, until: until}
	u.Tell(Word{From: radio.Dispatcher, Phrase: OrderWasWrong})
}

// workDigital follows Ril 408.2412 2.4 and 2.5.
func (u *Unit) workDigital(cmd Command, at Whereabouts) (o Outcome) {
	c, d, form := &u.Call, u.next(Digital), u.Call.Form
	u.end(at)
	u.ringAt = at.Time
	switch {
	case d == nil || !at.Standing:
	case cmd.Verb == Fetch && cmd.Code != c.Code:
		u.hear(Line{From: radio.Network, Phrase: CodeWrong, Code: c.Code})
	case cmd.Verb == Fetch:
		c.Stage, c.With, c.Form = Reading, radio.Network, u.fill(d, at)
	case cmd.Verb == Reject:
		o.Caught, d.flaw, d.rejectedAt, c.Code, c.Rejected = d.flaw != "", "", at.Time, 0, true
		u.hear(Line{From: radio.Network, Phrase: Rejected})
	case d.flaw != "":
		o.Lapse, d.flaw, c.Code = FlawMissed, "", 0
		u.revoke(&form, d.until)
	default:
		o.Order = u.validate(d, form, at)
		u.hear(Line{From: radio.Network, Phrase: Acknowledged})
	}
	return o
}
