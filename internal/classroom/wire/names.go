package wire

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"bogenschnell/internal/store"
)

// NameKey is the same for names that a reader cannot tell apart by more than their case.
func NameKey(name string) string {
	visible := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, name)
	return strings.Join(strings.Fields(cases.Fold().String(norm.NFKC.String(visible))), " ")
}

// CleanName tidies a trainee's name as the store does. It also refuses the characters that turn the text around them.
func CleanName(typed string) (string, bool) {
	name, valid := store.CleanName(typed)
	return name, valid && NameKey(name) != "" && !strings.ContainsFunc(name, func(r rune) bool { return unicode.Is(unicode.Bidi_Control, r) })
}
