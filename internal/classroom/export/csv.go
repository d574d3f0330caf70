package export

import (
	"io"
	"regexp"
	"strings"
)

// formula finds where a spreadsheet would begin one: at the start of a cell, also
// of one that it makes by splitting at another separator than ours.
var formula = regexp.MustCompile(`(^|[,;\t\r\n])(["\s]*[=+\-@＝＋－＠])`)

// writeCSV has the byte order mark and, unless it is for Moodle, the semicolons that German Excel wants.
// It has no line "sep=", which would make Excel ignore the mark and Moodle miss the head.
func (b book) writeCSV(w io.Writer) error {
	separator := ";"
	if b.ForMoodle {
		separator = ","
	}
	var file strings.Builder
	file.WriteString("\uFEFF")
	for _, row := range b.grades() {
		fields := make([]string, len(row))
		for i, c := range row {
			fields[i] = formula.ReplaceAllString(c.words, "$1'$2")
			if c.words == "" && i < len(row)-1 {
				fields[i] = "-" // Moodle's sign for no grade
			} else if strings.ContainsAny(c.words, ",;\"\t\r\n") { // encoding/csv would leave a comma bare
				fields[i] = `"` + strings.ReplaceAll(fields[i], `"`, `""`) + `"`
			}
		}
		file.WriteString(strings.Join(fields, separator) + "\r\n")
	}
	_, err := io.WriteString(w, file.String())
	return err
}
