package cab

import (
	"runtime"
	"strconv"

	"fyne.io/fyne/v2"
)

// latinRows are the keys of a US keyboard, whose letters are also printed on Cyrillic,
// Greek or Arabic ones. Each row stands under the scan code that Windows gives its first key.
var latinRows = map[int]string{0x10: "QWERTYUIOP", 0x1e: "ASDFGHJKL", 0x2c: "ZXCVBNM,."}

// scanCodeOffset is what the system adds to those codes.
var scanCodeOffset = map[string]int{"linux": 8}[runtime.GOOS]

// displacedLetters are the keys to which the Greek and the Hebrew layout give a punctuation mark in place of a letter.
var displacedLetters = map[fyne.KeyName]fyne.KeyName{fyne.KeySemicolon: fyne.KeyQ, fyne.KeySlash: fyne.KeyQ, fyne.KeyApostrophe: fyne.KeyW}

// KeyOf names a key. Where the layout has no Latin letter for it, as a Cyrillic one has not, it is the key
// that a US keyboard has in that place. Fyne has no name for one such as Ö or ß either, so that goes by its
// place on the keyboard: "#47". In a binding, its letter follows: "#47 Ö".
func KeyOf(e *fyne.KeyEvent) fyne.KeyName {
	name, latin := e.Name, latinKeyAt(e.Physical.ScanCode)
	if name == fyne.KeyUnknown {
		name = fyne.KeyName("#" + strconv.Itoa(e.Physical.ScanCode))
	}
	if latin != "" && (e.Name == fyne.KeyUnknown || displacedLetters[e.Name] == latin) && actionFor(name) == "" {
		return latin
	}
	return name
}

func latinKeyAt(scanCode int) fyne.KeyName {
	for first, row := range latinRows {
		if i := scanCode - scanCodeOffset - first; i >= 0 && i < len(row) {
			return fyne.KeyName(row[i : i+1])
		}
	}
	return ""
}
