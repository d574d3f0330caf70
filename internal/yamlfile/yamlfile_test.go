package yamlfile_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

func TestEachEncodingGivesTheSameText(t *testing.T) {
	const want = "km;Betriebsstelle\n1;Mühlhausen Süd\n2;Großköln\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8":                  unicode.UTF8,
		"UTF-8 with a mark":      unicode.UTF8BOM,
		"UTF-16 LE":              unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16 BE":              unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16 LE with no mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16 BE with no mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"Windows":                charmap.Windows1252,
		"MS-DOS":                 charmap.CodePage850,
		"Macintosh":              charmap.Macintosh,
	} {
		data, _ := e.NewEncoder().Bytes([]byte(strings.ReplaceAll(want, "\n", "\r\n")))
		if got, _ := yamlfile.Decode(data); got != want {
			t.Errorf("%s: got %q", name, got)
		}
	}
	for data, want := range map[string]string{
		"Müh K\xf6ln":             "Müh Köln", // a stray byte spoils nothing else
		"\x84Gro\xdf\x93 5 \x89":  "„Groß“ 5 ‰",
		"Jind\xf8ich A\x9aberg\n": "Jindøich Ašberg\n",
	} {
		if got, _ := yamlfile.Decode([]byte(data)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestKilometresAreReadOrRefused(t *testing.T) {
	for s, want := range map[string]float64{
		"12.4": 12.4, "12,4": 12.4, "−0,3": -0.3, "12+400": 12.4, "12 + 040": 12.04, "0+005,5": 0.0055, "12,4+56": 12.456, "12.4+5": 12.405,
	} {
		if got, ok := yamlfile.ParseKm(s); !ok || got != want {
			t.Errorf("%s: got %v, want %v", s, got, want)
		}
	}
	for _, s := range []string{"", "12+4", "12+40", "12+4000", "-1+200", "12,4+156", "12,45+5", "1_0", "0x10", "inf", "NaN", "1e999", "1,2,3"} {
		if got, ok := yamlfile.ParseKm(s); ok {
			t.Errorf("%q was read as %v", s, got)
		}
	}
}

func lines(n int, format string) string {
	var b strings.Builder
	for i := range n {
		b.WriteString(strings.ReplaceAll(format, "№", fmt.Sprint(i)))
	}
	return b.String()
}

func firstProblem(t *testing.T, log *yamlfile.Log) string {
	problems, _ := errors.AsType[yamlfile.Problems](log.Err())
	if len(problems) == 0 {
		return ""
	}
	if said := problems.Say(text.In(text.German)); strings.Contains(said, "⟦") || strings.Contains(said, "<no value>") {
		t.Errorf("badly worded: %s", said)
	}
	return fmt.Sprint(problems[0].Line, " ", strings.TrimPrefix(problems[0].Cause.Key, "problem."))
}

func TestEachLimitHoldsExactly(t *testing.T) {
	stairs := func(n int) (s string) {
		for i := range n {
			s += strings.Repeat(" ", i) + "a:\n"
		}
		return s
	}
	laughs := "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" // 10 values, and each further line has 10 times as many
	for i := 1; i < 20; i++ {
		laughs += fmt.Sprintf("a%d: &a%d [%s]\n", i, i, strings.Repeat(fmt.Sprintf("*a%d , ", i-1), 10))
	}
	for name, c := range map[string]struct{ source, want string }{
		"32 indents":       {stairs(32), ""},
		"33 indents":       {stairs(33), "33 too-deep"},
		"33 brackets":      {strings.Repeat("[", 33), "1 too-deep"},
		"33 dashes":        {strings.Repeat("- ", 33), "1 too-deep"},
		"tags on tags":     {"a: " + strings.Repeat("!a ", 33) + "b", "1 too-deep"},
		"200 keys":         {lines(200, "k№: 1\n"), ""},
		"201 keys":         {lines(201, "k№: 1\n"), "201 too-many-keys"},
		"keys over lists":  {lines(201, "k№:\n- a: 1\n"), "401 too-many-keys"},
		"keys in entries":  {lines(300, "- a: 1\n  b:\n  - c\n"), ""},
		"keys in braces":   {"{" + lines(202, "k№, ") + "}", "1 too-many-keys"},
		"a long key":       {strings.Repeat("k", 251) + ": 1", "1 key-too-long"},
		"an explicit key":  {"? a\n: b", "1 question-mark"},
		"a long list":      {"a: 1\nb:\n" + lines(20_001, "  - km: №\n    c: 1\n"), "3 list-far-too-long"},
		"a long flow list": {"a: [" + lines(20_002, "1,") + "]", "1 list-far-too-long"},
		"empty values":     {lines(10_002, "- a:\n"), "10002 too-many-empty"},
		"an enormous line": {"a: 1\nb: " + strings.Repeat("c", 1<<20), "2 text-line-too-long"},
		"empty lines":      {strings.Repeat("\n", 400_001), "0 too-many-marks"},
		"documents":        {strings.Repeat("---\n", 11), "11 second-document"},
		"a cycle":          {"a: &a [*a ]", "1 unknown-alias"},
		"aliases in turn":  {laughs, "5 too-many-aliases"},
		"aliases of text":  {"- &a " + strings.Repeat("a", 499_950) + "\n" + lines(11, "- *a\n"), "12 too-many-aliases"},
	} {
		var log yamlfile.Log
		root := yamlfile.Parse("f", []byte(c.source), &log)
		if got := firstProblem(t, &log); got != c.want || root != nil && strings.Contains(c.want, "too-") {
			t.Errorf("%s: got %q, want %q and nothing to read", name, got, c.want)
		}
	}
}

func TestJSONKeepsItsLinesAndLimits(t *testing.T) {
	for source, want := range map[string]string{
		"{\n\t\"A\":\n\t[1,\n\t\"x\"]}":           "4 not-number",
		"{\"a\": [1,\n2,]}":                       "2 json-syntax",
		"{\"a\": [1":                              "1 json-syntax",
		"{\"a\": [1]}\n{}":                        "2 second-document",
		"{\"a\": [], \"a\": []}":                  "1 key-twice",
		strings.Repeat("[", 40):                   "1 too-deep",
		"[" + strings.Repeat("1,", 300_000) + "1": "1 too-many-values",
	} {
		var log yamlfile.Log
		for _, item := range yamlfile.ParseJSON("f", []byte(source), &log).Map("a").Get("a").List() {
			item.Number(0, 9)
		}
		if got := firstProblem(t, &log); got != want {
			t.Errorf("%.30q: got %q, want %q", source, got, want)
		}
	}
}
