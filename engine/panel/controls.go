package panel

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
// "St", Freitaste, Wachsam, Befehl and Sifa.
const (
	KeyTest Key = iota
	KeyConfirm
	KeySt
	KeyFrei
	KeyWachsam
	KeyBefehl
	KeySifa
	keyCount
)

var keyNames = [keyCount]string{"test", "confirm", "st", "frei", "wachsam", "befehl", "sifa"}

func (k Key) String() string { return keyNames[k] }

// AllKeys lists every key.
func AllKeys() []Key { return upTo(keyCount) }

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
}
