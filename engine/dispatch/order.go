// Package dispatch is the people at the other end of the radio: the Fahrdienstleiter, the
// Betriebszentrale and the operator. It holds the calls with them (Ril 408.0056) and the
// orders that they give (Ril 408.2411, 408.2412). All of it is plain, comparable data.
package dispatch

import (
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// Number is the number of a Befehl on the form 408.2411V01.
type Number int

// The orders that the dispatcher gives.
const (
	PassSignal  Number = 1  // item 1.10, with Signal
	GoOn        Number = 2  // item x.95, with the Signal that was passed, or else the place From
	Revocation  Number = 4  // item 4.10, with Revoked
	Restriction Number = 5  // item x.41, with Speed, From, To and Reason
	OnSight     Number = 6  // item 6.40, with From, To and Reason; and x.41 if Speed is set
	Further     Number = 95 // item 95.50, with Magnet and its place From, and the main Signal if it lies at one
)

// Magnet is what item 95.50 says of a PZB magnet.
type Magnet string

// Items 95.53 and 95.54.
const (
	AlwaysLive Magnet = "live"
	Dead       Magnet = "dead"
)

// Way is how an order reaches the driver. Each needs a train that stands.
type Way string

// An order that is Handed over is valid at once, and asks nothing of the driver.
const (
	Handed   Way = ""
	Dictated Way = "dictation"
	Digital  Way = "digital"
)

// Flaw is something that is wrong in an order, or in its read-back. The empty Flaw is none.
type Flaw string

// WrongSerial occurs only in a read-back.
const (
	WrongTrain  Flaw = "train"
	WrongPlace  Flaw = "place"
	WrongSignal Flaw = "signal"
	WrongSerial Flaw = "serial"
)

// Terms are what a scenario or an instructor says of an order, besides its kind.
type Terms struct {
	Speed    units.Speed  `json:",omitzero"`
	From, To units.Length `json:",omitzero"` // a magnet lies at From
	Reason   int          `json:",omitzero"` // "Grund Nr."; 0 for none
	By       Way          `json:",omitzero"`
	Flaw     Flaw         `json:",omitzero"` // the dispatcher's first try has this error, for the driver to catch
}

// Place is where a train is.
type Place struct {
	Km     line.Km
	Signal string `json:",omitzero"` // the name of the main signal that it stands in front of, if any
}

// Order is one filled form. The zero Order is none.
type Order struct {
	Number   Number
	Signal   string       // its name on the line
	Speed    units.Speed  // 0 for none
	From, To units.Length // positions on the line
	Reason   int
	Magnet   Magnet
	Revoked  Kennung `json:",omitzero"`

	Train  int   // field A
	Place  Place // field C
	Serial int   // the running number in the Kennung, field Z
	By     Way

	Valid bool          // it has been conveyed in full
	Time  time.Duration // of the run at which it became so: fields B and Y
	Done  bool          // it has been carried out, and is crossed through
}

// Kennung is what tells one order from all others of the same dispatcher.
type Kennung struct {
	Serial, Train int
	Digital       bool
}

// Kennung is field Z.
func (o *Order) Kennung() Kennung { return Kennung{o.Serial, o.Train, o.By == Digital} }

// InForce tells whether the order binds the driver.
func (o *Order) InForce() bool { return o.Valid && !o.Done }

// Items lists the items that are ticked, as the form numbers them.
func (o *Order) Items() []string {
	var items []string
	switch o.Number {
	case PassSignal:
		return []string{"1.10"}
	case GoOn:
		return []string{"x.95"}
	case Revocation:
		return []string{"4.10"}
	case Further:
		return []string{"95.50", map[Magnet]string{AlwaysLive: "95.53", Dead: "95.54"}[o.Magnet]}
	case OnSight:
		items = append(items, "6.40")
	}
	if o.Speed > 0 {
		items = append(items, "x.41")
	}
	if o.Reason > 0 {
		items = append(items, "x.95")
	}
	return items
}

// Orders are the valid orders in the cab, the oldest first. Unused places hold the zero Order.
// A digital order or a dictation that is under way is [Call.Form].
type Orders [6]Order

// Add lays an order out. Where there is no room, the oldest that is done makes way, or else the oldest.
func (all *Orders) Add(o Order) {
	gone := 0
	for i := len(all) - 1; i >= 0; i-- {
		if all[i].Done {
			gone = i
		}
	}
	for i := range all {
		if all[i].Number == 0 {
			all[i] = o
			return
		}
	}
	copy(all[gone:], all[gone+1:])
	all[len(all)-1] = o
}
