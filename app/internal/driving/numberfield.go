package driving

import (
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
)

const longestNumber = 7 // characters

// numberField is a number in a form. It is typed without any focus, or stepped with the mouse.
type numberField struct {
	drive    *Drive
	unit     string // the key of the wording around the number
	decimals int
	step     float64 // the small one; the large one is ten of them

	digits string
	typing bool // otherwise the first digit replaces what is there
}

// items fills a box with the number between its steps. A click on any of them first calls touch.
func (f *numberField) items(box look.Box, chosen bool, touch func()) []page.Item {
	const stepWidth, pitch = 35, 37
	d := f.drive
	field := d.button(look.At(box.X+2*pitch, box.Y, box.W-4*pitch, box.H), f.words(false), chosen, touch)
	field.Kind = page.Field
	items := []page.Item{field}
	for i, step := range []float64{-10 * f.step, -f.step, f.step, 10 * f.step} {
		x, words := box.X+pitch*float32(i), "−"+d.T.Number(-step, -1)
		if step > 0 {
			x, words = x+field.Box.W+pitch-stepWidth, "+"+d.T.Number(step, -1)
		}
		items = append(items, d.button(look.At(x, box.Y, stepWidth, box.H), words, false, func() {
			touch()
			value, _ := f.value()
			f.set(value + step)
		}))
	}
	return items
}

// words has a cursor while the number is being typed, or if it is awaited.
func (f *numberField) words(awaited bool) string {
	digits := f.digits
	if f.typing || awaited {
		digits += "_"
	}
	return f.drive.T.T(f.unit, text.String("value", digits))
}

func (f *numberField) value() (float64, bool) {
	v, err := strconv.ParseFloat(strings.Replace(f.digits, ",", ".", 1), 64)
	return v, err == nil
}

func (f *numberField) set(v float64) { f.edit(f.drive.T.Number(v, f.decimals), false) }

func (f *numberField) edit(digits string, typing bool) { f.digits, f.typing = digits, typing }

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
