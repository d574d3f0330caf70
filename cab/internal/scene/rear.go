package scene

import (
	"slices"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// NewRear prepares the view from the other end of the train, against the
// direction of the run. Its positions count from the end of the line. It shows no
// signals or boards, since those face the other way.
func NewRear(l *line.Line) *Scene {
	return newScene(reversed(l), line.Right)
}

// reversed has as much of a line as the view needs, seen from its other end.
func reversed(l *line.Line) *line.Line {
	length := l.Length()
	back := &line.Line{From: l.To, To: l.From, Scenery: l.Scenery}
	// starts turns the places where something begins into those where it begins from the other end.
	starts := func(count int, at func(int) units.Length, add func(int, units.Length)) {
		for i, end := count-1, length; i >= 0; i, end = i-1, at(i) {
			add(i, max(0, length-end))
		}
	}
	course := append([]line.Curve{{}}, l.Course()...)
	starts(len(course), func(i int) units.Length { return course[i].At }, func(i int, at units.Length) {
		back.Curves = append(back.Curves, line.Curve{At: at, Radius: -course[i].Radius})
	})
	starts(len(l.Gradients), func(i int) units.Length { return l.Gradients[i].At }, func(i int, at units.Length) {
		back.Gradients = back.Gradients.Append(at, -l.Gradients[i].Value)
	})
	from, to := &l.Scenery, &back.Scenery
	to.Regions, to.Structures, to.Crossings, to.Sites = nil, nil, nil, nil
	starts(len(from.Regions), func(i int) units.Length { return from.Regions[i].At }, func(i int, at units.Length) {
		to.Regions = append(to.Regions, line.Region{At: at, Landscape: from.Regions[i].Landscape})
	})
	flipped := func(s line.Span) line.Span { return line.Span{From: length - s.To, To: length - s.From} }
	allFlipped := func(spans []line.Span) (back []line.Span) {
		for _, s := range slices.Backward(spans) {
			back = append(back, flipped(s))
		}
		return back
	}
	to.SingleTrack, to.NoCatenary = allFlipped(from.SingleTrack), allFlipped(from.NoCatenary)
	for _, structure := range slices.Backward(from.Structures) {
		structure.Span = flipped(structure.Span)
		to.Structures = append(to.Structures, structure)
	}
	for _, x := range slices.Backward(from.Crossings) {
		to.Crossings = append(to.Crossings, length-x)
	}
	for _, site := range slices.Backward(from.Sites) {
		points := site.Points
		site.At, site.Platform, site.Side, site.Points = length-site.At, flipped(site.Platform), -site.Side, nil
		for _, p := range slices.Backward(points) {
			site.Points = append(site.Points, line.Points{Span: flipped(p.Span), Side: -p.Side, Facing: !p.Facing})
		}
		to.Sites = append(to.Sites, site)
	}
	return back
}
