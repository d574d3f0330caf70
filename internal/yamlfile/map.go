package yamlfile

import (
	"slices"
	"strings"

	"bogenschnell/assets/text"
)

// Map is a value with keys. The zero Map has none, and misses none.
type Map struct {
	node     *Node
	fields   map[string]*Node
	misspelt []string // the keys that an unknown one was taken for
}

// Map reads a value that may have these keys, and complains of any other.
func (n *Node) Map(keys ...string) Map {
	if !n.expect(mapping, "not-map") {
		return Map{}
	}
	m := Map{node: n, fields: make(map[string]*Node, len(n.children))}
	for _, field := range n.children {
		switch {
		case m.fields[field.key] != nil:
			field.Complain("key-twice")
		case slices.Contains(keys, field.key):
			m.fields[field.key] = field
		default:
			m.complainOfKey(field, keys)
		}
	}
	return m
}

func (m *Map) complainOfKey(field *Node, keys []string) {
	if meant := Closest(field.key, keys); meant != "" {
		m.misspelt = append(m.misspelt, meant)
		field.Complain("key-misspelt", text.String("meant", meant))
		return
	}
	field.Complain("key-unknown", text.String("choices", strings.Join(keys, ", ")))
}

// Get gives the value of an optional key, or nil.
func (m Map) Get(key string) *Node { return m.fields[key] }

// Need gives the value of a key that must be there, or complains and gives nil.
func (m Map) Need(key string) *Node {
	if m.node != nil && m.fields[key] == nil && !slices.Contains(m.misspelt, key) {
		m.node.log.Add(m.node.file, m.node.line, "key-missing", text.String("key", key))
	}
	return m.fields[key]
}

// Field finds a key's value before it is known which keys there may be, or gives nil.
func (n *Node) Field(key string) *Node {
	if !n.IsMap() {
		return nil
	}
	if i := slices.IndexFunc(n.children, func(field *Node) bool { return field.key == key }); i >= 0 {
		return n.children[i]
	}
	return nil
}
