package scene

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// fixture is a thing that has a fixed place beside the line. Signals and boards are marks instead.
type fixture struct {
	at, right float64
	paint     func(*Scene, *fixture)
	seed      int    // for what is left to chance
	label     string // of its name tag
}

// longestFixture is how far ahead of its place a fixture may reach.
const longestFixture = 48.0

func (s *Scene) addFixtures(lists ...[]fixture) {
	s.fixtures = append(s.fixtures, slices.Concat(lists...)...)
	slices.SortStableFunc(s.fixtures, func(a, b fixture) int { return cmp.Compare(a.at, b.at) })
}

// cellLength is the step in which trees and masts stand.
const cellLength = 8.0

// standing is what has yet to be painted in this frame, from near to far.
type standing struct {
	fixtures []fixture
	marks    []mark
}

func (s *Scene) standingFrom(x float64) standing {
	return standing{s.fixtures[sort.Search(len(s.fixtures), func(i int) bool { return s.fixtures[i].at >= x-longestFixture }):], s.marksFrom(x)}
}

// paintSlice paints all that stands in the current slice.
func (t *standing) paintSlice(s *Scene) {
	for cell := int(math.Ceil(s.near.at / cellLength)); float64(cell)*cellLength < s.far.at; cell++ {
		t.paintUpTo(s, float64(cell)*cellLength)
		s.paintMasts(cell)
		s.paintPlants(cell)
	}
	t.paintUpTo(s, s.far.at)
}

func (t *standing) paintUpTo(s *Scene, x float64) {
	for {
		fixtureIsDue, markIsDue := len(t.fixtures) > 0 && t.fixtures[0].at < x, len(t.marks) > 0 && t.marks[0].at < x
		switch {
		case markIsDue && (!fixtureIsDue || t.marks[0].at <= t.fixtures[0].at):
			if m := &t.marks[0]; !s.isForemost(m) {
				s.paintMark(m, s.near.sheltered)
			}
			t.marks = t.marks[1:]
		case fixtureIsDue:
			t.fixtures[0].paint(s, &t.fixtures[0])
			t.fixtures = t.fixtures[1:]
		default:
			return
		}
	}
}

// passed tells whether a short fixture is no longer in sight.
func (s *Scene) passed(f *fixture) bool { return f.at < s.camera.position+nearest }
