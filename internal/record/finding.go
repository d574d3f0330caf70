package record

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

// Finding is an [assess.Finding] in the words of every language, since the keys of the wordings may change.
type Finding struct {
	Kind     string          `json:"kind"`
	Severity assess.Severity `json:"severity,omitempty"`
	Question assess.Question `json:"question,omitempty"`
	Area     assess.Area     `json:"area,omitempty"`
	OfSkill  bool            `json:"of_skill,omitempty"`
	Time     time.Duration   `json:"time"`
	Position units.Length    `json:"position"`
	Km       line.Km         `json:"km"`
	What     text.Local      `json:"what"`
	Advice   text.Local      `json:"advice"`
	Rule     text.Local      `json:"rule"`
}

func worded(findings []assess.Finding) []Finding {
	all := make([]Finding, len(findings))
	for i, f := range findings {
		all[i] = Finding{
			Kind: f.Kind, Severity: f.Severity, Question: f.Question, Area: f.Area, OfSkill: f.OfSkill, Time: f.Time, Position: f.Position, Km: f.Km,
			What: text.Everywhere(f.What), Advice: text.Everywhere(f.Advice), Rule: text.Everywhere(f.Rule),
		}
	}
	return all
}

func restored(findings []Finding) (all []assess.Finding) {
	verbatim := func(words text.Local) text.Message { return text.M("verbatim", text.Own("words", words)) }
	for _, f := range findings {
		all = append(all, assess.Finding{
			Kind: f.Kind, Severity: f.Severity, Question: f.Question, Area: f.Area, OfSkill: f.OfSkill, Time: f.Time, Position: f.Position, Km: f.Km,
			What: verbatim(f.What), Advice: verbatim(f.Advice), Rule: verbatim(f.Rule),
		})
	}
	return all
}
