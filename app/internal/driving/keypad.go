package driving

import (
	"fmt"
	"strconv"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine/radio"
)

// fieldDigits is the length of the train number, and of the function code.
var fieldDigits = [2]int{5, 2}

// keypad is where a functional number is typed.
type keypad struct {
	onEnter func(radio.Number)
	chips   [2]*look.Chip
	digits  [2]string
	field   int
	typing  bool // in this field; otherwise the first digit replaces what is there
	edited  bool // since the number was last entered
}

func newKeypad(b *look.Board, t *text.Translator, onEnter func(radio.Number)) *keypad {
	k := &keypad{onEnter: onEnter}
	for i, box := range []look.Box{look.At(12, 114, 110, 33), look.At(128, 114, 80, 33)} {
		k.chips[i] = b.Chip(box, "", "", func() { k.moveTo(i) })
		b.Label(look.At(box.X, 95, box.W, 18), t.T([]string{"radio.train", "radio.function"}[i]), look.Style{Size: 12, Bold: true})
	}
	place := func(i int) look.Box { return look.At(220+46*float32(i%3), 8+41*float32(i/3), 42, 37) }
	for i, digit := range "123456789" {
		b.Chip(place(i), string(digit), "", func() { k.digit(digit) })
	}
	b.Chip(place(9), "←", "", k.erase)
	b.Chip(place(10), "0", "", func() { k.digit('0') })
	b.Chip(place(11), "Tab", "", func() { k.moveTo(1 - k.field) })
	b.Chip(look.At(220, 175, 134, 32), t.T("radio.enter"), "↵", k.enter)
	return k
}

// clear starts from the number that stands in the radio.
func (k *keypad) clear(n radio.Number) {
	k.digits, k.edited = [2]string{"", fmt.Sprintf("%02d", max(n.Function, radio.Leading))}, false
	if n.Valid() {
		k.digits[0] = strconv.Itoa(n.Train)
	}
	k.moveTo(0)
}

func (k *keypad) moveTo(field int) {
	k.field, k.typing = field, false
	k.draw()
}

func (k *keypad) draw() {
	for i, chip := range k.chips {
		words := k.digits[i]
		if i == k.field && (k.typing || words == "") {
			words += "_"
		}
		chip.SetText(words, look.Ink)
		chip.Select(i == k.field)
	}
}

func (k *keypad) edit(digits string) {
	k.digits[k.field], k.typing, k.edited = digits, true, true
	k.draw()
}

func (k *keypad) digit(r rune) {
	if now := k.digits[k.field]; !k.typing {
		k.edit(string(r))
	} else if len(now) < fieldDigits[k.field] {
		k.edit(now + string(r))
	}
}

func (k *keypad) erase() { k.edit(k.digits[k.field][:max(0, len(k.digits[k.field])-1)]) }

func (k *keypad) enter() { k.onEnter(k.number()) }

// number has 0 for an empty field, which is no valid number.
func (k *keypad) number() radio.Number {
	train, _ := strconv.Atoi(k.digits[0])
	function, _ := strconv.Atoi(k.digits[1])
	return radio.Number{Train: train, Function: function}
}

func (k *keypad) keyDown(key fyne.KeyName) (taken bool) {
	switch {
	case key == fyne.KeyTab || key == fyne.KeyLeft || key == fyne.KeyRight:
		k.moveTo(1 - k.field)
	case key == fyne.KeyBackspace:
		k.erase()
	case (key == fyne.KeyReturn || key == fyne.KeyEnter) && k.edited:
		k.enter()
	default:
		return false
	}
	return true
}
