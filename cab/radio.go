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
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
)

// Calls is the part of the left screen that tells of calls and orders while no form is open.
type Calls interface {
	// Call is the page of a call that rings or is going on, or nil.
	Call(*engine.View) *page.Page
	// State is a few words on what needs the driver, or empty.
	State(*engine.View) string
	// Fill puts the orders and the last exchange into a box.
	Fill(*page.Page, look.Box, *engine.View)
}

// radioNews is what that depends on.
type radioNews struct {
	status   radio.Status
	orders   engine.Orders
	call     dispatch.Call
	standing bool
}

// formButtons are where the forms are opened, on that page.
var formButtons = []struct {
	action Action
	box    look.Box
}{{OpenRadio, look.At(6, 200, 106, 28)}, {OpenReport, look.At(117, 200, 120, 28)}, {OpenTrainData, look.At(242, 200, 120, 28)}}

func (c *Cab) followRadio(v *engine.View) {
	if now := (radioNews{v.Radio, v.Orders, v.Call, v.Speed == 0}); now != c.news {
		c.news = now
		c.showNews(v)
	}
}

// showNews makes the standing page: a call, or else the registration, the latest order and the last exchange.
func (c *Cab) showNews(v *engine.View) {
	t, calls := c.config.Translator, c.config.Calls
	c.desk.picture.Changed(screenBox)
	state, colour := RadioState(&v.Radio, t)
	p := page.Page{Title: t.T("cab.radio")}
	p.Add(page.Item{Kind: page.Reading, Box: look.At(10, 1, 150, 32), Words: FunctionalNumber(v.Radio.Entered), Ink: colour})
	if calls != nil {
		if call := calls.Call(v); call != nil {
			c.screen.standing = *call
			return
		}
		if calls.Fill(&p, look.At(6, 34, 356, 162), v); calls.State(v) != "" {
			state, colour = calls.State(v), look.Amber
		}
	}
	p.Add(page.Item{Kind: page.Warning, Box: look.At(164, 1, 198, 32), Words: state, Ink: colour})
	for _, b := range formButtons {
		p.Add(page.Item{Kind: page.Button, Box: b.box, Words: t.T("control." + string(b.action)), Key: b.action.keyName(t), OnTapped: func() { c.config.OnAction(b.action) }})
		c.desk.spots[b.action] = pen.Inset(pen.Moved(b.box, c.screen.corner.X, c.screen.corner.Y), -4)
	}
	c.screen.standing = p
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
