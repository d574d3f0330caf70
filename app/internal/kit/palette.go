package kit

import (
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// Palette names colours by what they are for. Each follows the choice of light or dark, even once it is shown.
// Give one to a label as the Ink of its style, and to a rectangle or a button as its fill.
type Palette struct {
	// The grounds. Every ink can be read on each of them.
	Page, Panel, Raised                        look.Shade
	AccentFill, GoodFill, WarningFill, BadFill look.Shade

	// The inks. They also fill badges, with OnMark for the sign.
	Text, Muted, Link, Good, Warning, Bad, Highlight look.Shade
	OnMark                                           look.Shade

	// Accent fills the main button, with OnAccent for its label.
	Accent, OnAccent look.Shade
	// Well is an empty track or tile, Edge a rim or a rule, and Faint the label of what is greyed out.
	Well, Edge, Faint look.Shade

	// The side bar is dark in both.
	Bar, OnBar, MutedOnBar look.Shade
}

// Colours is the palette of all screens but the cab.
var Colours = Palette{
	Page: Shade(0xf1f3f6, 0x14171b), Panel: Shade(0xffffff, 0x1f242b), Raised: Shade(0xf8f9fb, 0x2f363f),
	AccentFill: Shade(0xdbe7fe, 0x1f3763), GoodFill: Shade(0xd9f2e3, 0x1f4230), WarningFill: Shade(0xfdf0c8, 0x463717), BadFill: Shade(0xfde0de, 0x5c2420),

	Text: Shade(0x161b22, 0xe4e8ed), Muted: Shade(0x525b68, 0xaab3be), Link: Shade(0x1a4fc4, 0x8db8ff),
	Good: Shade(0x146c3a, 0x6fcf97), Warning: Shade(0x8a4b00, 0xf0a73a), Bad: Shade(0xb3231a, 0xff9a92), Highlight: Shade(0x6d28d9, 0xffd23f),
	OnMark: Shade(0xffffff, 0x0b0d10),

	Accent: Shade(0x2563eb, 0x2563eb), OnAccent: Shade(0xffffff, 0xffffff),
	Well: Shade(0xe4e7ec, 0x0b0d10), Edge: Shade(0xd3d8e0, 0x363d47), Faint: Shade(0x858d99, 0x6b7480),

	Bar: Shade(0x171b23, 0x0b0d10), OnBar: Shade(0xe4e8ed, 0xe4e8ed), MutedOnBar: Shade(0x9aa3ae, 0x9aa3ae),
}

// Shade makes a colour from its light and its dark value, each written as 0xRRGGBB.
func Shade(light, dark uint32) look.Shade {
	return look.Shade{Light: paint.RGB(light), Dark: paint.RGB(dark)}
}

var (
	screenScheme = look.Scheme{
		Text: Colours.Text, Muted: Colours.Muted, Panel: Colours.Panel, PanelEdge: Shade(0xe2e5ea, 0x1f242b),
		Well: Colours.Well, Edge: Colours.Edge, Knob: Shade(0x525b68, 0xcdd2d9),
	}
	darkScheme = func() look.Scheme {
		s := screenScheme
		s.StaysDark = true
		return s
	}()
)

// Themed has a board follow the choice of light or dark. Call it before anything is put on the board.
func Themed(b *look.Board) *look.Board {
	b.Scheme = &screenScheme
	return b
}

// Dark is [Themed] for a board that lies over the cab, and so stays dark.
func Dark(b *look.Board) *look.Board {
	b.Scheme = &darkScheme
	return b
}
