package authoring

import (
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/internal/draft"
)

// tab is one subject of the editor, with the wordings tab.NAME and tab.NAME.about.
type tab struct {
	name string
	put  func(*form)  // its fields, or those of the selected entry
	list draft.Path   // whose entries it edits; may be empty
	owns []draft.Path // what else it edits
}

// page is an entry of the side bar. With several tabs it has the wording page.NAME, after the first.
type page []*tab

// scenarioPages and linePages together have a field for every key of a file.
var scenarioPages, linePages []page

// The forms lead to other tabs, so the tables cannot be initialised where they are declared.
func init() {
	entries := func(name string, list draft.Path, put func(*form)) *tab {
		return &tab{name: name, list: list, put: put}
	}
	fields := func(name string, put func(*form), owns ...draft.Path) *tab {
		return &tab{name: name, put: put, owns: owns}
	}
	scenarioPages = []page{
		{fields("run", (*form).putRun)},
		{entries("events", draft.Events, (*form).putEvent)},
		{fields("stops", (*form).putStops, "stops", "times", "clock", "end.terminates")},
		{entries("temporary", draft.Temporary, (*form).putTemporary)},
		{fields("dispatcher", (*form).putDispatcher)},
		{entries("briefing", draft.Briefing, (*form).putParagraph)},
		{fields("brakes", (*form).putBrakes, "brakes"), entries("desk", draft.Desk, (*form).putDesk), fields("radio", (*form).putRadio, "radio", "border")},
		{
			fields("lesson", (*form).putLesson, "summary", "chapter", "skill", "covers", "revision", "check_ride", "vehicles", "editions"),
			entries("hints", draft.Hints, (*form).putHint), entries("goals", draft.Goals, (*form).putGoal), entries("explanation", draft.Explanation, (*form).putParagraph),
		},
	}
	linePages = []page{
		{entries("signals", draft.Signals, (*form).putSignal)},
		{entries("stations", draft.Stations, (*form).putStation)},
		{entries("speeds", draft.Speeds, (*form).putSpeed)},
		{entries("datapoints", draft.DataPoints, (*form).putDataPoint), entries("gnt", draft.Equipped, (*form).putStretch), entries("magnets", draft.Magnets, (*form).putMagnet)},
		{
			entries("gradients", draft.Gradients, (*form).putGradient), entries("curves", draft.Curves, (*form).putCurve),
			entries("single_track", draft.SingleTrack, (*form).putStretch), entries("no_catenary", draft.NoCatenary, (*form).putStretch),
		},
		{
			fields("scenery", (*form).putScenery, "line.scenery"), entries("landscape", draft.Landscapes, (*form).putLandscape),
			entries("structures", draft.Structures, (*form).putStructure), entries("crossings", draft.Crossings, (*form).putPlace),
		},
		{fields("line", (*form).putLine, "line"), fields("border", (*form).putBorder, "line.border", "line.radio"), entries("notes", draft.Notes, (*form).putNote)},
	}
}

func allPages() []page { return slices.Concat(scenarioPages, linePages) }

// tabFor is the tab that edits the value at a path.
func tabFor(p draft.Path) *tab {
	if p.Within("line.temporary") {
		p = draft.Temporary
	}
	best, longest := scenarioPages[0][0], 0
	for _, t := range slices.Concat(allPages()...) {
		for _, own := range append([]draft.Path{t.list}, t.owns...) {
			if len(own) > longest && p.Within(own) && p != "line" { // the line as a whole is chosen on the first tab
				best, longest = t, len(own)
			}
		}
	}
	return best
}

// open goes to the tab and the entry of a path, and brings that into the diagram's view.
func (e *editor) open(p draft.Path) {
	_, index, _ := p.InList()
	e.tab, e.selected = tabFor(p), max(0, index)
	if entries := e.entries(); e.selected < len(entries) {
		if from, _, placed := e.Span(entries[e.selected]); placed {
			e.bringIntoView(from)
		}
	}
}

// entries are those of the open tab.
func (e *editor) entries() []draft.Tree {
	if e.tab.list == "" {
		return nil
	}
	return e.Entries(e.tab.list)
}

