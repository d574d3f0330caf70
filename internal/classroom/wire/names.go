package wire

import (
	"strings"
	"unicode"

	"bogenschnell/internal/group"
	"bogenschnell/internal/store"
)

// CleanName tidies a trainee's name as the store does. It also refuses the characters that turn the text around them.
func CleanName(typed string) (string, bool) {
	name, valid := store.CleanName(typed)
	return name, valid && group.NameKey(name) != "" && !strings.ContainsFunc(name, func(r rune) bool { return unicode.Is(unicode.Bidi_Control, r) })
}
