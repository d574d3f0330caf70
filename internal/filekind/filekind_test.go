package filekind

import (
	"archive/zip"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/internal/report"
)

func zipWith(t *testing.T, entry string) string {
	var content strings.Builder
	archive := zip.NewWriter(&content)
	if _, err := archive.Create(entry); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	return content.String()
}

func TestAFileIsWhatItsContentSays(t *testing.T) {
	for _, c := range []struct {
		name, content string
		want          Kind
	}{
		{"a.yaml", "format: 1\nvehicle: 612\nline: {from_km: 0}", Scenario},
		{"flow.YML", "{format: 1, vehicle: 612}", Scenario},
		{"notepad.yaml.txt", "\ufeffformat: 1\r\nvehicle: 612\r\n", Scenario},
		{"misspelt.yaml", "format: 1\nvehicel: 612", Scenario},
		{"broken.yaml", "title: [", Scenario},
		{"line.yaml", "format: 1\nfrom_km: 0", Line},
		{"broken line.yaml", "format: 1\nspeeds: [{km: 0", Line},
		{"course.yaml", "format: 1\ntitle: A\nlessons: [tilt]", Course},
		{"path.yaml", "schema: running-path\npaths: []", LineData},
		{"bench.json", `{"stops": {}, "speed limits": {}}`, LineData},
		{"sheet.csv", "anything", LineData},
		{"sheet.txt", "Strecke 1\nkm\t2a\t2b\n0\t80\t100\n", LineData},
		{"workbook", zipWith(t, "xl/workbook.xml"), LineData},
		{"Anna.zip", zipWith(t, "person.json"), Results},
		{"cut off.bogenschnell", "PK", Results},
		{"letter.docx", zipWith(t, "word/document.xml"), ""},
		{"letter.txt", "Liebe Anna,\nes sind 12 km, sagt er.", ""},
		{"compose.yaml", "services: {}", ""},
		{"settings.json", `{"format": 1}`, ""},
		{"debrief.pdf", "%PDF-1.3\n\x00\x01", ""},
		{"empty", "", ""},
	} {
		path := filepath.Join(t.TempDir(), c.name)
		if err := os.WriteFile(path, []byte(c.content), 0o600); err != nil {
			t.Fatal(err)
		}
		got, err := Of(path)
		if got != c.want || (err == nil) != (c.want != "") {
			t.Errorf("%s: got %q, %v", c.name, got, err)
		} else if err != nil && !strings.Contains(report.Error(err, text.In(text.English)), c.name+": Bogenschnell cannot open") {
			t.Errorf("%s: %v", c.name, err)
		}
	}
}

func TestWhatCannotBeReadIsNamedWithTheReason(t *testing.T) {
	folder := t.TempDir()
	for path, want := range map[string]string{folder: "Ordner", filepath.Join(folder, "weg.csv"): "gibt es nicht"} {
		if _, err := Of(path); err == nil || !strings.Contains(report.Error(err, text.In(text.German)), want) {
			t.Errorf("%s: %v", path, err)
		}
	}
}
