package yamlfile

import (
	"math"
	"strconv"
	"strings"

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
	n.log.Add(n.file, n.line, problem, append(args, text.String("key", excerpt(n.key)), text.String("value", excerpt(n.value)))...)
}

func excerpt(s string) string {
	const longest = 60
	if runes := []rune(strings.Join(strings.Fields(s), " ")); len(runes) > longest {
		return string(runes[:longest]) + "…"
	}
	return strings.Join(strings.Fields(s), " ")
}

// Valid tells whether the value is there, and nobody has complained of it.
func (n *Node) Valid() bool { return n != nil && !n.faulty }

// IsList tells whether the value is a list.
func (n *Node) IsList() bool { return n != nil && n.kind == list }

// IsMap tells whether the value has keys.
func (n *Node) IsMap() bool { return n != nil && n.kind == mapping }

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

// Number reads a number within bounds, with a decimal point or comma.
func (n *Node) Number(lowest, highest float64) float64 {
	s := n.Text()
	if s == "" {
		return 0
	}
	v, err := strconv.ParseFloat(strings.NewReplacer(",", ".", "−", "-").Replace(s), 64)
	switch {
	case err != nil || math.IsNaN(v):
		n.Complain("not-number")
	case v < lowest || v > highest:
		n.Complain("out-of-range", text.Number("lowest", lowest, -1), text.Number("highest", highest, -1))
	default:
		return v
	}
	return 0
}

// Int reads a whole number within bounds.
func (n *Node) Int(lowest, highest int) int {
	v := n.Number(float64(lowest), float64(highest))
	if v != math.Trunc(v) {
		n.Complain("not-whole")
	}
	return int(v)
}

// Bool reads true or false. Yes and no will do, in either language.
func (n *Node) Bool() bool {
	switch strings.ToLower(n.Text()) {
	case "true", "yes", "on", "ja", "wahr":
		return true
	case "false", "no", "off", "nein", "falsch", "":
	default:
		n.Complain("not-bool")
	}
	return false
}

// List reads a list. A key with nothing after it is an empty list.
func (n *Node) List() []*Node {
	if n == nil || n.kind == empty || !n.expect(list, "not-list") {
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
