package callpage

import (
	"slices"
	"strconv"
	"strings"

	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/internal/speech"
)

// sheet is a form on paper. The fields of one row stand side by side.
type sheet struct {
	title string
	rows  [][]speech.Field
	done  bool
	open  func() // may be nil
}

func itemRows(f speech.Form) (rows [][]speech.Field) {
	for _, item := range f.Items {
		rows = append(rows, []speech.Field{item})
	}
	return rows
}

// short has a field's letter and one word, for a screen as small as this.
func short(w speech.Words, f speech.Field) speech.Field {
	letter, _, _ := strings.Cut(f.Label, " ")
	return speech.Field{Label: w.T.T("call.field." + strings.ToLower(letter)), Value: f.Value}
}

// draftSheet has all but date and time, which come last.
func draftSheet(w speech.Words, o dispatch.Order) sheet {
	f := w.Form(o)
	train, place, post, count, kennung := short(w, f.Head[0]), short(w, f.Head[1]), short(w, f.Head[2]), short(w, f.Head[3]), short(w, f.Foot[2])
	rows := append([][]speech.Field{{train, count, post}, {place}}, itemRows(f)...)
	if last := &rows[len(rows)-1]; o.Reason > 0 && o.By != dispatch.Digital { // a reason is short, and a dictation leaves little room
		*last = append(*last, kennung)
	} else {
		rows = append(rows, []speech.Field{kennung})
	}
	return sheet{title: f.Title, rows: rows}
}

func wholeSheet(w speech.Words, o dispatch.Order) sheet {
	s, f := draftSheet(w, o), w.Form(o)
	s.rows, s.done = append(s.rows, []speech.Field{short(w, f.Foot[0]), short(w, f.Foot[1])}), o.Done
	return s
}

// column is where a field begins in its row, and how much room its label takes.
type column struct{ x, indent float32 }

// columns are those of a row with one, two or three fields.
var columns = [...][]column{{{0, 70}}, {{0, 70}, {152, 70}}, {{0, 43}, {86, 53}, {188, 48}}}

// addSheet gives the lower edge of the paper.
func addSheet(p *page.Page, top float32, s sheet) float32 {
	const head, padding = 22, 8
	y := top + head
	var entries []page.Item
	for _, row := range s.rows {
		var height float32
		for i, f := range row {
			at := columns[len(row)-1][i:]
			box, indent := look.At(margin+padding+at[0].x, y, width-2*padding-at[0].x, 0), at[0].indent
			if len(at) > 1 {
				box.W = at[1].x - at[0].x - 2
			}
			if strings.Contains(f.Label, ".") { // the number of an item
				indent = 40
			}
			box.H = page.EntryHeight(f.Value, box.W-indent)
			entries, height = append(entries, page.Item{Kind: page.Entry, Box: box, Indent: indent, Lead: f.Label, Words: f.Value}), max(height, box.H)
		}
		y += height
	}
	y += 3
	p.Add(page.Item{Kind: page.Paper, Box: look.At(margin, top, width, y-top), Words: s.title, Chosen: s.done, OnTapped: s.open})
	p.Add(entries...)
	return y
}

// pitchBelow is how far apart some rows of choices stand under a sheet: as wished, or closer where it is long.
func pitchBelow(sheetEnds, rows, wished float32) float32 {
	const closest = 17
	return max(closest, min(wished, (bottom-sheetEnds-1)/rows))
}

// AtHand lists the valid orders, the oldest first.
func AtHand(v *engine.View) []dispatch.Order {
	return slices.DeleteFunc(slices.Clone(v.Orders.AtHand[:]), func(o dispatch.Order) bool { return o.Number == 0 })
}

// Orders shows one of the orders at hand in full, above a key for each of them.
func Orders(w speech.Words, orders []dispatch.Order, shown int, show func(int)) *page.Page {
	const perRow = 3
	o := orders[shown]
	p := &page.Page{Title: w.T.T("call.orders"), Status: w.T.T(map[bool]string{false: "call.in-force", true: "call.done"}[o.Done])}
	rows := float32((len(orders) + perRow - 1) / perRow)
	pitch := pitchBelow(addSheet(p, 4, wholeSheet(w, o)), rows, 25)
	top := bottom - pitch*rows
	for i, o := range orders {
		const keyWidth = (width + 3.0) / perRow
		name, _, _ := strings.Cut(w.Form(o).Title, ":")
		if o.Done {
			name += " ✓"
		}
		item := Option{strconv.Itoa(i + 1), name, func() { show(i) }}.item(look.At(margin+keyWidth*float32(i%perRow), top+pitch*float32(i/perRow), keyWidth-3, pitch-2))
		item.Chosen = i == shown
		p.Add(item)
	}
	return p
}
