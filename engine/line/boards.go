package line

import (
	"cmp"
	"math"
	"slices"

	"bogenschnell/engine/units"
)

// announcingDistance is how far a board stands ahead of the speed that it announces (assumed).
const announcingDistance units.Length = 1000

// Unrestricted is the value of [Line.Temporary] where there is no temporary restriction.
const Unrestricted units.Speed = math.MaxFloat64

// BoardKind is the signal that a speed board shows.
type BoardKind string

// Lf1 announces a temporary restriction, which runs from Lf2 to Lf3. Lf4 and
// Lf6 announce a permanent one, which begins at Lf5 or Lf7.
const (
	Lf1 BoardKind = "Lf 1"
	Lf2 BoardKind = "Lf 2"
	Lf3 BoardKind = "Lf 3"
	Lf4 BoardKind = "Lf 4"
	Lf5 BoardKind = "Lf 5"
	Lf6 BoardKind = "Lf 6"
	Lf7 BoardKind = "Lf 7"
)

// Announces tells whether the board stands ahead of its speed.
func (k BoardKind) Announces() bool { return k == Lf1 || k == Lf4 || k == Lf6 }

// BoardStyle is which boards show a line's permanent speeds. The zero style is Lf 6 and Lf 7.
type BoardStyle string

// Lf 4 and Lf 5, after the signal book of the former Reichsbahn (DV 301) or Bundesbahn (DS 301).
const (
	Lf4DV301 BoardStyle = "lf4-dv301"
	Lf4DS301 BoardStyle = "lf4-ds301"
)

// Board is a speed board. The permanent ones show the RS profile; ES speeds have none.
type Board struct {
	At    units.Length
	Kind  BoardKind
	Speed units.Speed
}

// Temporary is a temporary speed restriction. The GNT knows nothing of it.
type Temporary struct {
	From, To units.Length
	Speed    units.Speed
}

func layBoards(rs Profile, style BoardStyle) []Board {
	var boards []Board
	announcing, beginning := Lf6, Lf7
	if style != "" {
		announcing, beginning = Lf4, Lf5
	}
	for i := 1; i < len(rs); i++ {
		lower := rs[i].Value < rs[i-1].Value
		if lower || beginning == Lf7 {
			boards = append(boards, Board{rs[i].At, beginning, rs[i].Value})
		}
		if at := rs[i].At - announcingDistance; lower && at >= 0 {
			boards = append(boards, Board{at, announcing, rs[i].Value})
		}
	}
	return boards
}

// WithTemporary is a copy of the line with temporary restrictions, their boards
// and their magnets. They must be in order, and must not overlap.
func (l *Line) WithTemporary(restrictions []Temporary) *Line {
	c := *l
	c.Temporary, c.Boards = Profile{{Value: Unrestricted}}, slices.Clone(l.Boards)
	var announcing []Board
	for _, r := range restrictions {
		c.Temporary = append(c.Temporary, Step[units.Speed]{r.From, r.Speed}, Step[units.Speed]{r.To, Unrestricted})
		c.Boards = append(c.Boards, Board{r.From, Lf2, r.Speed}, Board{r.To, Lf3, r.Speed})
		announcing = append(announcing, Board{r.From - announcingDistance, Lf1, r.Speed})
	}
	c.Boards = append(c.Boards, announcing...)
	c.Magnets = slices.Concat(l.Magnets, layMagnets(announcing))
	c.sortTrackside()
	return &c
}

func (l *Line) sortTrackside() {
	slices.SortStableFunc(l.Boards, func(a, b Board) int { return cmp.Compare(a.At, b.At) })
	slices.SortStableFunc(l.Magnets, func(a, b Magnet) int { return cmp.Compare(a.At, b.At) })
}
