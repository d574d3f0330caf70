package yamlfile

import (
	"slices"
	"strconv"
	"strings"
)

// Path leads to a value by keys and by the entries of lists, such as "line.signals.#2.km". The empty one is the whole file.
type Path string

// To leads on by a key, or by several with dots between them.
func (p Path) To(key string) Path {
	return Path(strings.Trim(string(p)+"."+key, "."))
}

// Entry leads on to an entry of a list.
func (p Path) Entry(index int) Path { return p.To("#" + strconv.Itoa(index)) }

// Within tells whether it is the other path, or leads on from that.
func (p Path) Within(other Path) bool { return strings.HasPrefix(string(p)+".", string(other)+".") }

// InList splits it at its first entry of a list. Without one, the index is -1.
func (p Path) InList() (list Path, index int, rest Path) {
	before, after, found := strings.Cut(string(p), ".#")
	if !found {
		return p, -1, ""
	}
	number, below, _ := strings.Cut(after, ".")
	index, _ = strconv.Atoi(number)
	return Path(before), index, Path(below)
}

// Keys are its keys, without the entries.
func (p Path) Keys() []string {
	return slices.DeleteFunc(strings.Split(string(p), "."), func(step string) bool { return strings.HasPrefix(step, "#") })
}

// first splits its first step off. The index is -1 for a key.
func (p Path) first() (key string, index int, rest Path) {
	key, after, _ := strings.Cut(string(p), ".")
	if number, isEntry := strings.CutPrefix(key, "#"); isEntry {
		index, _ = strconv.Atoi(number)
		return "", index, Path(after)
	}
	return key, -1, Path(after)
}

// At follows a path down.
func (t Tree) At(p Path) Tree {
	switch key, index, rest := p.first(); {
	case p == "":
		return t
	case index < 0:
		return t.Get(key).At(rest)
	case index < len(t.Items()):
		return t.Items()[index].At(rest)
	default:
		return Tree{}
	}
}

// Put gives the tree with a value at a path. An entry past the end of its list is
// added. One that becomes absent goes only if it is the last, so that no other moves.
func (t Tree) Put(p Path, value Tree) Tree {
	key, index, rest := p.first()
	switch {
	case p == "":
		return value
	case index < 0:
		return t.With(key, t.Get(key).Put(rest, value))
	}
	items := t.Items()
	if index >= len(items) {
		items, index = append(items, Tree{}), len(items)
	}
	if items[index] = items[index].Put(rest, value); index == len(items)-1 && items[index].Absent() {
		items = items[:index]
	}
	return ListOf(items...)
}

// Spread writes the tree with each key and each entry on a line of its own. It gives
// the path for each line, by its number, so that a [Problem] can be traced to its value.
func (t Tree) Spread() (data []byte, paths []Path) {
	paths = []Path{""}
	var write func(t Tree, p Path, before, after string)
	write = func(t Tree, p Path, before, after string) {
		paths = append(paths, p)
		if t.kind != mapping && !slices.ContainsFunc(t.items, func(item Tree) bool { return item.kind != scalar }) {
			data = append(data, before+t.Inline()+after+"\n"...)
			return
		}
		brackets := map[kind]string{list: "[]", mapping: "{}"}[t.kind]
		data = append(data, before+brackets[:1]+"\n"...)
		for i, item := range t.items {
			comma := map[bool]string{true: ","}[i < len(t.items)-1]
			if t.kind == list {
				write(item, p.Entry(i), " ", comma)
			} else {
				write(item, p.To(item.key), " "+quoted(item.key)+": ", comma)
			}
		}
		data, paths = append(data, " "+brackets[1:]+after+"\n"...), append(paths, p)
	}
	write(t, "", "", "")
	return data, paths
}
