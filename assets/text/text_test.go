package text

import (
	"io/fs"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func entriesOf(t *testing.T, l Language) map[string]string {
	entries, err := readEntries(l)
	if err != nil {
		t.Fatal(err)
	}
	return entries
}

func TestBothLanguagesHaveTheSameKeysAndPlaceholders(t *testing.T) {
	german, english := entriesOf(t, German), entriesOf(t, English)
	placeholders := func(wording string) []string {
		return slices.Compact(slices.Sorted(slices.Values(regexp.MustCompile(`\$?\{[^}]*\}`).FindAllString(wording, -1))))
	}
	for _, key := range slices.Concat(slices.Collect(maps.Keys(german)), slices.Collect(maps.Keys(english))) {
		if german[key] == "" || english[key] == "" || !slices.Equal(placeholders(german[key]), placeholders(english[key])) {
			t.Errorf("%s: %q and %q", key, german[key], english[key])
		}
	}
}

func TestEveryKeyInTheSourceHasAWording(t *testing.T) {
	entries, found := entriesOf(t, German), 0
	uses := []struct {
		pattern  *regexp.Regexp
		prefix   string
		suffixes []string
	}{
		{regexp.MustCompile(`(?:\.T|text\.M|errorf)\("([^"]+)"[,)]`), "", []string{""}},
		{regexp.MustCompile(`Complain\("([^"]+)"[,)]`), "problem.", []string{""}},
		{regexp.MustCompile(`refuse\("([^"]+)"[,)]`), "protocol.", []string{""}},
		{regexp.MustCompile(`Advice\{key: "([^"]+)"[,}]`), "coach.", []string{""}},
		{regexp.MustCompile(`= (?:ril|other|gsmr|ofPZB|ofOperations|resting)\("([^"]+)"`), "finding.", []string{"", ".advice"}},
	}
	withValue := regexp.MustCompile(`(?:\.T|text\.M)\("([^"]+)", text\.\w+\("(\w+)"`)
	project := os.DirFS("../..")
	err := fs.WalkDir(project, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		source, err := fs.ReadFile(project, path)
		for _, match := range withValue.FindAllSubmatch(source, -1) {
			if wording := entries[string(match[1])]; !strings.Contains(wording, "${."+string(match[2])+"}") {
				t.Errorf("%s: the wording of %s leaves out %s", path, match[1], match[2])
			}
		}
		for _, use := range uses {
			for _, match := range use.pattern.FindAllSubmatch(source, -1) {
				for _, suffix := range use.suffixes {
					if found++; entries[use.prefix+string(match[1])+suffix] == "" {
						t.Errorf("%s: no wording for %s%s%s", path, use.prefix, match[1], suffix)
					}
				}
			}
		}
		return err
	})
	if err != nil || found < 100 {
		t.Fatalf("found only %d uses: %v", found, err)
	}
}

func TestNumbersFollowTheLanguageAndValuesStayText(t *testing.T) {
	if de, en := In(German).T("debrief.km", Number("km", 12.44, 1)), In(English).T("debrief.km", Number("km", 12.44, 1)); de != "km 12,4" || en != "km 12.4" {
		t.Errorf("got %q and %q", de, en)
	}
	if got := In(German).Number(-0.04, 1) + " " + In(German).Number(-0.06, 1); got != "0,0 -0,1" {
		t.Errorf("got %q", got)
	}
	const title = "${.km} <b> {{.x}} 1.5 %s"
	if got := In(German).T("debrief.title", String("title", title)); got != "Auswertung: "+title {
		t.Errorf("got %q", got)
	}
}
