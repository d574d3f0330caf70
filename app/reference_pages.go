package app

import (
	"slices"
	"strings"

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
	fault        *drill.Case        // if it is about one; its measures are worked out when it is opened
}

var editionChanges = []string{"equipment", "datapoints", "pzb", "link", "boards", "reports", "view", "order", "annexes"}

func (u *ui) pages() (all []page) {
	v, deck := lessons.Vehicle(u.variant().Vehicle), u.drillDeck()
	help := func(key string) []passage { return []passage{{"", cab.WithKeys(u.T.T(key), u.T)}} }
	for _, c := range deck.Cases {
		p := page{group: "reference.faults", title: u.caseTitle(c), fault: c, clip: func() *drill.Clip { return c.Clip }}
		p.passages = append(p.passages, passage{u.T.T("reference.signs"), u.signs(c)})
		for i, paragraph := range c.Clip.Lesson.Explanation {
			p.passages = append(p.passages, passage{map[bool]string{true: u.T.T("debrief.background")}[i == 0], u.lessonText(paragraph)})
		}
		all = append(all, p)
	}
	for _, lamp := range v.Lamps.Members() {
		key := "help.lamp." + lamp.String()
		all = append(all, page{group: "help.lamps", title: u.T.T(key + ".name"), passages: help(key), clip: func() *drill.Clip { return deck.LampClip(lamp) }})
	}
	for _, sound := range soundsOf(v) {
		name := "sound." + sound.String()
		all = append(all, page{group: "help.sounds", title: u.T.T(name), passages: help("help." + name), clip: func() *drill.Clip { return deck.SoundClip(sound) }})
	}
	changes := page{group: "reference.editions", title: u.T.T("reference.changes")}
	for _, name := range editionChanges {
		changes.passages = append(changes.passages, passage{u.T.T("change." + name + ".name"), u.T.T("change." + name)})
	}
	all = append(all, changes)
	for _, term := range termsOf(v) {
		all = append(all, page{group: "help.terms", title: u.T.T("help.term." + term + ".name"), passages: help(keyFor(v, "help.term."+term))})
	}
	return all
}

func (u *ui) caseTitle(c *drill.Case) string {
	switch title := report.Injection(c.Injection(), u.T); {
	case c.AtTest():
		return u.T.T("reference.at-test", text.String("fault", title))
	case report.FaultName(c.Fault, u.T) != u.T.Say(c.Name):
		return u.T.Say(c.Name) + ": " + title
	default:
		return title
	}
}

func (u *ui) ruleOf(c *drill.Case) string {
	if c.Rule.Key == "" {
		return ""
	}
	return u.T.Say(c.Rule)
}

// signs words how the desk changes in a clip.
func (u *ui) signs(of *drill.Case) string {
	switch key := "sign." + string(of.Fault); {
	case of.Fault.OfRadio():
		return u.T.T("sign.radio", text.String("fault", u.T.Say(of.Name)))
	case u.T.Has(key): // it shows in what stays as it is
		return u.T.T(key, text.String("lamp", u.lampName(of.Injection().Lamp, of.Clip.Lesson.Setup.Vehicle)))
	}
	c := of.Clip
	first, last, vehicle := c.At(0), c.Last(), c.Lesson.Setup.Vehicle
	var signs []string
	for _, lamp := range vehicle.Lamps.Members() {
		if light := min(last.Lamps[lamp], panel.Flash); light != min(first.Lamps[lamp], panel.Flash) {
			signs = append(signs, u.T.T("sign."+light.String(), text.String("lamp", u.lampName(lamp, vehicle))))
		}
	}
	for _, sound := range c.Sounds().Members() {
		signs = append(signs, u.T.T("cab.sound", text.Nested("names", "sound."+sound.String())))
	}
	for _, m := range last.Messages.Members() {
		signs = append(signs, u.T.T("sign.message", text.Nested("words", "message."+m.String())))
	}
	if first.DisplayOn && !last.DisplayOn {
		signs = append(signs, u.T.T("sign.display-dark"))
	}
	return strings.Join(signs, " · ")
}

func (u *ui) lampName(lamp panel.Lamp, vehicle *engine.Vehicle) string {
	return strings.NewReplacer("-\n", "", "\n", " ").Replace(cab.LampLabel(lamp, vehicle, u.T))
}

var plainLetters = strings.NewReplacer("ä", "a", "ö", "o", "ü", "u", "ß", "ss", "ae", "a", "oe", "o", "ue", "u")

func searchable(words string) string { return plainLetters.Replace(strings.ToLower(words)) }

// search keeps the pages that have all the words, with those first that have them in their title.
func search(pages []page, query string) (found []page) {
	has := func(words string) bool {
		return !slices.ContainsFunc(strings.Fields(searchable(query)), func(word string) bool { return !strings.Contains(searchable(words), word) })
	}
	var byText []page
	for _, p := range pages {
		whole := p.title
		for _, passage := range p.passages {
			whole += " " + passage.heading + " " + passage.words
		}
		if has(p.title) {
			found = append(found, p)
		} else if has(whole) {
			p.group = "reference.mentions"
			byText = append(byText, p)
		}
	}
	return append(found, byText...)
}
