package desks

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/desk/zusi"
)

// ShowZusi is the screen on which Zusi's protocol is switched on and mapped.
func (a *Area) ShowZusi() {
	b := a.NewSection(shell.SettingsSection)
	kit.PageTitle(b, a.T.T("zusi.title"), a.T.T("zusi.about"))
	back := a.PageActions(b, a.Choice("desks.back", a.Navigation.Settings))[0]
	b.Panel(look.At(212, 84, 420, 668))
	a.putAccess(b)
	kit.Lines(b, look.At(228, 656, 388, 90), a.T.T("zusi.untried"), kit.Aside)
	status, shown := kit.NewSlot(b, look.At(228, 400, 388, 250)), ""
	follow := func(time.Duration) {
		if now := a.traffic(); now != shown {
			shown = now
			status.Fill(func(b *look.Board) { a.putStatus(b, now) })
		}
	}
	status.Fill(func(b *look.Board) { a.putStatus(b, "") })
	a.putMapping(b)
	a.screenTicker = a.NewTicker(follow)
	a.ShowSection(b, kit.Screen{Focus: back, OnLeave: a.screenTicker.Stop}, a.ShowZusi)
	if a.server != nil {
		a.screenTicker.Start()
	}
}

func (a *Area) changeAccess(change func(*zusi.Settings)) func() {
	return func() {
		before := a.Settings.Zusi
		if change(&a.Settings.Zusi); a.Settings.Zusi != before || a.serverError != nil {
			a.SaveSettings()
			a.restartServer()
		}
		a.Redraw(a.ShowZusi)
	}
}

func (a *Area) putAccess(b *look.Board) {
	settings := a.Settings.Zusi
	choice := func(key string, chosen bool, do func()) kit.Choice {
		return kit.Choice{Label: a.T.T(key), Chosen: chosen, Do: do}
	}
	kit.Caption(b, look.At(228, 120, 260, 40), a.T.T("zusi.switch"))
	a.Row(b, look.At(228, 120, 260, 40),
		choice("zusi.off", !settings.On, a.changeAccess(func(s *zusi.Settings) { s.On = false })),
		choice("zusi.on", settings.On, a.changeAccess(func(s *zusi.Settings) { s.On = true })))
	a.TypingOpener(b, look.At(504, 120, 112, 40), a.T.T("zusi.port"), strconv.Itoa(cmp.Or(settings.Port, zusi.UsualPort)), a.askForPort)
	kit.Caption(b, look.At(228, 196, 388, 40), a.T.T("zusi.access"))
	a.Row(b, look.At(228, 196, 388, 40),
		choice("zusi.local", !settings.Network, a.changeAccess(func(s *zusi.Settings) { s.Network = false })),
		choice("zusi.network", settings.Network, a.askToOpen))
	meaning, style := "zusi.local.means", look.Style{Size: 14}
	if settings.Network {
		meaning, style = "zusi.network.means", kit.Alert
	}
	height := kit.Lines(b, look.At(228, 246, 388, 140), a.T.T(meaning), style)
	a.PutNotices(b, look.At(228, 250+height, 400, 140-height))
}

func (a *Area) askToOpen() {
	if !a.Settings.Zusi.Network {
		a.Confirm(a.T.T("zusi.open.title"), a.T.T("zusi.network.means"), a.Choice("zusi.open", a.changeAccess(func(s *zusi.Settings) { s.Network = true })))
	}
}

func (a *Area) askForPort() {
	const lowest = 1024
	var port int
	check := func(typed string) string {
		if port, _ = strconv.Atoi(typed); port < lowest || port > math.MaxUint16 {
			return a.T.T("zusi.port.bad", text.String("value", typed))
		}
		return ""
	}
	a.AskChecked(a.T.T("zusi.port"), a.T.T("zusi.port.which"), strconv.Itoa(cmp.Or(a.Settings.Zusi.Port, zusi.UsualPort)), check, func(string) {
		a.changeAccess(func(s *zusi.Settings) { s.Port = port })()
	})
}

func (a *Area) putStatus(b *look.Board, traffic string) {
	style := kit.Bold
	if a.serverError != nil {
		style = kit.Alert
	}
	b.Rect(look.At(0, 0, 388, 244), kit.Colours.Well, 8)
	height := kit.Lines(b, look.At(14, 12, 360, 170), a.serverState(), style)
	kit.Lines(b, look.At(14, 24+height, 360, 212-height), traffic, look.Style{Size: 14})
}

// traffic names the clients and the last thing that one of them did.
func (a *Area) traffic() string {
	if a.server == nil {
		return ""
	}
	words := a.T.T("zusi.no-clients")
	if clients := a.server.Clients(); len(clients) > 0 {
		words = a.T.T("zusi.clients", text.String("names", strings.Join(clients, ", ")))
	}
	if e := a.server.LastEvent(); e != nil {
		words += "\n\n" + a.T.T("zusi.last", text.String("control", a.controlName(*e)), text.String("notch", strconv.Itoa(e.Notch)))
	}
	return words
}

func (a *Area) controlName(e zusi.Event) string {
	switch name, free := e.Meaning(); {
	case free > 0:
		return a.T.T("zusi.free-control", text.Count("number", free))
	case name == "":
		return a.T.T("zusi.unknown-control", text.String("number", strconv.Itoa(e.Control)))
	case a.T.Has("zusi.control." + name):
		return a.T.T("zusi.control." + name)
	default:
		return a.T.T("action." + name)
	}
}
