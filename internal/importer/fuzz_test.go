package importer_test

import (
	"archive/zip"
	"errors"
	"maps"
	"strings"
	"testing"

	"bogenschnell/internal/importer"
	"bogenschnell/lessons"
)

// checkAnyInput asks for well-worded problems of the input, or a line that keeps the rules.
// A small input must never give a line file that does not load.
func checkAnyInput(t *testing.T, name, content string) {
	result, err := importer.Parse(name, []byte(content))
	if err != nil {
		problems, _ := errors.AsType[lessons.Problems](err)
		if len(problems) == 0 {
			t.Fatalf("not a problem of the file: %v", err)
		}
		for _, p := range problems {
			checkWording(t, p.Cause)
			if strings.HasSuffix(p.Cause.Key, "unloadable") {
				t.Fatal(err)
			}
		}
		return
	}
	notesOf(t, result)
	l := result.Line
	for _, step := range l.ES {
		if rs := l.RS.At(step.At); step.Value < rs || l.ESDerived && step.Value > max(rs, min(160, 1.3*rs)) {
			t.Fatalf("2b is %v where 2a is %v in\n%s", step.Value, rs, result.YAML)
		}
	}
	if len(l.DataPoints) < 2 {
		t.Fatalf("no GNT in\n%s", result.YAML)
	}
}

func FuzzCSV(f *testing.F) {
	f.Add(sheet)
	f.Add("sep=,\nTitel\n\"km\",Vmax RS,Radius\n,km/h,m\n12+400,80,300\n\"11,5\",,0\n10.0\nStand heute")
	f.Add("km\t2a\tBetriebsstelle\n1.000,5\t100\t\"a\"\"\\\"\n1.001,5\t\t12. Apr")
	f.Fuzz(func(t *testing.T, content string) { checkAnyInput(t, "a.csv", content) })
}

// FuzzXLSX changes the parts of a workbook, since changes to the archive would hardly get past its checksums.
func FuzzXLSX(f *testing.F) {
	parts := unpack(f, workbook(f, fill(first), formatted("A4", 12400, custom(`0\+000`))))
	delete(parts, "xl/theme/theme1.xml")
	names := []string{sheetPart, stringsPart, stylesPart, "xl/workbook.xml", "xl/_rels/workbook.xml.rels"}
	for i, name := range names {
		f.Add(uint8(i), parts[name])
	}
	f.Add(uint8(0), edit(parts[sheetPart], "</sheetData>", `</sheetData><mergeCells><mergeCell ref="B2:C3"/></mergeCells>`, "<v>90", "<f>A1</f><v>90"))
	f.Add(uint8(len(names)), pack(parts, zip.Deflate))
	f.Fuzz(func(t *testing.T, part uint8, content string) {
		if int(part) < len(names) {
			changed := maps.Clone(parts)
			changed[names[part]] = content
			content = pack(changed, zip.Store)
		}
		checkAnyInput(t, "a.xlsx", content)
	})
}

func FuzzTTOBench(f *testing.F) {
	f.Add(track)
	f.Add(edit(track, "km/h", "m/s", "-500, -500", "50, -1e9", `"m"`, `"km"`))
	f.Fuzz(func(t *testing.T, content string) { checkAnyInput(t, "a.json", content) })
}

func FuzzRunningPath(f *testing.F) {
	f.Add(path)
	f.Add("paths: [{id: &a 7, characteristic_sections: [[900, 80, *a ], [0, 5, 0]]}]")
	f.Fuzz(func(t *testing.T, content string) { checkAnyInput(t, "a.yaml", content) })
}
