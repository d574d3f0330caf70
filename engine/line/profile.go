package line

import (
	"sort"

	"bogenschnell/engine/units"
)

// Step is a value that holds from a position on.
type Step[T ~float64] struct {
	At    units.Length
	Value T
}

// Steps is a value along the line. The first step also holds for all that lies
// before it, and no steps at all mean 0.
type Steps[T ~float64] []Step[T]

// Profile is a speed limit along the line.
type Profile = Steps[units.Speed]

// Gradients is the gradient along the line.
type Gradients = Steps[units.Permille]

// index finds the step that holds at x.
func (s Steps[T]) index(x units.Length) int {
	return max(0, sort.Search(len(s), func(i int) bool { return s[i].At > x })-1)
}

// At is the value at x.
func (s Steps[T]) At(x units.Length) T {
	if len(s) == 0 {
		return 0
	}
	return s[s.index(x)].Value
}

// Between is the part of s that holds somewhere from one position to the other.
func (s Steps[T]) Between(from, to units.Length) Steps[T] {
	if len(s) == 0 {
		return nil
	}
	first := s.index(from)
	end := first + 1
	for end < len(s) && s[end].At <= to {
		end++
	}
	return s[first:end]
}

// Lowest is the lowest value from one position to the other. From the rear of
// a train to its front, that is the speed limit of the train.
func (s Steps[T]) Lowest(from, to units.Length) T {
	var lowest T
	for i, step := range s.Between(from, to) {
		if i == 0 || step.Value < lowest {
			lowest = step.Value
		}
	}
	return lowest
}

func (s Steps[T]) highest(from, to units.Length) T {
	highest := s.At(from)
	for _, step := range s.Between(from, to) {
		highest = max(highest, step.Value)
	}
	return highest
}

// Append adds a step at the end, unless it changes nothing.
func (s Steps[T]) Append(at units.Length, value T) Steps[T] {
	if len(s) > 0 && s[len(s)-1].Value == value {
		return s
	}
	return append(s, Step[T]{at, value})
}

// drops lists the indices of the steps that are lower than the one before.
func (s Steps[T]) drops() []int {
	var indices []int
	for i := 1; i < len(s); i++ {
		if s[i].Value < s[i-1].Value {
			indices = append(indices, i)
		}
	}
	return indices
}
