package authoring

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/report"
	"bogenschnell/lessons/assess"
)

// drawVerdict shows the first problem, or else what the test has found, for as long as nothing has changed since.
func (e *editor) drawVerdict(b *look.Board) {
	box := look.At(0, 2, 1116, 40)
	switch {
	case e.aside != "":
		b.Label(box, e.aside, look.Style{Size: 14})
	case e.problems != nil:
		box.W -= 300
		b.Label(box, "! "+e.problemWords(e.problems[0]), kit.Alert)
		e.Button(b, look.At(826, 7, 140, 30), e.T.T("editor.problem.show"), func() { e.goTo(e.problems[0]) })
		e.Button(b, look.At(974, 7, 146, 30), e.T.T("editor.problem.all", text.Count("count", len(e.problems))), func() { e.loadsOrTellsWhy() })
	case len(e.warnings) > 0 && e.tested == string(e.YAML()):
		b.Label(box, "! "+e.warnings[0], kit.Alert)
	default:
		b.Label(box, e.T.T("editor.fine"), look.Style{Size: 14, Ink: kit.Colours.Good})
	}
}

// goTo opens the form of a problem, and gives its field the keyboard.
func (e *editor) goTo(p draft.Problem) {
	e.do(func() { e.open(p.Path) })()
	if i := slices.IndexFunc(e.captions, func(c caption) bool { return c.field != nil && p.Path.Within(c.path()) }); i >= 0 {
		e.Focus(e.captions[i].field)
		e.Reveal(e.captions[i].field)
	}
}

// faulty tells whether there is a problem at a path, or below it.
func (e *editor) faulty(p draft.Path) bool {
	return slices.ContainsFunc(e.problems, func(problem draft.Problem) bool { return problem.Path.Within(p) })
}

// problemWords names the editor's pages and fields where the file's reader names keys.
func (e *editor) problemWords(p draft.Problem) string {
	cause := p.Cause
	list, index, key := p.Path.InList()
	if (list == "stops" || list == "times" && key == "station") && strings.HasPrefix(cause.Key, "problem.value-") {
		cause.Key = "problem.stop-off-run" // the editor writes no name that the line lacks
	}
	if e.T.Has("editor." + cause.Key) {
		cause.Key = "editor." + cause.Key
	}
	words, quoted := e.T.Say(cause), func(name string) string { return e.T.T("quoted", text.String("words", name)) }
	for _, found := range quotedKey.FindAllStringSubmatch(words, -1) {
		field := p.Path.To(found[1]) // that is missing
		keys := p.Path.Keys()
		if keys[len(keys)-1] == found[1] {
			field = p.Path
		}
		beside := draft.Path(strings.Join(keys[:len(keys)-1], ".")).To(found[1])
		if name := cmp.Or(e.wording("field", field, ""), e.wording("field", beside, "")); name != "" {
			words = strings.ReplaceAll(words, found[0], quoted(name))
		}
	}
	t := tabFor(p.Path)
	where := e.T.T("tab." + t.name)
	if index >= 0 && list == t.list {
		where = e.entryName(t, index)
	}
	if p.Variant.Vehicle != "" {
		where = report.Class(p.Variant, e.T) + " · " + where
	}
	return where + ": " + words
}

var quotedKey = regexp.MustCompile(`[„“]([a-z_0-9]+)[“”]`)

// loadsOrTellsWhy shows the problems of the draft in any variant that it offers, and reports whether it has none.
func (e *editor) loadsOrTellsWhy() bool {
	problems := e.problems
	if problems == nil {
		problems = e.CheckVariants(e.scenario)
	}
	var lines []string
	for _, p := range problems {
		lines = append(lines, e.problemWords(p))
	}
	if problems != nil {
		e.Ask(e.T.T("editor.problems"), strings.Join(lines, "\n"), e.MainChoice("editor.problem.show", func() { e.goTo(problems[0]) }), e.Choice("button.close", func() {}))
	}
	return problems == nil
}

func (e *editor) test() {
	if !e.loadsOrTellsWhy() {
		return
	}
	trial := draft.Try(e.scenario)
	runs := text.Count("runs", trial.Runs)
	lines := []string{e.T.T("trial.passed", text.Count("passed", trial.Passed), runs, text.Number("minutes", max(1, trial.Worst.Duration.Minutes()), 0))}
	if cause := trial.Worst.FirstCause(); cause != nil {
		key := map[bool]string{true: "trial.loses", false: "trial.fails"}[trial.Worst.Score >= assess.PassScore && trial.Worst.Passed]
		lines = append(lines, e.T.T(key, text.String("place", report.Place(cause, e.T)), text.String("what", report.Headline(cause, e.T))))
	}
	numbers := e.EventNumbers()
	for i := range trial.Missed {
		if number := text.String("number", strconv.Itoa(numbers[i])); trial.Missed[i] > 0 {
			lines = append(lines, e.T.T("trial.missed", number, text.Count("times", trial.Missed[i]), runs))
		} else if trial.Unseen[i] > 0 {
			key := map[bool]string{true: "trial.unseen", false: "trial.lapsed"}[e.scenario.Events[i].Order == ""]
			lines = append(lines, e.T.T(key, number, text.Count("times", trial.Unseen[i]), runs))
		}
	}
	e.warnings, e.tested = lines[1:], string(e.YAML())
	e.draw()
	e.Ask(e.T.T(map[bool]string{true: "trial.fine", false: "trial.warning"}[trial.Fine()]), strings.Join(lines, "\n"),
		e.Choice("debrief.model", func() { e.Routes.Drive(cabrun.ToWatch(e.scenario, trial.WorstSeed, e.show)) }), e.MainChoice("button.close", func() {}))
}
