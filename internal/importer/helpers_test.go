package importer_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/internal/importer"
	"bogenschnell/lessons"
)

const sheet = `km;2a;2b;Neigung;Betriebsstelle
10,0;80;80;0;Bf Mühlhausen
10,8;120;150;4,5;
12,4;90;110;-2,25;
15,5;;;;Hp Großbach
17,625;70;90;;
22,0;;;;Köln Süd
`

const sheetAsLine = `format: 1
name: "Tal"
from_km: 10
to_km: 22
datapoints: auto
magnets: auto
speeds:
  - {km: 10, rs: 80, es: 80}
  - {km: 10.8, rs: 120, es: 150}
  - {km: 12.4, rs: 90, es: 110}
  - {km: 17.625, rs: 70, es: 90}
stations:
  - {km: 10, name: "Bf Mühlhausen"}
  - {km: 15.5, name: "Hp Großbach", halt: true}
  - {km: 22, name: "Köln Süd"}
gradients:
  - {km: 10, permille: 0}
  - {km: 10.8, permille: 4.5}
  - {km: 12.4, permille: -2.25}
`

// edit replaces each text with the one after it, wherever it stands.
func edit(source string, pairs ...string) string {
	return strings.NewReplacer(pairs...).Replace(source)
}

func mustImport(t *testing.T, name, content string) *importer.Result {
	t.Helper()
	result, err := importer.Parse(name, []byte(content))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func checkWording(t *testing.T, m text.Message) {
	t.Helper()
	for _, language := range text.Languages() {
		if said := text.In(language).Say(m); strings.HasPrefix(said, "⟦") || strings.Contains(said, "<no value>") {
			t.Errorf("badly worded: %s", said)
		}
	}
}

func notesOf(t *testing.T, result *importer.Result) string {
	t.Helper()
	var keys []string
	for _, note := range result.Notes {
		checkWording(t, note)
		keys = append(keys, strings.TrimPrefix(note.Key, "import.note."))
	}
	return strings.Join(keys, ", ")
}

// problemsOf lists the row and the cause of each problem of a file.
func problemsOf(t *testing.T, name, content string) string {
	t.Helper()
	_, err := importer.Parse(name, []byte(content))
	problems, _ := errors.AsType[lessons.Problems](err)
	var got []string
	for _, p := range problems {
		checkWording(t, p.Cause)
		got = append(got, fmt.Sprint(p.Line, " ", edit(p.Cause.Key, "problem.", "", "import.", "")))
	}
	return strings.Join(got, ", ")
}

func checkSameLine(t *testing.T, file, content, notes string) {
	t.Helper()
	result := mustImport(t, file, content)
	if got := notesOf(t, result); string(result.YAML) != sheetAsLine || got != notes {
		t.Errorf("got the notes %q, want %q, and\n%s", got, notes, result.YAML)
	}
}
