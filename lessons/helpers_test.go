package lessons_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// TestMain fixes the seed of the property tests. -rapid.seed=0 draws a new one.
func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	os.Exit(m.Run())
}

func open(tb testing.TB, name string) *lessons.Scenario {
	tb.Helper()
	s, err := lessons.Open(name, lessons.Variant{})
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

func write(tb testing.TB, content string) (path string) {
	tb.Helper()
	path = filepath.Join(tb.TempDir(), "test.yaml")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}

func describe(r assess.Result) string {
	var words []string
	for _, f := range r.Findings {
		words = append(words, string(f.Severity)+" "+f.Kind)
	}
	return strings.Join(words, ", ")
}

// incomplete tells whether a translation or one of its values is missing.
func incomplete(said string) bool { return strings.ContainsAny(said, "⟦<") }
