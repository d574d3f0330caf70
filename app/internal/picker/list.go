package picker

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
)

const searchHeight, headingHeight, rowHeight = 38, 30, 51

// List is a search field above the entries that match it.
type List[T comparable] struct {
	Entries []Entry[T]
	Picked  func(T)
	// Prompt stands in the empty field.
	Prompt string
	// OnEscape, if set, is to take the keyboard from the field when Escape or the button empties it.
	OnEscape func()
	// OnTyping, if set, is told when the field takes the keyboard and when it gives it up.
	OnTyping func(typing bool)

	pane   *kit.Pane
	search *Search
	reset  *kit.Button
	slot   *kit.Slot
	size   fyne.Size // of the slot
	rows   []row
	marked int // the row that Return picks
	typing bool

	several bool
	ticked  []T // in the order of their ticking
}

// row is an entry that is shown.
type row struct {
	entry int
	card  *kit.Button
	tick  *look.Label // nil unless several can be chosen
}

// Put adds the list to a board.
func (l *List[T]) Put(p *kit.Pane, b *look.Board, box look.Box) {
	l.putSearch(p, b, box)
	l.putRows(b, box)
}

func (l *List[T]) putSearch(p *kit.Pane, b *look.Board, box look.Box) {
	const resetWidth = 132
	s := &Search{pane: p, move: l.move, accept: l.accept, leave: l.OnEscape, onFocus: l.noteTyping}
	s.ExtendBaseWidget(s)
	s.PlaceHolder, s.Wrapping, s.OnChanged = l.Prompt, fyne.TextWrap(fyne.TextTruncateClip), func(string) { l.filter() }
	l.pane, l.search = p, s
	b.Put(p.AtOwnScale(s), look.At(box.X, box.Y, box.W-resetWidth-8, searchHeight))
	l.reset = p.Button(b, look.At(box.X+box.W-resetWidth, box.Y, resetWidth, searchHeight), p.T.T("picker.reset"), s.empty)
}

func (l *List[T]) putRows(b *look.Board, box look.Box) {
	const top = searchHeight + 6
	l.size = fyne.NewSize(box.W, box.H-top)
	l.slot = kit.NewSlot(b, look.At(box.X, box.Y+top, l.size.Width, l.size.Height))
	l.filter()
}

// Offer replaces the entries, and keeps the query.
func (l *List[T]) Offer(entries []Entry[T]) {
	l.Entries = entries
	l.pane.Redraw(l.filter)
}

// OpenIn opens the dialog that the list lies in. Letters then go to the search, whichever button has the focus.
func (l *List[T]) OpenIn(d *kit.Dialog) {
	p, onClose, guest := l.pane, d.OnClose, l.pane.GuestRune
	d.OnClose = func() {
		if p.GuestRune = guest; onClose != nil {
			onClose()
		}
	}
	d.Open(l.search)
	dialog := p.Top()
	p.GuestRune = func(r rune) {
		if r != ' ' && p.Top() == dialog {
			l.search.restart()
			l.search.TypedRune(r)
		}
	}
}

func (l *List[T]) filter() {
	found := find(l.Entries, l.search.Text)
	l.rows, l.marked = nil, 0
	l.reset.GreyedBecause(map[bool]string{false: l.pane.T.T("why.no-query")}[l.search.Text != ""])
	l.slot.Fill(func(b *look.Board) {
		if len(found) == 0 {
			kit.Lines(b, look.At(12, 40, l.size.Width-24, 48), l.pane.T.T("picker.nothing", text.String("query", l.search.Text)), kit.Bold.Centred())
			b.Label(look.At(12, 88, l.size.Width-24, 22), l.pane.T.T("picker.nothing.advice"), kit.Aside.Centred())
			return
		}
		kit.List(b, look.At(0, 0, l.size.Width, l.size.Height), func(b *look.Board) (y float32) {
			group := ""
			for _, i := range found {
				if e := l.Entries[i]; e.Group != group {
					b.Label(look.At(2, y+6, l.size.Width-kit.ScrollBar, 22), e.Group, look.Style{Size: 13, Bold: true, Ink: kit.Colours.Link})
					group, y = e.Group, y+headingHeight
				}
				l.putRow(b, y, i)
				y += rowHeight
			}
			return y
		})
	})
	l.paintRows()
}

func (l *List[T]) putRow(b *look.Board, y float32, entry int) {
	e, place := l.Entries[entry], len(l.rows)
	width, left := l.size.Width-kit.ScrollBar, float32(12)
	r := row{entry: entry, card: l.pane.Card(b, look.At(0, y, width, rowHeight-4), e.Name, func() { l.Picked(e.Value) })}
	r.card.OnFocus = func() { l.marked = place }
	if l.several {
		box := look.At(10, 11, 24, 24)
		r.card.Board.Rect(box, kit.Colours.Panel, 5).StrokeColor = b.Tint(kit.Colours.Muted)
		r.tick, left = r.card.Board.Label(box, "", look.Style{Size: 13, Bold: true}.Centred()), 46
	}
	r.card.Board.Label(look.At(left, 3, width-left-8, 22), e.Name, kit.Bold)
	r.card.Board.Label(look.At(left, 24, width-left-8, 19), e.About, kit.Aside)
	l.rows = append(l.rows, r)
}

// paintRows shows the mark only while Return would pick it.
func (l *List[T]) paintRows() {
	for i, r := range l.rows {
		fill := kit.Colours.Panel
		if i == l.marked && l.typing {
			fill = kit.Colours.AccentFill
		}
		if r.card.Filled(fill); r.tick != nil {
			r.tick.Set(l.turnOf(l.Entries[r.entry].Value))
		}
	}
}

// turnOf is the place of a value among those that are ticked, or empty.
func (l *List[T]) turnOf(value T) string {
	if i := slices.Index(l.ticked, value); i >= 0 {
		return strconv.Itoa(i + 1)
	}
	return ""
}

func (l *List[T]) noteTyping(typing bool) {
	l.typing = typing
	if l.paintRows(); l.OnTyping != nil {
		l.OnTyping(typing)
	}
}

func (l *List[T]) move(step int) {
	if len(l.rows) > 0 {
		l.marked = max(0, min(l.marked+step, len(l.rows)-1))
		l.paintRows()
		l.pane.Reveal(l.rows[l.marked].card)
	}
}

func (l *List[T]) accept() {
	if len(l.rows) > 0 {
		l.rows[l.marked].card.Tapped(nil)
	}
}
