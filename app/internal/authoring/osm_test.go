package authoring_test

import (
	"image"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// extract has line 1000 from km 5 to km 9, with stops at km 6 and km 8, and a stub of line 2000.
const extract = `<osm>
<node id="1" lat="50" lon="11"/><node id="5" lat="50.03596" lon="11"/><node id="6" lat="50" lon="11.01"/>
<node id="2" lat="50.00899" lon="11"><tag k="railway" v="stop"/><tag k="name" v="Adorf"/><tag k="railway:position" v="6"/></node>
<node id="4" lat="50.02697" lon="11"><tag k="railway" v="stop"/><tag k="name" v="Bedorf"/><tag k="railway:position" v="8"/></node>
<way id="1"><nd ref="1"/><nd ref="2"/><nd ref="4"/><nd ref="5"/><tag k="railway" v="rail"/><tag k="ref" v="1000"/><tag k="name" v="Talbahn"/></way>
<way id="2"><nd ref="1"/><nd ref="6"/><tag k="railway" v="rail"/><tag k="ref" v="2000"/></way>
</osm>`

const credit = "Diese Strecke vermittelt keine Streckenkenntnis. Streckendaten: © OpenStreetMap contributors, ODbL 1.0"

func awaitShown(u uitest.User, phrase string) {
	u.Helper()
	for !strings.Contains(u.Shown(), phrase) {
		u.AwaitPosted()
	}
}

func TestALineFromOpenStreetMapIsPickedAndCarriesItsAttribution(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	path := u.Write("tal.osm", extract)
	u.OpenFile(u.Write("halb.osm", extract[:200]))
	awaitShown(u, "Das Ende der Datei fehlt")
	u.Tap("Schließen")
	u.OpenFile(path)
	u.Sees("Die Datei wird gelesen", "tal.osm")
	u.Press(fyne.KeyEscape)
	u.Tap("Strecken", "Strecke einlesen")
	u.ChooseFile(path)
	awaitShown(u, "Welche Strecke?")
	u.Tap("1000 Talbahn")
	awaitShown(u, "km 5,0 bis 9,0")
	u.Sees(credit, "km 5,00 bis 9,00: Die Geschwindigkeit fehlt. Angenommen: 80 km/h.")

	u.Sees("Zum Üben ist sie auf der ganzen Strecke angenommen")
	u.Tap("laut Daten")
	awaitShown(u, "Die Strecke hat keine Datenpunkte")
	u.Missing("mit GNT")

	u.Fill("bis km", "12")
	awaitShown(u, "Die Datei enthält sie von km 5,0 bis km 9,0")
	if !u.Button("Strecke übernehmen").Disabled() {
		t.Error("a section off the line can be kept")
	}
	u.Tap("Von", "Adorf", "Nach", "Bedorf", "Gegenrichtung")
	awaitShown(u, "km 8,2 bis 5,8")
	u.Tap("Strecke übernehmen")
	u.Sees("1000 Bedorf – Adorf", credit)
	u.Tap("Hinweise")
	u.Sees(credit, "km 8,00: Bedorf ist als Haltepunkt angenommen.")
	u.Tap("Abbrechen", "Frei fahren")
	u.Sees(credit)

	scenario := u.Write("fahrt.yaml", "format: 1\nvehicle: 612\nline: '"+u.Library.Lines()[0].Path+"'")
	u.OpenFile(scenario)
	u.Sees("Ihr Auftrag", credit)

	s, err := lessons.Open(scenario, lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	var paper strings.Builder
	if err := report.RunPDF(&paper, record.Of(lessons.NewRun(s, 1), "Anna", record.Practice), image.NewRGBA(image.Rect(0, 0, 4, 1)), u.T); err != nil {
		t.Fatal(err)
	}
	u.InPDF(u.Write("fahrt.pdf", paper.String()), credit)
}
