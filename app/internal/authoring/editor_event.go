package authoring

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/live"
	"bogenschnell/internal/report"
)

// mostListed keeps the editor quick with a file that a program wrote.
const mostListed = 200

func triggerOf(event draft.Tree) string {
	if i := slices.IndexFunc(draft.TriggerKeys, func(key string) bool { return !event.Get(key).Absent() }); i >= 0 {
		return draft.TriggerKeys[i]
	}
	return "when"
}

func (e *editor) what(event draft.Tree) string {
	var names []string
	for _, in := range draft.Actions(event) {
		names = append(names, report.Injection(in, e.T))
	}
	return strings.Join(names, " "+e.T.T("editor.or")+" ")
}

func (e *editor) span(value draft.Tree) string {
	var ends []string
	for _, end := range value.Items() {
		ends = append(ends, e.number(end))
	}
	return strings.Join(ends, "–")
}

func (e *editor) when(index int, event draft.Tree) string {
	trigger := triggerOf(event)
	value := e.span(event.Get(trigger))
	if trigger == "after" {
		value = strconv.Itoa(e.WaitsFor(index) + 1)
	}
	words := e.T.T("trigger."+trigger+".short", text.String("value", value))
	if delay := event.Get("delay"); !delay.Absent() {
		words += " + " + e.T.T("trigger.seconds", text.String("value", e.span(delay)))
	}
	return words
}

func (e *editor) faulty(index int) bool {
	return slices.ContainsFunc(e.problems, func(p draft.Problem) bool { return p.Event == index })
}

func (e *editor) drawList(b *look.Board) {
	events := e.Events()
	if e.card = nil; len(events) == 0 {
		kit.Lines(b, look.At(0, 4, 370, 120), e.T.T("editor.no-events"), look.Style{Size: 14, Ink: kit.Colours.Muted})
	}
	kit.List(b, look.At(0, 0, 384, 212), func(b *look.Board) (y float32) {
		for i, event := range events[:min(len(events), mostListed)] {
			card := e.Card(b, look.At(0, y, 372, 46), e.what(event), e.do(func() { e.selected = i })).Chosen(i == e.selected)
			if i == e.selected {
				e.card = card
			}
			parts.PutBadge(card.Board, 22, 23, strconv.Itoa(i+1), e.markColour(i))
			card.Board.Label(look.At(44, 3, 322, 22), e.what(event), look.Style{Size: 14, Bold: true})
			card.Board.Label(look.At(44, 24, 322, 19), e.when(i, event), look.Style{Size: 13})
			y += 51
		}
		return y
	})
}

func (e *editor) addEvent(at units.Length) {
	e.pickAction(func(in engine.Injection) { e.selected = e.AddEvent(in, e.kmAt(at)) })
}

// pickAction offers all that an event can do.
func (e *editor) pickAction(picked func(engine.Injection)) {
	var used []engine.Injection
	for _, event := range e.Events() {
		used = append(used, slices.DeleteFunc(draft.Actions(event), func(in engine.Injection) bool { return in.Fault == "" })...)
	}
	s := &e.setup
	entries := parts.InjectionEntries(e.T, parts.Faults(s), live.Weathers(), live.Orders(s), live.Calls(s),
		live.Aspects(s.Line, s.Start, s.End), live.Clearings(s, used))
	picker.One(e.Pane, e.T.T("editor.what"), entries, func(in engine.Injection) { e.do(func() { picked(in) })() })
}

// pickAlternatives adds to the faults from which an event draws one.
func (e *editor) pickAlternatives(event int, actions []engine.Injection) {
	others := slices.DeleteFunc(parts.Faults(&e.setup), func(in engine.Injection) bool {
		return slices.ContainsFunc(actions, func(has engine.Injection) bool { return has.Fault == in.Fault && has.Lamp == in.Lamp })
	})
	picker.Several(e.Pane, e.T.T("picker.title.alternatives"), "picker.add", parts.InjectionEntries(e.T, others), func(picked []engine.Injection) {
		e.do(func() { e.SetActions(event, append(actions, picked...)...) })()
	})
}

