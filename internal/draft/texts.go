package draft

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

func lowerText(t Tree) string { return strings.ToLower(strings.TrimSpace(t.Text())) }

// inVariant keeps the entries of a list that count in a variant, without their conditions.
func inVariant(list Tree, v lessons.Variant) Tree {
	if list.Text() != "" {
		return list
	}
	var kept []Tree
	for _, item := range list.Items() {
		if allows(item.Get("vehicles"), v.Vehicle) && allows(item.Get("editions"), strconv.Itoa(int(v.Edition))) {
			kept = append(kept, item.With("vehicles", Tree{}).With("editions", Tree{}))
		}
	}
	return yamlfile.ListOf(kept...)
}

func allows(choices Tree, value string) bool {
	return choices.Absent() || slices.ContainsFunc(choices.Items(), func(t Tree) bool { return lowerText(t) == value })
}

func inLanguage(t Tree, l text.Language) string {
	return cmp.Or(t.Text(), t.Get(string(l)).Text(), t.Get(string(text.German)).Text(), t.Get(string(text.English)).Text())
}

// Title is the title in a language, or else in one that there is.
func (d *Draft) Title(l text.Language) string { return inLanguage(d.Get("title"), l) }

// teachingKeys are what a lesson brings besides its briefing.
var teachingKeys = []string{"summary", "hints", "goals", "explanation"}

// HasTeaching tells whether there are hints, goals or an explanation.
func (d *Draft) HasTeaching() bool {
	return slices.ContainsFunc(teachingKeys, func(key string) bool { return !d.Get(key).Absent() })
}

// DropTeaching removes them.
func (d *Draft) DropTeaching() { d.change("", without(d.root, teachingKeys...)) }

func without(t Tree, keys ...string) Tree {
	for _, key := range keys {
		t = t.With(key, Tree{})
	}
	return t
}
