package dispatch

import (
	"slices"

	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
)

// misheardBy is how far off the kilometre of a wrong read-back is.
const misheardBy line.Km = 3

// speak is the driver's turn.
func (u *Unit) speak(cmd Command, at Whereabouts) {
	c, l := &u.Call, Line{From: radio.Driver}
	u.spoken, u.spokenIn, u.replyAt = cmd, c.Stage, at.Time+replyTime
	switch cmd.Verb {
	case Dial:
		c.With, c.Draft, c.Topic, u.replyAt = cmd.Party, Report{To: cmd.Party}, "", at.Time+pickUpTime
		if !u.Reaches(cmd.Party) {
			u.replyAt = at.Time + giveUpTime
		}
	case Answer:
		l.Phrase, l.Place = TrainHere, at.Place
	case Locate:
		c.Draft.Km = cmd.Km
		l.Phrase, l.Report, l.Place = Reports, c.Draft, given(cmd, at)
		if c.Placed {
			l.Place = at.Place
		}
	case Right:
		l.Phrase = SaysRight
	case Wrong:
		l.Phrase, l.Report = Corrects, c.Draft
	case Repeat:
		l = u.repetition()
	case Ready:
		l.Phrase, l.Place = IsReady, given(cmd, at)
	case ReadBack:
		l.Phrase, l.Order = RepeatsOrder, c.Form.With(cmd.Slip)
	case SayAgain:
		l.Phrase = PleaseRepeat
	case Object:
		l.Phrase = StartAnew
	}
	if c.Stage = Waiting; l.Phrase != "" {
		u.hear(l)
	}
}

// given is the place as the driver gives it.
func given(cmd Command, at Whereabouts) Place { return Place{cmd.Km, at.Place.Signal} }

func (u *Unit) repetition() Line {
	l := Line{From: radio.Driver, Phrase: Repeats, Of: Prepare}
	switch u.Call.Stage {
	case Closing:
		l.Of = Concludes
	case Instructed:
		l.Of, l.Speed = u.told.Phrase, u.told.Speed
	}
	return l
}

// respond is the other side's turn.
func (u *Unit) respond(at Whereabouts) (o Outcome) {
	c, cmd := &u.Call, u.spoken
	if off := cmd.Km - at.Place.Km; cmd.NeedsKm() && (cmd.Verb != Locate || !c.Placed) && max(off, -off) > at.Leeway { // Ril 408.0056 2.3
		u.hear(Line{From: u.otherSide(), Phrase: PlaceDoubted})
		c.Stage = u.spokenIn
		return Outcome{Lapse: PlaceImplausible}
	}
	switch cmd.Verb {
	case Dial:
		u.pickUp(at)
	case Answer:
		u.say(CallsTrain)
		c.InVain = c.InVain && c.With != radio.Dispatcher
		u.proceed(at)
	case Locate, Wrong:
		o.Caught = cmd.Verb == Wrong && u.misheard
		u.readBack()
	case Right:
		o = u.confirmed()
	case Fetch, Acknowledge, Reject:
		o = u.workDigital(cmd, at)
	default:
		if u.spokenIn != Instructed {
			return u.workDictation(cmd, at)
		}
		if cmd.Verb == Repeat {
			u.say(SaysRight)
			o.Agreed = u.agree(u.told)
		} else if u.told.Phrase == Abort {
			u.breakOff()
			break
		}
		u.proceed(at)
	}
	return o
}

func (u *Unit) otherSide() radio.Party {
	if u.spoken.Verb == Fetch {
		return radio.Network
	}
	return u.Call.With
}

func (u *Unit) pickUp(at Whereabouts) {
	if c := &u.Call; u.Reaches(c.With) {
		c.Stage, c.InVain = AskTopic, c.InVain && c.With != radio.Dispatcher
		u.say(HereIs)
		return
	}
	u.FailToReach(u.Call.With)
	u.end(at)
}

// FailToReach notes a call that nobody took.
func (u *Unit) FailToReach(p radio.Party) {
	u.Call.InVain = u.Call.InVain || p == radio.Dispatcher && u.outOfContact
	u.hear(Line{From: radio.Network, Phrase: Unreachable})
}

func (u *Unit) readBack() {
	c := &u.Call
	heard := c.Draft
	if u.misheard, u.mishears = u.mishears, false; u.misheard {
		heard.Km += misheardBy
	}
	c.Stage = Checking
	u.hear(Line{From: c.With, Phrase: RepeatsReport, Report: heard})
}

