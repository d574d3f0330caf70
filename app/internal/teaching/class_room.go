package teaching

import (
	"fmt"
	"runtime"
	"slices"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/report"
)

// showRoom has a tile for each seat, below the address and code for the projector.
func (c *class) showRoom() {
	c.state = c.host.State()
	c.layout = c.roomLayout()
	b, s := kit.NewBoard(), &c.state
	b.Rect(look.At(0, 0, look.DesignWidth, 78), kit.Colours.Panel, 0)
	top := c.putHead(b)
	lock := c.Choice(map[bool]string{false: "class.lock", true: "class.unlock"}[s.Locked], c.order(func() error { return c.host.Lock(!s.Locked) }))
	lock.Chosen = s.Locked

	first := c.putCommands(b)
	c.Row(b, look.At(958, 20, 396, 38), lock, c.Choice("class.end", c.askToEnd))
	c.putTiles(b, look.At(12, top, 1356, 716-top))
	c.putSelection(b)
	c.showScreen(kit.Screen{Content: b.Object, Focus: first}, c.ShowOverview, func() {
		if c.roomLayout() != c.layout && !c.Covered() {
			c.Redraw(c.showRoom)
			return
		}
		for _, t := range c.tiles {
			if seat := c.seatWith(t.id); seat != nil {
				t.show(c, seat)
			}
		}
	})
}

// roomLayout is all that the room shows outside its tiles.
func (c *class) roomLayout() string {
	s := &c.state
	layout := fmt.Sprint(s.Addresses, s.NoNetwork, s.Locked, s.Paused, s.Held, s.Offline, s.Trouble, len(s.Results), len(s.Removed), c.selected, c.driven() != nil, c.runningTask(), c.examIsRunning())
	for _, seat := range s.Seats {
		layout += seat.ID
	}
	return layout
}

// driven is the first of the targets that is driving, or nil.
func (c *class) driven() *host.SeatState {
	targets := c.targets()
	if i := slices.IndexFunc(targets, func(s host.SeatState) bool { return s.Scenario != nil }); i >= 0 {
		return &targets[i]
	}
	return nil
}

func (c *class) putCommands(b *look.Board) *kit.Button {
	s := &c.state
	run := c.Choice("class.pause", c.order(c.host.Pause))
	if s.Paused || s.Held {
		run = c.MainChoice(map[bool]string{true: "class.start", false: "class.go-on"}[s.Held], c.order(c.host.Start))
	}
	assign := c.Choice("class.assign", c.askToAssign)
	assign.Chosen = len(s.Assignments) == 0
	debrief := kit.Choice{Label: c.T.T("class.debrief.count", text.Count("count", len(s.Results))), Do: c.showDebrief}
	return c.Row(b, look.At(12, 88, 1342, 42), assign, run, c.Choice("class.inject", kit.If(c.driven() != nil, c.openInjector)),
		c.Choice("dispatcher.open", kit.If(c.driven() != nil, c.openDispatcherSeat)),
		c.Choice("class.mirror", kit.If(len(c.selected) == 1, func() { c.showMirror(c.selected[0]) })), debrief, c.Choice("class.away", c.ShowOverview))[0]
}

func (c *class) putSelection(b *look.Board) {
	s, words, style := &c.state, c.T.T("class.select", text.Count("count", len(c.state.Seats))), kit.Aside
	switch {
	case s.Trouble != nil:
		words, style = report.Error(s.Trouble, c.T), kit.Alert
	case s.Offline:
		words, style = c.T.T("class.offline"), kit.Alert
	case len(c.selected) > 0:
		words, style = c.whom(), kit.Bold
	case s.NoNetwork:
		words, style = c.T.T("class.no-network"), kit.Alert
	}
	height := min(40, kit.Height(words, 720, style))
	kit.Lines(b, look.At(16, 741-height/2, 720, height), words, style)
	var choices []kit.Choice
	if len(c.selected) > 0 {
		choices = append(choices, c.Choice("class.deselect", func() { c.toggle(c.selected...) }), c.Choice("class.remove", c.askToRemove))
	}
	if len(c.selected) == 0 && c.examIsRunning() {
		choices = append(choices, c.revealChoice())
	}
	if len(s.Removed) > 0 {
		choices = append(choices, c.Choice("class.readmit", c.askToReadmit))
	}
	if width := 200 * float32(len(choices)); width > 0 {
		c.Row(b, look.At(1354-width, 724, width, 34), choices...)
	}
}

func (c *class) toggle(ids ...string) {
	for _, id := range slices.Clone(ids) {
		if i := slices.Index(c.selected, id); i >= 0 {
			c.selected = slices.Delete(c.selected, i, i+1)
		} else {
			c.selected = append(c.selected, id)
		}
	}
	c.Redraw(c.showRoom)
}

func (c *class) askToRemove() {
	var names []string
	targets := c.targets()
	for _, seat := range targets {
		names = append(names, seat.Name)
	}
	c.Ask(c.T.T("class.remove"), c.T.T("class.remove.question", text.String("names", strings.Join(names, ", "))), c.Choice("button.remove", func() {
		for _, seat := range targets {
			c.order(func() error { return c.host.Remove(seat.ID) })()
		}
	}), c.Cancel())
}

func (c *class) askToReadmit() {
	var choices []kit.Choice
	for _, seat := range c.state.Removed {
		choices = append(choices, kit.Choice{Label: seat.Name, Do: c.order(func() error { return c.host.Readmit(seat.ID) })})
	}
	c.Pick(c.T.T("class.readmit"), choices...)
}

// putTiles fills the box with up to thirty, and scrolls beyond that.
func (c *class) putTiles(b *look.Board, box look.Box) {
	seats := c.state.Seats
	if c.tiles = nil; len(seats) == 0 {
		b.Label(look.At(12, 340, 1342, 40), c.T.T("class.empty.title"), look.Style{Size: 26, Bold: true}.Centred())
		b.Label(look.At(12, 386, 1342, 28), c.T.T("class.empty"), look.Style{Size: 18, Ink: kit.Colours.Muted}.Centred())
		kit.Lines(b, look.At(303, 460, 760, 120), c.T.T(firewallAdvice()), look.Style{Size: 15, Ink: kit.Colours.Muted}.Centred())
		return
	}
	columns, rows := 6, 5
	for _, grid := range [][2]int{{5, 4}, {4, 3}} {
		if len(seats) <= grid[0]*grid[1] {
			columns, rows = grid[0], grid[1]
		}
	}
	width, height := (box.W-kit.ScrollBar+8)/float32(columns), (box.H+7.9)/float32(rows)
	kit.List(b, box, func(b *look.Board) float32 {
		for i := range seats {
			t := newTile(c, b, look.At(width*float32(i%columns), height*float32(i/columns), width-8, height-8), &seats[i])
			c.tiles = append(c.tiles, t)
		}
		return height*float32((len(seats)+columns-1)/columns) - 8
	})
}

// firewallAdvice names the wording that fits this system.
func firewallAdvice() string {
	if runtime.GOOS == "windows" {
		return "class.firewall"
	}
	return "class.firewall.elsewhere"
}
