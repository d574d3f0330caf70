package lessons

import (
	"fmt"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/coach"
)

func (r *scenarioReader) readTeaching(s *Scenario, file yamlfile.Map) {
	s.Briefing = r.readParagraphs(file.Get("briefing"))
	s.Explanation = r.readParagraphs(file.Get("explanation"))
	r.eachInVariant(file.Get("hints"), []string{"when", "urgent", "text"}, func(_ *yamlfile.Node, m yamlfile.Map) {
		s.Hints = append(s.Hints, coach.Hint{
			When:   r.readCondition(m.Need("when")),
			Urgent: m.Get("urgent").Bool(),
			Text:   m.Need("text").Local(),
		})
	})
	r.eachInVariant(file.Get("goals"), []string{"when", "rule", "text"}, func(_ *yamlfile.Node, m yamlfile.Map) {
		s.Goals = append(s.Goals, assess.Goal{
			When:      r.readCondition(m.Need("when")),
			Paragraph: r.readParagraphNumber(m.Get("rule")),
			Text:      m.Need("text").Local(),
		})
	})
}

// readParagraphs reads one text, or a list of paragraphs that may each be
// meant for some variants only.
func (r *scenarioReader) readParagraphs(n *yamlfile.Node) []text.Local {
	if n != nil && !n.IsList() {
		return []text.Local{n.Local()}
	}
	var paragraphs []text.Local
	r.eachInVariant(n, []string{"text"}, func(_ *yamlfile.Node, m yamlfile.Map) {
		paragraphs = append(paragraphs, m.Need("text").Local())
	})
	return paragraphs
}

// readParagraphNumber reads a paragraph of the rulebook: one for both editions, or one for each.
func (r *scenarioReader) readParagraphNumber(n *yamlfile.Node) string {
	if !n.IsMap() {
		return n.Text()
	}
	return n.Map(fmt.Sprint(engine.Edition2014), fmt.Sprint(engine.Edition2025)).Get(fmt.Sprint(r.variant.Edition)).Text()
}
