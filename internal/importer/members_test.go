package importer

import (
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func memberNames(t *testing.T, data []byte) (names []string) {
	t.Helper()
	list, err := ParseMembers("list", data)
	if err != nil {
		t.Errorf("%q: %v", data, err)
		return nil
	}
	for _, m := range list.Members {
		names = append(names, m.Name)
	}
	return names
}

func TestAMemberListGivesTheSameNamesHoweverItWasSaved(t *testing.T) {
	const sheet = "Nachname;Vorname\r\nMüller;Anna\r\nvon Groß;Jörg\r\nO'Neil;Sam\r\n"
	western, _ := charmap.Windows1252.NewEncoder().String(sheet)
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(sheet, ";", "\t"))
	book := excelize.NewFile()
	for i, cells := range [][]string{{"Teilnehmer"}, {"Nr.", "Name", "Vorname"}, {"1", "Müller", "Anna"}, {"2", "von Groß", "Jörg"}, {"3", "O'Neil", "Sam"}} {
		if err := book.SetSheetRow("Sheet1", "B"+string(rune('2'+i)), &cells); err != nil {
			t.Fatal(err)
		}
	}
	workbook, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	for _, saved := range []string{
		sheet, western, wide, workbook.String(), "\ufeffsep=;\n" + sheet + ";\n;\n",
		"Anna Müller\nJörg von Groß\n\n Sam  O'Neil \nanna müller",
		"Teilnehmerliste Herbst 2026\n1. Anna Mu\u0308ller\n2. Jörg von Groß\n3. Sam O'Neil\nGesamt: 3",
		"Name, Vorname\nMüller, Anna\nvon Groß, Jörg\nO'Neil, Sam",
		"Nr;\"Name, Vorname\";Ort\n1;Müller, Anna;\"Hof\nHbf\"\n2;von Groß, Jörg;Ulm\n3;O'Neil, Sam;Ulm\n4;;\n",
		"username,firstname,lastname\nam,Anna,Müller\njg,Jörg,von Groß\nusername,firstname,lastname\nso,Sam,O'Neil",
		"17\tAnna Müller\ta@example.org\n18\tJörg von Groß\t\n19\tSam O'Neil\t",
		"Anna Müller <a@example.org>; Jörg von Groß <j@example.org>; Sam O'Neil <s@example.org>",
		"Anna Müller, Jörg von Groß, Sam O'Neil",
	} {
		if names := memberNames(t, []byte(saved)); !slices.Equal(names, []string{"Anna Müller", "Jörg von Groß", "Sam O'Neil"}) {
			t.Errorf("%q gives %q", saved, names)
		}
	}
}

func TestANameInAListStaysAsItIsWritten(t *testing.T) {
	want := []string{"Müller, Anna", "=Şahin", "Teilnehmer 1", "Stand Kurs"}
	if names := memberNames(t, []byte("Müller, Anna\n'=Şahin\nTeilnehmer 1\nStand Kurs\n")); !slices.Equal(names, want) {
		t.Errorf("got %q", names)
	}
	if list, err := ParseMembers("list", []byte("Name;Benutzername\nAnna;007")); err != nil || list.Members[0] != (Member{"Anna", "007"}) {
		t.Errorf("got %v, %v", list, err)
	}
}

func TestADoubtfulMemberListIsRefusedWithItsCause(t *testing.T) {
	for saved, cause := range map[string]string{
		"Müller;Anna\nGroß;Jörg":           "list:1: Several columns",
		"Name\n?ahin Kaya":                 "list:2: Letters of “?ahin Kaya”",
		"Name\nMÃ¼ller":                    "list:2: Letters",
		"Name\nAy\xfee Kaya":               "list:2: Letters",
		"Name;Login\nA B;ab\nA B;ab2":      "list:3: “A B” is in row 2 already",
		"Name;Ort\n#NV;Hof":                "list:2: “#NV” is no name",
		"Name;Ort\n\"Anna;Hof\nBert;Ulm":   "list:2: A quotation mark",
		"Name,Ort\nMüller, Anna,Hof":       "list:2: ",
		"Vorname;Nachnahme\nAnna;Müller":   "list:1: Only one of",
		"Name\n":                           "no names",
		"%PDF-1.4":                         "XLSX",
		"Name\n" + strings.Repeat("x", 81): "80",
	} {
		if list, err := ParseMembers("list", []byte(saved)); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q gives %v, %v", saved, list, err)
		}
	}
}
