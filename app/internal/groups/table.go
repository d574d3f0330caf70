package groups

import (
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/group"
)

// tableView is the part of the table that is shown.
type tableView struct {
	query      string
	onlyDue    bool
	rowPage    int
	columnPage int
}

const (
	nameWidth, tallyWidth = 168, 50
	headHeight, rowPitch  = 54, 36
	footHeight            = 42
	// rowsPerPage keeps the number of widgets small in a large group.
	rowsPerPage = 40
)

// column is a case as it is laid out.
type column struct {
	index int // in the table
	title string
	width float32
}

var headStyle = look.Style{Size: 12, Bold: true, Ink: kit.Colours.Muted}.Centred()

func (p *page) putTable(b *look.Board, box look.Box) kit.Screen {
	b.Panel(box)
	box = look.At(box.X+12, box.Y+6, box.W-14, box.H-10)
	var body *kit.Slot
	var draw func()
	search := p.Field(b, look.At(box.X, box.Y+6, nameWidth-6, 40), p.T.T("groups.search"), p.view.query, func(query string) {
		p.view.query, p.view.rowPage = query, 0
		draw()
	})
	search.PlaceHolder = search.Name
	pages := p.columnPages(box.W - kit.ScrollBar - nameWidth - tallyWidth)
	p.view.columnPage = min(p.view.columnPage, len(pages)-1)
	p.putHead(b, box, pages[p.view.columnPage])
	body = kit.NewSlot(b, look.At(box.X, box.Y+headHeight, box.W, box.H-headHeight))
	draw = func() { body.Fill(func(b *look.Board) { p.putBody(b, box.W, box.H-headHeight, pages) }) }
	draw()
	return kit.Screen{Focus: search}
}

// columnPages gives each case the width that its title needs, and fills page after page. There is always one.
func (p *page) columnPages(room float32) [][]column {
	const widest = 190
	pages, used := [][]column{nil}, float32(0)
	for i, c := range p.table.Cases {
		next := column{i, p.shortTitle(c), 0}
		if i >= len(p.group.Plan) {
			next.title += "\n(" + p.T.T("groups.beyond-plan") + ")"
		}
		next.width = headWidth(next.title)
		if used += next.width; used > room {
			pages, used = append(pages, nil), next.width
		}
		pages[len(pages)-1] = append(pages[len(pages)-1], next)
	}
	for _, columns := range pages {
		spare := room
		for _, c := range columns {
			spare -= c.width
		}
		for i := range columns {
			columns[i].width = max(columns[i].width, min(widest, columns[i].width+spare/float32(len(columns))))
		}
	}
	return pages
}

// shortTitle has a line break where its wording has a bar.
func (p *page) shortTitle(c group.Case) string {
	if key := "group.short." + string(c); p.T.Has(key) {
		return strings.ReplaceAll(p.T.T(key), "|", "\n")
	}
	return c.Title(p.T)
}

// headWidth has room for the longest word, and for the whole in three lines.
func headWidth(title string) float32 {
	const least, most, margin, step = 80, 300, 4, 16
	width := float32(least)
	for word := range strings.FieldsSeq(title) {
		width = max(width, kit.Width(word, headStyle)+margin)
	}
	for width < most && kit.Height(title, width-margin, headStyle) > headHeight {
		width += step
	}
	return width
}

func (p *page) putHead(b *look.Board, box look.Box, columns []column) {
	b.Label(look.At(box.X+nameWidth, box.Y, tallyWidth, headHeight), p.T.T("groups.tab.plan"), headStyle)
	x := box.X + nameWidth + tallyWidth
	for _, c := range columns {
		style := headStyle
		if style.Bold = c.index < len(p.group.Plan); c.index == len(p.group.Plan) {
			b.Rect(look.At(x-1, box.Y+4, 2, headHeight-8), kit.Colours.Edge, 0)
		}
		height := min(headHeight, kit.Height(c.title, c.width-4, style))
		kit.Lines(b, look.At(x+2, box.Y+(headHeight-height)/2, c.width-4, height), c.title, style)
		x += c.width
	}
}

