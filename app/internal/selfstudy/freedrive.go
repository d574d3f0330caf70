package selfstudy

import (
	"strings"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// freeDrive is the screen that starts a run without a lesson.
type freeDrive struct {
	*Area
	lines      []catalogue.Line
	line       int
	cold, sifa bool
	weather    map[string]string // by the scenario's keys
}

// ShowFreeDrive offers a run without a lesson.
func (a *Area) ShowFreeDrive() {
	(&freeDrive{Area: a, lines: catalogue.Lines(a.Shell), weather: map[string]string{}}).show()
}

// scenario keeps a vehicle for one network on the German side of a border.
func (f *freeDrive) scenario() *lessons.Scenario {
	l := f.lines[f.line]
	d := draft.New(f.T.T("free.title", text.String("line", l.Label)), f.Variant(), l.Source)
	d.Set("true", "end", "open")
	if b := l.Border; b != nil && !lessons.Vehicle(f.Variant().Vehicle).Border.Fitted && b.Entering {
		d.Set(draft.KmAt(l.Line, b.At+1), "start", "km")
	} else if b != nil && !lessons.Vehicle(f.Variant().Vehicle).Border.Fitted {
		d.Set(draft.KmAt(l.Line, b.At-1), "end", "km")
	}
	d.Set(map[bool]string{true: "cold"}[f.cold], "start", "state")
	d.Set(map[bool]string{true: "true"}[f.sifa], "sifa")
	for key, value := range f.weather {
		d.Set(value, key)
	}
	s, problems := d.Check()
	for _, p := range problems {
		f.Notice(f.T.Say(p.Cause))
	}
	return s
}

func (f *freeDrive) show() {
	b, s := f.NewSection("free"), f.scenario()
	set := func(change func()) func() {
		return func() {
			change()
			f.Redraw(f.show)
		}
	}
	kit.PageTitle(b, f.T.T("section.free"), f.T.T("section.free.about"))
	b.Panel(look.At(212, 84, 320, 668))
	b.Label(look.At(228, 94, 288, 32), f.T.T("free.line"), kit.Title)
	kit.List(b, look.At(228, 132, 302, 610), func(b *look.Board) (y float32) {
		for i, l := range f.lines {
			about := strings.TrimSpace(catalogue.DescribeLine(f.Shell, l.Line) + "\n" + report.Source(l.Line.Source, f.T))
			nameHeight, aboutHeight := kit.Height(l.Label, 268, kit.Bold), kit.Height(about, 268, kit.Aside)
			card := f.Card(b, look.At(0, y, 288, nameHeight+aboutHeight+20), l.Label, set(func() { f.line = i })).Chosen(i == f.line)
			kit.Lines(card.Board, look.At(12, 9, 268, nameHeight), l.Label, kit.Bold)
			kit.Lines(card.Board, look.At(12, 11+nameHeight, 268, aboutHeight), about, kit.Aside)
			y += nameHeight + aboutHeight + 28
		}
		return y
	})
	b.Panel(look.At(544, 84, 806, 242))
	if f.PutNotices(b, look.At(560, 100, 776, 210)); s != nil {
		chart.Add(b, look.At(550, 88, 794, 232), chart.Content{Setup: &s.Setup, T: f.T, Trackside: true})
	}
	b.Panel(look.At(544, 338, 806, 414))
	parts.PutVariant(f.Shell, b, 560, 372, f.Variant(), func(v lessons.Variant) { parts.ChooseVariant(f.Shell, v, f.show) })
	parts.PutEither(f.Shell, b, look.At(996, 372, 338, 40), "state", &f.cold, f.show)
	parts.PutEither(f.Shell, b, look.At(996, 450, 338, 40), "sifa", &f.sifa, f.show)
	for i, box := range [...]look.Box{look.At(560, 540, 200, 40), look.At(772, 540, 200, 40), look.At(996, 540, 338, 40)} {
		setting := parts.WeatherSettings(f.T)[i]
		setting.Put(f.Pane, b, box, f.weather[setting.Key], func(value string) { set(func() { f.weather[setting.Key] = value })() })
	}

	ending := cabrun.Ending{Back: f.show}
	practise := func() { f.Routes.Drive(cabrun.ToPractise("", s, f.Seed(), ending)) }
	bench := func() {
		f.Routes.Drive(cabrun.Request{Run: lessons.NewRun(s, f.Seed()), Mode: cabrun.Bench, Ending: ending})
	}
	kit.Lines(b, look.At(560, 598, 412, 76), f.T.T("free.about"), kit.Aside)
	kit.Lines(b, look.At(996, 598, 338, 76), f.T.T("free.bench.about"), kit.Aside)
	start := f.Row(b, look.At(560, 684, 412, 52), f.MainChoice("free.start", kit.If(s != nil, practise)))[0]
	f.Row(b, look.At(996, 684, 338, 52), f.Choice("free.bench", kit.If(s != nil, bench)))
	f.ShowSection(b, kit.Screen{Focus: start}, f.show)
}
