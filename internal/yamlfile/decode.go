package yamlfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var harmless = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00a0", " ", "\ufeff", "")

// Decode makes plain UTF-8 of what an editor or a spreadsheet saved: UTF-8 or
// UTF-16, with or without a byte-order mark, or else a Western code page. It
// reports false for data that is not text.
func Decode(data []byte) (string, bool) {
	var err error
	switch order, wide := byteOrder(data); {
	case wide:
		data, err = unicode.UTF16(order, unicode.IgnoreBOM).NewDecoder().Bytes(data)
	case utf8.Valid(data):
	case hasLatinUTF8(data):
		data = mendUTF8(data)
	default:
		data, err = codePage(data).NewDecoder().Bytes(data)
	}
	if err != nil || bytes.IndexByte(data, 0) >= 0 {
		return "", false
	}
	return harmless.Replace(string(data)), true
}

// byteOrder knows UTF-16 by its mark, or by the zeros in every other byte of Latin text.
func byteOrder(data []byte) (order unicode.Endianness, wide bool) {
	var zeros [2]int
	start := data[:min(len(data), 1000)]
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	if bytes.HasPrefix(data, []byte{0xfe, 0xff}) || zeros[0] > len(start)/4 {
		return unicode.BigEndian, true
	}
	return unicode.LittleEndian, bytes.HasPrefix(data, []byte{0xff, 0xfe}) || zeros[1] > len(start)/4
}

// hasLatinUTF8 looks for a byte-order mark, an accented letter or a punctuation
// mark in UTF-8. In a code page, their bytes would make no word.
func hasLatinUTF8(data []byte) bool {
	return bytes.ContainsFunc(data, func(r rune) bool {
		return r == '\ufeff' || r >= 0xa0 && r <= 0xff || r >= '‐' && r <= '‰'
	})
}

// mendUTF8 takes stray bytes for Windows-1252, as where a second editor has added to a file.
func mendUTF8(data []byte) []byte {
	mended := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		mended, data = utf8.AppendRune(mended, r), data[size:]
	}
	return mended
}

// codePage is Windows-1252, unless a word has an umlaut of the two others that
// Excel offers for CSV. In Windows-1252, those bytes cannot stand within a word.
func codePage(data []byte) *charmap.Charmap {
	letter := func(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }
	for i := 1; i+1 < len(data); i++ {
		if !letter(data[i-1]) || data[i+1] < 'a' || data[i+1] > 'z' {
			continue
		}
		switch data[i] {
		case 0x81, 0x84, 0x94: // ü, ä, ö
			return charmap.CodePage850
		case 0x9f, 0x8a: // ü, ä
			return charmap.Macintosh
		}
	}
	return charmap.Windows1252
}
