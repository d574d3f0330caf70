package kit

import (
	"image/color"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/cab/look"
)

// Theme gives Fyne's own widgets the colours of the palette. Fonts and sizes are the cab's.
type Theme struct{ look.Theme }

var widgetColours = map[fyne.ThemeColorName]look.Shade{
	theme.ColorNameBackground:          Colours.Page,
	theme.ColorNameOverlayBackground:   Colours.Panel,
	theme.ColorNameMenuBackground:      Colours.Panel,
	theme.ColorNameButton:              Colours.Raised,
	theme.ColorNameInputBackground:     Shade(0xf8f9fb, 0x0b0d10),
	theme.ColorNameInputBorder:         Shade(0xb4bbc6, 0x4a525e),
	theme.ColorNameForeground:          Colours.Text,
	theme.ColorNamePlaceHolder:         Colours.Muted,
	theme.ColorNamePrimary:             Colours.Accent,
	theme.ColorNameForegroundOnPrimary: Colours.OnAccent,
	theme.ColorNameHyperlink:           Colours.Link,
	theme.ColorNameFocus:               Colours.Link.Faded(0.26),
	theme.ColorNameSeparator:           Colours.Edge,
	theme.ColorNameSuccess:             Colours.Good,
	theme.ColorNameWarning:             Colours.Warning,
	theme.ColorNameError:               Colours.Bad,
	theme.ColorNameScrollBar:           Shade(0x8f97a3, 0x8f97a3),
	theme.ColorNameScrollBarBackground: {},
}

// darkPrefix stands before the name of a colour that is wanted dark, whatever the choice.
const darkPrefix = "dark "

// cabShown holds while the cab fills a window. Its desk is the ground that the window is wiped with.
var cabShown bool

// Color implements [fyne.Theme].
func (t Theme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	if plain, dark := strings.CutPrefix(string(name), darkPrefix); dark {
		return widgetColours[fyne.ThemeColorName(plain)].Dark
	}
	switch shade, ours := widgetColours[name]; {
	case name == theme.ColorNameBackground && cabShown:
		return t.Theme.Color(name, variant)
	case ours:
		return shade.Now()
	case look.IsLight():
		return theme.DefaultTheme().Color(name, theme.VariantLight)
	default:
		return theme.DefaultTheme().Color(name, theme.VariantDark)
	}
}

// Darken keeps the prose in something in the colours for a dark ground. Fyne's ThemeOverride would load the fonts anew each time.
func Darken(o fyne.CanvasObject) {
	switch o := o.(type) {
	case *container.Scroll:
		Darken(o.Content)
	case *fyne.Container:
		for _, child := range o.Objects {
			Darken(child)
		}
	case *widget.RichText:
		for _, segment := range o.Segments {
			if s, is := segment.(*widget.TextSegment); is {
				name := strings.TrimPrefix(string(s.Style.ColorName), darkPrefix)
				if name == "" {
					name = string(theme.ColorNameForeground)
				}
				s.Style.ColorName = fyne.ThemeColorName(darkPrefix + name)
			}
		}
	}
}
