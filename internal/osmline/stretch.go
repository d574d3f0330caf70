package osmline

import (
	"cmp"
	"slices"
	"sort"
)

// stretch is a span over which something stays the same. A list of them leaves no gaps.
type stretch[V comparable] struct {
	span
	value V
}

// stretchesOf reaches beyond both ends of the course, as a line may.
func stretchesOf[V comparable](c *course, value func(*step) V) (all []stretch[V]) {
	for i := range c.steps {
		if s := &c.steps[i]; s.length() > 0 || i == 0 {
			all = extend(all, stretch[V]{s.span, value(s)})
		}
	}
	all[0].from -= overhang
	all[len(all)-1].to += overhang
	return all
}

// extend joins a stretch to the last one if they are alike.
func extend[V comparable](all []stretch[V], next stretch[V]) []stretch[V] {
	if n := len(all); n > 0 && all[n-1].value == next.value {
		all[n-1].to = next.to
		return all
	}
	return append(all, next)
}

func joined[V comparable](all []stretch[V]) (kept []stretch[V]) {
	for _, s := range all {
		kept = extend(kept, s)
	}
	return kept
}

// cut gives the parts within a span.
func cut[V comparable](all []stretch[V], to span) (kept []stretch[V]) {
	for _, s := range all[sort.Search(len(all), func(i int) bool { return all[i].to > to.from }):] {
		if s.from >= to.to {
			break
		}
		kept = append(kept, stretch[V]{s.within(to), s.value})
	}
	return kept
}

// where gives the spans that have a value.
func where[V comparable](all []stretch[V], value V) (spans []span) {
	for _, s := range all {
		if s.value == value {
			spans = append(spans, s.span)
		}
	}
	return spans
}

// highest needs a span that is not empty, and lies within the stretches at least in part.
func highest(all []stretch[int], in span) int {
	return slices.MaxFunc(cut(all, in), func(a, b stretch[int]) int { return cmp.Compare(a.value, b.value) }).value
}

// withoutShort gives each stretch below a length the value of the one before it, or of the first that is long enough.
func withoutShort[V comparable](all []stretch[V], shortest int) (kept []stretch[V]) {
	first := slices.IndexFunc(all, func(s stretch[V]) bool { return s.length() >= shortest })
	value := slices.MaxFunc(all, func(a, b stretch[V]) int { return cmp.Compare(a.length(), b.length()) }).value
	if first >= 0 {
		value = all[first].value
	}
	for _, s := range all {
		if s.length() >= shortest {
			value = s.value
		}
		kept = extend(kept, stretch[V]{s.span, value})
	}
	return kept
}
