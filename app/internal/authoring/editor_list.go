package authoring

import (
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine/units"
	"bogenschnell/internal/draft"
)

// mostListed keeps the editor quick with a file that a program wrote.
const mostListed = 100

const listWidth = 372

func (e *editor) entryName(t *tab, index int) string {
	return e.T.T("entry."+t.name) + " " + strconv.Itoa(index+1)
}

// putListAndEntry has the entries at the left, and the fields of the selected one at the right.
func (e *editor) putListAndEntry(b *look.Board) {
	t, count := e.tab, len(e.entries())
	e.selected = max(0, min(e.selected, count-1))
	e.putListButtons(b, look.At(222, 428, listWidth-kit.ScrollBar, 32))
	e.list = kit.NewSlot(b, look.At(222, 466, listWidth, 236))
	if count == 0 && t.list != draft.Briefing { // the first paragraph comes by typing
		kit.Lines(b, look.At(612, 434, 720, 260), e.T.T("tab."+t.name+".empty"), look.Style{Size: 15, Ink: kit.Colours.Muted})
		return
	}
	b.Label(look.At(606, 428, 300, 32), e.T.T("entry."+t.name), kit.Bold)
	if count > 0 {
		remove := e.Button(b, look.At(1214, 429, 120, 30), e.T.T("button.remove"), e.do(func() { e.Remove(t.list, e.selected) }))
		e.greyIf(remove, draft.Fixed(t.list, e.selected), "why.first-speed")
	}
	if count > 1 && !draft.InOrderOfTravel(t.list) {
		for i, step := range []int{-1, 1} {
			other := e.selected + step
			arrow := e.Button(b, look.At(1110+50*float32(i), 429, 44, 30), []string{"↑", "↓"}[i], e.do(func() {
				e.Swap(t.list, e.selected, other)
				e.selected = other
			}))
			e.greyIf(arrow, other < 0 || other >= count, []string{"why.first", "why.last"}[i])
		}
	}
	e.putForm(b, look.At(606, 460, 742, 244), 6, func() draft.Path { return t.list.Entry(e.selected) }, t.put)
}

func (e *editor) putListButtons(b *look.Board, box look.Box) {
	t := e.tab
	choices := []kit.Choice{{Label: e.T.T("tab." + t.name + ".add"), Chosen: true, Do: func() {
		shown := e.shown()
		if t.list == draft.Events || t.list == draft.Temporary {
			shown.From, shown.To = e.setup.Start, e.setup.End
		}
		e.add(t.list, e.Roomiest(t.list, shown.From, shown.To))
	}}}
	switch {
	case t.list == draft.Signals:
		choices = append(choices, e.Choice("editor.assume", e.do(e.AssumeSignals)))
	case draft.CanBeLaidOut(t.list):
		choices = append(choices, kit.Choice{Label: e.T.T("origin."+string(e.OriginOf(t.list))) + " ▼", Do: e.pickOrigin})
	case t.list == draft.Briefing && e.HasTeaching():
		choices = append(choices, e.Choice("editor.teaching", e.askAboutTeaching))
	}
	buttons := e.Row(b, box, choices...)
	switch t.list {
	case draft.Signals:
		e.greyIf(buttons[1], !draft.LacksSignals(e.Line()), "why.no-room")
	case draft.Equipped:
		e.greyIf(buttons[0], e.OriginOf(draft.DataPoints) != draft.LaidOut, "why.not-laid-out")
	}
}

func (e *editor) askAboutTeaching() {
	e.Ask(e.T.T("editor.teaching"), e.T.T("editor.teaching.about"), e.Choice("editor.teaching.drop", e.do(e.DropTeaching)), e.Choice("editor.teaching.keep", func() {}))
}

func (e *editor) pickOrigin() {
	var choices []kit.Choice
	for _, o := range []draft.Origin{draft.LaidOut, draft.Listed, draft.None} {
		if o != draft.Listed || len(e.entries()) > 0 {
			choices = append(choices, kit.Choice{Label: e.T.T("origin." + string(o)), Chosen: o == e.OriginOf(e.tab.list), Do: e.do(func() { e.SetOrigin(e.tab.list, o) })})
		}
	}
	e.Pick(e.T.T("tab."+e.tab.name), choices...)
}

// add makes an entry at a place, and selects it. For an event it first asks what is to happen.
func (e *editor) add(list draft.Path, at units.Length) {
	if list == draft.Events {
		e.addEvent(at)
		return
	}
	words := e.T.T(map[bool]string{true: "editor.new-station", false: "editor.new-text"}[list == draft.Stations])
	e.do(func() { e.open(list.Entry(e.Add(list, at, words))) })()
}

