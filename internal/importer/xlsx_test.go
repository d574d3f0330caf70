package importer_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

const first = "Sheet1"

type change func(*excelize.File) error

// fill writes the sample sheet, with its numbers as numbers.
func fill(name string) change {
	return func(f *excelize.File) error {
		_, err := f.NewSheet(name)
		for y, row := range strings.Split(sheet, "\n") {
			for x, value := range strings.Split(row, ";") {
				at, _ := excelize.CoordinatesToCellName(x+1, y+1)
				if v, notNumber := strconv.ParseFloat(edit(value, ",", "."), 64); notNumber == nil {
					err = errors.Join(err, f.SetCellFloat(name, at, v, -1, 64))
				} else if value != "" {
					err = errors.Join(err, f.SetCellStr(name, at, value))
				}
			}
		}
		return err
	}
}

func formatted(at string, value float64, style excelize.Style) change {
	return func(f *excelize.File) error {
		id, err := f.NewStyle(&style)
		return errors.Join(err, f.SetCellFloat(first, at, value, -1, 64), f.SetCellStyle(first, at, at, id))
	}
}

func custom(code string) excelize.Style { return excelize.Style{CustomNumFmt: &code} }

func words(name, at, value string) change {
	return func(f *excelize.File) error {
		_, err := f.NewSheet(name)
		return errors.Join(err, f.SetCellStr(name, at, value))
	}
}

func workbook(tb testing.TB, changes ...change) string {
	tb.Helper()
	f := excelize.NewFile()
	for _, change := range changes {
		if err := change(f); err != nil {
			tb.Fatal(err)
		}
	}
	content, err := f.WriteToBuffer()
	if err != nil {
		tb.Fatal(err)
	}
	return content.String()
}

// unpack gives the parts of an archive by name.
func unpack(tb testing.TB, content string) map[string]string {
	tb.Helper()
	archive, err := zip.NewReader(strings.NewReader(content), int64(len(content)))
	if err != nil {
		tb.Fatal(err)
	}
	parts := map[string]string{}
	for _, part := range archive.File {
		r, _ := part.Open()
		data, _ := io.ReadAll(r)
		parts[part.Name] = string(data)
	}
	return parts
}

func pack(parts map[string]string, method uint16) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for name, content := range parts {
		part, _ := w.CreateHeader(&zip.FileHeader{Name: name, Method: method})
		_, _ = io.WriteString(part, content) // a buffer takes all
	}
	_ = w.Close()
	return b.String()
}

func TestOrdinaryVariantsOfAWorkbookGiveTheSameLine(t *testing.T) {
	activate := func(f *excelize.File) error { f.SetActiveSheet(1); return nil }
	for name, c := range map[string]struct {
		changes []change
		notes   string
	}{
		"as it is":          {nil, ""},
		"numbers as text":   {[]change{words(first, "A4", "12,4"), words(first, "B4", " 90"), words(first, "A6", "17+625")}, ""},
		"a rounding format": {[]change{formatted("A6", 17.625, custom("0.0")), formatted("D4", -2.25, custom(`#,##0;[Red]\(#,##0\)`))}, ""},
		"a unit format":     {[]change{formatted("B4", 90, custom(`0 "km/h"`)), formatted("A4", 12.4, custom(`\k\m\ 0.0`))}, ""},
		"metres as 12+400":  {[]change{formatted("A4", 12400, custom(`0\+000`)), formatted("A6", 17625, custom(`0"+"000`))}, ""},
		"binary noise":      {[]change{formatted("A4", 12.399999999999999, excelize.Style{})}, ""},
		"2a and 2b merged":  {[]change{words(first, "C2", ""), func(f *excelize.File) error { return f.MergeCell(first, "B2", "C2") }}, ""},
		"a hidden row":      {[]change{func(f *excelize.File) error { return f.SetRowVisible(first, 4, false) }}, "hidden-rows"},
		"a cover sheet":     {[]change{words(first, "A1", "Deckblatt"), fill("Tal")}, "sheet"},
		"the open sheet":    {[]change{words(first, "B2", "60"), fill("Tal"), activate}, "active-sheet"},
		"a hidden sheet":    {[]change{fill("Alt"), words("Alt", "B2", "60"), func(f *excelize.File) error { return f.SetSheetVisible("Alt", false) }}, "sheet"},
	} {
		t.Run(name, func(t *testing.T) {
			checkSameLine(t, "Tal.xlsx", workbook(t, append([]change{fill(first)}, c.changes...)...), c.notes)
		})
	}
}

