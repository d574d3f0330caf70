package cab

import (
	"cmp"
	"slices"

	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/cab/paint"
)

var (
	titleType = pen.Type{Size: 14, Bold: true, Colour: look.White}
	bodyType  = pen.Type{Size: page.WordsSize, Colour: look.Ink}
	noteType  = pen.Type{Size: 12, Colour: look.Muted}

	printInk, writingInk = paint.RGB(0x1b1e24), paint.RGB(0x183f96)
)

// screen is the desk's left screen. It shows the open form, and otherwise the radio's standing page.
type screen struct {
	desk     *desk
	title    look.Box
	corner   pen.Point // of the items
	closeKey string

	standing page.Page
	form     *page.Page // may be nil
}

func (d *desk) addScreen() *screen {
	s := &screen{desk: d, title: d.addSideScreen(screenBox), closeKey: d.translator.T("keyboard.Escape")}
	s.corner = pen.Point{X: s.title.X, Y: s.title.Y + s.title.H}
	d.picture.Add(screenBox, s.draw)
	addGrip(d.board, &grip{box: pen.Inset(screenBox, bezelWidth), tap: s.tap})
	return s
}

// ShowPage puts a form on the desk's left screen. Nil gives the screen back to the radio.
func (c *Cab) ShowPage(form *page.Page) {
	c.screen.form = form
	c.desk.picture.Changed(screenBox)
}

func (s *screen) shown() *page.Page { return cmp.Or(s.form, &s.standing) }

func (s *screen) closeBox() look.Box {
	width := max(56, bodyType.Width(s.shown().CloseWords)+34)
	return look.At(s.title.X+s.title.W-width-2, s.title.Y+2, width, s.title.H-4)
}

func (s *screen) tap(at pen.Point) {
	shown := s.shown()
	if shown.OnClose != nil && pen.Holds(pen.Inset(s.closeBox(), -2), at) {
		shown.OnClose()
		return
	}
	for _, item := range slices.Backward(shown.Items) {
		if item.OnTapped != nil && pen.Holds(item.Box, at.Plus(-s.corner.X, -s.corner.Y)) {
			item.OnTapped()
			return
		}
	}
}

func (s *screen) draw(p pen.Pen) {
	shown, words := s.shown(), look.At(s.title.X+8, s.title.Y, s.title.W-16, s.title.H)
	if b := s.closeBox(); shown.OnClose != nil {
		words.W -= b.W
		if p.Round(b, 4, s.desk.tapFill(false)); shown.CloseWords != "" {
			hardware.Legend(p, b, shown.CloseWords, shown.CloseKey, bodyType)
		} else {
			hardware.Legend(p, b, "×", s.closeKey, pen.Type{Size: 16, Colour: look.White})
		}
	}
	if shown.Alert != "" {
		alert := look.At(words.X-4, words.Y+2, words.W+8, words.H-4)
		p.Round(alert, 4, pen.Flat(look.Amber))
		p.Text(alert, shown.Alert, pen.Type{Size: 13, Bold: true, Colour: look.Screen}.Centred())
	} else if p.Text(words, shown.Title, titleType); titleType.Width(shown.Title)+bodyType.Width(shown.Status)+8 <= words.W {
		p.Text(words, shown.Status, bodyType.In(look.LightBlue).Right())
	}
	p = p.From(s.corner)
	for i := range shown.Items {
		if item := &shown.Items[i]; p.Reaches(pen.Inset(item.Box, -2)) {
			s.drawItem(p, item)
		}
	}
}

// tapFill is that of something on a screen that can be clicked.
func (d *desk) tapFill(chosen bool) pen.Fill {
	if chosen {
		return pen.Shaded(0x2c6ae0, 0x1e50b4)
	}
	ground := paint.Mix(d.glass, paint.RGB(0x8fa3c0), 0.24)
	return pen.Fill{Top: hardware.Lighter(ground, 0.03), Bottom: hardware.Darker(ground, 0.12)}
}

