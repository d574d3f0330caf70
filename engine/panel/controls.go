package panel

import "bogenschnell/engine/units"

// Direction is a position of the direction switch (Richtungsschalter).
type Direction string

// In DirectionM the cab is switched on, but no direction is chosen.
const (
	DirectionR Direction = "R"
	Direction0 Direction = "0"
	DirectionM Direction = "M"
	DirectionV Direction = "V"
)

// Directions lists the positions in the order in which the switch passes them.
func Directions() []Direction { return []Direction{DirectionR, Direction0, DirectionM, DirectionV} }

// Country is a position of the TGV's country switch (Länderwahlschalter).
type Country string

// The countries that the TGV POS runs in.
const (
	Germany     Country = "D"
	France      Country = "F"
	Switzerland Country = "CH"
)

// Countries lists the positions in the order in which the switch passes them.
func Countries() []Country { return []Country{Germany, France, Switzerland} }

// Column is a speed column of the timetable.
type Column string

// Column2a holds the RS profile, Column2b the ES profile for tilting trains.
const (
	Column2a Column = "2a"
	Column2b Column = "2b"
)

// Key is a push button that acts while it is held.
type Key uint8

// The keys: Prüftaste, the softkey that confirms the test, the display key
// "St", Freitaste, Wachsam, Befehl and Sifa. KeyChangeCab stands for the walk
// to the other end of the train. The last four work the transition at a border:
// acknowledge it, release its braking, switch over by hand, and reset the unit.
const (
	KeyTest Key = iota
	KeyConfirm
	KeySt
	KeyFrei
	KeyWachsam
	KeyBefehl
	KeySifa
	KeyChangeCab
	KeyAcknowledge
	KeyRelease
	KeySwitchOver
	KeyReset
	keyCount
)

var keyNames = [keyCount]string{
	"test", "confirm", "st", "frei", "wachsam", "befehl", "sifa", "change_cab", "acknowledge", "release", "switch_over", "reset",
}

func (k Key) String() string { return keyNames[k] }

// AllKeys lists every key.
func AllKeys() []Key { return upTo(keyCount) }

// Pedal is the position of the Sifa's pedal.
type Pedal string

// With NoPedal, the Sifa is worked by [KeySifa] alone.
const (
	NoPedal   Pedal = ""
	PedalDown Pedal = "down"
	PedalUp   Pedal = "up"
)

// PedalAt is the position of a pedal that is down or not.
func PedalAt(down bool) Pedal {
	if down {
		return PedalDown
	}
	return PedalUp
}

// Controls is the position of everything that the driver can move.
type Controls struct {
	Power       float64 // 0 to 1
	Brake       float64 // 0 to 1; 1 is full service
	Emergency   bool
	Direction   Direction
	Battery     bool
	GNTBreaker  bool
	GNTIsolated bool
	PZBIsolated bool
	Keys        Set[Key] // those that are down
	Timetable   Column
	TrainData   TrainData // as entered; it is taken over at standstill
	SifaPedal   Pedal     `json:",omitzero"`

	// On a vehicle for two networks, but for PZBOff, which every vehicle has:
	ForeignIsolated    bool
	PZBOff, ForeignOff bool // the main switches
	Country            Country
}

// TrainData is what the driver enters from the brake sheet.
type TrainData struct {
	BrakePercent int          // Bremshundertstel, which select the PZB programme
	Length       units.Length // for a GNT that does not count the coupled units
}

// The bounds of what can be entered.
const (
	MostBrakePercent              = 300
	ShortestTrain    units.Length = 10
	LongestTrain     units.Length = 1000
)

// Plausible tells whether the data lie within those bounds.
func (d TrainData) Plausible() bool {
	return d.BrakePercent >= 1 && d.BrakePercent <= MostBrakePercent && d.Length >= ShortestTrain && d.Length <= LongestTrain
}