// putEvent is the form of the selected event.
func (e *editor) putEvent(b *look.Board) {
	if e.selected < 0 {
		kit.Lines(b, look.At(440, 440, 460, 230), e.T.T("editor.how"), look.Style{Size: 14, Ink: kit.Colours.Muted})
		return
	}
	i, event := e.selected, e.Events()[e.selected]
	actions := draft.Actions(event)
	b.Label(look.At(434, 432, 300, 30), e.T.T("editor.event", text.Count("number", i+1)), kit.Bold)
	e.Button(b, look.At(788, 432, 120, 30), e.T.T("button.remove"), e.do(func() { e.RemoveEvent(i) }))
	e.Opener(b, look.At(434, 486, 284, 36), e.T.T("editor.what"), e.what(event), func() { e.pickAction(func(in engine.Injection) { e.SetActions(i, in) }) })
	if first := actions[0]; first.Fault != "" && !first.Clear {
		mayCure := slices.ContainsFunc(actions, func(in engine.Injection) bool { return live.Curable(&e.setup, in).Curable })
		curable := e.Choice("console.curable", kit.If(mayCure || first.Curable, e.do(func() {
			for j := range actions {
				actions[j].Curable = !first.Curable
			}
			e.SetActions(i, actions...)
		})))
		curable.Chosen = first.Curable
		e.Row(b, look.At(726, 486, 182, 36), e.Choice("editor.another", func() { e.pickAlternatives(i, actions) }), curable)
	}
	e.putTrigger(b, i, event)
	e.putSpan(b, look.At(662, 612, 246, 36), "delay", e.T.T("trigger.delay"))
	kit.Lines(b, look.At(434, 594, 220, 90), e.T.T("editor.random"), look.Style{Size: 12, Ink: kit.Colours.Muted})
}

func (e *editor) putTrigger(b *look.Board, i int, event draft.Tree) {
	trigger := triggerOf(event)
	usual := map[string]string{"km": e.kmAt((e.setup.Start + e.setup.End) / 2), "time": "60", "speed_above": "100", "speed_below": "1", "after": strconv.Itoa(i - 1)}
	e.Select(b, look.At(434, 549, 220, 36), e.T.T("editor.when"), e.T.T("trigger."+trigger), func() (choices []kit.Choice) {
		for _, key := range draft.TriggerKeys {
			choices = append(choices, kit.Choice{Label: e.T.T("trigger." + key), Chosen: key == trigger, Do: kit.If(key != "after" || i > 0, e.do(func() {
				if key != trigger {
					e.SetTrigger(i, key, usual[key])
				}
			}))})
		}
		return choices
	})
	switch box := look.At(662, 549, 246, 36); trigger {
	case "km", "time":
		e.putSpan(b, box, trigger, e.T.T("trigger."+trigger+".field"))
	case "after":
		e.Select(b, box, e.T.T("trigger.after.field"), e.T.T("editor.event", text.Count("number", e.WaitsFor(i)+1)), func() (choices []kit.Choice) {
			for j, earlier := range e.Events()[:i] {
				choices = append(choices, kit.Choice{Label: strconv.Itoa(j+1) + " · " + e.what(earlier), Do: e.do(func() { e.SetTrigger(i, "after", strconv.Itoa(j)) })})
			}
			return choices
		})
	case "when":
		b.Label(box, e.T.T("trigger.when.field"), kit.Aside)
	default:
		e.Captioned(b, box, e.T.T("unit.kmh"), e.number(event.Get(trigger)), e.typed(func(words string) { e.SetEvent(i, trigger, inFile(words)) }))
	}
}

// putSpan is a value, and the other end of a range from which the seed picks.
func (e *editor) putSpan(b *look.Board, box look.Box, key, caption string) {
	i := e.selected
	ends := append(e.Events()[i].Get(key).Items(), draft.Tree{}, draft.Tree{})
	var fields [2]*kit.Field
	for j, name := range []string{caption, e.T.T("trigger.until")} {
		fields[j] = e.Captioned(b, look.At(box.X+float32(j)*(box.W/2+4), box.Y, box.W/2-4, box.H), name, e.number(ends[j]), e.typed(func(string) {
			e.SetEvent(i, key, inFile(cmp.Or(fields[0].Text, fields[1].Text)), map[bool]string{true: inFile(fields[1].Text)}[fields[0].Text != ""])
		}))
		fields[j].Name = caption + map[bool]string{true: " " + name}[j == 1]
	}
}
