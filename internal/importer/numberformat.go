package importer

import (
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"
)

// numberFormat is how a cell's format changes what its number says.
type numberFormat int

const (
	plainFormat  numberFormat = iota
	dateFormat                // it counts days
	scaledFormat              // it shows as a multiple, such as per cent
	placeFormat               // it shows metres as 12+400
)

var flaws = map[numberFormat]string{dateFormat: "import.date", scaledFormat: "import.scaled"}

var (
	literals     = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard|e[-+]`)
	insertedSign = regexp.MustCompile(`[0#] ?("[ ]?[-+.,][ ]?"|\\[-+.,]|\+) ?[0#]`)
	scaling      = regexp.MustCompile(`%|[0#],+($|[^0#?,])`)
)

func formatOfStyle(book *excelize.File, index int) numberFormat {
	style, err := book.GetStyle(index)
	switch {
	case err != nil:
		return plainFormat
	case style.CustomNumFmt != nil:
		return formatOfCode(*style.CustomNumFmt)
	}
	// The numbers of the built-in formats are those of ECMA-376.
	switch id := style.NumFmt; {
	case id == 9 || id == 10:
		return scaledFormat
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58:
		return dateFormat
	default:
		return plainFormat
	}
}

func formatOfCode(code string) numberFormat {
	code = strings.ToLower(code)
	switch bare := literals.ReplaceAllString(code, ""); {
	case strings.ContainsAny(bare, "dmyhs"):
		return dateFormat
	case scaling.MatchString(bare):
		return scaledFormat
	case insertedSign.MatchString(code):
		return placeFormat
	default:
		return plainFormat
	}
}