func (e *editor) drawList(b *look.Board) {
	const width, pitch = listWidth - kit.ScrollBar, 47
	entries, list := e.entries(), e.tab.list
	first := max(0, min(e.selected-mostListed/2, len(entries)-mostListed))
	last := min(len(entries), first+mostListed)
	kit.List(b, look.At(0, 0, listWidth, 236), func(b *look.Board) (y float32) {
		beyond := func(count, index int, key string) {
			if count > 0 {
				e.Button(b, look.At(0, y, width, pitch-5), e.T.T(key, text.Count("count", count)), e.do(func() { e.open(list.Entry(index)) }))
				y += pitch
			}
		}
		beyond(first, first-1, "editor.earlier")
		for i := first; i < last; i++ {
			title, about := e.describe(list, i, entries[i])
			card := e.Card(b, look.At(0, y, width, pitch-5), title, e.do(func() { e.open(list.Entry(i)) })).Chosen(i == e.selected)
			if i == e.selected {
				e.card = card
			}
			card.DrawWhenSeen(func(b *look.Board) {
				parts.PutBadge(b, 21, 21, strconv.Itoa(i+1), e.markColour(list, i))
				b.Label(look.At(42, 1, width-46, 21), shortened(title, width-46, look.Style{Size: 14, Bold: true}), look.Style{Size: 14, Bold: true})
				b.Label(look.At(42, 20, width-46, 18), shortened(about, width-46, kit.Aside), kit.Aside)
			})
			y += pitch
		}
		beyond(len(entries)-last, last, "editor.later")
		return y
	})
}

// shortened leaves out the last words of what would not fit. The form beside the list has them all.
func shortened(whole string, width float32, style look.Style) string {
	const mostWords = 14
	words := strings.Fields(whole)
	for n := min(len(words), mostWords); n > 0; n-- {
		if short := strings.Join(words[:n], " ") + map[bool]string{true: " …"}[n < len(words)]; n == 1 || kit.Width(short, style) <= width {
			return short
		}
	}
	return ""
}

// describe words an entry for its card.
func (e *editor) describe(list draft.Path, index int, entry draft.Tree) (title, about string) {
	p := list.Entry(index)
	switch {
	case list == draft.Events:
		return e.what(entry), e.when(index, entry)
	case !entry.Get("text").Absent():
		first, second := e.Halves(e.textAt(p.To("text")))
		title = keyName.ReplaceAllString(map[bool]string{true: first, false: second}[first != ""], "[$1]")
	default:
		title = e.label(list, entry)
	}
	var details []string
	if kms := slices.Concat(entry.Get("km").Items(), entry.Get("to_km").Items()); kms != nil {
		details = append(details, e.T.T("trigger.km.short", text.String("value", e.span(kms))))
	}
	if list == draft.Signals && e.aspectOf(entry) != "" {
		details = append(details, e.aspectOf(entry))
	}
	for _, flag := range []string{"assumed", "last", "halt", "urgent"} {
		if isYes(entry.Get(flag)) {
			details = append(details, e.wording("field", p.To(flag), ""))
		}
	}
	if conditions := e.conditionWords(entry.Get("when")); conditions != "" {
		details = append(details, conditions)
	}
	return title, strings.Join(details, " · ")
}

// label is the little that names an entry on the diagram.
func (e *editor) label(list draft.Path, entry draft.Tree) string {
	value := func(key string) text.Arg { return text.String("value", e.number(entry.Get(key))) }
	switch list {
	case draft.Signals, draft.Stations:
		return entry.Get("name").Text()
	case draft.Speeds:
		if rs, es := e.number(entry.Get("rs")), e.number(entry.Get("es")); es != "" && es != rs {
			return rs + " / " + es
		}
		return e.number(entry.Get("rs"))
	case draft.Temporary:
		return e.T.T("label.temporary", value("speed"))
	case draft.Magnets:
		return e.T.T("label.magnets", value("hz"))
	case draft.Gradients:
		return e.T.T("label.gradients", value("permille"))
	case draft.Curves:
		return e.T.T(map[bool]string{true: "label.straight", false: "label.curves"}[entry.Get("radius").Text() == "0"], value("radius"))
	}
	if kind := entry.Get("kind"); !kind.Absent() {
		return e.optionName(list.To("kind"), strings.ToLower(kind.Text()))
	}
	return e.T.T("entry." + tabFor(list).name)
}

func (e *editor) markColour(list draft.Path, index int) look.Shade {
	switch {
	case e.faulty(list.Entry(index)):
		return kit.Colours.Bad
	case list == draft.Events:
		return kit.Colours.Highlight
	case list == draft.Temporary:
		return kit.Colours.Warning
	case list == draft.Stations:
		return kit.Colours.Link
	default:
		return kit.Colours.Muted
	}
}
