package teaching

import (
	"slices"
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/live"
	"bogenschnell/internal/report"
)

// openInjector is the live console for the selected seats. It offers what the first of them can have; each seat refuses what it cannot.
func (c *class) openInjector() {
	seat := c.driven()
	if seat == nil {
		return
	}
	d := c.NewDialog(c.T.T("console.title")+" · "+c.whom(), 808, 690)
	in := &injector{Pane: c.Pane, setup: &seat.Scenario.Setup, here: func() units.Length { return seat.Status.Position }}
	in.send = func(command live.Command) {
		if id, err := c.host.Inject(c.addressees(), command); !c.Refused(err) {
			c.answer = func() { in.say(c.answers(id, command)) }
			c.follow()
		}
	}
	in.clearings, in.list.Prompt = live.Clearings(in.setup, parts.Faults(in.setup)), c.T.T("picker.prompt")
	c.Row(d.Board, look.At(624, 630, 160, 42), c.Choice("button.close", c.Close))
	d.Label(look.At(24, 630, 590, 42), c.T.T("picker.how.inject"), kit.Aside)
	in.put(d.Board, 24, 62, 562)
	d.OnClose = func() { c.answer = nil }
	in.list.OpenIn(d)
}

// answers sums up what the seats made of a command.
func (c *class) answers(id int, command live.Command) (words string, allTaken bool) {
	sent, taken, refusal := 0, 0, ""
	for _, seat := range c.state.Seats {
		if i := slices.IndexFunc(seat.Commands, func(s host.Sent) bool { return s.ID == id }); i >= 0 {
			if sent++; len(seat.Commands[i].Refusal) > 0 {
				refusal = " " + seat.Name + ": " + seat.Commands[i].Refusal.In(c.T.Language())
			} else if seat.Commands[i].Answered {
				taken++
			}
		}
	}
	return c.T.T("class.taken", text.String("what", report.Injection(command.Injection, c.T)), text.Count("taken", taken), text.Count("sent", sent)) + refusal, taken == sent
}

// seatMirror is one seat's cab, for the projector.
type seatMirror struct {
	*class
	id    string
	run   string
	cab   *cab.Mirror
	slot  *kit.Slot
	shown engine.View
}

func (c *class) showMirror(id string) {
	b := kit.Dark(kit.NewBoard())
	b.Rect(look.At(0, 0, look.DesignWidth, look.DesignHeight), kit.Colours.Page, 0)
	m := &seatMirror{class: c, id: id, slot: kit.NewSlot(b, look.At(0, 0, look.DesignWidth, look.DesignHeight))}
	m.slot.Fill(func(b *look.Board) {
		b.Label(look.At(0, 340, look.DesignWidth, 40), c.T.T("class.mirror.waiting"), look.Style{Size: 22, Ink: kit.Colours.Muted}.Centred())
	})
	back := c.Row(b, look.At(1130, 2, 228, 28), c.Choice("class.inject.short", c.openInjector), c.Choice("button.back", c.showRoom))[1]
	ticker := c.NewTicker(m.advance)
	c.showScreen(kit.Screen{Content: b.Object, Focus: back, OnLeave: func() {
		ticker.Stop()
		c.Speaker.Hush()
		c.host.Watch("")
	}}, c.showRoom, func() { m.advance(0) })
	c.host.Watch(id)
	ticker.Start()
}

func (m *seatMirror) advance(time.Duration) {
	now, seat := m.host.Mirror(), m.seatWith(m.id)
	if seat == nil || seat.Scenario == nil || seat.Status.Paused || !seat.Connected {
		m.Speaker.Hush()
	}
	if now.Scenario == nil || seat == nil || now.Run == m.run && now.View == m.shown {
		return
	}
	if now.Run != m.run {
		config := parts.CabConfig(m.Shell, now.Scenario)
		config.Title = seat.Name
		m.run, m.cab = now.Run, cab.NewMirror(config)
		m.slot.Fill(func(b *look.Board) { b.Put(m.cab.Object, look.At(0, 0, look.DesignWidth, look.DesignHeight)) })
	}
	m.shown = now.View
	m.cab.Draw(&m.shown)
	m.Speaker.SoundRun(&now.Scenario.Setup, &m.shown)
}
