package teaching

import (
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/export"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/internal/version"
)

// exportKind is one of the files that the results can be saved as.
type exportKind struct {
	name      string // it has the wording of class.format.NAME
	format    export.Format
	forMoodle bool
}

var exportKinds = []exportKind{{"csv", export.CSV, false}, {"moodle", export.CSV, true}, {"xlsx", export.XLSX, false}, {"pdf", export.PDF, false}}

func (c *class) askToExport() {
	var choices []kit.Choice
	for _, kind := range exportKinds {
		choices = append(choices, c.exportChoice(kind, false), c.exportChoice(kind, true))
	}
	c.PickIn(2, c.T.T("class.export"), choices...)
}

func (c *class) exportChoice(kind exportKind, passFail bool) kit.Choice {
	label := c.T.T("class.export."+map[bool]string{false: "full", true: "pass-fail"}[passFail], text.Nested("format", "class.format."+kind.name))
	return kit.Choice{Label: label, Do: func() {
		c.AskSave(label, c.T.T("section.class")+" "+c.state.Started.Local().Format(time.DateOnly)+"."+string(kind.format), func(path string) {
			sheet := c.state.Sheet(passFail)
			sheet.ForMoodle = kind.forMoodle
			c.TellSaved(path, sheet.Save(path, c.T))
		})
	}}
}

// takeInRuns reads what a trainee exported at home, and has it graded again where that can be done.
func (c *class) takeInRuns(then func()) {
	c.AskOpen(c.T.T("class.take-in"), []string{store.ExportEnding}, func(path string) { c.takeInRunsOf(path, then) })
}

// Hosting tells whether a class is open on this computer.
func (a *Area) Hosting() bool { return a.class != nil }

// TakeInRuns adds an export to the class that is open, and shows its debrief.
func (a *Area) TakeInRuns(path string) { a.class.takeInRunsOf(path, a.class.showDebrief) }

func (c *class) takeInRunsOf(path string, then func()) {
	c.Await(c.T.T("class.grading"), func() func() {
		taken, err := c.takeInFile(path)
		return func() {
			c.state = c.host.State()
			if then(); !c.Refused(err) {
				c.Tell(c.T.T("class.take-in"), taken.say(c.T))
			}
		}
	})
}

// importTally is what a file has brought.
type importTally struct {
	name              string
	added             int
	underEarlierRules int // of those added
}

func (in importTally) say(t *text.Translator) string {
	words := t.T("class.taken-in", text.String("name", in.name), text.Count("added", in.added))
	if in.underEarlierRules > 0 {
		earlier := text.String("version", version.EarlierRules)
		words += " " + t.T("class.taken-in.earlier", earlier, text.Count("count", in.underEarlierRules)) + "\n\n" + t.T("class.earlier-rules", earlier)
	}
	return words
}

// takeInFile holds one run at a time. It reads them all first, so that a damaged file brings nothing.
func (c *class) takeInFile(path string) (importTally, error) {
	e, err := store.OpenExport(path)
	if err != nil {
		return importTally{}, err
	}
	defer e.Close()
	for _, err := range e.Runs() {
		if err != nil {
			return importTally{}, err
		}
	}
	taken := importTally{name: e.Person.Name}
	for r, err := range e.Runs() {
		fresh := 0
		if err == nil {
			fresh, err = c.host.TakeIn([]*record.Run{r})
		}
		if err != nil {
			return taken, err
		}
		if taken.added += fresh; r.UnderEarlierRules() {
			taken.underEarlierRules += fresh
		}
	}
	return taken, nil
}
