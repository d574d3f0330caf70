package authoring

import (
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/internal/draft"
)

// when words all that an event waits for.
func (e *editor) when(index int, event draft.Tree) string {
	var triggers []string
	for _, key := range draft.Triggers(event) {
		switch value := e.span(event.Get(key).Items()); {
		case key == "when":
			triggers = append(triggers, e.conditionWords(event.Get(key)))
		case key == "after":
			triggers = append(triggers, e.T.T("trigger.after.short", text.Count("value", e.WaitsFor(index)+1)))
		case key == "time" && value == "0":
			triggers = append(triggers, e.T.T("trigger.at-start"))
		default:
			triggers = append(triggers, e.T.T("trigger."+key+".short", text.String("value", value)))
		}
	}
	words := strings.Join(triggers, ", ")
	if delay := event.Get("delay"); !delay.Absent() {
		words += " + " + e.T.T("trigger.seconds", text.String("value", e.span(delay.Items())))
	}
	return words
}

// putTriggers has a row for each, and a way to add another.
func (f *form) putTriggers(event draft.Tree) {
	has := draft.Triggers(event)
	if len(has) == 0 {
		f.newRow()
		f.opener("km", f.T.T("editor.when"), 2, "–", func() { f.pickTrigger(has, "") })
	}
	for i, key := range has {
		f.newRow()
		name := f.T.T(map[bool]string{true: "editor.when", false: "editor.and-when"}[i == 0])
		f.opener("trigger", name, 2, f.T.T("trigger."+key), func() { f.pickTrigger(has, key) })
		switch key {
		case "km", "time":
			f.ends(key)
		case "after":
			f.putEarlierEvent()
		case "when":
			f.putCondition()
		default:
			f.figure(key)
		}
	}
	f.ends("delay")
	if len(has) < len(draft.TriggerKeys) {
		f.button("editor.add-trigger", 2, func() { f.pickTrigger(has, "") })
	}
}

func (f *form) putEarlierEvent() {
	var earlier []parts.Option
	for i, event := range f.Events()[:f.selected] {
		earlier = append(earlier, parts.Option{Value: strconv.Itoa(i), Label: strconv.Itoa(i+1) + " · " + f.what(event)})
	}
	awaited := map[bool]string{true: strconv.Itoa(f.WaitsFor(f.selected))}[f.WaitsFor(f.selected) >= 0 && f.WaitsFor(f.selected) < f.selected]
	f.choose("after", f.name("after"), 2, awaited, earlier, func(index string) { f.SetTrigger(f.selected, "", "after", index) })
}

// pickTrigger offers one in place of another, or in addition if that is empty. The first event has none to come after.
func (f *form) pickTrigger(has []string, insteadOf string) {
	i := f.selected
	usual := map[string]string{
		"km": draft.KmAt(f.Line(), f.Roomiest(draft.Events, f.setup.Start, f.setup.End)), "time": "60",
		"speed_above": "100", "speed_below": "1", "after": strconv.Itoa(i - 1), "when": "standstill",
	}
	var choices []kit.Choice
	for _, key := range draft.TriggerKeys {
		if key == insteadOf {
			choices = append(choices, kit.Choice{Label: f.T.T("trigger." + key), Chosen: true, Do: func() {}})
		} else if !slices.Contains(has, key) && (key != "after" || i > 0) {
			choices = append(choices, kit.Choice{Label: f.T.T("trigger." + key), Do: f.do(func() { f.SetTrigger(i, insteadOf, key, usual[key]) })})
		}
	}
	if insteadOf != "" && len(has) > 1 {
		choices = append(choices, f.Choice("editor.drop-trigger", f.do(func() { f.SetTrigger(i, insteadOf, "", "") })))
	}
	f.Pick(f.T.T("editor.when"), choices...)
}
