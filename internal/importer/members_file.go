package importer

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// memberRows gives the rows of a member list, from whichever kind of file.
func (j *job) memberRows(data []byte) (rows []row) {
	source, isText := yamlfile.Decode(data)
	switch start := strings.TrimSpace(source); {
	case bytes.HasPrefix(data, []byte(zipSignature)):
		j.withWorkbook(data, func(book *excelize.File, _ *census) { rows = j.memberWorksheet(book) })
	case bytes.HasPrefix(data, []byte(oldExcelSignature)):
		j.complain(0, "import.old-excel")
	case !isText || otherDocument.MatchString(start):
		j.complain(0, "members.unknown-format")
	case start == "":
		j.complain(0, "file-empty")
	default:
		rows = j.memberLines(source)
	}
	return rows
}

var (
	otherDocument = regexp.MustCompile(`^(%PDF|[<{\[]|format:)`)
	bareComma     = regexp.MustCompile(`,(\S|\n|$)`)
	// commaList is whole names on one line, unlike "Müller, Anna".
	commaList = regexp.MustCompile(`^[^,;\n]+ [^,;\n]+(, [^,;\n]+ [^,;\n]+){2,}\s*$`)
)

// noSeparator leaves each line whole.
const noSeparator = '\x1f'

func (j *job) memberLines(source string) []row {
	source = withoutEmptyEnd(source)
	candidates := separators
	if hint := separatorHint.FindStringSubmatch(source); hint != nil {
		candidates, source = hint[1]+separators, source[len(hint[0])-1:]
	}
	separator := memberSeparator(source, candidates)
	rows := splitCSV(source, separator, lastHeaderRow+mostMembers+1)
	at, l := findMemberHeader(rows)
	lines := strings.Split(source, "\n")
	for i, r := range rows {
		if first := lines[r.number-1]; strings.Count(first, `"`)%2 == 1 && (i == len(rows)-1 || rows[i+1].number > r.number+1) && !closesQuote(lines[r.number:]) {
			j.complain(r.number, "import.open-quote")
		} else if l != nil && i > at && !notAPerson.MatchString(r.firstText()) && (row{cells: r.cells[min(len(r.cells), len(rows[at].cells)):]}).filled() > 0 {
			j.complain(r.number, map[bool]string{true: "import.commas", false: "import.too-many-fields"}[separator == ','])
		}
	}
	return rows
}

// closesQuote tells whether the next quotation mark in some lines ends a cell.
func closesQuote(lines []string) bool {
	before, after, found := strings.Cut(strings.ReplaceAll(strings.Join(lines, "\n"), `""`, ""), `"`)
	const bounds = separators + "\n"
	return found && (after == "" || strings.ContainsAny(after[:1], bounds)) && before != "" && !strings.ContainsAny(before[len(before)-1:], separators)
}

// memberSeparator takes the one that gives the widest header. A comma with a space after it may be part of a name.
func memberSeparator(source, candidates string) rune {
	const startOfFile = 64 << 10
	source = source[:min(len(source), startOfFile)]
	best, widest := rune(noSeparator), 1
	for _, separator := range candidates {
		if separator == ',' && !bareComma.MatchString(source) && !strings.Contains(source, `", "`) && turnsNames(source) {
			continue
		}
		rows := splitCSV(source, separator, lastHeaderRow)
		if at, l := findMemberHeader(rows); l != nil && len(rows[at].cells) > widest {
			best, widest = separator, len(rows[at].cells)
		}
	}
	if best != noSeparator {
		return best
	}
	for _, separator := range candidates {
		if separator != ',' && strings.ContainsRune(source, separator) {
			return separator
		}
	}
	if bareComma.MatchString(source) || commaList.MatchString(source) {
		return ','
	}
	return noSeparator
}

// turnsNames tells whether a list has one column of the kind "Müller, Anna".
func turnsNames(source string) bool {
	_, l := findMemberHeader(splitCSV(source, noSeparator, lastHeaderRow))
	return l[turnedName] != nil
}

// memberWorksheet takes the only visible sheet with a header for names or, of several, the one that was open when the file was saved.
func (j *job) memberWorksheet(book *excelize.File) []row {
	var filled, headed []*worksheet
	allowance := mostUnpackedMegabytes << 20
	for _, name := range book.GetSheetList() {
		w, err := readWorksheet(book, name, &allowance)
		if err != nil {
			j.complain(0, problemOfWorkbook(err))
			return nil
		}
		if visible, _ := book.GetSheetVisible(name); visible && len(w.rows) > 0 {
			filled = append(filled, w)
			if _, l := findMemberHeader(w.rows); l != nil {
				headed = append(headed, w)
			}
		}
	}
	if headed == nil {
		headed = filled
	}
	if headed == nil {
		return nil
	}
	active := book.GetSheetName(book.GetActiveSheetIndex())
	w := headed[max(0, slices.IndexFunc(headed, func(w *worksheet) bool { return w.name == active }))]
	if len(filled) > 1 {
		j.note(text.M("members.note.sheet", text.String("name", yamlfile.Excerpt(w.name))))
	}
	var hidden []string
	for _, r := range w.rows[:min(len(w.rows), mostMembers)] {
		if visible, _ := book.GetRowVisible(w.name, r.number); !visible {
			hidden = append(hidden, strconv.Itoa(r.number))
		}
	}
	if hidden != nil {
		j.note(text.M("import.note.hidden-rows", text.String("rows", listed(hidden))))
	}
	return w.rows
}
