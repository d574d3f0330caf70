package look

import (
	"image/color"
	"sync/atomic"

	"bogenschnell/cab/paint"
)

var light atomic.Bool

// SetLight has every [Shade] take its light colour, or else its dark one. What is shown follows when it is next laid out.
func SetLight(on bool) { light.Store(on) }

// IsLight tells what [SetLight] has set.
func IsLight() bool { return light.Load() }

// Shade is a colour that follows [SetLight], even after it has been given to something that is shown.
type Shade struct{ Light, Dark color.NRGBA }

// Fixed is a shade that is the same in light and dark.
func Fixed(c color.NRGBA) Shade { return Shade{c, c} }

// Now is the colour that it has at present.
func (s Shade) Now() color.NRGBA {
	if IsLight() {
		return s.Light
	}
	return s.Dark
}

// RGBA implements [color.Color].
func (s Shade) RGBA() (r, g, b, a uint32) { return s.Now().RGBA() }

// Mix is the shade that lies a share of the way to another.
func (s Shade) Mix(other Shade, share float64) Shade {
	return Shade{paint.Mix(s.Light, other.Light, share), paint.Mix(s.Dark, other.Dark, share)}
}

// Faded is the shade with only a share of its opacity.
func (s Shade) Faded(share float64) Shade {
	return Shade{paint.Faded(s.Light, share), paint.Faded(s.Dark, share)}
}

// Scheme is the colours that a board uses unasked.
type Scheme struct {
	Text, Muted, Panel, PanelEdge, Well, Edge, Knob Shade
	// StaysDark has every shade on the board take its dark colour.
	StaysDark bool
}

var instruments = Scheme{
	Text: Fixed(Ink), Muted: Fixed(Muted), Panel: Fixed(Panel), Well: Fixed(Screen), Edge: Fixed(Edge), Knob: Fixed(paint.RGB(0xcdd2d9)),
	StaysDark: true,
}

func (b *Board) scheme() *Scheme {
	if b.Scheme == nil {
		return &instruments
	}
	return b.Scheme
}

// Tint is what a shade comes to on this board. On one that stays dark, that is a plain colour.
func (b *Board) Tint(s Shade) color.Color {
	if b.scheme().StaysDark {
		return s.Dark
	}
	return s
}

func (b *Board) tinted(c color.Color) color.Color {
	if s, is := c.(Shade); is {
		return b.Tint(s)
	}
	return c
}

// Child makes a board with the same scheme, to be put on this one.
func (b *Board) Child(width, height float32) *Board {
	child := NewBoard(width, height)
	child.Scheme = b.Scheme
	return child
}
