package draft

import (
	"slices"
	"strings"

	"bogenschnell/internal/yamlfile"
)

// reference is a key, in the entries of a list, that names a signal or a station.
type reference struct{ list, key Path }

var references = map[Path][]reference{
	Signals:  {{Events, "signal"}},
	Stations: {{"stops", ""}, {"times", "station"}},
}

func sameName(a Tree, b string) bool { return strings.TrimSpace(a.Text()) == strings.TrimSpace(b) }

// renamed has all that named an entry before use the name that it now has at a path.
func renamed(root, before Tree, name Path) Tree {
	list, _, _ := name.InList()
	old := before.At(name).Text()
	for _, ref := range references[list] {
		for i, item := range before.At(ref.list).Items() {
			if old != "" && sameName(item.At(ref.key), old) {
				root = root.Put(ref.list.Entry(i).To(string(ref.key)), root.At(name))
			}
		}
	}
	return root
}

// withoutName removes all that names an entry which is gone.
func withoutName(root Tree, list Path, name string) Tree {
	for _, ref := range references[list] {
		items := root.At(ref.list).Items()
		for i := len(items) - 1; i >= 0 && name != ""; i-- {
			switch {
			case !sameName(items[i].At(ref.key), name):
			case ref.list == Events:
				items = withoutEvent(items, i)
			default:
				items = slices.Delete(items, i, i+1)
			}
		}
		root = root.Put(ref.list, yamlfile.ListOf(items...))
	}
	return root
}
