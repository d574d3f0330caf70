package app

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom"
	"bogenschnell/internal/report"
)

// class is the instructor's side of a class.
type class struct {
	*ui
	host      *classroom.Host
	stop      context.CancelFunc
	state     classroom.HostState
	selected  []string // the ids of seats; none stands for all
	anonymous bool     // the debrief hides the names
	// onNews is what the screen that is showing does about a new state; nil if none of the class's is.
	onNews func()

	layout string // what the room was drawn for
	tiles  []*tile
	answer func() // what an open console does about a new state; may be nil
}

// showClass offers to start a class. Nothing listens before that.
func (u *ui) showClass() {
	if u.class != nil {
		u.class.showRoom()
		return
	}
	start := func(fresh bool) func() {
		return func() {
			u.startClass(classroom.HostConfig{Folder: u.options.DataFolder, Listen: u.listenAt, Fresh: fresh})
		}
	}
	words, choices := u.T.T("class.start.about"), []kit.Choice{u.mainChoice("tool.class", start(true))}
	if past, found := classroom.Unfinished(u.options.DataFolder); found {
		words = u.T.T("class.unfinished", text.String("moment", report.Moment(past.Started, u.T)), count("seats", past.Seats), count("results", past.Results))
		choices = []kit.Choice{u.mainChoice("class.resume", start(false)), u.choice("class.fresh", start(true))}
	}
	u.Ask(u.T.T("tool.class"), words, append(choices, u.choice("class.own-server", u.askForServer), u.Cancel())...)
}

func (u *ui) askForServer() {
	d := u.NewDialog(u.T.T("class.own-server"), 760, 400)
	kit.Lines(d.Board, look.At(24, 52, 712, 40), u.T.T("class.own-server.about"), kit.Aside)
	address := u.Captioned(d.Board, look.At(24, 120, 712, 40), u.T.T("class.address"), "", nil)
	file := func(y float32, key string, endings ...string) *kit.Field {
		field := u.Captioned(d.Board, look.At(24, y, 580, 40), u.T.T(key), "", nil)
		u.Button(d.Board, look.At(612, y, 124, 40), u.T.T("button.choose"), func() { u.AskOpen(u.T.T(key), endings, field.SetText) })
		return field
	}
	credentials, roots := file(192, "class.credentials", ".json", ".creds"), file(264, "class.roots", ".pem", ".crt")
	u.Row(d.Board, look.At(296, 334, 440, 42), u.mainChoice("tool.class", func() {
		server := classroom.Server{Address: strings.TrimSpace(address.Text), Credentials: credentials.Text, Roots: roots.Text}
		if server.Address == "" {
			u.Focus(address)
			return
		}
		u.startClass(classroom.HostConfig{Folder: u.options.DataFolder, Server: server, Fresh: true})
	}), u.choice("button.cancel", u.Close))
	d.Open(address)
}

func (u *ui) startClass(config classroom.HostConfig) {
	u.await(u.T.T("class.starting"), func() func() {
		host, err := classroom.StartHost(config)
		return func() {
			if !u.refused(err) {
				c := &class{ui: u, host: host}
				u.class, c.stop = c, u.listen(host.Changed(), c.follow)
				c.showRoom()
			}
		}
	})
}

func (c *class) follow() {
	c.state = c.host.State()
	c.selected = slices.DeleteFunc(c.selected, func(id string) bool { return c.seatWith(id) == nil })
	for _, tell := range []func(){c.onNews, c.answer} {
		if tell != nil {
			tell()
		}
	}
}

func (c *class) seatWith(id string) *classroom.SeatState {
	if i := slices.IndexFunc(c.state.Seats, func(s classroom.SeatState) bool { return s.ID == id }); i >= 0 {
		return &c.state.Seats[i]
	}
	return nil
}

// targets are the seats that are selected, or else all.
func (c *class) targets() []classroom.SeatState {
	return slices.DeleteFunc(slices.Clone(c.state.Seats), func(s classroom.SeatState) bool { return len(c.selected) > 0 && !slices.Contains(c.selected, s.ID) })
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
		return c.T.T("class.to-some", count("count", len(targets)))
	}
}

// order makes a button's action of a command to the host.
func (c *class) order(give func() error) func() {
	return func() {
		if !c.refused(give()) {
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
	c.Ask(c.T.T("class.end"), c.T.T("class.end.question"), c.choice("class.end", func() {
		c.await(c.T.T("class.ending"), func() func() {
			err := c.host.End()
			return func() {
				c.failed(err)
				c.stop()
				c.class, c.state = nil, c.host.State()
				c.showDebrief()
			}
		})
	}), c.Cancel())
}
