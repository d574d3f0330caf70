package study

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"bogenschnell/lessons/drill"
)

// roundLength is the number of questions in a round.
const roundLength = 8

// Round picks the questions that have been answered right the fewest times in a row, in a random order.
func Round(deck *drill.Deck, streak func(*drill.Case) int, random *rand.Rand) []*drill.Case {
	cases := slices.DeleteFunc(slices.Clone(deck.Cases), func(c *drill.Case) bool { return !c.Asked })
	shuffle := func() { random.Shuffle(len(cases), func(i, j int) { cases[i], cases[j] = cases[j], cases[i] }) }
	shuffle()
	slices.SortStableFunc(cases, func(a, b *drill.Case) int { return cmp.Compare(streak(a), streak(b)) })
	cases = cases[:min(len(cases), roundLength)]
	shuffle()
	return cases
}
