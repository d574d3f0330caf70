package driving

import (
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
)

const longestNumber = 8 // characters

// numberField is a number in a form over the cab. It is typed without any
// focus, or stepped with the mouse.
type numberField struct {
	t        *text.Translator
	label    *look.Label
	unit     string // the key of the wording around the number
	decimals int

	onTouched func() // by the mouse; may be nil

	digits string
	typing bool // otherwise the first digit replaces what is there
}

// newNumberField takes 140 by 78 units, with a pair of chips for each step below the number.
func newNumberField(b *look.Board, x, y float32, t *text.Translator, unit string, decimals int, steps ...float64) *numberField {
	f := &numberField{t: t, unit: unit, decimals: decimals}
	b.Chip(look.At(x, y, 140, 44), "", "", f.touch)
	b.Inset(look.At(x, y, 140, 44))
	f.label = b.Label(look.At(x+4, y, 132, 44), "", look.Style{Size: 20, Bold: true}.Centred())
	for i, step := range steps {
		for side, sign := range []string{"−", "+"} {
			b.Chip(look.At(x+72*float32(side), y+50+31*float32(i), 68, 27), sign+t.Number(step, -1), "", func() {
				f.touch()
				value, _ := f.value()
				f.set(value + step*float64(2*side-1))
			})
		}
	}
	return f
}

func (f *numberField) touch() {
	if f.onTouched != nil {
		f.onTouched()
	}
}

func (f *numberField) value() (float64, bool) {
	v, err := strconv.ParseFloat(strings.Replace(f.digits, ",", ".", 1), 64)
	return v, err == nil
}

func (f *numberField) set(v float64) { f.edit(f.t.Number(v, f.decimals), false) }

func (f *numberField) edit(digits string, typing bool) {
	f.digits, f.typing = digits, typing
	if typing {
		digits += "_"
	}
	f.label.Set(f.t.T(f.unit, text.String("value", digits)))
}

func (f *numberField) typedRune(r rune) {
	switch {
	case !strings.ContainsRune("0123456789,.-", r):
	case !f.typing:
		f.edit(string(r), true)
	case len(f.digits) < longestNumber:
		f.edit(f.digits+string(r), true)
	}
}

func (f *numberField) keyDown(key fyne.KeyName) (taken bool) {
	if key == fyne.KeyBackspace {
		f.edit(f.digits[:max(0, len(f.digits)-1)], true)
	}
	return key == fyne.KeyBackspace
}
