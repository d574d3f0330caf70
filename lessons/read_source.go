package lessons

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// readSource reads where a line comes from. Its notes may be in any order, and several at one place.
func readSource(l *line.Line, p places, file yamlfile.Map) {
	knowledge := file.Get("route_knowledge")
	l.Source = line.Source{Attribution: file.Get("attribution").Text(), NoRouteKnowledge: knowledge != nil && !knowledge.Bool()}
	for _, item := range file.Get("notes").ListOf(yamlfile.MostPlaces) {
		m := item.Map("km", "to_km", "text")
		from := p.read(m.Need("km"))
		note := line.Note{Span: line.Span{From: from, To: from}, Words: map[string]string{}}
		if to := m.Get("to_km"); to != nil {
			note.To = p.read(to)
		}
		for language, words := range m.Need("text").Local() {
			note.Words[string(language)] = words
		}
		l.Notes = append(l.Notes, note)
	}
}

// stretches reads a list of `{km, to_km}`.
func (p places) stretches(list *yamlfile.Node) (spans []line.Span) {
	p.each(list, []string{"to_km"}, func(from units.Length, m yamlfile.Map) {
		to := m.Need("to_km")
		s := line.Span{From: from, To: p.read(to)}
		overlaps := len(spans) > 0 && s.From < spans[len(spans)-1].To
		if p.line != nil && m.Get("km").Valid() && to.Valid() && (s.To < s.From+shortestStretch || overlaps) {
			to.Complain("stretch", text.Count("shortest", shortestStretch))
		}
		spans = append(spans, s)
	})
	return spans
}

const shortestStretch = 100 // m
