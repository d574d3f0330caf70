package desks

import (
	"math"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/desk/controller"
)

// bindingDialog has the settings of one binding. Each change holds at once.
type bindingDialog struct {
	*controllerScreen
	*kit.Dialog
	device  controller.Device
	binding controller.Binding
	y       float32 // of the next row
	stale   bool    // the gauge shows the binding as it was before a change
}

const rowPitch = 48

func (s *controllerScreen) edit(device controller.Device, b controller.Binding) {
	e := &bindingDialog{controllerScreen: s, device: device, binding: b, y: 150}
	rows := e.settings()
	height := 226 + rowPitch*float32(len(rows))
	e.Dialog = s.NewDialog(s.functionName(b.Function), 720, height)
	e.Label(look.At(24, 48, 672, 22), device.Name+" · "+s.T.Say(b.Name()), kit.Aside)
	e.putGauge()
	for _, put := range rows {
		put()
		e.y += rowPitch
	}
	instead := func(do func()) func() {
		return func() {
			s.Close()
			do()
		}
	}
	choices := []kit.Choice{s.Choice("controller.relearn", kit.If(len(s.connected) > 0, instead(func() { s.learn(b.Function) })))}
	if b.Function.IsLever() {
		choices = append(choices, s.Choice("controller.calibrate", kit.If(device.Values != nil, instead(func() { s.calibrate(device, e.binding) }))))
	}
	buttons := s.Row(e.Board, look.At(24, height-64, 672, 42), append(choices, s.Choice("controller.remove", func() {
		s.keep(device, s.Settings.Controllers.Of(device).Without(b.Function))
		s.Close()
		s.Redraw(s.ShowControllers)
	}), s.MainChoice("controller.done", s.Close))...)
	e.Open(buttons[len(buttons)-1])
}

func (e *bindingDialog) settings() (rows []func()) {
	b := &e.binding
	rows = append(rows, func() { e.putChoice("controller.inverted", &b.Inverted) })
	if b.Function.CanFollow() {
		rows = append(rows, func() { e.putChoice("controller.follows", &b.Follows) })
	}
	if b.Function.IsLever() {
		rows = append(rows, func() {
			e.putStepper("controller.dead-zone", &b.DeadZone, 2, controller.WidestDeadZone)
		}, func() {
			e.putStepper("controller.notches", &b.Notches, 1, controller.MostNotches)
		})
	}
	if b.Function.IsLever() && b.Function != controller.Power {
		rows = append(rows, func() { e.putChoice("controller.emergency", &b.Emergency) })
	}
	return rows
}

func (e *bindingDialog) changed() {
	e.keep(e.device, e.Settings.Controllers.Of(e.device).With(e.binding))
	e.stale, e.outdated = true, true
}

func (e *bindingDialog) putName(key string) {
	e.Label(look.At(24, e.y, 256, 40), e.T.T(key), kit.Body)
}

// putChoice takes its two buttons from the wordings KEY.no and KEY.yes.
func (e *bindingDialog) putChoice(key string, value *bool) {
	e.putName(key)
	var buttons []*kit.Button
	choice := func(suffix string, chosen bool) kit.Choice {
		return kit.Choice{Label: e.T.T(key + suffix), Chosen: chosen == *value, Do: func() {
			*value = chosen
			buttons[0].Chosen(!chosen)
			buttons[1].Chosen(chosen)
			e.changed()
		}}
	}
	buttons = e.Row(e.Board, look.At(288, e.y, 408, 40), choice(".no", false), choice(".yes", true))
}

// putStepper shows its value by the wording KEY.value, or by KEY.none for 0.
func (e *bindingDialog) putStepper(key string, value *int, step, most int) {
	e.putName(key)
	shown := e.Label(look.At(368, e.y, 248, 40), "", kit.Bold.Centred())
	show := func() {
		shown.Set(e.T.T(key+map[bool]string{false: ".value", true: ".none"}[*value == 0], text.Count("number", *value)))
	}
	for i, sign := range []string{"−", "+"} {
		e.Button(e.Board, look.At(288+336*float32(i), e.y, 72, 40), sign, func() {
			*value = min(most, max(0, *value+step*(2*i-1)))
			show()
			e.changed()
		}).Name = e.T.T(key) + " " + sign
	}
	show()
}

// putGauge shows what the cab would get.
func (e *bindingDialog) putGauge() {
	const width, height = 672, 52
	slot := kit.NewSlot(e.Board, look.At(24, 82, width, height))
	draw := func(p controller.Position) {
		slot.Fill(func(b *look.Board) {
			b.Rect(look.At(0, 0, width, height), kit.Colours.Well, 8)
			power, brake, emergency := e.binding.Demand(p)
			from, reach, fill := 0.0, power+brake, kit.Colours.Good
			switch {
			case p.Closed:
				reach = 1
			case e.binding.Function == controller.PowerAndBrake:
				from, reach = 0.5-brake/2, reach/2
				b.Rect(look.At(width/2-1, height-16, 2, 14), kit.Colours.Muted, 0)
			}
			if emergency {
				fill = kit.Colours.Bad
			} else if brake > 0 {
				fill = kit.Colours.Warning
			}
			b.Rect(look.At(8+float32(from)*(width-16), height-14, float32(math.Round(reach*(width-16))), 10), fill, 3)
			b.Label(look.At(0, 4, width, 30), e.positionName(e.binding, p), look.Style{Size: 17, Bold: true}.Centred())
		})
	}
	show := following(&e.binding, draw)
	show(find(e.devices(), e.device.ID))
	e.inDialog = func(devices []controller.Device) {
		if e.stale {
			show, e.stale = following(&e.binding, draw), false
		}
		show(find(devices, e.device.ID))
	}
}
