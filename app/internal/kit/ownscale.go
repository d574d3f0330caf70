package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/cab/look"
)

// AtOwnScale has one of Fyne's widgets take its sizes from this window. The theme follows the first
// window, so in a smaller second one a field's text would outgrow its box and bring scroll bars.
func (p *Pane) AtOwnScale(w fyne.Widget) fyne.CanvasObject {
	if !p.second {
		return w
	}
	l := &ownScale{pane: p, widget: w, scale: look.ThemeFor(p.Window.Canvas().Size())}
	return container.New(l, container.NewThemeOverride(w, ownTheme{scale: &l.scale}))
}

// ownScale lays a widget out, and has it set its text anew when the window's scale has changed.
type ownScale struct {
	pane   *Pane
	widget fyne.Widget
	scale  look.Theme
}

func (*ownScale) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l *ownScale) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	if scale := look.ThemeFor(l.pane.root.Size()); scale != l.scale {
		l.scale = scale
		l.widget.Refresh()
	}
	objects[0].Resize(size)
}

type ownTheme struct {
	Theme
	scale *look.Theme
}

func (t ownTheme) Size(name fyne.ThemeSizeName) float32 { return t.scale.Size(name) }
