package driving

import (
	"fmt"
	"strconv"

	"fyne.io/fyne/v2"

	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/engine/radio"
)

// fieldDigits is the length of the train number, and of the function code.
var fieldDigits = [2]int{5, 2}

// keypad is where a functional number is typed.
type keypad struct {
	digits [2]string
	field  int
	typing bool // in this field; otherwise the first digit replaces what is there
}

// newKeypad starts from the number that stands in the radio.
func newKeypad(n radio.Number) *keypad {
	k := &keypad{digits: [2]string{"", fmt.Sprintf("%02d", max(n.Function, radio.Leading))}}
	if n.Valid() {
		k.digits[0] = strconv.Itoa(n.Train)
	}
	return k
}

// items are the two fields at the left of a page, and the keys at its right.
func (k *keypad) items(d *Drive) (items []page.Item) {
	for i, box := range []look.Box{look.At(6, 28, 104, 42), look.At(115, 28, 70, 42)} {
		words := k.digits[i]
		if i == k.field && (k.typing || words == "") {
			words += "_"
		}
		field := d.button(box, words, i == k.field, func() { k.moveTo(i) })
		field.Kind = page.Field
		items = append(items, page.Item{Kind: page.Note, Box: look.At(box.X+2, 8, box.W, 18), Words: d.T.T([]string{"radio.train", "radio.function"}[i])}, field)
	}
	key := func(i int, words string, do func()) {
		items = append(items, d.button(look.At(197+56*float32(i%3), 8+46*float32(i/3), 53, 43), words, false, do))
	}
	for i, digit := range "123456789" {
		key(i, string(digit), func() { k.digit(digit) })
	}
	key(9, "←", k.erase)
	key(10, "0", func() { k.digit('0') })
	key(11, d.T.T("keyboard.Tab"), func() { k.moveTo(1 - k.field) })
	return items
}

func (k *keypad) moveTo(field int) { k.field, k.typing = field, false }

func (k *keypad) edit(digits string) { k.digits[k.field], k.typing = digits, true }

func (k *keypad) digit(r rune) {
	if now := k.digits[k.field]; !k.typing {
		k.edit(string(r))
	} else if len(now) < fieldDigits[k.field] {
		k.edit(now + string(r))
	}
}

func (k *keypad) erase() { k.edit(k.digits[k.field][:max(0, len(k.digits[k.field])-1)]) }

// number has 0 for an empty field, which is no valid number.
func (k *keypad) number() radio.Number {
	train, _ := strconv.Atoi(k.digits[0])
	function, _ := strconv.Atoi(k.digits[1])
	return radio.Number{Train: train, Function: function}
}

func (k *keypad) keyDown(key fyne.KeyName) (taken bool) {
	switch key {
	case fyne.KeyTab, fyne.KeyLeft, fyne.KeyRight:
		k.moveTo(1 - k.field)
	case fyne.KeyBackspace:
		k.erase()
	default:
		return false
	}
	return true
}
