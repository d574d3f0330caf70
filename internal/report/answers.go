package report

import (
	"bogenschnell/assets/text"
	"bogenschnell/internal/record"
	"bogenschnell/lessons/assess"
)

// Answer is one of the four questions with its answer, in words.
type Answer struct {
	assess.Answer
	Blameless bool // the answer is no only because the train crawled

	Question, Sign, Word string
	Skill                string // its name, with the question about it
	Reason               string // the deciding finding, or what went well
}

var signs = map[assess.Answer]string{assess.Yes: "✓", assess.Mostly: "!", assess.No: "×", assess.NotAsked: "–"}

// Answers words the four answers of a run that was to show a skill, which may be empty.
func Answers(r *assess.Result, skill assess.Skill, t *text.Translator) (all []Answer) {
	for _, q := range assess.Questions() {
		answer, deciding := r.Answer(q)
		a := Answer{Answer: answer, Question: t.T("question." + string(q)), Sign: signs[answer], Word: t.T("answer." + string(answer))}
		if q == assess.SkillShown && skill != "" {
			a.Skill = t.T("debrief.skill", text.Nested("skill", "skill."+string(skill)))
		}
		if deciding == nil {
			a.Reason = t.T("question." + string(q) + "." + string(answer))
		} else if a.Reason = t.Say(deciding.What); Crawled(deciding) {
			a.Blameless, a.Sign, a.Word = true, "→", t.T("answer.not-yet")
		}
		all = append(all, a)
	}
	return all
}

// Crawled tells whether a finding says only that the train was too slow for the skill to show. That is no mistake to blame.
func Crawled(f *assess.Finding) bool { return f.Kind == "too-slow" }

// WhyNoAnswers is the note that stands in place of the answers of a run that has none.
func WhyNoAnswers(r *record.Run, t *text.Translator) string {
	if r.UnderEarlierRules() {
		return t.T("debrief.earlier-rules", text.String("version", r.Version))
	}
	return t.T("debrief.ungraded")
}
