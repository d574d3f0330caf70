package yamlfile

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Tree is a value that can be changed and written again. Comments are not kept.
// The zero Tree is an absent value. No method changes the tree that it is called on.
type Tree struct {
	key   string
	kind  kind
	value string
	items []Tree
}

// Tree copies a value that has been read.
func (n *Node) Tree() Tree {
	if n == nil {
		return Tree{}
	}
	t := Tree{kind: n.kind, value: n.value}
	for _, child := range n.children {
		item := child.Tree()
		if n.kind == mapping {
			if item.key = child.key; item.kind == empty {
				item.kind = list // as the readers take it
			}
		}
		t.items = append(t.items, item)
	}
	return t
}

// Word is a single value, or an absent one if it is blank.
func Word(value string) Tree {
	if strings.TrimSpace(value) == "" {
		return Tree{}
	}
	return Tree{kind: scalar, value: value}
}

// ListOf is a list, or an absent value without items.
func ListOf(items ...Tree) Tree {
	if len(items) == 0 {
		return Tree{}
	}
	return Tree{kind: list, items: items}
}

// EmptyList is a list without items that is not absent.
func EmptyList() Tree { return Tree{kind: list} }

// IsList tells whether the value is a list.
func (t Tree) IsList() bool { return t.kind == list }

// Same tells at no cost whether two values with keys are copies of one. If not, they may still be equal.
func (t Tree) Same(other Tree) bool {
	return len(t.items) > 0 && len(t.items) == len(other.items) && &t.items[0] == &other.items[0]
}

// Absent tells whether there is no value.
func (t Tree) Absent() bool { return t.kind == empty }

// Text is a single value, or empty.
func (t Tree) Text() string { return t.value }

// Items gives a list, or any other value as a list of one.
func (t Tree) Items() []Tree {
	if t.kind == list || t.kind == empty {
		return slices.Clone(t.items)
	}
	t.key = ""
	return []Tree{t}
}

// Get follows keys down.
func (t Tree) Get(keys ...string) Tree {
	for _, key := range keys {
		i := slices.IndexFunc(t.items, func(item Tree) bool { return item.key == key })
		if t.kind != mapping || i < 0 {
			return Tree{}
		}
		t = t.items[i]
	}
	return t
}

// With gives the tree with a key set. An absent value removes the key, and a value without keys is absent.
func (t Tree) With(key string, value Tree) Tree {
	var items []Tree
	if t.kind == mapping {
		items = slices.Clone(t.items)
	}
	value.key = key
	if i := slices.IndexFunc(items, func(item Tree) bool { return item.key == key }); i >= 0 {
		items[i] = value
	} else {
		items = append(items, value)
	}
	if items = slices.DeleteFunc(items, Tree.Absent); len(items) == 0 {
		return Tree{}
	}
	return Tree{kind: mapping, items: items}
}

// Sorted gives the tree with these keys first, in this order.
func (t Tree) Sorted(keys ...string) Tree {
	rank := func(item Tree) int { return (slices.Index(keys, item.key) + len(keys) + 1) % (len(keys) + 1) }
	t.items = slices.Clone(t.items)
	slices.SortStableFunc(t.items, func(a, b Tree) int { return rank(a) - rank(b) })
	return t
}

// YAML writes a tree with keys as a person would: what is short on one line, and long texts folded.
func (t Tree) YAML() []byte {
	var out strings.Builder
	t.writeKeys(&out, "", "")
	return []byte(out.String())
}

const lineWidth = 110

func (t Tree) writeKeys(out *strings.Builder, first, indent string) {
	for _, item := range t.items {
		out.WriteString(first + quoted(item.key) + ":")
		first = indent
		switch inline := item.Inline(); {
		case item.kind == scalar && len(inline) > lineWidth-len(indent) && foldable(item.value):
			out.WriteString(" >-\n" + folded(item.value, indent+"  "))
		case item.kind == list && slices.ContainsFunc(item.items, func(t Tree) bool { return t.kind == mapping }):
			out.WriteString("\n")
			item.writeList(out, indent+"  ")
		case item.kind == mapping && len(inline) > lineWidth-len(indent):
			out.WriteString("\n")
			item.writeKeys(out, indent+"  ", indent+"  ")
		default:
			out.WriteString(strings.TrimRight(" "+inline, " ") + "\n")
		}
	}
}

// writeList puts each entry on one line, unless it holds a text.
func (t Tree) writeList(out *strings.Builder, indent string) {
	for _, item := range t.items {
		if item.Get("text").Absent() {
			out.WriteString(indent + "- " + item.Inline() + "\n")
		} else {
			item.writeKeys(out, indent+"- ", indent+"  ")
		}
	}
}

// Inline writes a value on one line.
func (t Tree) Inline() string {
	var parts []string
	for _, item := range t.items {
		if t.kind == mapping {
			parts = append(parts, quoted(item.key)+": "+item.Inline())
		} else {
			parts = append(parts, item.Inline())
		}
	}
	switch t.kind {
	case scalar:
		return quoted(t.value)
	case list:
		return "[" + strings.Join(parts, ", ") + "]"
	case mapping:
		return "{" + strings.Join(parts, ", ") + "}"
	default:
		return "null"
	}
}

var needsNoQuotes = regexp.MustCompile(`^(-?\d+(\.\d+)?|\pL([\pL\d _./()-]*[\pL\d.)])?)$`)

func quoted(s string) string {
	if needsNoQuotes.MatchString(s) && !strings.EqualFold(s, "null") {
		return s
	}
	return strconv.Quote(s)
}

func foldable(s string) bool {
	return s == strings.Join(strings.Fields(s), " ") && !strings.ContainsFunc(s, func(r rune) bool { return !unicode.IsPrint(r) })
}

func folded(s, indent string) string {
	var out strings.Builder
	line := indent
	for word := range strings.FieldsSeq(s) {
		if line != indent && len(line+word) >= lineWidth {
			out.WriteString(line + "\n")
			line = indent
		}
		if line != indent {
			line += " "
		}
		line += word
	}
	return out.String() + line + "\n"
}