func TestCellsThatSayAnotherThingThanTheyHoldAreRefused(t *testing.T) {
	const twelfthOfApril = 45759
	for want, changes := range map[string][]change{
		"4 date":        {formatted("A4", twelfthOfApril, excelize.Style{NumFmt: 16})},
		"6 date":        {formatted("A6", twelfthOfApril, custom(`[$-407]d/\ mmm;@`))},
		"3 scaled":      {formatted("D3", 0.0045, excelize.Style{NumFmt: 10})},
		"4 scaled":      {formatted("A4", 12400, custom("0.0,"))},
		"5 formula":     {func(f *excelize.File) error { return f.SetCellFormula(first, "B5", "B4-10") }},
		"3 not-number":  {func(f *excelize.File) error { return f.SetCellBool(first, "D3", true) }},
		"0 no-header":   {func(f *excelize.File) error { return f.RemoveRow(first, 1) }},
		"0 which-sheet": {words(first, "A1", "Deckblatt"), fill("Hin"), fill("Zurück")},
	} {
		if got := problemsOf(t, "a.xlsx", workbook(t, append([]change{fill(first)}, changes...)...)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

const sheetPart, stringsPart, stylesPart = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml"

func TestDamagedAndOversizedWorkbooksAreRefused(t *testing.T) {
	whole := workbook(t, fill(first))
	with := func(part string, pairs ...string) string {
		parts := unpack(t, whole)
		parts[part] = edit(parts[part], pairs...)
		return pack(parts, zip.Deflate)
	}
	const end = "</sheetData>"
	sharing := unpack(t, with(stringsPart, ">km<", ">"+strings.Repeat("a", 32_000)+"<"))
	sharing[sheetPart] = edit(sharing[sheetPart], end, strings.Repeat(`<row><c t="s"><v>0</v></c></row>`, 1000)+end)
	for name, c := range map[string]struct{ content, want string }{
		"cut short":        {whole[:len(whole)/2], "0 damaged"},
		"a broken row":     {with(sheetPart, `<row r="6"`, `<row <`), "0 damaged"},
		"no result":        {with(sheetPart, "<v>110</v>", "<f>B4+20</f><v></v>"), "4 formula"},
		"an empty result":  {with(sheetPart, `<c r="E5"`, `<c r="B5" t="str"><f>""</f><v></v></c><c r="E5"`), ""},
		"one text shared":  {pack(sharing, zip.Deflate), "0 workbook-too-large"},
		"ODS":              {pack(map[string]string{"content.xml": "<a/>"}, zip.Store), "0 other-spreadsheet"},
		"another archive":  {pack(map[string]string{"a.txt": "a"}, zip.Store), "0 damaged"},
		"a bomb":           {with(sheetPart, end, strings.Repeat(" ", 31<<20)+end), "0 unpacked-too-large"},
		"the last row":     {with(sheetPart, end, `<row r="1048576"/>`+end), "0 workbook-too-large"},
		"the last columns": {with(sheetPart, end, strings.Repeat(`<row><c r="XFD9"/></row>`, 31)+end), "0 workbook-too-large"},
		"deep nesting":     {with(stylesPart, "<fonts", strings.Repeat("<a>", 100)+"<fonts"), "0 workbook-too-large"},
		"an enormous text": {with(stringsPart, "Süd", strings.Repeat("a", 1<<20)), "0 workbook-too-large"},
	} {
		if got := problemsOf(t, "a.xlsx", c.content); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}
