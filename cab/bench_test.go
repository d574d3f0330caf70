package cab

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
)

// BenchmarkPaintTheDesk paints all of it, as for the first frame. Later frames paint a few of its pictures, or none.
func BenchmarkPaintTheDesk(b *testing.B) {
	for name, scale := range map[string]float32{"1366x768": 1, "3840x2160": 2.8125} {
		b.Run(name, func(b *testing.B) {
			s := newSeat(b, "612", text.German)
			s.window.Resize(fyne.NewSize(look.DesignWidth*scale, look.DesignHeight*scale))
			objects := test.LaidOutObjects(s.desk.picture)
			for b.Loop() {
				for _, o := range objects {
					if tile, is := o.(*canvas.Raster); is {
						tile.Generator(int(tile.Size().Width), int(tile.Size().Height))
					}
				}
			}
		})
	}
}