func (u *Unit) confirmed() Outcome {
	c := &u.Call
	o := Outcome{Report: c.Draft}
	if u.misheard {
		o.Lapse, u.misheard = ConfirmedWrongly, false
	}
	if c.Stage = Deciding; c.Attended && c.With == radio.Dispatcher {
		c.Unanswered = true
		u.say(PleaseWait)
	}
	return o
}

// Reply answers a report. If the driver has hung up meanwhile, the one who answers rings him.
func (u *Unit) Reply(w Word, at Whereabouts) {
	c := &u.Call
	c.Unanswered = c.Unanswered && w.From != radio.Dispatcher
	if w.Phrase != Noted {
		u.Tell(w)
	}
	if c.Stage == Deciding && c.With == w.From {
		u.proceed(at)
	}
}

// Tell has someone give the driver an instruction, in the call that is going on or in one of his own.
// It takes the place of one that he has yet to get across.
func (u *Unit) Tell(w Word) {
	i := slices.IndexFunc(u.words[:], func(other Word) bool { return other.Phrase == "" || other.From == w.From })
	u.words[i] = w
	c := &u.Call
	c.MustWait = c.MustWait || w.Phrase == StayPut || w.Phrase == CallBeforeOff
}

// proceed goes on to the next thing that the other side has for the driver, or ends the call.
func (u *Unit) proceed(at Whereabouts) {
	c := &u.Call
	c.Form = Order{}
	switch i := slices.IndexFunc(u.words[:], func(w Word) bool { return w.From == c.With }); {
	case i >= 0:
		c.Stage, u.told = Instructed, u.words[i]
		u.hear(Line{From: c.With, Phrase: u.told.Phrase, Speed: u.told.Speed})
	case c.With == radio.Dispatcher && u.dictation() != nil && at.Standing:
		c.Stage = Preparing
		u.say(Prepare)
	default:
		u.say(Over)
		u.end(at)
		u.ringAt = at.Time + toneTime
	}
}

// agree lets an instruction hold. One that has been replaced since it was spoken does not.
func (u *Unit) agree(w Word) Phrase {
	if !u.forget(w) {
		return ""
	}
	switch c := &u.Call; w.Phrase {
	case Consents, MayGoOn, AnnouncesOrder:
		c.MustWait, c.Emergency = false, NoEmergency
	case NotConcerned:
		if c.Emergency == Alert {
			c.Emergency = NoEmergency
		}
	case Diagnosing, Diagnosed:
		c.Detained = w.Phrase == Diagnosing
	}
	return w.Phrase
}

// forget takes a word off those that have yet to be repeated, and reports whether it was among them.
func (u *Unit) forget(w Word) bool {
	i := slices.Index(u.words[:], w)
	if i >= 0 {
		copy(u.words[i:], u.words[i+1:])
		u.words[len(u.words)-1] = Word{}
	}
	return i >= 0
}

// Whole is a report that is made, read back and answered in no time. [Unit.Conclude] does the rest of that call.
func (u *Unit) Whole(r Report, w Word, at Whereabouts) {
	c := &u.Call
	if c.InVain = c.InVain && r.To != radio.Dispatcher; c.With == r.To {
		u.end(at)
	}
	u.hear(Line{From: radio.Driver, Phrase: Reports, Report: r, Place: at.Place})
	u.hear(Line{From: r.To, Phrase: RepeatsReport, Report: r})
	u.hear(Line{From: radio.Driver, Phrase: SaysRight})
	if u.hear(Line{From: r.To, Phrase: w.Phrase, Speed: w.Speed}); w.Phrase != Noted {
		u.Tell(w)
	}
}

// Conclude takes the next instruction or order that a party has for the driver as conveyed without a fault.
// It gives the zero Outcome when there is none left.
func (u *Unit) Conclude(p radio.Party, at Whereabouts) Outcome {
	if i := slices.IndexFunc(u.words[:], func(w Word) bool { return w.From == p }); i >= 0 {
		return Outcome{Agreed: u.agree(u.words[i])}
	}
	if d := &u.due[0]; d.Number != 0 && p == radio.Dispatcher && at.Standing {
		d.flaw = ""
		return Outcome{Order: u.validate(d, u.fill(d, at), at)}
	}
	return Outcome{}
}
