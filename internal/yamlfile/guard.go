package yamlfile

import (
	"strings"

	"bogenschnell/assets/text"
)

// The YAML library takes some hundred bytes for each token, time with the
// square of a mapping's keys and of the empty values, and a copy of all
// enclosing keys for each value. So a file is measured before it is split into
// tokens, and again before they are parsed.

// excess is a limit that a file goes beyond.
type excess struct {
	line    int
	problem string
	most    float64
}

func (e *excess) logTo(log *Log, file string) {
	log.Add(file, e.line, e.problem, text.Number("most", e.most, 0))
}

// measureText gives nil if the text is within the limits.
func measureText(source string) *excess {
	number, marks := 0, 0
	var indent, entries, listLine int // of the outermost list that is open
	for line := range strings.Lines(source) {
		number++
		content := strings.TrimLeft(line, " ")
		switch at := len(line) - len(content); {
		case content == "" || content[0] == '\n' || content[0] == '#' || entries > 0 && at > indent:
		case !strings.HasPrefix(content, "- "):
			entries = 0
		case entries > 0 && at == indent:
			entries++
		default:
			indent, entries, listLine = at, 1, number
		}
		switch marks += countMarks(line); {
		case len(line) > longestLine:
			return &excess{number, "text-line-too-long", longestLine >> 20}
		case entries > MostPlaces:
			return &excess{listLine, "list-far-too-long", MostPlaces}
		case marks > mostMarks:
			return &excess{0, "too-many-marks", mostMarks}
		}
	}
	return nil
}

func countMarks(line string) int {
	marks := strings.Count(line, "- ") + strings.Count(line, "-\t")
	for i := range len(line) {
		switch line[i] {
		case '\n', ',', ':', '[', ']', '{', '}', '"', '\'', '&', '*', '!', '?', '|', '>', '\t', '@', '`', '%':
			marks++
		}
	}
	return marks
}
