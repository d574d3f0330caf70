package look

import (
	"slices"
	"testing"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
)

func TestLinesBreakBetweenWordsAndAtLastAreShortened(t *testing.T) {
	fits := func(words string) bool { return utf8.RuneCountInString(words) <= 10 }
	for words, want := range map[string][]string{
		"":                         {""},
		"Zug fährt":                {"Zug fährt"},
		"Zug fährte weiter":        {"Zug fährte", "weiter"},
		"PZB-Störungen":            {"PZB-", "Störungen"},
		"Überwachungsfahrt":        {"Überwachun", "gsfahrt"},
		"Der Zug fährt bis Bedorf": {"Der Zug", "fährt bis…"},
	} {
		if got := BreakLines(words, 2, fits); !slices.Equal(got, want) {
			t.Errorf("%q became %q", words, got)
		}
	}
}

func TestALabelOfAScreenWrapsAtItsFullSize(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(Theme(1))
	b := NewBoard(140, 40)
	b.Scheme = &Scheme{}
	l := b.Label(At(0, 0, 140, 40), "Übernehmen und Szenario bauen", Style{Size: 15})
	b.Object.Resize(fyne.NewSize(140, 40))
	var lines []string
	for _, o := range l.lines.Objects {
		line := o.(*canvas.Text)
		if lines = append(lines, line.Text); line.TextSize != 15 {
			t.Errorf("%q has the size %v", line.Text, line.TextSize)
		}
	}
	if !slices.Equal(lines, []string{"Übernehmen und", "Szenario bauen"}) {
		t.Errorf("the lines are %q", lines)
	}
	if l.Set("Kurz"); len(l.lines.Objects) != 1 {
		t.Error("a line was left over")
	}
}
