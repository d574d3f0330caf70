package line

import (
	"cmp"
	"slices"

	"bogenschnell/engine/units"
)

// announcingDistance is how far an Lf 6 stands ahead of its Lf 7 (assumed).
const announcingDistance units.Length = 1000

// BoardKind is the signal that a speed board shows.
type BoardKind string

// Lf6 announces a lower permanent speed, and Lf7 marks where a speed begins.
const (
	Lf6 BoardKind = "Lf 6"
	Lf7 BoardKind = "Lf 7"
)

// Board is a speed board. Boards show the RS profile; ES speeds have none.
type Board struct {
	At    units.Length
	Kind  BoardKind
	Speed units.Speed
}

// Frequency is the tuning of a PZB magnet, in Hz.
type Frequency int

// The three frequencies of the PZB.
const (
	Hz500  Frequency = 500
	Hz1000 Frequency = 1000
	Hz2000 Frequency = 2000
)

// Magnet is a PZB track magnet.
type Magnet struct {
	At                   units.Length
	Hz                   Frequency
	PermanentRestriction bool        // the GNT suppresses it under ES
	ActsAbove            units.Speed // a slower train passes unaffected
}

func layBoards(rs Profile) []Board {
	var boards []Board
	for i := 1; i < len(rs); i++ {
		boards = append(boards, Board{rs[i].At, Lf7, rs[i].Value})
	}
	for _, i := range rs.drops() {
		if at := rs[i].At - announcingDistance; at >= 0 {
			boards = append(boards, Board{at, Lf6, rs[i].Value})
		}
	}
	slices.SortStableFunc(boards, func(a, b Board) int { return cmp.Compare(a.At, b.At) })
	return boards
}

// layMagnets secures each Lf 6 for 70 km/h or less with a 1000 Hz magnet. For
// 80 and 90 km/h the magnet acts only above 95 and 105 km/h (assumed).
func layMagnets(boards []Board) []Magnet {
	var magnets []Magnet
	for _, b := range boards {
		if b.Kind != Lf6 || b.Speed >= 100 {
			continue
		}
		m := Magnet{At: b.At, Hz: Hz1000, PermanentRestriction: true}
		switch {
		case b.Speed >= 90:
			m.ActsAbove = 105
		case b.Speed >= 80:
			m.ActsAbove = 95
		}
		magnets = append(magnets, m)
	}
	return magnets
}
