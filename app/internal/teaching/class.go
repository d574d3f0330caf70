package teaching

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/group"
	"bogenschnell/internal/report"
)

// class is the instructor's side of a class.
type class struct {
	*Area
	host       *host.Host // nil for a kept class
	afterwards func()     // where its debrief leads once it is over
	stop       context.CancelFunc
	state      host.State
	selected   []string // the ids of seats; none stands for all
	anonymous  bool     // the debrief hides the names
	revealed   []int    // the exams whose title and faults the room shows
	// onNews is what the screen that is showing does about a new state; nil if none of the class's is.
	onNews func()

	layout string // what the room was drawn for
	tiles  []*tile
	answer func() // what an open console does about a new state; may be nil
}

// askToStart offers to start a class for a group, or to resume the unfinished one. Nothing listens before that.
func (a *Area) askToStart(g group.Group, started func(*class)) {
	fresh := func(g group.Group) { a.startClass(g, host.Config{Fresh: true}, started) }
	words, choices := a.T.T("class.start.about"), []kit.Choice{a.MainChoice("tool.class", func() { fresh(g) })}
	if past, found := host.Unfinished(a.Options.DataFolder); found {
		words = a.T.T("class.unfinished", text.String("moment", report.Moment(past.Started, a.T)), text.Count("seats", past.Seats), text.Count("results", past.Results))
		choices = []kit.Choice{
			a.MainChoice("class.resume", func() { a.startClass(group.Group{}, host.Config{}, started) }),
			a.Choice("class.fresh", func() { a.withGroup(g, fresh) }),
		}
	}
	a.Ask(a.T.T("tool.class"), words, append(choices, a.Choice("class.own-server", func() { a.askForServer(g, started) }), a.Cancel())...)
}

func (a *Area) askForServer(g group.Group, started func(*class)) {
	d := a.NewDialog(a.T.T("class.own-server"), 760, 400)
	kit.Lines(d.Board, look.At(24, 52, 712, 40), a.T.T("class.own-server.about"), kit.Aside)
	address := a.Captioned(d.Board, look.At(24, 120, 712, 40), a.T.T("class.address"), "", nil)
	file := func(y float32, key string, endings ...string) *kit.Field {
		field := a.Captioned(d.Board, look.At(24, y, 554, 40), a.T.T(key), "", nil)
		a.Button(d.Board, look.At(586, y, 150, 40), a.T.T("button.choose"), func() { a.AskOpen(a.T.T(key), endings, field.SetText) })
		return field
	}
	credentials, roots := file(192, "class.credentials", ".json", ".creds"), file(264, "class.roots", ".pem", ".crt")
	a.Row(d.Board, look.At(296, 334, 440, 42), a.MainChoice("tool.class", func() {
		server := host.Server{Address: strings.TrimSpace(address.Text), Credentials: credentials.Text, Roots: roots.Text}
		if server.Address == "" {
			a.Focus(address)
			return
		}
		a.startClass(g, host.Config{Server: server, Fresh: true}, started)
	}), a.Choice("button.cancel", a.Close))
	d.Open(address)
}

func (a *Area) startClass(g group.Group, config host.Config, started func(*class)) {
	config.Folder, config.Group, config.Language, config.Machine = a.Options.DataFolder, g.Name, a.T.Language(), a.Machine
	if config.Server.Address == "" {
		config.Listen = a.ListenAt
	}
	a.useVehicleOf(g)
	a.Await(a.T.T("class.starting"), func() func() {
		opened, err := host.Open(config)
		return func() {
			if !a.Refused(err) {
				c := &class{Area: a, host: opened, afterwards: a.ShowOverview}
				if g.ID != 0 {
					c.afterwards = func() { a.Routes.Group(g.ID) }
				}
				a.class, c.stop = c, a.Listen(opened.Changed(), c.follow)
				started(c)
			}
		}
	})
}

func (c *class) follow() {
	if c.host != nil {
		c.state = c.host.State()
	}
	c.selected = slices.DeleteFunc(c.selected, func(id string) bool { return c.seatWith(id) == nil })
	for _, tell := range []func(){c.onNews, c.answer} {
		if tell != nil {
			tell()
		}
	}
}

func (c *class) seatWith(id string) *host.SeatState {
	if i := slices.IndexFunc(c.state.Seats, func(s host.SeatState) bool { return s.ID == id }); i >= 0 {
		return &c.state.Seats[i]
	}
	return nil
}

// targets are the seats that are selected, or else all.
func (c *class) targets() []host.SeatState {
	return slices.DeleteFunc(slices.Clone(c.state.Seats), func(s host.SeatState) bool { return len(c.selected) > 0 && !slices.Contains(c.selected, s.ID) })
}

// addressees is that for the host, which takes nil for all.
func (c *class) addressees() []string {
	if len(c.selected) == 0 {
		return nil
	}
	return slices.Clone(c.selected)
}

func (c *class) whom() string {
	switch targets := c.targets(); {
	case len(c.selected) == 0:
		return c.T.T("class.to-all")
	case len(targets) == 1:
		return c.T.T("class.to-one", text.String("name", targets[0].Name))
	default:
		return c.T.T("class.to-some", text.Count("count", len(targets)))
	}
}

// order makes a button's action of a command to the host.
func (c *class) order(give func() error) func() {
	return func() {
		if !c.Refused(give()) {
			c.follow()
		}
	}
}

// showScreen shows one of the class's screens, which is told of news while it stays.
func (c *class) showScreen(s kit.Screen, back, onNews func()) {
	leave := s.OnLeave
	s.Keys, s.OnLeave = kit.Keys{fyne.KeyEscape: back}, func() {
		if c.onNews = nil; leave != nil {
			leave()
		}
	}
	s.OnUncover = c.follow
	c.Show(s)
	c.onNews = onNews
}

func (c *class) close() {
	c.stop()
	c.class = nil
	_ = c.host.Close() // all is on the disk already
}

func (c *class) askToEnd() {
	c.Ask(c.T.T("class.end"), c.T.T("class.end.question"), c.Choice("class.end", func() {
		c.Await(c.T.T("class.ending"), func() func() {
			err := c.host.End()
			return func() {
				c.Failed(err)
				c.stop()
				c.class, c.state = nil, c.host.State()
				c.showDebrief()
			}
		})
	}), c.Choice("class.end.no", func() {}))
}
