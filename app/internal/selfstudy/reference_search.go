package selfstudy

import "bogenschnell/app/internal/picker"

// search keeps the pages that have all the words, with those first that have them in their title.
func search(pages []page, query string) (found []page) {
	var byText []page
	for _, p := range pages {
		whole := p.title
		for _, passage := range p.passages {
			whole += " " + passage.heading + " " + passage.words
		}
		if picker.Matches(p.title, query) {
			found = append(found, p)
		} else if picker.Matches(whole, query) {
			p.group = "reference.mentions"
			byText = append(byText, p)
		}
	}
	return append(found, byText...)
}
