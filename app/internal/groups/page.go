package groups

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/internal/evidence"
	"bogenschnell/internal/group"
	"bogenschnell/internal/report"
)

// page is one group's screen, with a tab for each thing to do.
type page struct {
	*Area
	group group.Group
	table *group.Table // read anew whenever the page is shown
	tab   string       // its name
	view  tableView
	typed string // the names that are yet to be added

	content       fyne.CanvasObject // of the window, when the page was shown last
	shownHomework group.Occasion    // empty for the latest
	course        evidence.Course   // as it was typed last
}

// tab is one part of a page. Its button has the wording of groups.tab.NAME.
type tab struct {
	name string
	// put fills [tabBox], and says what has the focus and the keys.
	put func(*look.Board) kit.Screen
}

const tableTab, membersTab, planTab = "table", "members", "plan"

var tabBox = look.At(212, 124, 1138, 628)

func (p *page) tabs() []tab {
	return []tab{
		{tableTab, p.putOverview},
		{membersTab, p.putMembers},
		{planTab, p.putPlan},
		{homeworkTab, p.putHomework},
		{"classes", p.putClasses},
		{"data", p.putData},
	}
}

// actions stand at the right of the title, the main one last. There is room for three.
func (p *page) actions() []kit.Choice {
	return []kit.Choice{
		p.Choice("homework.set", p.askToSetHomework),
		p.Choice("evidence.open", kit.If(len(p.table.Rows) > 0, p.askForEvidence)),
		p.MainChoice("tool.class", func() { p.Routes.StartClass(p.group) }),
	}
}

// ShowGroup opens a group at its table, or at its members if it has none yet.
func (a *Area) ShowGroup(id group.ID) {
	a.open = &page{Area: a, group: group.Group{ID: id}}
	a.open.show()
}

// show reads the group from the store, which a class or another copy of the program may have changed.
func (p *page) show() {
	var err error
	if p.group, err = p.DB.Group(p.group.ID); err == nil {
		p.table, err = p.DB.Table(p.group, time.Now())
	}
	if p.Failed(err) {
		p.showList()
		return
	}
	if p.open = p; p.tab == "" {
		p.tab = map[bool]string{true: tableTab, false: membersTab}[len(p.table.Rows) > 0]
	}
	b := p.NewSection(section)
	p.putTitle(b)
	tabs := p.tabs()
	p.putTabs(b, tabs)
	p.ShowSection(b, tabs[slices.IndexFunc(tabs, func(t tab) bool { return t.name == p.tab })].put(b), p.show)
	p.content = p.Top()
}

// again shows the page anew, and keeps the focus and the lists where they were.
func (p *page) again() { p.Redraw(p.show) }

func (p *page) goTo(name string) func() {
	return func() {
		p.tab = name
		p.show()
	}
}

func (p *page) putTitle(b *look.Board) {
	const gap = 8
	right := tabBox.X + tabBox.W
	for _, c := range slices.Backward(p.actions()) {
		width := max(130, kit.Width(c.Label, kit.Bold)+24)
		p.Row(b, look.At(right-width, 24, width, 40), c)
		right -= width + gap
	}
	b.Label(look.At(214, 14, right-214, 36), p.group.Name, look.Style{Size: 26, Bold: true})
	b.Label(look.At(214, 50, right-214, 22), report.GroupLine(p.table, p.T), look.Style{Size: 14, Ink: kit.Colours.Muted})
}

func (p *page) putTabs(b *look.Board, tabs []tab) {
	const top, height = 82, 34
	x := tabBox.X
	b.Rect(look.At(x, top+height, tabBox.W, 1), kit.Colours.Edge, 0)
	for _, t := range tabs {
		label, style := p.T.T("groups.tab."+t.name), quiet
		width := kit.Width(label, kit.Bold) + 24
		if t.name == p.tab {
			style = look.Style{Size: 15, Bold: true, Ink: kit.Colours.Link}
			b.Rect(look.At(x, top+height-2, width, 3), kit.Colours.Accent, 1)
		}
		p.Card(b, look.At(x, top, width, height-3), label, p.goTo(t.name)).Flat(kit.Colours.Page).Board.Label(look.At(0, 0, width, height-3), label, style.Centred())
		x += width + 4
	}
	label := p.T.T("groups.all")
	p.Card(b, look.At(tabBox.X+tabBox.W-150, top, 150, height-3), label, p.showList).Flat(kit.Colours.Page).
		Board.Label(look.At(0, 0, 142, height-3), "‹ "+label, look.Style{Size: 15, Ink: kit.Colours.Link}.Right())
}

// save stores the group as it is after a change, and reports whether it could.
func (p *page) save(change func(*group.Group)) bool {
	g := p.group
	change(&g)
	if p.Refused(p.DB.SaveGroup(&g)) {
		return false
	}
	p.again()
	return true
}
