package zusi

import (
	"cmp"
	"math"
	"slices"
)

// Mapping says what a desk's notches and free controls mean. In Zusi, both belong to the vehicle.
type Mapping struct {
	Levers    map[LeverName]Lever `json:"levers"`
	Direction [4]int              `json:"direction"` // the notches of R, 0, M and V
	Free      map[string]int      `json:"free"`      // for each of [FreeFunctions], its "Fahrpultintern" control
}

// LeverName is one of Zusi's levers.
type LeverName string

// The levers. The cab has one brake, which follows the strongest of them.
const (
	PowerLever   LeverName = "power"
	BrakeValve   LeverName = "brake"
	DynamicBrake LeverName = "dynamic"
	DirectBrake  LeverName = "direct"
)

// LeverNames lists them.
func LeverNames() []LeverName { return []LeverName{PowerLever, BrakeValve, DynamicBrake, DirectBrake} }

// Lever holds the notches at which a lever does something fully. Each may lie on either side of Zero, and is nil if the lever has no such position.
type Lever struct {
	Zero      int  `json:"zero"`
	FullPower *int `json:"full_power,omitempty"`
	FullBrake *int `json:"full_brake,omitempty"`
	Emergency *int `json:"emergency,omitempty"`
}

// The bounds of a mapping.
const (
	HighestNotch = 1000
	FreeControls = 20
)

// FreeFunctions lists what Zusi has no command for, by the names of the cab's actions.
func FreeFunctions() []string {
	return []string{"test", "confirm", "st", "isolate-gnt", "breaker", "timetable", "battery", "emergency", "change_cab", "acknowledge", "release", "switch_over", "reset"}
}

// UsualMapping has the brake valve of the one desk whose notches are published.
func UsualMapping() Mapping {
	m := Mapping{
		Levers:    map[LeverName]Lever{PowerLever: {FullPower: new(10)}, BrakeValve: {Zero: 9, FullBrake: new(1), Emergency: new(0)}},
		Direction: [4]int{0, 1, 2, 3},
		Free:      map[string]int{},
	}
	for i, function := range FreeFunctions() {
		m.Free[function] = i + 1
	}
	return m
}

// Sound tells whether power and brake lie on different sides of Zero, and the emergency brake beyond the full one.
func (l Lever) Sound() bool {
	side := func(notch *int) int { return cmp.Compare(*cmp.Or(notch, &l.Zero), l.Zero) }
	switch {
	case slices.ContainsFunc([]*int{l.FullPower, l.FullBrake, l.Emergency}, func(n *int) bool { return n != nil && *n == l.Zero }):
		return false
	case side(l.FullPower)*side(l.FullBrake) > 0, side(l.FullPower)*side(l.Emergency) > 0:
		return false
	default:
		return l.FullBrake == nil || l.Emergency == nil || cmp.Compare(*l.Emergency, *l.FullBrake) == side(l.FullBrake)
	}
}

// demand is what a lever asks for.
type demand struct {
	power, brake float64
	emergency    bool
}

func (l Lever) at(notch int) demand {
	share := func(full *int) float64 {
		if full == nil || *full == l.Zero {
			return 0
		}
		return min(1, max(0, (float64(notch)-float64(l.Zero))/(float64(*full)-float64(l.Zero))))
	}
	return demand{share(l.FullPower), share(l.FullBrake), share(l.Emergency) == 1}
}

// next is the notch beside the one that comes closest to a demand.
func (l Lever) next(from demand, by int) int {
	ends := []int{l.Zero, *cmp.Or(l.FullPower, &l.Zero), *cmp.Or(l.FullBrake, &l.Zero), *cmp.Or(l.Emergency, &l.Zero)}
	lowest, highest := max(-HighestNotch, slices.Min(ends)), min(HighestNotch, slices.Max(ends))
	closest, least := 0, math.Inf(1)
	for notch := lowest; notch <= highest; notch++ {
		d := l.at(notch)
		distance := math.Abs(d.power-from.power) + math.Abs(d.brake-from.brake)
		if d.emergency != from.emergency {
			distance += 2
		}
		if distance < least || distance == least && by > 0 { // of notches that do the same, the last on the way
			closest, least = notch, distance
		}
	}
	return min(highest, max(lowest, closest+by))
}
