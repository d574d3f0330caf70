package app

import (
	"cmp"
	"path/filepath"

	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine/line"
	"bogenschnell/internal/draft"
	"bogenschnell/lessons"
)

// offeredLine is a built-in line, or one from the library.
type offeredLine struct {
	*line.Line
	name   string
	source draft.Line
}

// lines has the user's own first, and leaves out those that do not load.
func (u *ui) lines() (all []offeredLine) {
	for _, own := range u.library.Lines() {
		if own.Err == nil {
			all = append(all, offeredLine{own.Line, cmp.Or(own.Name, filepath.Base(own.Path)), draft.OwnLine(own.Data)})
		}
	}
	for _, id := range lessons.LineIDs() {
		all = append(all, offeredLine{lessons.BuiltInLine(id), lessons.BuiltInLine(id).Name, draft.BuiltInLine(id)})
	}
	return all
}

func (u *ui) describeLine(l *line.Line) string {
	kind := "line.plain"
	switch {
	case l.Border != nil:
		kind = "line.border"
	case l.ESCapped:
		kind = "line.capped"
	case l.ESDerived:
		kind = "line.derived"
	case len(l.DataPoints) > 0:
		kind = "line.gnt"
	}
	return u.T.T("line.about", text.Number("from", l.From, 1), text.Number("to", l.To, 1), text.Nested("kind", kind))
}

// freeDrive is the screen that starts a run without a lesson.
type freeDrive struct {
	*ui
	lines      []offeredLine
	line       int
	cold, sifa bool
}

func (u *ui) showFreeDrive() { (&freeDrive{ui: u, lines: u.lines()}).show() }

// scenario keeps a vehicle for one network on the German side of a border.
func (f *freeDrive) scenario() *lessons.Scenario {
	l := f.lines[f.line]
	d := draft.New(f.T.T("free.title", text.String("line", l.name)), f.variant(), l.source)
	d.Set("true", "end", "open")
	if b := l.Border; b != nil && !lessons.Vehicle(f.variant().Vehicle).Border.Fitted && b.Entering {
		d.Set(draft.KmAt(l.Line, b.At+1), "start", "km")
	} else if b != nil && !lessons.Vehicle(f.variant().Vehicle).Border.Fitted {
		d.Set(draft.KmAt(l.Line, b.At-1), "end", "km")
	}
	d.Set(map[bool]string{true: "cold"}[f.cold], "start", "state")
	d.Set(map[bool]string{true: "true"}[f.sifa], "sifa")
	s, problems := d.Check()
	for _, p := range problems {
		f.notice(f.T.Say(p.Cause))
	}
	return s
}

func (f *freeDrive) show() {
	b, s := f.newSection("free"), f.scenario()
	set := func(change func()) func() {
		return func() {
			change()
			f.Redraw(f.show)
		}
	}
	b.Panel(look.At(12, 56, 444, 700))
	b.Label(look.At(28, 68, 412, 32), f.T.T("free.line"), kit.Title)
	kit.List(b, look.At(28, 108, 426, 636), func(b *look.Board) (y float32) {
		for i, l := range f.lines {
			card := f.Card(b, look.At(0, y, 412, 58), l.name, set(func() { f.line = i })).Chosen(i == f.line)
			card.Board.Label(look.At(14, 6, 388, 26), l.name, look.Style{Size: 16, Bold: true})
			card.Board.Label(look.At(14, 32, 388, 20), f.describeLine(l.Line), look.Style{Size: 13})
			y += 65
		}
		return y
	})
	b.Panel(look.At(468, 56, 886, 340))
	if f.putNotices(b, look.At(488, 76, 846, 300)); s != nil {
		chart.Add(b, look.At(476, 62, 870, 328), chart.Content{Setup: &s.Setup, T: f.T, Trackside: true})
	}
	b.Panel(look.At(468, 408, 886, 348))
	f.putVariant(b, 488, 446, f.variant(), func(v lessons.Variant) { f.chooseVariant(v, f.show) })
	f.putEither(b, look.At(922, 446, 412, 40), "state", &f.cold, f.show)
	f.putEither(b, look.At(922, 524, 412, 40), "sifa", &f.sifa, f.show)

	practise := func() { f.practise(exercise{Scenario: s}, f.show) }
	bench := func() { f.drive(outing{run: lessons.NewRun(s, f.seed()), manner: benching, back: f.show}) }
	kit.Lines(b, look.At(488, 600, 412, 76), f.T.T("free.about"), kit.Aside)
	kit.Lines(b, look.At(922, 600, 412, 76), f.T.T("free.bench.about"), kit.Aside)
	start := f.Row(b, look.At(488, 688, 412, 52), f.mainChoice("free.start", kit.If(s != nil, practise)))[0]
	f.Row(b, look.At(922, 688, 412, 52), f.choice("free.bench", kit.If(s != nil, bench)))
	f.showSection(b, kit.Screen{Focus: start}, f.show)
}

// putEither offers no and yes, in the wordings of option.NAME.
func (u *ui) putEither(b *look.Board, box look.Box, name string, value *bool, show func()) {
	choice := func(key string, yes bool) kit.Choice {
		return kit.Choice{Label: u.T.T("option." + name + key), Chosen: *value == yes, Do: func() {
			*value = yes
			u.Redraw(show)
		}}
	}
	kit.Caption(b, box, u.T.T("option."+name))
	u.Row(b, box, choice(".no", false), choice(".yes", true))
}
