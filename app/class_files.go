package app

import (
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/export"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
)

func (c *class) askToExport() {
	var choices []kit.Choice
	for _, format := range []export.Format{export.CSV, export.XLSX, export.PDF} {
		for _, passFail := range []bool{false, true} {
			label := c.T.T("class.export."+map[bool]string{false: "full", true: "pass-fail"}[passFail], text.Nested("format", "class.format."+string(format)))
			choices = append(choices, kit.Choice{Label: label, Do: func() {
				c.AskSave(label, c.T.T("section.class")+" "+time.Now().Format(time.DateOnly)+"."+string(format), func(path string) {
					c.tellSaved(path, c.host.State().Sheet(passFail).Save(path, c.T))
				})
			}})
		}
	}
	c.PickIn(2, c.T.T("class.export"), choices...)
}

// takeInRuns reads what a trainee exported at home, and has each run graded again.
func (c *class) takeInRuns(then func()) {
	c.AskOpen(c.T.T("class.take-in"), []string{store.ExportEnding}, func(path string) {
		c.await(c.T.T("class.grading"), func() func() {
			name, added, err := c.takeInFile(path)
			return func() {
				c.state = c.host.State()
				if then(); !c.refused(err) {
					c.Tell(c.T.T("class.take-in"), c.T.T("class.taken-in", text.String("name", name), count("added", added)))
				}
			}
		})
	})
}

// takeInFile holds one run at a time. It reads them all first, so that a damaged file brings nothing.
func (c *class) takeInFile(path string) (name string, added int, err error) {
	e, err := store.OpenExport(path)
	if err != nil {
		return "", 0, err
	}
	defer e.Close()
	for _, err := range e.Runs() {
		if err != nil {
			return "", 0, err
		}
	}
	for r, err := range e.Runs() {
		fresh := 0
		if err == nil {
			fresh, err = c.host.TakeIn([]*record.Run{r})
		}
		if added += fresh; err != nil {
			return "", added, err
		}
	}
	return e.Person.Name, added, nil
}
