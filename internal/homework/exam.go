package homework

import (
	"bogenschnell/assets/text"
	"bogenschnell/internal/blueprint"
	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
)

// DrawExam makes a homework of what a blueprint draws from a seed. All members get the same runs.
func DrawExam(h *group.Homework, b *blueprint.Blueprint, seed uint64) error {
	runs, err := b.DrawAll(seed)
	if err != nil {
		return err
	}
	h.Exam, h.Tasks = new(b.Exam()), nil
	for _, r := range runs {
		title := text.Local{}
		for _, language := range text.Languages() {
			title[language] = r.Case.Title(text.In(language))
		}
		h.Tasks = append(h.Tasks, group.Task{Title: title, Lesson: r.Lesson(), Mode: record.Exam, Seed: r.Seed, Files: r.Scenario.Files()})
	}
	return nil
}
