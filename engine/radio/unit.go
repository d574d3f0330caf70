package radio

import (
	"slices"
	"time"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// How long the network and the others take (assumed).
const (
	registerTime = 2 * time.Second
	pickUpTime   = 2 * time.Second
	giveUpTime   = 8 * time.Second
	bankerCalls  = 6 * time.Second // after the start, and after a call has ended
	alertTime    = 2 * time.Second
)

// Unit is one cab radio.
type Unit struct {
	setup   *Setup
	network network

	now        time.Duration
	since      time.Duration // of the call's state
	registerAt time.Duration // when the network answers
	refused    bool          // the last thing done was a registration that found the number taken
	alert      bool
	alertUntil time.Duration

	status Status
}

// New makes a radio as the setup finds it.
func New(setup *Setup) *Unit {
	u := &Unit{setup: setup, network: newNetwork(setup)}
	u.status = Status{Entered: setup.Entered, Notice: Unregistered, Link: Idle, Role: setup.Role}
	if setup.Registered {
		u.status.Notice = Registered
	}
	return u
}

// Status is the present state.
func (u *Unit) Status() *Status { return &u.status }

// Sounds tells whether the radio rings, or calls attention to its display.
func (u *Unit) Sounds() bool {
	const ringEvery = 2 * alertTime
	return u.now < u.alertUntil || u.status.Link == Ringing && (u.now-u.since)%ringEvery < alertTime
}

// Allows tells whether a command can be given now. A number cannot be changed while it is in use.
func (s *Status) Allows(c Command) bool {
	if c.Action == Enter {
		return c.Number.Valid() && s.Link == Idle && s.Notice != Registered && s.Notice != Registering
	}
	return slices.Contains(s.Choices(), c)
}

// Do carries a command out, and reports whether it could be given.
func (u *Unit) Do(c Command) bool {
	s := &u.status
	if !s.Allows(c) {
		return false
	}
	u.refused = u.refused && c.Action == Register
	switch c.Action {
	case Enter:
		if c.Number != s.Entered { // the notice still holds for the same number
			s.Entered, s.Notice = c.Number, Unregistered
		}
	case Register:
		s.Notice, u.registerAt = Registering, u.now+registerTime
	case Deregister:
		s.Notice = Unregistered
	case Call:
		u.link(Calling, panel.SetOf(c.Party))
	case Answer:
		u.link(Talking, s.Parties)
		u.Hear(Line{From: Partner, Phrase: AskConference})
	case Say:
		u.Hear(Line{From: Driver, Phrase: c.Phrase})
		u.Hear(u.reply(c.Phrase))
	case Add:
		s.Parties.Add(c.Party)
		u.Hear(Line{From: c.Party, Phrase: Joined})
	case HangUp:
		u.link(Idle, 0)
	}
	return true
}

func (u *Unit) link(l Link, parties panel.Set[Party]) {
	u.status.Link, u.status.Parties, u.since = l, parties, u.now
}

// Hear adds a line to what has been said.
func (u *Unit) Hear(l Line) {
	s := &u.status
	copy(s.Recent[:], s.Recent[1:])
	s.Recent[len(s.Recent)-1] = l
	s.Said++
}

// Step advances to a time and a position.
func (u *Unit) Step(now time.Duration, x units.Length) {
	s := &u.status
	u.now = now
	if s.Notice == Registering && now >= u.registerAt {
		u.register()
	}
	if s.Role != "" && x >= u.setup.BankingUntil {
		if s.Role = ""; s.Parties.Has(Partner) {
			u.Hear(Line{From: Partner, Phrase: BankingOver})
			u.link(Idle, 0)
			u.alert = true
		}
	}
	switch {
	case s.Link == Calling:
		u.awaitPickUp()
	case s.Link == Idle && s.Role == AsBanked && now-u.since >= bankerCalls:
		u.link(Ringing, panel.SetOf(Partner))
	}
	if u.alert {
		u.alert, u.alertUntil = false, now+alertTime
	}
}

// register is the network's answer. The second try in a row forces the holder off (1 (3) 1).
func (u *Unit) register() {
	n, s := &u.network, &u.status
	own := s.Entered == u.setup.Own()
	switch held := n.held(s.Entered, own); {
	case own && n.unknown:
		s.Notice, u.alert = Unknown, true
	case held && !u.refused:
		s.Notice, u.alert, u.refused = Taken, true, true
	case held:
		n.forceOff(s.Entered, own)
		u.Hear(Line{From: Network, Phrase: ForcedOff})
		fallthrough
	default:
		s.Notice, u.refused = Registered, false
	}
}

func (u *Unit) awaitPickUp() {
	n, s := &u.network, &u.status
	own := s.Entered == u.setup.Own()
	silent := s.Parties.Has(Holder) && (!n.held(s.Entered, own) || own && n.holder == unreachable)
	switch waited := u.now - u.since; {
	case !silent && waited >= pickUpTime:
		u.link(Talking, s.Parties)
		u.Hear(Line{From: s.Parties.Members()[0], Phrase: Listening})
	case silent && waited >= giveUpTime:
		n.tried = n.tried || own && n.holder == unreachable
		u.link(Idle, 0)
		u.Hear(Line{From: Network, Phrase: NoAnswer})
	}
}
