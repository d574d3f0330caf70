package checkride

import (
	"encoding/binary"
	"math/rand/v2"

	"bogenschnell/engine/units"
)

// dice draws from one stream of a seed.
type dice struct{ *rand.Rand }

// diceOf uses ChaCha8, whose streams are unrelated even for small seeds that follow each other.
func diceOf(seed uint64, stream byte) dice {
	key := [32]byte{stream}
	binary.LittleEndian.PutUint64(key[1:], seed)
	return dice{rand.New(rand.NewChaCha8(key))}
}

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

// between picks a whole hectometre.
func (d dice) between(from, to units.Length) units.Length {
	const hectometre = 100
	return from + hectometre*units.Length(d.IntN(int(to-from)/hectometre+1))
}

func oneOf[T comparable](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }
