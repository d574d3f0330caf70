package importer_test

import (
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/internal/importer"
)

const header = "km;2a;2b;Neigung;Betriebsstelle"

func TestOrdinaryVariantsOfASheetGiveTheSameLine(t *testing.T) {
	windows, _ := charmap.Windows1252.NewEncoder().String(edit(sheet, "Neigung", "Neigung [‰]", "\n", "\r\n"))
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder().String(edit(sheet, ";", "\t"))
	for name, c := range map[string]struct{ content, notes string }{
		"as it is":          {sheet, ""},
		"Windows":           {windows, ""},
		"UTF-16 with tabs":  {wide, ""},
		"commas":            {edit(sheet, ",", ".", ";", ","), ""},
		"quoted commas":     {`"` + strings.TrimSuffix(edit(sheet, ";", `","`, "\n", "\"\n\""), `"`), ""},
		"separator hint":    {"\ufeffsep=:\r\n" + edit(sheet, ";", ":"), ""},
		"title":             {"Strecke 5001, Stand 2025;;;;\nkm\n;;;;\n\n" + sheet, ""},
		"empty rows":        {edit(sheet, "\n", "\n;;;;\n\n") + strings.Repeat(";;;;\n", 200_000), ""},
		"a margin":          {";" + edit(sheet, "\n", ";;\n;"), ""},
		"short rows":        {edit(sheet, ";;\n", "\n", ";\n", "\n"), ""},
		"spaces":            {edit(sheet, ";", " ;\u00a0"), ""},
		"letter case":       {edit(sheet, header, strings.ToUpper(header)), ""},
		"other headings":    {edit(sheet, header, "Strecken-km;Spalte 2 a in km/h;\"Vmax\nES (km/h)\";Steigung o/oo;Bahnhof"), ""},
		"a row of units":    {edit(sheet, header, header+"\n[km];km/h;in km/h;‰;-"), ""},
		"units in cells":    {edit(sheet, "12,4;90", "km 12,4;90 km/h", "4,5", "+4,5 ‰", "-2,25", "−2,25", ";0;", ";±0;"), ""},
		"plus metres":       {edit(sheet, "12,4", "12+400", "17,625", "17,6+25"), ""},
		"a second page":     {edit(sheet, "15,5", header+"\n15,5"), ""},
		"two rows a place":  {edit(sheet, "10,0;80;80;0;Bf Mühlhausen", "10,0;;;;Bf Mühlhausen\n10;80;80;0;"), ""},
		"repeated speeds":   {edit(sheet, "15,5;;", "15,5;90;110", "22,0;;", "22,0;70;90"), ""},
		"remarks":           {edit(sheet, "15,5", "# geprüft\n15,5") + "Stand: März 2025\n", "remarks"},
		"an unknown column": {edit(sheet, header, header+";Bemerkung", "4,5;", "4,5;;\"Bogen;\neng\""), "columns-ignored"},
		"an unnamed column": {edit(sheet, header, header+";", "4,5;", "4,5;;eng"), "columns-unnamed"},
		"speeds at the end": {edit(sheet, "22,0;;", "22,0;40;40"), "last-row"},
	} {
		t.Run(name, func(t *testing.T) { checkSameLine(t, "Tal.csv", c.content, c.notes) })
	}
}

func TestWhatCouldBeMisreadIsRefusedWithItsRowAndCause(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{header + "\n", "", "0 no-header"},
		{"km;", "Ort;", "1 column-missing"},
		{"km;", "Kilomter;", "1 column-misspelt"},
		{";2a;", ";Vmax;", "1 column-misspelt"},
		{";2b;", ";2c;", "1 column-misspelt"},
		{"Neigung", "Niegung", "1 column-misspelt"},
		{"Neigung", "RS", "1 column-twice"},
		{"Neigung", "bis km", "1 column-until"},
		{"Neigung", "Neigung (%)", "1 unit"},
		{"km;", "Kilometer [m];", "1 unit"},
		{header, header + "\n;mph;;;", "2 unit"},
		{sheet, header + "\n1;80\n", "1 two-rows"},
		{"10,0;80", "10,0;", "2 first-speed"},
		{"12,4", "", "4 km-missing"},
		{"12,4", "12+4", "4 not-km"},
		{"12,4", "Abschnitt", "4 not-km"},
		{"22,0;;;;Köln Süd", "#BEZUG!", "7 not-km"},
		{"22,0;;;;Köln Süd", "#####", "7 not-km"},
		{"12,4", "12. Apr", "4 date"},
		{"12,4", "12.04.2025", "4 date"},
		{"22,0;;;;Köln Süd", "März 22", "7 date"},
		{"17,625", "17.625", "6 thousands"},
		{"12,4", "1,24", "4 km-order"},
		{"12,4", "10,8", "4 km-twice"},
		{"22,0", "2200", "0 length"},
		{";90;110", ";9O;110", "4 not-number"},
		{";90;110", ";90;-", "4 dash"},
		{";90;110", ";0;110", "4 out-of-range"},
		{";90;110", ";110;90", "4 es-below-rs"},
		{";120;150", ";120;", "3 kept-es-below-rs"},
		{"4,5", "1:40", "3 not-number"},
		{"4,5", "4,5 %", "3 not-number"},
		{"Bf Mühl", `"Bf Mühl`, "2 open-quote"},
		{"Hp Großbach", "Hp;Großbach", "5 too-many-fields"},
		{"Hp Großbach", strings.Repeat("a", 101), "5 name-too-long"},
		{sheet, "km,2a,2b,Neigung\n10,80,80,0\n12,50,60,70,\n14,,,\n", "3 commas"},
		{sheet, "km,2a,2b,Neigung\n10,80,80,0\n14,5,,,\n", "3 commas"},
		{sheet, " \n", "0 file-empty"},
		{"Süd", "\x00", "0 not-text"},
		{sheet, "%PDF-1.7", "0 unknown-format"},
		{sheet, "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "0 old-excel"},
		{sheet, sheetAsLine, "0 own-file"},
		{"22,0", strings.Repeat("18;70\n", 20_000) + "22,0", "0 too-many-rows"},
		{"22,0", strings.Repeat(";", 500_001) + "22,0", "0 too-many-cells"},
		{"22,0", strings.Repeat(";", 256) + "22,0", "7 too-many-columns"},
		// All at once, and none that merely follows from another:
		{"120;150;4,5;\n12,4;90", "x;150;99;\n12,4x;90", "3 not-number, 3 out-of-range, 4 not-km"},
	} {
		if got := problemsOf(t, "Tal.csv", strings.Replace(sheet, c.old, c.new, 1)); got != c.want {
			t.Errorf("%.40q: got %q, want %q", c.new, got, c.want)
		}
	}
}

func TestFallingKilometresAndEmptySpeeds(t *testing.T) {
	result := mustImport(t, "a.csv", "2b;km;2a\n;1.002,5;100\n130;1.001,5;\n;1.000,0;80\n;999;\n")
	l := result.Line
	rs := line.Profile{{At: 0, Value: 100}, {At: 2500, Value: 80}}
	if l.Length() != 3500 || !reflect.DeepEqual(l.RS, rs) || l.ES.At(999) != 100 || l.ES.At(1000) != 130 || l.ES.At(2600) != 130 || l.ESDerived {
		t.Errorf("got\n%s", result.YAML)
	}
	if got := notesOf(t, result); got != "es-kept" {
		t.Errorf("got the notes %q", got)
	}
}

func TestNamesStayPlainText(t *testing.T) {
	for _, name := range []string{
		`a: b`, `}, {km: 1`, `# x`, `*a`, `&a`, `!!int`, `null`, `12,5`, `"`, `'`, `\`, `\n`, `\"`, `a\u0041`, `${km}`, `=1+1`, `- [x`, `| >`, `--- a`, "👨‍💻",
	} {
		cell := `"` + edit(name, `"`, `""`) + `"`
		if l := mustImport(t, "a.csv", edit(sheet, "Köln Süd", cell)).Line; l.Stations[2].Name != name {
			t.Errorf("%s became %s", name, l.Stations[2].Name)
		}
	}
	l := mustImport(t, "a\nto_km: 1.csv", edit(sheet, "Köln Süd", "\"Köln\n\x1b\u202eSüd\"")).Line
	if l.Stations[2].Name != "Köln Süd" || l.Name != "a to_km: 1" {
		t.Errorf("got %q and %q", l.Stations[2].Name, l.Name)
	}
}

func TestEachTemplateImportsWithoutANote(t *testing.T) {
	for _, format := range []importer.Format{importer.CSV, importer.XLSX} {
		for _, language := range text.Languages() {
			data, err := importer.Template(format, text.In(language))
			if err != nil {
				t.Fatal(err)
			}
			result := mustImport(t, "a"+string(format), string(data))
			if l := result.Line; l.Length() != 12_000 || l.ES.At(800) != 150 || l.Gradients.At(800) != 4.5 || len(l.Stations) != 3 || result.Notes != nil {
				t.Errorf("%s in %s: %v\n%s", format, language, result.Notes, result.YAML)
			}
		}
	}
}
