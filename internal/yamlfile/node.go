package yamlfile

import (
	"slices"
	"strings"
	"unicode"

	"bogenschnell/assets/text"
)

type kind uint8

const (
	empty kind = iota
	scalar
	list
	mapping
)

// Node is a value in a file. A nil Node is an absent value: reading it gives
// zero and no complaint, so a reader can go on past any problem.
type Node struct {
	file string
	line int
	key  string // the key that it, or its list, stands under
	log  *Log

	kind     kind
	value    string
	children []*Node
	faulty   bool
}

// Complain logs a problem with this value. Only the first one counts, since
// the others follow from it. The wording can use ${key} and ${value}.
func (n *Node) Complain(problem string, args ...text.Arg) {
	if !n.Valid() {
		return
	}
	n.faulty = true
	n.log.Add(n.file, n.line, problem, append(args, text.String("key", Excerpt(n.key)), text.String("value", Excerpt(n.value)))...)
}

// Excerpt shortens a text from a file to one printable line that suits a message.
func Excerpt(s string) string {
	const longest = 60
	runes := []rune(Plain(s[:min(len(s), 100*longest)]))
	if len(runes) > longest {
		return string(runes[:longest]) + "…"
	}
	return string(runes)
}

// Plain makes one line of a text, without control characters or invisible ones.
func Plain(s string) string {
	const joiner = '\u200d' // it makes one picture of two emoji
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r) || unicode.Is(unicode.Cf, r) && r != joiner:
			return -1
		}
		return r
	}, s)), " ")
}

// Valid tells whether the value is there, and nobody has complained of it.
func (n *Node) Valid() bool { return n != nil && !n.faulty }

// IsList tells whether the value is a list.
func (n *Node) IsList() bool { return n != nil && n.kind == list }

// IsMap tells whether the value has keys.
func (n *Node) IsMap() bool { return n != nil && n.kind == mapping }

// IsText tells whether the value is a single one that is not blank.
func (n *Node) IsText() bool { return n != nil && n.kind == scalar && strings.TrimSpace(n.value) != "" }

// Is tells whether the value is this word, in any letter case.
func (n *Node) Is(word string) bool {
	return n != nil && n.kind == scalar && strings.EqualFold(strings.TrimSpace(n.value), word)
}

func (n *Node) expect(k kind, problem string) bool {
	switch {
	case n == nil:
	case n.kind == empty:
		n.Complain("value-missing")
	case n.kind != k:
		n.Complain(problem)
	default:
		return true
	}
	return false
}

// Text reads a text that is not blank.
func (n *Node) Text() string {
	if !n.expect(scalar, "not-single") {
		return ""
	}
	s := strings.TrimSpace(n.value)
	if s == "" {
		n.Complain("value-missing")
	}
	return s
}

// Bool reads true or false. Yes and no will do, in either language.
func (n *Node) Bool() bool {
	word := strings.ToLower(n.Text())
	if !IsYes(word) && !slices.Contains([]string{"false", "no", "off", "nein", "falsch", ""}, word) {
		n.Complain("not-bool")
	}
	return IsYes(word)
}

// IsYes tells whether a word in lower case stands for true.
func IsYes(word string) bool {
	return slices.Contains([]string{"true", "yes", "on", "ja", "wahr"}, word)
}

// List reads a list. A key with nothing after it is an empty list.
func (n *Node) List() []*Node { return n.ListOf(MostEntries) }

// ListOf is List with another limit to the number of entries.
func (n *Node) ListOf(most int) []*Node {
	if n == nil || n.kind == empty || !n.expect(list, "not-list") {
		return nil
	}
	if len(n.children) > most {
		n.Complain("list-too-long", text.Number("count", float64(len(n.children)), 0), text.Number("most", float64(most), 0))
		return nil
	}
	return n.children
}

// OneOrMore reads a list, or a single value as a list of one.
func (n *Node) OneOrMore() []*Node {
	if n != nil && n.kind != list && n.kind != empty {
		return []*Node{n}
	}
	return n.List()
}

// Local reads a text: one for all languages, or one for each.
func (n *Node) Local() text.Local {
	if n == nil {
		return nil
	}
	if !n.IsMap() {
		return text.Local{text.German: n.Text()}
	}
	m := n.Map(string(text.German), string(text.English))
	if len(n.children) == 0 {
		n.Complain("value-missing")
	}
	return text.Local{text.German: m.Get(string(text.German)).Text(), text.English: m.Get(string(text.English)).Text()}
}
