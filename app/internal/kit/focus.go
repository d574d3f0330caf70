package kit

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

var arrows = map[fyne.KeyName]fyne.Delta{fyne.KeyLeft: {DX: -1}, fyne.KeyRight: {DX: 1}, fyne.KeyUp: {DY: -1}, fyne.KeyDown: {DY: 1}}

// target is something that can have the focus, with its place in the window.
type target struct {
	fyne.Focusable
	at     fyne.Position
	size   fyne.Size
	scroll *container.Scroll // that it lies in, or nil
	top    float32           // within what scrolls
}

// survey is what the keyboard can reach on a screen.
type survey struct {
	targets []target
	scrolls []*container.Scroll
}

func (p *Pane) survey() (s survey) {
	s.walk(p.top().Content, fyne.Position{}, nil, 0)
	return s
}

func (s *survey) walk(o fyne.CanvasObject, origin fyne.Position, scroll *container.Scroll, scrollTop float32) {
	if o == nil || !o.Visible() {
		return
	}
	at := origin.Add(o.Position())
	switch o := o.(type) {
	case fyne.Focusable:
		if d, ok := o.(fyne.Disableable); !ok || !d.Disabled() {
			s.targets = append(s.targets, target{o, at, o.(fyne.CanvasObject).Size(), scroll, at.Y - scrollTop})
		}
	case *fyne.Container:
		for _, child := range o.Objects {
			s.walk(child, at, scroll, scrollTop)
		}
	case *container.ThemeOverride:
		s.walk(o.Content, at, scroll, scrollTop)
	case *container.Scroll:
		s.scrolls = append(s.scrolls, o)
		s.walk(o.Content, at, o, at.Y+o.Content.Position().Y)
	case interface{ Contents() fyne.CanvasObject }:
		s.walk(o.Contents(), at, scroll, scrollTop)
	}
}

func (s *survey) find(f fyne.Focusable) (target, bool) {
	if i := slices.IndexFunc(s.targets, func(t target) bool { return t.Focusable == f }); i >= 0 {
		return s.targets[i], true
	}
	return target{}, false
}

// Focus gives the keyboard to a widget of the top screen.
func (p *Pane) Focus(f fyne.Focusable) { p.Window.Canvas().Focus(f) }

func (p *Pane) focusDefault() {
	s := p.survey()
	if _, there := s.find(p.top().Focus); there {
		p.Focus(p.top().Focus)
	} else if len(s.targets) > 0 {
		p.Focus(s.targets[0].Focusable)
	}
}

// moveFocus goes to what lies nearest in a direction. At the edge it goes on in the order of Tab.
func (p *Pane) moveFocus(way fyne.Delta) {
	s, c := p.survey(), p.Window.Canvas()
	from, focused := s.find(c.Focused())
	if !focused {
		p.focusDefault()
		return
	}
	switch next := s.nearest(func(t target) float64 { return from.distance(t, way) }); {
	case next != nil:
		p.Focus(next)
	case way.DX > 0:
		c.FocusNext()
	case way.DX < 0:
		c.FocusPrevious()
	}
}

func (s *survey) nearest(distance func(target) float64) (nearest fyne.Focusable) {
	least := math.Inf(1)
	for _, t := range s.targets {
		if d := distance(t); d < least {
			nearest, least = t.Focusable, d
		}
	}
	return nearest
}

// distance prefers what is in line, and what is in the same list. It is infinite for what does not lie that way.
func (t target) distance(to target, way fyne.Delta) float64 {
	gap := func(from, length, other, otherLength float32) float32 {
		return max(other-from-length, from-other-otherLength)
	}
	along, across := gap(t.at.X, t.size.Width, to.at.X, to.size.Width), gap(t.at.Y, t.size.Height, to.at.Y, to.size.Height)
	ahead, askew := (to.at.X-t.at.X)*way.DX, to.at.Y-t.at.Y
	if way.DY != 0 {
		along, across, ahead, askew = across, along, (to.at.Y-t.at.Y)*way.DY, to.at.X-t.at.X
	}
	if ahead <= 0 || along < -1 || to.scroll != t.scroll && to.hidden() {
		return math.Inf(1)
	}
	d := float64(along+4*max(0, across)) + math.Abs(float64(askew))/50
	if way.DY != 0 && t.scroll != nil && to.scroll != t.scroll {
		d += 1e4
	}
	return d
}

func (t target) hidden() bool {
	return t.scroll != nil && (t.top+t.size.Height < t.scroll.Offset.Y || t.top > t.scroll.Offset.Y+t.scroll.Size().Height)
}

// Reveal scrolls just far enough to show a widget, with room for a heading above it.
func (p *Pane) Reveal(f fyne.Focusable) {
	s := p.survey()
	if t, there := s.find(f); there && t.scroll != nil {
		margin := t.size.Height * 0.6
		t.scroll.ScrollToOffset(fyne.NewPos(0, max(min(t.scroll.Offset.Y, t.top-margin), t.top+t.size.Height+margin-t.scroll.Size().Height)))
	}
}

// Redraw lets a function show the screen anew, and keeps the focus and the lists where they were.
func (p *Pane) Redraw(show func()) {
	before := p.survey()
	was, focused := before.find(p.Window.Canvas().Focused())
	show()
	after := p.survey()
	for i, scroll := range after.scrolls[:min(len(before.scrolls), len(after.scrolls))] {
		scroll.ScrollToOffset(before.scrolls[i].Offset)
	}
	after = p.survey()
	near := float64(p.root.Size().Height / 10) // beyond that it is another screen, with a focus of its own
	if same := after.nearest(func(t target) float64 {
		if d := math.Hypot(float64(t.at.X-was.at.X), float64(t.at.Y-was.at.Y)); focused && d < near {
			return d
		}
		return math.Inf(1)
	}); same != nil {
		p.Focus(same)
	}
}
