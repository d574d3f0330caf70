package selfstudy

import (
	"slices"
	"strings"
)

var plainLetters = strings.NewReplacer("ä", "a", "ö", "o", "ü", "u", "ß", "ss", "ae", "a", "oe", "o", "ue", "u")

func searchable(words string) string { return plainLetters.Replace(strings.ToLower(words)) }

// search keeps the pages that have all the words, with those first that have them in their title.
func search(pages []page, query string) (found []page) {
	has := func(words string) bool {
		return !slices.ContainsFunc(strings.Fields(searchable(query)), func(word string) bool { return !strings.Contains(searchable(words), word) })
	}
	var byText []page
	for _, p := range pages {
		whole := p.title
		for _, passage := range p.passages {
			whole += " " + passage.heading + " " + passage.words
		}
		if has(p.title) {
			found = append(found, p)
		} else if has(whole) {
			p.group = "reference.mentions"
			byText = append(byText, p)
		}
	}
	return append(found, byText...)
}
