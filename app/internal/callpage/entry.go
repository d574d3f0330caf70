package callpage

import (
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
)

// Entry is where the driver gives a place, and perhaps an access code.
type Entry struct {
	Fields    []Field
	Send      Option
	Complaint string // may be empty
	Type      func(rune)
	Erase     func()
}

// Field is one number of an [Entry].
type Field struct {
	Words  string
	Chosen bool
	Choose func()
}

// add gives the top of what it has added.
func (e *Entry) add(p *page.Page, t *text.Translator) float32 {
	const pitch, keys = 31, 12
	const top = bottom - 3*pitch
	fieldWidth := (width + 3) / float32(len(e.Fields))
	for i, f := range e.Fields {
		p.Add(page.Item{Kind: page.Field, Box: look.At(margin+fieldWidth*float32(i), top, fieldWidth-3, pitch-2), Words: f.Words, Chosen: f.Chosen, OnTapped: f.Choose})
	}
	key := func(i int, words string, do func()) {
		const keyWidth = (width + 2.0) / keys
		p.Add(page.Item{Kind: page.Button, Box: look.At(margin+keyWidth*float32(i), top+pitch, keyWidth-2, pitch-2), Words: words, OnTapped: do})
	}
	for i, r := range "1234567890" + t.Number(0.5, 1)[1:2] {
		key(i, string(r), func() { e.Type(r) })
	}
	key(keys-1, "C", e.Erase)
	send := e.Send.item(look.At(margin, top+2*pitch, width, pitch-2))
	if send.Chosen = e.Complaint == ""; !send.Chosen {
		send.Words, send.Ink = e.Complaint, look.Amber
	}
	p.Add(send)
	return top
}