func (p *page) putBody(b *look.Board, width, height float32, pages [][]column) {
	rows := slices.DeleteFunc(slices.Clone(p.table.Rows), func(r group.Row) bool {
		return p.view.onlyDue && p.table.Fulfils(r) || p.view.query != "" && !picker.Matches(r.Member.Name, p.view.query)
	})
	rowPages := max(1, (len(rows)+rowsPerPage-1)/rowsPerPage)
	p.view.rowPage = min(p.view.rowPage, rowPages-1)
	rows = rows[p.view.rowPage*rowsPerPage : min(len(rows), (p.view.rowPage+1)*rowsPerPage)]
	if len(rows) == 0 {
		key := map[bool]string{true: "groups.no-members", false: "groups.no-match"}[len(p.table.Rows) == 0]
		b.Label(look.At(0, 150, width, 30), p.T.T(key), quiet.Centred())
	}
	kit.List(b, look.At(0, 0, width, height-footHeight), func(b *look.Board) (y float32) {
		for _, r := range rows {
			p.putRow(b, y, r, pages[p.view.columnPage])
			y += rowPitch
		}
		return y
	})
	foot := look.At(0, height-footHeight+8, width-kit.ScrollBar, footHeight-10)
	foot.W -= p.putPager(b, foot, "groups.pager.cases", &p.view.columnPage, len(pages))
	foot.W -= p.putPager(b, foot, "groups.pager.names", &p.view.rowPage, rowPages)
	b.Label(look.At(2, foot.Y-4, foot.W-8, foot.H+8), p.T.T("groups.legend"), look.Style{Size: 12, Ink: kit.Colours.Muted})
}

// putPager stands at the right of a box if there are several pages, and gives the width that it takes.
func (p *page) putPager(b *look.Board, box look.Box, key string, current *int, pages int) float32 {
	const width, button = 196, 36
	if pages < 2 {
		return 0
	}
	x := box.X + box.W - width
	turn := func(at float32, sign, name string, to int) {
		p.Button(b, look.At(at, box.Y, button, box.H), sign, func() {
			*current = to
			p.again()
		}).EnabledIf(to >= 0 && to < pages).Name = p.T.T(key + name)
	}
	turn(x, "‹", ".back", *current-1)
	b.Label(look.At(x+button, box.Y, width-2*button, box.H), p.T.T(key, text.Count("page", *current+1), text.Count("pages", pages)), kit.Aside.Centred())
	turn(x+width-button, "›", ".on", *current+1)
	return width + 12
}

func (p *page) putRow(b *look.Board, y float32, r group.Row, columns []column) {
	const height = rowPitch - 6
	b.Rect(look.At(0, y, tabBox.W-28, 1), kit.Colours.Well, 0)
	y += 3.5
	name := p.Card(b, look.At(0, y, nameWidth+tallyWidth-3, height), r.Member.Name, func() { p.showRuns(r.Member, "") }).Flat(kit.Colours.Panel)
	name.DrawWhenSeen(func(b *look.Board) {
		plan, style, nameStyle := len(p.group.Plan), kit.Aside, look.Style{Size: 14}
		tally := strconv.Itoa(plan-len(p.table.Missing(r))) + "/" + strconv.Itoa(plan)
		if p.table.Fulfils(r) {
			tally, style = "✓", look.Style{Size: 15, Bold: true, Ink: kit.Colours.Good}
		}
		if kit.Width(r.Member.Name, nameStyle) > nameWidth-4 {
			nameStyle.Size = 12
		}
		b.Label(look.At(4, 0, nameWidth-4, height), r.Member.Name, nameStyle)
		b.Label(look.At(nameWidth, 0, tallyWidth-3, height), tally, style.Centred())
	})
	x := float32(nameWidth + tallyWidth)
	for _, c := range columns {
		cell, shown := &r.Cells[c.index], p.table.Cases[c.index]
		words, colours := p.cellWords(cell), outcomeColours[cell.Outcome()]
		if cell.Outcome() == group.Open && c.index >= len(p.group.Plan) {
			words = "–"
		}
		button := p.Card(b, look.At(x+3, y, c.width-6, height), r.Member.Name+": "+shown.Title(p.T), func() { p.showRuns(r.Member, shown) })
		button.Flat(colours.fill).DrawWhenSeen(func(b *look.Board) {
			b.Label(look.At(0, 0, c.width-6, height), words, look.Style{Size: 12, Bold: cell.Outcome() != group.Open, Ink: colours.ink}.Centred())
		})
		x += c.width
	}
}

var outcomeColours = map[group.Outcome]struct{ fill, ink look.Shade }{
	group.Open:      {kit.Colours.Page, kit.Colours.Muted},
	group.Void:      {kit.Colours.Well, kit.Colours.Muted},
	group.Automatic: {kit.Colours.AccentFill, kit.Colours.Link},
	group.Failed:    {kit.Colours.BadFill, kit.Colours.Bad},
	group.Practised: {kit.Colours.WarningFill, kit.Colours.Warning},
	group.Shown:     {kit.Colours.GoodFill, kit.Colours.Good},
}

func (p *page) cellWords(cell *group.Cell) string {
	switch outcome := cell.Outcome(); outcome {
	case group.Shown:
		return "✓ " + cell[outcome].Latest.Local().Format(p.T.T("groups.layout.day"))
	case group.Failed:
		return p.T.T("groups.cell.failed", text.Count("count", cell[outcome].Runs))
	default:
		return p.T.T("group.outcome." + outcome.Name())
	}
}
