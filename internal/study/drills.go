package study

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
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

// Scene shows a case on a stretch that is drawn for it, since the line and kilometre of its lesson would soon be known by heart.
func Scene(c *drill.Case, random *rand.Rand) *drill.Clip {
	const tries = 30
	lesson := c.Clip.Lesson
	e, faults := newExaminer(lesson.Variant(), random.Uint64()), caseOf(lesson)
	for i := range faults.faults {
		if f := &faults.faults[i]; f.Lamps != nil {
			f.Lamps = []panel.Lamp{c.Injection().Lamp}
		}
	}
	for range tries {
		s, err := e.scenario(&faults, e.stretchLike(&lesson.Setup))
		if err != nil {
			break
		}
		s.Goals, s.Setup.Desk = lesson.Goals, lesson.Setup.Desk // they bring about what no event does
		if clip := c.ClipIn(s); clip != nil {
			return clip
		}
	}
	return c.Clip
}

// stretchLike starts as a lesson does, and crosses a border the same way.
func (e *examiner) stretchLike(lesson *engine.Setup) *stretch {
	for {
		on, border := drawStretch(e.variant, e.forStretch), lesson.Line.Border
		if on.border == nil && on.cold == lesson.Cold || on.border != nil && (border == nil || on.border.Entering == border.Entering) {
			return on
		}
	}
}
