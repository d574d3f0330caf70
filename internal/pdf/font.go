package pdf

import (
	"bytes"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-pdf/fpdf"
	"fyne.io/fyne/v2/theme"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/norm"
)

// fontFamily is Noto Sans, which Fyne brings along. It has the Latin, Greek and
// Cyrillic letters, and unlike the screens' font it is TrueType, which fpdf needs.
const fontFamily = "noto"

func addFonts(p *fpdf.Fpdf) {
	// fpdf writes into the bytes that it is given.
	p.AddUTF8FontFromBytes(fontFamily, "", bytes.Clone(theme.DefaultTextFont().Content()))
	p.AddUTF8FontFromBytes(fontFamily, "B", bytes.Clone(theme.DefaultTextBoldFont().Content()))
}

var typeface = sync.OnceValue(func() *sfnt.Font {
	f, err := sfnt.Parse(theme.DefaultTextFont().Content())
	if err != nil {
		panic(err) // the font is built in, and tested
	}
	return f
})

// printable puts a question mark for each letter that the font lacks, so that none vanishes unseen.
func printable(words string) string {
	var buffer sfnt.Buffer
	return strings.Map(func(r rune) rune {
		switch index, _ := typeface().GlyphIndex(&buffer, r); {
		case r == '\n':
			return r
		case unicode.IsControl(r):
			return ' '
		case r == '−':
			return '–'
		case index == 0 || r > 0xffff:
			return '?'
		default:
			return r
		}
	}, norm.NFC.String(words))
}
