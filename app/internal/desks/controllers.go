package desks

import (
	"maps"
	"slices"
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/desk/controller"
)

// controllerScreen lists the devices, and the bindings of one with what each does now.
type controllerScreen struct {
	*Area
	connected []controller.Device
	shown     controller.Device // without values if it is not plugged in
	outdated  bool              // a dialog has changed a binding
	gauges    []func(controller.Device)
	inDialog  func([]controller.Device) // is called in each frame while a dialog is open
}

// ShowControllers is the screen on which controllers are set up.
func (a *Area) ShowControllers() { a.showControllers() }

func (a *Area) showControllers() *controllerScreen {
	s := &controllerScreen{Area: a, connected: a.devices()}
	b := a.NewSection(shell.SettingsSection)
	kit.PageTitle(b, a.T.T("controller.title"), a.T.T("controller.about"))
	back := a.PageActions(b, a.Choice("desks.back", a.Navigation.Settings))[0]
	s.putDevices(b)
	s.putFunctions(b)
	a.screenTicker = a.NewTicker(func(time.Duration) { s.follow() })
	a.ShowSection(b, kit.Screen{Focus: back, OnLeave: a.screenTicker.Stop, OnUncover: func() { s.inDialog = nil }}, a.ShowControllers)
	a.screenTicker.Start()
	return s
}

func (s *controllerScreen) follow() {
	now := s.devices()
	switch {
	case s.Covered() && s.inDialog != nil:
		s.inDialog(now)
	case s.Covered():
	case s.outdated || !slices.EqualFunc(now, s.connected, func(a, b controller.Device) bool { return a.ID == b.ID }):
		s.Redraw(s.ShowControllers)
	default:
		for _, show := range s.gauges {
			show(find(now, s.shown.ID))
		}
	}
}

// find gives a device without values if it is not among them.
func find(devices []controller.Device, id string) controller.Device {
	if i := slices.IndexFunc(devices, func(d controller.Device) bool { return d.ID == id }); i >= 0 {
		return devices[i]
	}
	return controller.Device{}
}

// known lists the devices that are plugged in, and then the others that have bindings.
func (s *controllerScreen) known() []controller.Device {
	devices := slices.Clone(s.connected)
	for _, id := range slices.Sorted(maps.Keys(s.Settings.Controllers)) {
		if find(s.connected, id).Values == nil {
			devices = append(devices, controller.Device{ID: id, Name: s.Settings.Controllers[id].Name})
		}
	}
	return devices
}

func (s *controllerScreen) putDevices(b *look.Board) {
	b.Panel(look.At(212, 84, 380, 668))
	b.Label(look.At(228, 96, 348, 34), s.T.T("controller.devices"), kit.Title)
	kit.Lines(b, look.At(228, 500, 348, 244), s.T.T("controller.how"), kit.Aside)
	s.PutNotices(b, look.At(228, 426, 360, 64))
	devices := s.known()
	if len(devices) == 0 {
		kit.Lines(b, look.At(228, 140, 348, 120), s.T.T("controller.none"), kit.Body)
		return
	}
	s.shown = devices[max(0, slices.IndexFunc(devices, func(d controller.Device) bool { return d.ID == s.shownDevice }))]
	kit.List(b, look.At(228, 138, 362, 186), func(b *look.Board) (y float32) {
		for _, d := range devices {
			card := s.Card(b, look.At(0, y, 348, 56), d.Name, func() {
				s.shownDevice = d.ID
				s.Redraw(s.ShowControllers)
			}).Chosen(d.ID == s.shown.ID)
			card.Board.Label(look.At(12, 5, 324, 24), d.Name, look.Style{Size: 15, Bold: d.ID == s.shown.ID})
			card.Board.Label(look.At(12, 30, 324, 20), s.T.T(s.deviceState(d)), kit.Aside)
			y += 62
		}
		return y
	})
	s.putResets(b)
}

func (s *controllerScreen) deviceState(d controller.Device) string {
	switch _, own := s.Settings.Controllers[d.ID]; {
	case d.Values == nil:
		return "controller.state.absent"
	case len(s.Settings.Controllers.Of(d).Bindings) == 0:
		return "controller.state.unused"
	case own:
		return "controller.state.own"
	default:
		return "controller.state.pad"
	}
}

