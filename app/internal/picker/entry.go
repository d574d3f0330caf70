// Package picker is the one list from which lessons and faults are chosen: grouped, described, and searched by typing.
package picker

import (
	"slices"
	"strings"
)

// Entry is one thing on offer. Those of a group follow each other.
type Entry[T comparable] struct {
	Group string // may be empty
	Name  string
	About string // one line
	Value T
}

var plainLetters = strings.NewReplacer("ä", "a", "ö", "o", "ü", "u", "ß", "ss", "ae", "a", "oe", "o", "ue", "u", "-", " ")

func searchable(words string) string { return plainLetters.Replace(strings.ToLower(words)) }

// Matches tells whether a text has all the words of a query, whatever their case and the spelling of their umlauts.
func Matches(words, query string) bool {
	words = searchable(words)
	return !slices.ContainsFunc(strings.Fields(searchable(query)), func(word string) bool { return !strings.Contains(words, word) })
}

// find gives the indices of the entries that match. Those that match by their name alone lead
// their group, and their groups lead the list.
func find[T comparable](entries []Entry[T], query string) (found []int) {
	var byName, byText []int
	for i, e := range entries {
		if Matches(e.Name, query) {
			byName = append(byName, i)
		} else if Matches(e.Group+" "+e.Name+" "+e.About, query) {
			byText = append(byText, i)
		}
	}
	found = slices.Concat(byName, byText)
	rank := map[string]int{}
	for _, i := range found {
		if _, ranked := rank[entries[i].Group]; !ranked {
			rank[entries[i].Group] = len(rank)
		}
	}
	slices.SortStableFunc(found, func(a, b int) int { return rank[entries[a].Group] - rank[entries[b].Group] })
	return found
}