func (e *editor) pageName(p page) string {
	if len(p) > 1 {
		return e.T.T("page." + p[0].name)
	}
	return e.T.T("tab." + p[0].name)
}

func (e *editor) hasProblem(tabs ...*tab) bool {
	return slices.ContainsFunc(e.problems, func(p draft.Problem) bool { return slices.Contains(tabs, tabFor(p.Path)) })
}

func (e *editor) drawSideBar(b *look.Board) {
	const pitch = 41
	box := look.At(0, 0, kit.SideBarWidth, look.DesignHeight-44)
	b.Rect(box, kit.Colours.Bar, 0)
	bar := kit.Dark(look.NewBoard(box.W, box.H))
	b.Put(bar.Object, box)
	y := float32(12)
	for i, group := range [][]page{scenarioPages, linePages} {
		heading := strings.ToUpper(e.T.T([]string{"pages.scenario", "pages.line"}[i]))
		bar.Label(look.At(16, y, 170, 20), heading, look.Style{Size: 12, Bold: true, Ink: kit.Colours.MutedOnBar})
		y += 26
		for _, p := range group {
			e.putPageEntry(bar, y, p)
			y += pitch
		}
		y += 18
	}
}

// putPageEntry counts what a page holds, or marks its problem.
func (e *editor) putPageEntry(bar *look.Board, y float32, p page) {
	entry := e.Card(bar, look.At(6, y, kit.SideBarWidth-12, 37), e.pageName(p), e.do(func() { e.tab, e.selected = p[0], 0 }))
	fill, style, count := kit.Colours.OnBar.Faded(0), look.Style{Size: 14, Ink: kit.Colours.OnBar}, look.Style{Size: 12, Ink: kit.Colours.MutedOnBar}
	if slices.Contains(p, e.tab) {
		fill, style.Ink, count.Ink, style.Bold, e.currentPage = kit.Colours.Accent, kit.Colours.OnAccent, kit.Colours.OnAccent, true, entry
	}
	entry.Flat(fill).Board.Label(look.At(10, 0, 152, 37), entry.Name, style)
	n := len(e.Get("stops").Items())
	if p[0].name != "stops" {
		n = map[bool]int{true: len(e.Entries(p[0].list))}[p[0].list != "" && p[0].list != draft.Gradients]
	}
	if e.hasProblem(p...) {
		entry.Board.Rect(look.At(161, 9, 19, 19), kit.Colours.Bad, 10)
		entry.Board.Label(look.At(161, 9, 19, 19), "!", look.Style{Size: 13, Bold: true, Ink: kit.Colours.OnMark}.Centred())
	} else if n > 0 {
		entry.Board.Label(look.At(138, 0, 40, 37), strconv.Itoa(n), count.Right())
	}
}

// putTab fills the panel below the diagram.
func (e *editor) putTab(b *look.Board) {
	const tabWidth = 150
	b.Panel(look.At(208, 374, 1146, 334))
	pages := allPages()
	p := pages[slices.IndexFunc(pages, func(p page) bool { return slices.Contains(p, e.tab) })]
	width := float32(210)
	if len(p) == 1 {
		b.Label(look.At(222, 382, width, 32), e.pageName(p), look.Style{Size: 18, Bold: true})
	} else {
		var tabs []kit.Choice
		for _, t := range p {
			name := e.T.T("tab."+t.name) + map[bool]string{true: " !"}[e.hasProblem(t)]
			tabs = append(tabs, kit.Choice{Label: name, Chosen: t == e.tab, Do: e.do(func() { e.tab, e.selected = t, 0 })})
		}
		width = tabWidth * float32(len(p))
		e.Row(b, look.At(222, 383, width-8, 30), tabs...)
	}
	b.Label(look.At(230+width, 379, 1110-width, 38), e.T.T("tab."+e.tab.name+".about"), kit.Aside)
	b.Rect(look.At(222, 420, 1118, 1), kit.Colours.Edge, 0)
	if e.tab.list == "" {
		e.putForm(b, look.At(222, 424, 1126, 280), 8, func() draft.Path { return "" }, e.tab.put)
	} else {
		e.putListAndEntry(b)
	}
}