func (s *screen) drawItem(p pen.Pen, item *page.Item) {
	b := item.Box
	inked := func(t pen.Type) pen.Type { return t.In(cmp.Or(item.Ink, t.Colour)) }
	switch item.Kind {
	case page.Text:
		if lead := noteType.Height(item.Lead, b.W) + 3; item.Lead != "" && lead+bodyType.Height(item.Words, b.W) <= b.H {
			p.Prose(b, item.Lead, noteType)
			b.Y, b.H = b.Y+lead, b.H-lead
		}
		p.Prose(b, item.Words, inked(bodyType))
	case page.Note:
		p.Text(b, item.Words, inked(noteType))
	case page.Warning:
		p.Text(b, item.Words, inked(pen.Type{Size: 13, Bold: true, Colour: look.Amber}))
	case page.Reading:
		p.Text(b, item.Words, inked(pen.Type{Size: 22, Bold: true, Colour: look.White}))
	case page.Button:
		p.Round(b, 4, s.desk.tapFill(item.Chosen))
		hardware.Legend(p, b, item.Words, item.Key, inked(lettering(item)))
	case page.Choice:
		p.Round(b, 4, s.desk.tapFill(item.Chosen))
		if item.Key != "" {
			hardware.Keycap(p, pen.Point{X: b.X + 14, Y: b.Y + b.H/2}, item.Key)
			b.X, b.W = b.X+22, b.W-22
		}
		p.Text(look.At(b.X+7, b.Y, b.W-10, b.H), item.Words, inked(lettering(item)))
	case page.Tab:
		style := noteType
		if item.Chosen {
			style = noteType.In(look.White)
			p.Round(b, 3, pen.Flat(s.desk.titleBar))
			p.Rect(look.At(b.X+b.W-3, b.Y, 3, b.H), look.LightBlue)
		}
		p.Text(look.At(b.X+4, b.Y, b.W-7, b.H), item.Words, style)
	case page.Field:
		p.Framed(b, 4, 2, s.desk.tapFill(item.Chosen), pen.Flat(paint.RGB(0x020305)))
		p.Text(pen.Inset(b, 2), item.Words, pen.Type{Size: min(22, b.H/2), Bold: true, Colour: look.White}.Centred())
	case page.Keycap:
		hardware.Keycap(p, pen.Centre(b), item.Key)
	case page.Tray:
		p.Framed(b, 4, 1, pen.Flat(paint.Mix(s.desk.glass, look.LightBlue, 0.14)), pen.Flat(paint.Mix(s.desk.glass, look.LightBlue, 0.055)))
		p.Text(b, item.Words, bodyType.In(look.Muted).Centred())
	case page.Paper:
		p.Round(b, 3, pen.Shaded(0xf3eedb, 0xe6e0c8))
		heading := pen.Type{Size: 13, Bold: true, Colour: printInk}
		if p.Text(look.At(b.X+8, b.Y+2, b.W-12, 20), item.Words, heading); item.Chosen {
			p.Rect(look.At(b.X+6, b.Y+11.5, heading.Width(item.Words)+4, 1.5), writingInk)
		}
	case page.Entry:
		drawEntry(p, item)
	}
}

// lettering is bold on what is chosen, so that the choice does not rest on colour alone.
func lettering(item *page.Item) pen.Type {
	if item.Chosen {
		return pen.Type{Size: 13, Bold: true, Colour: look.White}
	}
	return bodyType
}

func drawEntry(p pen.Pen, item *page.Item) {
	b, printed := item.Box, pen.Type{Size: 12, Colour: paint.RGB(0x55585c)}
	p.Text(look.At(b.X, b.Y, item.Indent, b.H), item.Lead, printed)
	b.X, b.W = b.X+item.Indent, b.W-item.Indent
	p.Text(b, item.Words, pen.Type{Size: page.WordsSize, Bold: true, Colour: writingInk})
	p.Rect(look.At(b.X, b.Y+b.H-1, b.W, 0.5), paint.RGB(0xbdb79f))
}
