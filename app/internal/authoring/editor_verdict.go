package authoring

import (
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

// drawVerdict shows the problems, or else what the test has found, for as long as nothing has changed since.
func (e *editor) drawVerdict(b *look.Board) {
	words := e.problemWords()
	if words == "" && e.warnings != nil && e.tested == string(e.YAML()) {
		words = strings.Join(e.warnings, "\n")
	}
	if words == "" {
		b.Label(look.At(0, 0, 1310, 54), e.T.T("editor.fine"), look.Style{Size: 15, Ink: kit.Colours.Good})
		return
	}
	kit.List(b, look.At(0, 4, 1324, 50), func(b *look.Board) float32 { return kit.Lines(b, look.At(0, 0, 1310, 10_000), words, kit.Alert) })
}

// fieldOfKey gives the wording of the field that stands for a key of the file.
var fieldOfKey = map[string]string{
	"speed": "editor.speed", "train": "editor.train", "units": "editor.units", "curable": "console.curable", "time": "trigger.time.field",
	"delay": "trigger.delay", "speed_above": "trigger.speed_above", "speed_below": "trigger.speed_below",
}

// problemWords names the editor's fields where the file's reader names keys.
func (e *editor) problemWords() string {
	var lines []string
	for _, p := range e.problems {
		words := e.T.Say(p.Cause)
		if p.Cause.Key == "problem.event-without-trigger" {
			words = e.T.T("editor.no-trigger")
		}
		for key, field := range fieldOfKey {
			quoted := func(name string) string { return e.T.T("quoted", text.String("words", name)) }
			words = strings.ReplaceAll(words, quoted(key), quoted(e.T.T(field)))
		}
		if p.Event >= 0 {
			words = e.T.T("editor.event", text.Count("number", p.Event+1)) + ": " + words
		}
		lines = append(lines, words)
	}
	return strings.Join(lines, "\n")
}

// loadsOrTellsWhy shows the problems of the draft, and reports whether it has none.
func (e *editor) loadsOrTellsWhy() bool {
	if e.problems != nil {
		e.Tell(e.T.T("editor.problems"), e.problemWords())
	}
	return e.problems == nil
}

func (e *editor) test() {
	if !e.loadsOrTellsWhy() {
		return
	}
	trial := draft.Try(e.scenario)
	runs := text.Count("runs", trial.Runs)
	lines := []string{e.T.T("trial.passed", text.Count("passed", trial.Passed), runs, text.String("time", report.Clock(trial.Worst.Duration)))}
	if cause := trial.Worst.FirstCause(); cause != nil {
		key := map[bool]string{true: "trial.loses", false: "trial.fails"}[trial.Worst.Score >= assess.PassScore && trial.Worst.Passed]
		lines = append(lines, e.T.T(key, text.String("place", report.Place(cause, e.T)), text.String("what", report.Headline(cause, e.T))))
	}
	for i := range trial.Missed {
		if number := text.String("number", strconv.Itoa(i+1)); trial.Missed[i] > 0 {
			lines = append(lines, e.T.T("trial.missed", number, text.Count("times", trial.Missed[i]), runs))
		} else if trial.Unseen[i] > 0 {
			lines = append(lines, e.T.T("trial.unseen", number, text.Count("times", trial.Unseen[i]), runs))
		}
	}
	e.warnings, e.tested = lines[1:], string(e.YAML())
	e.draw()
	e.Ask(e.T.T(map[bool]string{true: "trial.fine", false: "trial.warning"}[trial.Fine()]), strings.Join(lines, "\n"),
		e.Choice("debrief.model", func() { e.Routes.Drive(cabrun.ToWatch(e.scenario, trial.WorstSeed, e.show)) }), e.MainChoice("button.close", func() {}))
}
