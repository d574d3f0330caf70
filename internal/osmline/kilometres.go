package osmline

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

const (
	markTolerance = 150   // m by which a mark may differ from its neighbours; many are mapped at the nearest mast
	markDrift     = 0.005 // and more, for each metre between them
	smallestJump  = 200   // m; a smaller one is spread over the track around it
	knotSpacing   = 3000  // m over which marks are averaged
	mostStretch   = 0.02  // by which the track is lengthened or shortened to meet them
)

// mark is a milestone, or anything else that states its kilometre.
type mark struct {
	along float64 // metres of the route as it is drawn
	km    float64
}

// senseOf is 1 if the kilometres rise along the marks, -1 if they fall, and 0 if they do not tell.
func senseOf(marks []mark) int {
	votes := 0
	for i := 1; i < len(marks); i++ {
		votes += cmp.Compare(marks[i].km, marks[i-1].km)
	}
	return cmp.Compare(votes, 0)
}

// kilometrage leads from the drawn route to positions, in whole metres, and from those to the kilometres on the boards.
type kilometrage struct {
	sense       int
	corrections graph // what must be added to a length along the route to get a position
	counts      []count
	rejects     []mark // that do not fit their neighbours
}

// count is a stretch without a jump in its kilometres. There, a position plus the offset is the kilometre in metres, times the sense.
type count struct{ from, offset int }

// newKilometrage needs at least one mark. They are in the order of travel.
func newKilometrage(marks []mark, sense int) kilometrage {
	k := kilometrage{sense: sense}
	offset := func(m mark) float64 { return float64(sense)*m.km*1000 - m.along }
	median := func(marks []mark) mark {
		return slices.SortedStableFunc(slices.Values(marks), func(a, b mark) int { return cmp.Compare(offset(a), offset(b)) })[len(marks)/2]
	}
	differ := func(a, b mark, tolerance float64) bool {
		return math.Abs(offset(a)-offset(b)) > tolerance+markDrift*math.Abs(a.along-b.along)
	}
	const window = 7
	var runs [][]mark // of good marks between jumps
	var usualBefore mark
	for i, m := range marks {
		first := max(0, min(i-window/2, len(marks)-window))
		usual := median(marks[first:min(len(marks), first+window)])
		if differ(m, usual, markTolerance) {
			k.rejects = append(k.rejects, m)
			continue
		}
		if len(runs) == 0 || differ(usual, usualBefore, smallestJump) {
			runs = append(runs, nil)
		}
		runs[len(runs)-1], usualBefore = append(runs[len(runs)-1], m), usual
	}
	if len(runs) == 0 {
		runs = [][]mark{{median(marks)}}
	}
	for i, run := range runs {
		var base float64
		for rest := run; len(rest) > 0; {
			size := sort.Search(len(rest), func(j int) bool { return rest[j].along >= rest[0].along+knotSpacing })
			if len(rest) == len(run) {
				base = offset(median(rest[:size])) - k.corrections.at(math.Inf(1))
			}
			k.addKnot(rest[size/2].along, offset(median(rest[:size]))-base)
			rest = rest[size:]
		}
		c := count{from: math.MinInt32, offset: int(math.Round(base))}
		if i > 0 {
			c.from = k.position((runs[i-1][len(runs[i-1])-1].along + run[0].along) / 2)
		}
		k.counts = append(k.counts, c)
	}
	return k
}

func (k *kilometrage) addKnot(along, correction float64) {
	if len(k.corrections) > 0 {
		last := k.corrections[len(k.corrections)-1]
		most := mostStretch * (along - last.along)
		correction = max(last.value-most, min(correction, last.value+most))
	}
	k.corrections = append(k.corrections, knot{along, correction})
}

func (k *kilometrage) position(along float64) int {
	return int(math.Round(along + k.corrections.at(along)))
}

// along undoes position.
func (k *kilometrage) along(position int) float64 {
	along := float64(position)
	for range 3 {
		along = float64(position) - k.corrections.at(along)
	}
	return along
}

// km is what the boards say at a position.
func (k *kilometrage) km(position int) float64 {
	c := k.counts[max(0, sort.Search(len(k.counts), func(i int) bool { return k.counts[i].from > position })-1)]
	return float64(k.sense*(position+c.offset)) / 1000
}

// find gives the positions from first to last that have a kilometre: none within a jump ahead, and two after a jump back.
func (k *kilometrage) find(km float64, first, last int) (positions []int) {
	for i, c := range k.counts {
		position := k.sense*int(math.Round(km*1000)) - c.offset
		if position >= max(first, c.from) && position <= last && (i+1 == len(k.counts) || position < k.counts[i+1].from) {
			positions = append(positions, position)
		}
	}
	return positions
}