func (s *controllerScreen) putResets(b *look.Board) {
	_, own := s.Settings.Controllers[s.shown.ID]
	asking := func(key string, possible bool, change func()) kit.Choice {
		return s.Choice(key, kit.If(possible, func() {
			s.Confirm(s.T.T(key), s.T.T("controller.reset.question", text.String("name", s.shown.Name)), s.Choice(key, func() {
				change()
				s.Redraw(s.ShowControllers)
			}))
		}))
	}
	forget := func() {
		delete(s.Settings.Controllers, s.shown.ID)
		s.SaveSettings()
	}
	if !s.shown.IsPad() {
		s.Row(b, look.At(228, 334, 348, 38), asking("controller.clear", own, forget))
		return
	}
	unused := controller.Profile{Name: s.shown.Name, Bindings: []controller.Binding{}}
	s.Grid(b, look.At(228, 334, 348, 84), 1,
		asking("controller.clear", len(s.Settings.Controllers.Of(s.shown).Bindings) > 0, func() { s.keep(s.shown, unused) }), asking("controller.reset", own, forget))
}

func (a *Area) keep(d controller.Device, p controller.Profile) {
	if a.Settings.Controllers == nil {
		a.Settings.Controllers = controller.Profiles{}
	}
	a.Settings.Controllers[d.ID], a.shownDevice = p, d.ID
	a.SaveSettings()
}

// functions has what only a controller can do ahead of what the keyboard does too.
func functions() []controller.Function {
	all := []controller.Function{controller.Power, controller.Brake, controller.PowerAndBrake, controller.SifaPedal}
	for _, action := range parts.AllActions() {
		if all = append(all, controller.Function(action)); action == cab.Backward {
			for _, position := range slices.Backward(panel.Directions()) {
				all = append(all, controller.DirectionAt(position))
			}
		}
	}
	return all
}

func (a *Area) functionName(f controller.Function) string {
	if position, is := f.Direction(); is {
		return a.T.T("controller.function.direction", text.String("position", string(position)))
	}
	if f.IsLever() || f == controller.SifaPedal {
		return a.T.T("controller.function." + string(f))
	}
	return a.T.T("action." + string(f))
}

func (s *controllerScreen) putFunctions(b *look.Board) {
	b.Panel(look.At(604, 84, 746, 668))
	b.Label(look.At(624, 96, 700, 34), s.T.T("controller.bindings"), kit.Title)
	for i, column := range []string{"function", "input", "now"} {
		b.Label(look.At(624+[]float32{12, 310, 540}[i], 136, 160, 22), s.T.T("controller.column."+column), kit.Aside)
	}
	profile := s.Settings.Controllers.Of(s.shown)
	kit.List(b, look.At(624, 162, 722, 580), func(b *look.Board) (y float32) {
		for _, f := range functions() {
			binding, bound := profile.Binding(f)
			card := s.Card(b, look.At(0, y, 708, 32), s.functionName(f), func() {
				if bound {
					s.edit(s.shown, binding)
				} else {
					s.learn(f)
				}
			}).EnabledIf(bound || len(s.connected) > 0)
			card.Board.Label(look.At(12, 0, 290, 32), card.Name, look.Style{Size: 14})
			if bound {
				card.Board.Label(look.At(310, 0, 222, 32), s.T.Say(binding.Name()), look.Style{Size: 14, Bold: true, Ink: kit.Colours.Link})
				now := card.Board.Label(look.At(540, 0, 160, 32), "", look.Style{Size: 14, Bold: true, Ink: kit.Colours.Good})
				s.gauges = append(s.gauges, following(&binding, func(p controller.Position) {
					now.Set(map[bool]string{true: s.positionName(binding, p)}[p != controller.Position{}])
				}))
			} else {
				card.Board.Label(look.At(310, 0, 222, 32), "–", kit.Aside)
			}
			y += 36
		}
		return y
	})
}

// following gives a function that shows each new position of a binding.
func following(b *controller.Binding, show func(controller.Position)) func(controller.Device) {
	var shown *controller.Position
	return func(d controller.Device) {
		if shown == nil {
			shown = new(b.Read(d, controller.Position{}))
			show(*shown)
		} else if now := b.Read(d, *shown); now != *shown {
			*shown = now
			show(now)
		}
	}
}

func (a *Area) positionName(b controller.Binding, p controller.Position) string {
	switch power, brake, emergency := b.Demand(p); {
	case !b.Function.IsLever() && p.Closed:
		return a.T.T("controller.now.closed")
	case !b.Function.IsLever():
		return a.T.T("controller.now.open")
	case emergency:
		return a.T.T("action.emergency")
	case power > 0:
		return a.T.T("controller.now.power", text.Number("percent", 100*power, 0))
	case brake > 0:
		return a.T.T("controller.now.brake", text.Number("percent", 100*brake, 0))
	default:
		return a.T.T("controller.now.zero")
	}
}
