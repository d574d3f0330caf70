package importer

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"bogenschnell/assets/text"
	"bogenschnell/internal/store"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

// mostMembers is far more than a group has, so a longer list is the wrong file.
const mostMembers = 2000

// Member is one person of a list.
type Member struct {
	Name  string
	Login string // on the learning platform; empty if the list has no such column
}

// MemberList is the people of a list, in its order.
type MemberList struct {
	Members []Member
	Notes   []text.Message // what was left out
}

// MemberEndings lists the endings of member lists, for a file dialog.
func MemberEndings() []string { return []string{".xlsx", ".xlsm", ".csv", ".tsv", ".txt"} }

// ReadMembers reads a workbook, a CSV file or a text with one name on each line. Its error is [lessons.Problems].
func ReadMembers(path string) (*MemberList, error) {
	data, cause := yamlfile.ReadFile(path)
	if cause != nil {
		return nil, lessons.Problems{{File: path, Cause: *cause}}
	}
	return ParseMembers(path, data)
}

// ParseMembers reads the content of such a file, or what was typed or pasted. The name serves for messages.
func ParseMembers(name string, data []byte) (*MemberList, error) {
	r := memberReader{job: &job{file: name}, firstRow: map[string]int{}, codePage: !utf8.Valid(data) && !bytes.Contains(data, []byte{0})}
	if rows := r.memberRows(data); r.log.Count() == 0 {
		r.readRows(rows)
	}
	if r.log.Count() == 0 && len(r.members) == 0 {
		r.complain(0, "members.none")
	}
	if err := r.log.Err(); err != nil {
		return nil, err
	}
	return &MemberList{r.members, r.notes}, nil
}

type memberReader struct {
	*job
	codePage bool // the file does not say which letters its bytes are
	members  []Member
	firstRow map[string]int // by the name in lower case
}

var (
	// notAPerson is a title above a list, or a sum, date or remark below it.
	notAPerson = regexp.MustCompile(`(?i)^(#( |$|[^A-Z])|# ?\pL+ |//|[-=_*]{3,}|(summe|gesamt\pL*|insgesamt|anzahl|total|erstellt|exportiert|exported|generated|gedruckt|quelle|source|hinweis|` +
		`lehrgang|kurs|gruppe|ausbilder(in)?|teilnehmer\pL*liste|mitarbeiterliste|namensliste|liste|list of)([ :]|$)|(stand|seite|page|datum):? *\d|\d+ (teilnehmer|personen|zeilen|rows)|\(\d+ )`)
	listMark      = regexp.MustCompile(`^(\d{1,4}[.)] *|[-–•*] +)`)
	mailAddress   = regexp.MustCompile(` *<[^<> ]+@[^<> ]+>$`)
	guardedText   = regexp.MustCompile(`^(?:'([=+\-@].*)|="(.*)")$`)
	failedFormula = regexp.MustCompile(`^#[A-ZÜ/0]+[!?]?$`)
	lostLetter    = regexp.MustCompile(`\x{fffd}|\?\pL|\pL\?|[ÃÅÄ][\x{80}-\x{bf}ŸŒœ„–žšŽ‡]`)
	// otherCodePage is what Turkish and Polish letters look like in Windows-1252.
	otherCodePage = regexp.MustCompile(`[Þþð³£¹¿¯]|\pLý\pL`)
)

func (r *memberReader) readRows(rows []row) {
	at, l := findMemberHeader(rows)
	if l == nil {
		rows, l = r.withoutHeader(rows)
	} else {
		r.checkMemberHeader(rows[at], l)
		rows = rows[at+1:]
	}
	if r.log.Count() > 0 {
		return
	}
	if len(rows) > mostMembers {
		r.complain(0, "import.too-many-rows", text.Count("most", mostMembers))
		return
	}
	var skipped []string
	for _, row := range rows {
		switch m := l.memberIn(row); {
		case row.filled() == 0 || memberLayoutOf(row) != nil: // as the header is repeated on each printed page
		case slices.ContainsFunc(row.cells, func(c cell) bool { return c.flaw != "" }):
			r.complain(row.number, "import.open-quote")
		case !failedFormula.MatchString(m.Name) && (notAPerson.MatchString(row.firstText()) || m.Name == "" && m.Login == ""):
			skipped = append(skipped, strconv.Itoa(row.number))
		default:
			r.add(row.number, m)
		}
	}
	if skipped != nil {
		r.note(text.M("members.note.skipped", text.String("rows", listed(skipped))))
	}
}

func (r *memberReader) add(number int, m Member) {
	name, valid := store.CleanName(m.Name)
	value, key := text.String("value", yamlfile.Excerpt(m.Name)), strings.ToLower(name)
	first, twice := r.firstRow[key]
	switch {
	case !strings.ContainsFunc(name, unicode.IsLetter) || slices.ContainsFunc(strings.Fields(name), failedFormula.MatchString):
		r.complain(number, "members.no-name", value)
	case !valid:
		r.complain(number, "import.name-too-long", value, text.Count("most", store.LongestName))
	case lostLetter.MatchString(name) || r.codePage && otherCodePage.MatchString(name):
		r.complain(number, "members.lost-letter", value)
	case twice && !slices.ContainsFunc(r.members, func(o Member) bool { return strings.ToLower(o.Name) == key && o.Login == m.Login }):
		r.complain(number, "members.namesake", value, text.Count("row", first))
	case twice:
		r.note(text.M("members.note.twice", value, text.Count("row", number), text.Count("first", first)))
	default:
		r.firstRow[key], r.members = number, append(r.members, Member{name, m.Login})
	}
}

// withoutHeader takes the only column that could hold names. One row of whole names is a list as well, as in the head of a mail.
func (r *memberReader) withoutHeader(rows []row) ([]row, memberLayout) {
	if len(rows) == 1 && !slices.ContainsFunc(rows[0].cells, func(c cell) bool { return c.text != "" && !strings.Contains(c.text, " ") }) {
		across := rows[0]
		rows = nil
		for _, c := range across.cells {
			rows = append(rows, row{across.number, []cell{c}})
		}
	}
	l := memberLayout{}
	for _, row := range rows {
		for i, c := range row.cells {
			if name := tidyName(c.text); !strings.ContainsFunc(name, unicode.IsLetter) || strings.Contains(name[1:], "@") || notAPerson.MatchString(row.firstText()) {
				continue
			}
			if len(l[wholeName]) > 0 && l[wholeName][0] != i {
				r.complain(row.number, "members.no-header")
				return nil, nil
			}
			l[wholeName] = []int{i}
		}
	}
	return rows, l
}

func tidyName(words string) string {
	words = guardedText.ReplaceAllString(words, "$1$2")
	return norm.NFC.String(mailAddress.ReplaceAllString(listMark.ReplaceAllString(words, ""), ""))
}

func (r row) firstText() string {
	for _, c := range r.cells {
		if c.text != "" {
			return c.text
		}
	}
	return ""
}

func (r row) filled() (count int) {
	for _, c := range r.cells {
		if c.text != "" {
			count++
		}
	}
	return count
}
