package cab

import (
	"image/color"
	"math/rand/v2"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
)

// newRain is a grey day with drops on the windscreen. It starts hidden.
func newRain(t *text.Translator) *fyne.Container {
	const width, height, drops = 950, 290, 46
	b := look.NewBoard(width, height)
	b.Rect(look.At(0, 0, width, height), color.NRGBA{0x4c, 0x56, 0x62, 0x6c}, 0)
	random := rand.New(rand.NewPCG(1, 1))
	for range drops {
		size := 3 + 3*random.Float32()
		b.Rect(look.At(random.Float32()*(width-10), random.Float32()*(height-16), size, 2*size), color.NRGBA{0xe0, 0xec, 0xf8, 0x60}, size/2)
	}
	b.Rect(look.At(10, 210, 126, 26), bubbleDark, 10)
	b.Label(look.At(14, 210, 118, 26), t.T("injection.wet"), look.Style{Size: 14}.Centred())
	b.Object.Hide()
	return b.Object
}
