// Package radio is the GSM-R cab radio, with the little of the network that one
// train meets. Paragraphs are those of Ril 481.0205Z02.
package radio

import (
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// The bounds of a functional number, and the function codes of a leading driver
// and of the driver of a banking engine (2 (1)).
const (
	HighestTrain    = 99999
	HighestFunction = 99
	Leading         = 1
	Banking         = 5
)

// Number is a functional number. The zero Number is none.
type Number struct{ Train, Function int }

// Valid tells whether the radio takes the number.
func (n Number) Valid() bool {
	return n.Train >= 1 && n.Train <= HighestTrain && n.Function >= 1 && n.Function <= HighestFunction
}

// Dialled is the number as the network has it: 2, the train in five digits, and the function code.
func (n Number) Dialled() int { return 20_000_000 + n.Train*100 + n.Function }

// Role is the driver's part in banking. The empty Role is none.
type Role string

// The driver of the banking engine, and that of the train that it pushes.
const (
	AsBanker Role = "banker"
	AsBanked Role = "banked"
)

// Exception is a reason to deregister later than at "ZF-Ende" (1 (4)).
type Exception string

// Exceptions lists them all.
func Exceptions() []Exception {
	return []Exception{"end-of-run", "reversal", "change-of-vehicle", "shunting"}
}

// Setup is how a run finds the radio and the network.
type Setup struct {
	Train      int    // the train's number in the timetable
	Entered    Number // what stands in the radio
	Registered bool   // with that number
	Others     []int  // the numbers of other trains, which their drivers hold by right

	Role         Role
	BankingUntil units.Length
	Exception    Exception
}

// Own is the functional number that is right for this driver.
func (s *Setup) Own() Number {
	if s.Role == AsBanker {
		return Number{s.Train, Banking}
	}
	return Number{s.Train, Leading}
}

// Party is someone who can be in a call.
type Party uint8

// Control is the Betriebszentrale, or betriebsleitende Stelle; Operator the
// auftraggebende Stelle; Holder whoever has the number that stands in the radio;
// and Partner the other driver in banking. Network is its announcements.
const (
	Driver Party = iota
	Control
	Dispatcher
	Holder
	Partner
	Operator
	Network
)

func (p Party) String() string {
	return [...]string{"driver", "control", "dispatcher", "holder", "partner", "operator", "network"}[p]
}

// Action is a kind of [Command].
type Action string

// Add takes a party into the call, which makes it a conference.
const (
	Enter      Action = "enter"
	Register   Action = "register"
	Deregister Action = "deregister"
	Call       Action = "call"
	Answer     Action = "answer"
	Say        Action = "say"
	Add        Action = "add"
	HangUp     Action = "hang-up"
)

// Command is one thing that the driver does at the radio. The zero Command is none.
type Command struct {
	Action Action
	Number Number // to enter
	Party  Party  // to call or add
	Phrase Phrase // to say
}

// Name tells the commands apart, such as "call-control". It leaves out the number.
func (c Command) Name() string {
	switch c.Action {
	case Call, Add:
		return string(c.Action) + "-" + c.Party.String()
	case Say:
		return string(c.Action) + "-" + string(c.Phrase)
	default:
		return string(c.Action)
	}
}

// Notice is what the display says of the registration.
type Notice string

// Taken, Dropped and Unknown are the three faults of 1 (3).
const (
	Unregistered Notice = "unregistered"
	Registering  Notice = "registering"
	Registered   Notice = "registered"
	Taken        Notice = "taken"
	Dropped      Notice = "dropped"
	Unknown      Notice = "unknown"
)

// Link is the state of the call.
type Link string

// The states. Ringing is a call that comes in, Calling one that goes out.
const (
	Idle    Link = "idle"
	Ringing Link = "ringing"
	Calling Link = "calling"
	Talking Link = "talking"
)

// Line is one thing that was said.
type Line struct {
	From   Party
	Phrase Phrase
	About  string      // the fault, in a report and its answer
	Km     line.Km     // likewise,
	HasKm  bool        // if it was given
	Speed  units.Speed // in an instruction
}

// Status is all that the driver can see and hear of the radio.
type Status struct {
	Entered Number
	Notice  Notice
	Link    Link
	Parties panel.Set[Party] // in the call, besides the driver
	Role    Role             // while the banking lasts

	Recent [4]Line // the newest last
	Said   int     // how many lines there have been
}

// Last is the newest line.
func (s *Status) Last() Line { return s.Recent[len(s.Recent)-1] }

// Since gives the lines that came after the first so many, as far as they are recent.
func (s *Status) Since(said int) []Line { return s.Recent[max(0, len(s.Recent)-(s.Said-said)):] }

// Conference tells whether the call is that of both drivers and the dispatcher (2 (2)).
func (s *Status) Conference() bool {
	return s.Link == Talking && s.Parties.Has(Partner) && s.Parties.Has(Dispatcher)
}
