package drill

import (
	"math/rand/v2"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/lessons/assess"
)

func sameName(a, b *Case) bool {
	german := text.In(text.German)
	return german.Say(a.Name) == german.Say(b.Name)
}

// alike holds if the grading accepts the name of one fault for the other, or if their pictures are the same.
func (d *Deck) alike(a, b *Case) bool {
	for _, x := range d.Cases {
		for _, y := range d.Cases {
			if (x == a || y == b) && sameName(x, a) && sameName(y, b) && (passesFor(x, y) || passesFor(y, x)) {
				return true
			}
		}
	}
	return false
}

func passesFor(a, b *Case) bool {
	return assess.LooksLike(&a.Clip.Lesson.Setup, &a.incident, b.Fault) || a.picture == b.picture
}

// Choices gives a case among up to three others, in a random order. None of them looks like it. As far as
// there are any, they come to a parked train if it does, and under way if it does, so that the place rules none out.
func (d *Deck) Choices(c *Case, random *rand.Rand) []*Case {
	const most = 4
	choices, order := []*Case{c}, random.Perm(len(d.Cases))
	take := func(parked bool) {
		for _, i := range order {
			other := d.Cases[i]
			if len(choices) < most && other.Asked && other.Clip.Lesson.Setup.Cold == parked && !d.alike(c, other) &&
				!slices.ContainsFunc(choices, func(taken *Case) bool { return sameName(taken, other) }) {
				choices = append(choices, other)
			}
		}
	}
	if take(c.Clip.Lesson.Setup.Cold); len(choices) == 1 {
		take(!c.Clip.Lesson.Setup.Cold)
	}
	random.Shuffle(len(choices), func(i, j int) { choices[i], choices[j] = choices[j], choices[i] })
	return choices
}
