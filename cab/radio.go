package cab

import (
	"fmt"
	"image/color"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/engine"
	"bogenschnell/engine/radio"
)

// radioNews is what the screen shows while no form is open.
type radioNews struct {
	status radio.Status
	orders engine.Orders
}

// formButtons are where the forms are opened, on that page.
var formButtons = []struct {
	action Action
	box    look.Box
}{{OpenRadio, look.At(6, 200, 106, 28)}, {OpenReport, look.At(117, 200, 120, 28)}, {OpenTrainData, look.At(242, 200, 120, 28)}}

func (c *Cab) followRadio(v *engine.View) {
	if v.Radio != c.news.status || v.Orders != c.news.orders {
		c.news.status, c.news.orders = v.Radio, v.Orders
		c.showNews()
	}
}

// showNews makes the standing page: the registration or the call, the dispatcher's latest order, and the last exchange.
func (c *Cab) showNews() {
	t, n := c.config.Translator, &c.news
	state, colour := RadioState(&n.status, t)
	p := page.Page{Title: t.T("cab.radio")}
	p.Add(page.Item{Kind: page.Reading, Box: look.At(10, 3, 150, 34), Words: FunctionalNumber(n.status.Entered), Ink: colour},
		page.Item{Kind: page.Warning, Box: look.At(164, 3, 198, 34), Words: state, Ink: colour})

	order := look.At(6, 38, 356, 44)
	if n.orders.Latest != "" {
		order.H = c.addOrder(&p, order)
	} else {
		p.Add(page.Item{Kind: page.Tray, Box: order, Words: t.T("order.none")})
	}
	talk := page.Item{Kind: page.Tray, Box: look.At(6, order.Y+order.H+4, 356, 153-order.H)}
	var said, heard string
	if n.status.Said == 0 {
		talk.Words = t.T("cab.radio.quiet")
	} else if c.config.Exchange != nil {
		said, heard = c.config.Exchange(&n.status)
	}
	p.Add(talk, page.Item{Box: look.At(13, talk.Box.Y+3, 344, talk.Box.H-4), Lead: said, Words: heard})

	for _, b := range formButtons {
		p.Add(page.Item{Kind: page.Button, Box: b.box, Words: t.T("control." + string(b.action)), Key: b.action.keyName(t), OnTapped: func() { c.config.OnAction(b.action) }})
		c.desk.spots[b.action] = pen.Inset(pen.Moved(b.box, c.screen.corner.X, c.screen.corner.Y), -4)
	}
	c.screen.standing = p
	c.desk.picture.Changed(screenBox)
}

// addOrder writes the latest order on a sheet, and gives its height.
func (c *Cab) addOrder(p *page.Page, sheet look.Box) float32 {
	const head, pitch = 24, 18
	t, orders, l := c.config.Translator, c.news.orders, c.config.Setup.Line
	entries := [][2]string{{t.T("order.to"), c.config.Train}}
	var args []text.Arg
	if orders.Latest == engine.PassSignal && orders.Signal < len(l.Signals) {
		signal := &l.Signals[orders.Signal]
		entries, args = append(entries, [2]string{t.T("order.signal"), signal.Name}), []text.Arg{text.Number("km", l.Km(signal.SlowUntil), 1)}
	}
	entries = append(entries, [2]string{t.T("order.task"), t.T("order."+string(orders.Latest)+".task", args...)})
	sheet.H = head + pitch*float32(len(entries)) + 6
	p.Add(page.Item{Kind: page.Paper, Box: sheet, Words: t.T("order." + string(orders.Latest) + ".title")})
	for i, entry := range entries {
		p.Add(page.Item{Kind: page.Entry, Box: look.At(sheet.X+9, sheet.Y+head+pitch*float32(i), sheet.W-18, pitch), Indent: 58, Lead: entry[0], Words: entry[1]})
	}
	return sheet.H
}

// FunctionalNumber writes a number as the radio shows it.
func FunctionalNumber(n radio.Number) string {
	if !n.Valid() {
		return "2 ––––– ––"
	}
	return fmt.Sprintf("2 %05d %02d", n.Train, n.Function)
}

// RadioState words the call, or else the registration, and gives the colour for it.
func RadioState(s *radio.Status, t *text.Translator) (string, color.NRGBA) {
	var parties []string
	for _, p := range s.Parties.Members() {
		parties = append(parties, t.T("party."+p.String()+".short"))
	}
	with := text.String("parties", strings.Join(parties, ", "))
	switch {
	case s.Link == "": // a run that is shown from its trace has no radio
		return "", look.Muted
	case s.Link == radio.Ringing:
		return t.T("link.ringing", with), look.Amber
	case len(parties) > 1:
		return t.T("link.conference", with), look.Green
	case s.Link != radio.Idle:
		return t.T("link."+string(s.Link), with), look.Ink
	case s.Notice == radio.Registered:
		return t.T("notice.registered"), look.Green
	case s.Notice == radio.Unregistered || s.Notice == radio.Registering:
		return t.T("notice." + string(s.Notice)), look.Ink
	default:
		return t.T("notice." + string(s.Notice)), look.Amber
	}
}
