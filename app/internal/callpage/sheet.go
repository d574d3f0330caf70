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
	train, place, post, kennung := short(w, f.Head[0]), short(w, f.Head[1]), short(w, f.Head[2]), short(w, f.Foot[2])
	rows := append([][]speech.Field{{train, post}, {place}}, itemRows(f)...)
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

// addSheet gives the lower edge of the paper.
func addSheet(p *page.Page, top float32, s sheet) float32 {
	const head, padding, firstOfTwo = 22, 8, 152
	y := top + head
	var entries []page.Item
	for _, row := range s.rows {
		var height float32
		for i, f := range row {
			box := look.At(margin+padding+firstOfTwo*float32(i), y, width-2*padding-firstOfTwo*float32(i), 0)
			if i < len(row)-1 {
				box.W = firstOfTwo - padding
			}
			indent := float32(70)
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

// AtHand lists the valid orders, the oldest first.
func AtHand(v *engine.View) []dispatch.Order {
	return slices.DeleteFunc(slices.Clone(v.Orders.AtHand[:]), func(o dispatch.Order) bool { return o.Number == 0 })
}

// Orders shows one of the orders at hand in full, above a key for each of them.
func Orders(w speech.Words, orders []dispatch.Order, shown int, show func(int)) *page.Page {
	const columns, pitch = 3, 25
	o := orders[shown]
	p := &page.Page{Title: w.T.T("call.orders"), Status: w.T.T(map[bool]string{false: "call.in-force", true: "call.done"}[o.Done])}
	addSheet(p, 4, wholeSheet(w, o))
	top := bottom - pitch*float32((len(orders)+columns-1)/columns)
	for i, o := range orders {
		const column = (width + 3.0) / columns
		name, _, _ := strings.Cut(w.Form(o).Title, ":")
		if o.Done {
			name += " ✓"
		}
		item := Option{strconv.Itoa(i + 1), name, func() { show(i) }}.item(look.At(margin+column*float32(i%columns), top+pitch*float32(i/columns), column-3, pitch-2))
		item.Chosen = i == shown
		p.Add(item)
	}
	return p
}
