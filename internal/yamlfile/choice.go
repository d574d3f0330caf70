package yamlfile

import (
	"fmt"
	"strings"

	"bogenschnell/assets/text"
)

const mostChoicesShown = 60

// Choice reads one of the given values by its name, in any letter case. It
// gives the zero value if the node is absent or names none of them.
func Choice[T comparable](n *Node, choices ...T) (chosen T) {
	if n == nil {
		return chosen
	}
	return choose(n, choices, namesOf(choices))
}

func namesOf[T comparable](choices []T) []string {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = fmt.Sprint(choice)
	}
	return names
}

func choose[T comparable](n *Node, choices []T, names []string) (chosen T) {
	word := n.Text()
	if word == "" {
		return chosen
	}
	for i, name := range names {
		if strings.EqualFold(word, name) {
			return choices[i]
		}
	}
	if n.log.full() {
		n.Complain("value-unknown") // it is only counted, so the search for what was meant is spared
		return chosen
	}
	if meant := Closest(n.Text(), names); meant != "" {
		n.Complain("value-misspelt", text.String("meant", meant))
	} else {
		n.Complain("value-unknown", text.String("choices", Listed(names, mostChoicesShown)))
	}
	return chosen
}

// Listed joins the first so many names for a message.
func Listed(names []string, most int) string {
	var shown []string
	for _, name := range names[:min(len(names), most)] {
		shown = append(shown, Excerpt(name))
	}
	if len(names) > most {
		shown = append(shown, "…")
	}
	return strings.Join(shown, ", ")
}

// Choices reads one or more of the given values.
func Choices[T comparable](n *Node, choices ...T) []T {
	if n == nil {
		return nil
	}
	var chosen []T
	names := namesOf(choices)
	for _, item := range n.OneOrMore() {
		if choice := choose(item, choices, names); item.Valid() {
			chosen = append(chosen, choice)
		}
	}
	return chosen
}

// Closest finds the name that a typing slip would have made this word of, or
// gives "". Numbers are not guessed at: a 611 is no misspelt 612.
func Closest(word string, names []string) string {
	const longestWord = 100
	if len(word) > longestWord || strings.Trim(word, "0123456789") == "" {
		return ""
	}
	best, bestDistance := "", min(3, len(word)/3)+1
	for _, name := range names {
		if gap := len(word) - len(name); max(gap, -gap) >= bestDistance {
			continue
		}
		if d := slips(strings.ToLower(word), strings.ToLower(name)); d < bestDistance {
			best, bestDistance = name, d
		}
	}
	return best
}

// slips counts the letters added, dropped, changed or swapped between two words.
func slips(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			switch {
			case i == 0 || j == 0:
				d[i][j] = i + j
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				d[i][j] = d[i-2][j-2] + 1
			default:
				d[i][j] = min(d[i-1][j], d[i][j-1], d[i-1][j-1]) + 1
			}
		}
	}
	return d[len(a)][len(b)]
}
