package osmline

import (
	"math"
	"slices"
	"strconv"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/internal/yamlfile"
)

// Attribution is what OpenStreetMap's licence asks to be said of its data.
const Attribution = "© OpenStreetMap contributors, ODbL 1.0, openstreetmap.org/copyright"

type tree = yamlfile.Tree

func number[T int | float64](value T) tree {
	return yamlfile.Word(strconv.FormatFloat(math.Round(float64(value)*1000)/1000+0, 'f', -1, 64))
}

// ifAny leaves a key out for 0.
func ifAny(value int) tree { return ifSo(value != 0, number(value)) }

func ifSo(stated bool, value tree) tree {
	if stated {
		return value
	}
	return tree{}
}

func truth(is bool) tree { return yamlfile.Word(strconv.FormatBool(is)) }

func listOf[T span | note | signal | station | int | stretch[int] | stretch[float64] | stretch[columns] | stretch[line.StructureKind]](all []T, entry func(T) tree) tree {
	entries := make([]tree, len(all))
	for i, one := range all {
		entries[i] = entry(one)
	}
	return yamlfile.ListOf(entries...)
}

// orNone writes an empty list, where a missing one would have the line invent its own.
func orNone(list tree) tree {
	if list.Absent() {
		return yamlfile.EmptyList()
	}
	return list
}

func (s *section) entry(position int) tree { return tree{}.With("km", number(s.kmAt(position))) }

func (s *section) spanEntry(at span) tree {
	return s.entry(at.from).With("to_km", ifSo(at.length() > 0, number(s.kmAt(at.to))))
}

// yaml writes the line file.
func (s *section) yaml(name string) []byte {
	word := yamlfile.Word
	return tree{}.With("format", number(1)).With("name", word(name)).
		With("attribution", word(Attribution)).With("route_knowledge", truth(false)).
		With("from_km", number(s.kmAt(s.from))).With("to_km", number(s.kmAt(s.to))).
		With("es_derived", ifSo(s.derived, truth(true))).With("datapoints", ifSo(s.gnt != nil, word("auto"))).With("magnets", word("auto")).
		With("gnt", ifSo(s.gnt != nil && s.gnt[0] != s.span, listOf(s.gnt, s.spanEntry))).
		With("speeds", listOf(s.speeds, func(c stretch[columns]) tree {
			return s.entry(c.from).With("rs", number(c.value.rs)).With("es", number(c.value.es))
		})).
		With("stations", listOf(s.stations, func(st station) tree {
			return s.entry(st.at).With("name", word(st.name)).With("halt", ifSo(st.halt, truth(true)))
		})).
		With("signals", listOf(s.signals, s.signalEntry)).
		With("gradients", ifSo(len(s.gradients) > 1 || s.gradients[0].value != 0, listOf(s.gradients, func(g stretch[float64]) tree {
			return s.entry(g.from).With("permille", number(g.value))
		}))).
		With("curves", listOf(s.curves, func(c stretch[int]) tree { return s.entry(c.from).With("radius", number(c.value)) })).
		With("scenery", s.sceneryEntry()).
		With("notes", listOf(s.notes, s.noteEntry)).YAML()
}

func (s *section) signalEntry(signal signal) tree {
	return s.entry(signal.at).With("name", yamlfile.Word(signal.name)).With("kind", yamlfile.Word(string(signal.kind))).
		With("system", ifSo(signal.ks, yamlfile.Word("ks"))).With("distant_m", number(signal.distant)).
		With("repeater_m", ifAny(signal.repeater)).With("points_m", ifAny(signal.points)).With("zs3", ifAny(signal.zs3))
}

func (s *section) sceneryEntry() tree {
	// exceptions are the stretches without something that the line has elsewhere.
	exceptions := func(all []stretch[bool]) tree {
		const shortest = 100 // m, in a line file
		return ifSo(len(all) > 1, listOf(slices.DeleteFunc(where(all, false), func(at span) bool { return at.length() < shortest }), s.spanEntry))
	}
	return tree{}.With("tracks", number(1+min(1, len(where(s.double, true))))).With("single_track", exceptions(s.double)).
		With("electrified", truth(where(s.wired, true) != nil)).With("no_catenary", exceptions(s.wired)).
		With("structures", orNone(listOf(s.structures, func(part stretch[line.StructureKind]) tree {
			return s.spanEntry(part.span).With("kind", yamlfile.Word(string(part.value)))
		}))).
		With("crossings", orNone(listOf(s.crossings, s.entry)))
}

func (s *section) noteEntry(n note) tree {
	var words tree
	for _, language := range text.Languages() {
		words = words.With(string(language), yamlfile.Word(text.In(language).Say(n.message)))
	}
	return s.spanEntry(n.span).With("text", words)
}
