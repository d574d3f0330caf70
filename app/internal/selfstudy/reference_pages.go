package selfstudy

import (
	"strings"

	"bogenschnell/app/internal/help"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
	"bogenschnell/lessons/drill"
)

// passage is a paragraph, perhaps under a heading.
type passage struct{ heading, words string }

// page is one entry of the reference.
type page struct {
	group, title string
	passages     []passage
	clip         func() *drill.Clip // may be nil, or give nil
	sign         string             // the signal or board that it shows, if any
	fault        *drill.Case        // if it is about one; its measures are worked out when it is opened
}

var editionChanges = []string{"equipment", "datapoints", "pzb", "link", "boards", "reports", "view", "order", "annexes"}

func (a *Area) pages() (all []page) {
	v, deck := lessons.Vehicle(a.Variant().Vehicle), a.drillDeck()
	fromHelp := func(key string) []passage { return []passage{{"", cab.WithKeys(a.T.T(key), a.T)}} }
	for _, c := range deck.Cases {
		p := page{group: "reference.faults", title: a.caseTitle(c), fault: c, clip: func() *drill.Clip { return c.Clip }}
		p.passages = append(p.passages, passage{a.T.T("reference.signs"), a.signs(c)})
		for i, paragraph := range c.Clip.Lesson.Explanation {
			p.passages = append(p.passages, passage{map[bool]string{true: a.T.T("debrief.background")}[i == 0], parts.LessonText(a.Shell, paragraph)})
		}
		all = append(all, p)
	}
	for _, lamp := range v.Lamps.Members() {
		key := "help.lamp." + lamp.String()
		all = append(all, page{group: "help.lamps", title: a.T.T(key + ".name"), passages: fromHelp(key), clip: func() *drill.Clip { return deck.LampClip(lamp) }})
	}
	for _, sound := range help.SoundsOf(v) {
		name := "sound." + sound.String()
		all = append(all, page{group: "help.sounds", title: a.T.T(name), passages: fromHelp("help." + name), clip: func() *drill.Clip { return deck.SoundClip(sound) }})
	}
	for _, sign := range cab.Signs() {
		key := "help.signal." + sign
		all = append(all, page{group: "help.signals", title: a.T.T(key + ".name"), passages: fromHelp(key), sign: sign})
	}
	changes := page{group: "reference.editions", title: a.T.T("reference.changes")}
	for _, name := range editionChanges {
		changes.passages = append(changes.passages, passage{a.T.T("change." + name + ".name"), a.T.T("change." + name)})
	}
	all = append(all, changes)
	for _, term := range help.TermsOf(v) {
		all = append(all, page{group: "help.terms", title: a.T.T("help.term." + term + ".name"), passages: fromHelp(help.KeyFor(v, "help.term."+term))})
	}
	return append(all, rulePages(a.T)...)
}

func (a *Area) caseTitle(c *drill.Case) string {
	switch title := report.Injection(c.Injection(), a.T); {
	case c.AtTest():
		return a.T.T("reference.at-test", text.String("fault", title))
	case report.FaultName(c.Fault, a.T) != a.T.Say(c.Name):
		return a.T.Say(c.Name) + ": " + title
	default:
		return title
	}
}

func (a *Area) ruleOf(c *drill.Case) string {
	if c.Rule.Key == "" {
		return ""
	}
	return a.T.Say(c.Rule)
}

// signs words how the desk changes in a clip.
func (a *Area) signs(of *drill.Case) string {
	switch key := "sign." + string(of.Fault); {
	case of.Fault.OfRadio():
		return a.T.T("sign.radio", text.String("fault", a.T.Say(of.Name)))
	case a.T.Has(key): // it shows in what stays as it is
		return a.T.T(key, text.String("lamp", a.lampName(of.Injection().Lamp, of.Clip.Lesson.Setup.Vehicle)))
	}
	c := of.Clip
	first, last, vehicle := c.At(0), c.Last(), c.Lesson.Setup.Vehicle
	var signs []string
	for _, lamp := range vehicle.Lamps.Members() {
		if light := min(last.Lamps[lamp], panel.Flash); light != min(first.Lamps[lamp], panel.Flash) {
			signs = append(signs, a.T.T("sign."+light.String(), text.String("lamp", a.lampName(lamp, vehicle))))
		}
	}
	for _, sound := range c.Sounds().Members() {
		signs = append(signs, a.T.T("cab.sound", text.Nested("names", "sound."+sound.String())))
	}
	for _, m := range last.Messages.Members() {
		signs = append(signs, a.T.T("sign.message", text.Nested("words", "message."+m.String())))
	}
	if first.DisplayOn && !last.DisplayOn {
		signs = append(signs, a.T.T("sign.display-dark"))
	}
	return strings.Join(signs, " · ")
}

func (a *Area) lampName(lamp panel.Lamp, vehicle *engine.Vehicle) string {
	return strings.NewReplacer("-\n", "", "\n", " ").Replace(cab.LampLabel(lamp, vehicle, a.T))
}
