// Package look is the appearance that the cab and the other screens share:
// colours, fonts, and parts that scale with the window.
package look

import (
	"bytes"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"bogenschnell/assets"
	"bogenschnell/cab/paint"
)

// The screens are designed at this size, and scaled to the window.
const (
	DesignWidth  = 1366
	DesignHeight = 768
)

// The palette.
var (
	Backdrop  = paint.RGB(0x14171b)
	Panel     = paint.RGB(0x1f242b)
	Raised    = paint.RGB(0x2f363f)
	Screen    = paint.RGB(0x0b0d10)
	Edge      = paint.RGB(0x363d47)
	Ink       = paint.RGB(0xe4e8ed)
	Muted     = paint.RGB(0x9aa3ae)
	Faint     = paint.RGB(0x6b7480)
	White     = paint.RGB(0xffffff)
	Blue      = paint.RGB(0x2f7bff)
	LightBlue = paint.RGB(0x8db8ff)
	Red       = paint.RGB(0xff3b30)
	Amber     = paint.RGB(0xf0a73a)
	Yellow    = paint.RGB(0xffd23f)
	Green     = paint.RGB(0x6fcf97)
)

var (
	regularFont = fyne.NewStaticResource("Inter-Regular.otf", withoutSubstitutions(assets.RegularFont))
	boldFont    = fyne.NewStaticResource("Inter-SemiBold.otf", withoutSubstitutions(assets.BoldFont))
)

// withoutSubstitutions hides a font's table of ligatures and alternative letters, by changing its name in
// the directory at the head of the file. Fyne reads it anew for each text, which takes longer than the text does.
func withoutSubstitutions(font []byte) []byte {
	return bytes.Replace(font, []byte("GSUB"), []byte("GSUX"), 1)
}

var colours = map[fyne.ThemeColorName]color.NRGBA{
	theme.ColorNameOverlayBackground:   Panel,
	theme.ColorNameMenuBackground:      Panel,
	theme.ColorNameButton:              Raised,
	theme.ColorNameInputBackground:     Screen,
	theme.ColorNameForeground:          Ink,
	theme.ColorNamePlaceHolder:         Muted,
	theme.ColorNamePrimary:             Blue,
	theme.ColorNameForegroundOnPrimary: White,
	theme.ColorNameHyperlink:           LightBlue,
	theme.ColorNameFocus:               paint.Faded(LightBlue, 0.26),
	theme.ColorNameSeparator:           Edge,
	theme.ColorNameSuccess:             Green,
	theme.ColorNameWarning:             Amber,
	theme.ColorNameError:               Red,
}

var ground = Backdrop

// SetGround sets the colour that windows are wiped with before each frame.
// The wiping is done anyway, whereas a desk-sized rectangle would cost a third of a frame without a graphics card.
func SetGround(c color.NRGBA) { ground = c }

// SizeNameReading is the size of text that is read at length.
const SizeNameReading fyne.ThemeSizeName = "reading"

var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:           15,
	SizeNameReading:              17,
	theme.SizeNameCaptionText:    13,
	theme.SizeNameSubHeadingText: 19,
	theme.SizeNameHeadingText:    26,
	theme.SizeNameInputRadius:    7,
	theme.SizeNameScrollBarSmall: 6,
}

// Theme is the dark desk. Its value is the scale: 1 at the design size.
type Theme float32

// ThemeFor gives the theme that suits a window size. The scale moves in steps,
// since each change lays every text out again.
func ThemeFor(size fyne.Size) Theme {
	const steps = 32
	return Theme(max(0.5, float32(int(steps*min(size.Width/DesignWidth, size.Height/DesignHeight)+0.5))/steps))
}

// Scale is the scale of the theme in use.
func Scale() float32 {
	return theme.InnerPadding() / theme.DefaultTheme().Size(theme.SizeNameInnerPadding)
}

// Color implements [fyne.Theme].
func (Theme) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	if name == theme.ColorNameBackground {
		return ground
	}
	if c, ok := colours[name]; ok {
		return c
	}
	return theme.DefaultTheme().Color(name, theme.VariantDark)
}

// Font implements [fyne.Theme].
func (Theme) Font(style fyne.TextStyle) fyne.Resource {
	switch {
	case style.Symbol || style.Monospace:
		return theme.DefaultTheme().Font(style)
	case style.Bold:
		return boldFont
	default:
		return regularFont
	}
}

// Icon implements [fyne.Theme].
func (Theme) Icon(name fyne.ThemeIconName) fyne.Resource { return theme.DefaultTheme().Icon(name) }

// Size implements [fyne.Theme].
func (t Theme) Size(name fyne.ThemeSizeName) float32 {
	size, ok := sizes[name]
	if !ok {
		size = theme.DefaultTheme().Size(name)
	}
	if !ok {
		return size * float32(t)
	}
	return wholeSize(size * float32(t))
}

// wholeSize rounds a font size. Fyne spaces the letters for the next whole size up.
func wholeSize(size float32) float32 { return max(1, float32(int(size+0.4))) }
