package importer

import (
	"regexp"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// memberColumn is what a column of a member list holds.
type memberColumn int

const (
	wholeName  memberColumn = iota // or the family name, beside a column of first names
	turnedName                     // "Müller, Anna"
	firstName
	familyName
	person // a heading such as "Teilnehmer", which counts only if no column is called a name
	login
)

// memberHeadings are written without all that is not a letter.
var memberHeadings = map[memberColumn][]string{
	wholeName:  {"name", "namen", "names", "fullname", "vollständigername", "anzeigename", "displayname", "vornamenachname", "vornamename", "vorundnachname", "vorundzuname"},
	turnedName: {"namevorname", "nachnamevorname", "familiennamevorname", "lastnamefirstname", "surnamefirstname"},
	firstName:  {"vorname", "vornamen", "rufname", "firstname", "givenname", "forename"},
	familyName: {"nachname", "familienname", "zuname", "lastname", "surname", "familyname"},
	person: {
		"teilnehmer", "teilnehmerin", "teilnehmerinnen", "teilnehmende", "teilnehmername", "namedesteilnehmers", "mitarbeiter", "mitarbeiterin", "mitarbeitende", "mitarbeitername",
		"mitglied", "mitglieder", "triebfahrzeugführer", "lokführer", "tf", "azubi", "auszubildende", "person", "member", "members", "participant", "participants", "trainee", "trainees", "driver",
	},
	login: {"benutzername", "username", "login", "anmeldename", "benutzerkennung", "nutzername"},
}

// notOfAHeading is a remark in brackets, or anything else but a letter. A digit stays, since "Teilnehmer 1" is a name.
var notOfAHeading = regexp.MustCompile(`\(.*\)|[^\pL\d]`)

// memberLayout has the indices of the columns with each kind of heading.
type memberLayout map[memberColumn][]int

// memberLayoutOf is nil unless the row has a heading for names.
func memberLayoutOf(r row) memberLayout {
	l := memberLayout{}
	for i, c := range r.cells[:min(len(r.cells), mostColumns)] {
		heading := notOfAHeading.ReplaceAllString(strings.ToLower(tidyName(c.text)), "")
		for column, words := range memberHeadings {
			if slices.Contains(words, heading) {
				l[column] = append(l[column], i)
			}
		}
	}
	if len(l) == 0 || len(l) == 1 && l[login] != nil {
		return nil
	}
	return l
}

// findMemberHeader prefers a row that speaks of names to a title such as "Teilnehmer".
func findMemberHeader(rows []row) (index int, found memberLayout) {
	for i, r := range rows[:min(len(rows), lastHeaderRow)] {
		switch l := memberLayoutOf(r); {
		case l == nil:
		case l.namesOutright():
			return i, l
		case found == nil:
			index, found = i, l
		}
	}
	return index, found
}

func (l memberLayout) namesOutright() bool {
	return l[wholeName] != nil || l[turnedName] != nil || l[firstName] != nil || l[familyName] != nil
}

func (r *memberReader) checkMemberHeader(header row, l memberLayout) {
	for _, column := range []memberColumn{wholeName, turnedName, firstName, familyName, person, login} {
		if at := l[column]; len(at) > 1 && (column != person || !l.namesOutright()) {
			r.complain(header.number, "import.column-twice", text.String("name", yamlfile.Excerpt(header.cells[at[1]].text)), text.String("column", yamlfile.Excerpt(header.cells[at[0]].text)))
		}
	}
	if half := (l[firstName] == nil) != (l[familyName] == nil); half && l[wholeName] == nil && l[turnedName] == nil && header.filled() > len(l) {
		r.complain(header.number, "members.half-name")
	}
}

// memberIn puts the first name first, wherever the header says which one that is.
func (l memberLayout) memberIn(r row) Member {
	of := func(columns ...memberColumn) string {
		for _, c := range columns {
			if l[c] != nil {
				return tidyName(r.cell(l[c][0]).text)
			}
		}
		return ""
	}
	first, rest := of(firstName), of(familyName, wholeName, person)
	switch {
	case l[firstName] == nil && l[turnedName] != nil:
		rest, first, _ = strings.Cut(of(turnedName), ",")
	case l[firstName] == nil:
		rest = of(wholeName, familyName, person)
	case l[familyName] == nil && strings.HasPrefix(rest, first+" "):
		first = ""
	}
	m := Member{Name: strings.TrimSpace(strings.TrimSpace(first) + " " + rest)}
	if l[login] != nil {
		m.Login = guardedText.ReplaceAllString(r.cell(l[login][0]).text, "$1$2")
	}
	return m
}
