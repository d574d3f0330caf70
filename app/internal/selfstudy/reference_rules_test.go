package selfstudy_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/selfstudy"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
)

func TestEveryPageOfTheRulesIsFoundAndComplete(t *testing.T) {
	for _, language := range text.Languages() {
		u := uitest.NewUser(t, shell.Options{Language: language})
		u.Study.ShowReference()
		for _, name := range slices.Concat(selfstudy.GradingPages, selfstudy.FidelityPages) {
			title := u.T.T("rules." + name)
			u.Fill(u.T.T("reference.search"), title)
			u.Tap(title)
			u.Sees(u.T.T("rules." + name + ".1.name"))
		}
	}
}

func TestTheSearchFindsAnAssumptionByItsText(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Study.ShowReference()
	u.Fill("Suchen", "Oberleitung Rangieren")
	u.Press(fyne.KeyReturn)
	u.Sees("Was nicht simuliert wird", "Fernsteuerung")
}

func TestTheDebriefLeadsToTheGradingAndBack(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	u.DriveWell()
	u.Tap("So wird bewertet")
	u.Sees("Ein leichter Fehler kostet 5 Punkte", "ab 80 Punkten")
	u.Press(fyne.KeyEscape)
	u.Sees("100 / 100")
}

func TestTheAssumedFiguresAreThoseOfTheDocs(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	figure := regexp.MustCompile(`[0-9]+(?:[.,][0-9]+)? (?:km/h|m/s²|%|Hz|[ms]\b)`)
	figuresOf := func(words string) []string {
		return figure.FindAllString(strings.ReplaceAll(words, ",", "."), -1)
	}
	documented := figuresOf(strings.Join(strings.Fields(u.Read("../../../docs/fidelity.md")), " "))
	for _, name := range selfstudy.FidelityPages {
		german, english := figuresOf(selfstudy.WordsOfPage(text.German, name)), figuresOf(selfstudy.WordsOfPage(text.English, name))
		if !slices.Equal(slices.Sorted(slices.Values(german)), slices.Sorted(slices.Values(english))) {
			t.Errorf("%s has %q in German, and %q in English", name, german, english)
		}
		for _, f := range english {
			if !slices.Contains(documented, f) {
				t.Errorf("%s has %s, which the docs have not", name, f)
			}
		}
	}
}
