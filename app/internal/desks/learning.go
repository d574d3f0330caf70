package desks

import (
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/desk/controller"
)

// learn waits for the user to move something, on whichever device.
func (s *controllerScreen) learn(f controller.Function) {
	prompt := "controller.learn.button"
	if f.IsLever() {
		prompt = "controller.learn.lever"
	}
	d := s.NewDialog(s.functionName(f), 660, 210)
	kit.Lines(d.Board, look.At(24, 66, 612, 70), s.T.T(prompt), look.Style{Size: 17})
	s.Row(d.Board, look.At(456, 146, 180, 42), s.Choice("button.cancel", s.Close))
	learner := controller.Learner{Function: f}
	s.inDialog = func(devices []controller.Device) {
		device, found, ok := learner.Watch(devices)
		if !ok {
			return
		}
		if s.Close(); !f.IsLever() {
			s.bind(device, found)
			return
		}
		if old, had := s.Settings.Controllers.Of(device).Binding(f); had {
			found.DeadZone, found.Notches, found.Emergency = old.DeadZone, old.Notches, old.Emergency
		}
		s.calibrate(device, found)
	}
	d.Open(nil)
}

// bind takes the input away from the functions that had it, and says so.
func (s *controllerScreen) bind(device controller.Device, b controller.Binding) {
	profile := s.Settings.Controllers.Of(device)
	var displaced []string
	for _, rival := range profile.Rivals(b) {
		profile, displaced = profile.Without(rival), append(displaced, s.functionName(rival))
	}
	if displaced != nil {
		s.Notice(s.T.T("controller.displaced", text.String("functions", strings.Join(displaced, ", "))))
	}
	s.keep(device, profile.With(b))
	s.Close()
	var next *controllerScreen
	if s.Redraw(func() { next = s.showControllers() }); b.Function.IsLever() || b.Function.CanFollow() {
		next.edit(device, b)
	}
}

// mark is a position of a lever that its calibration asks for.
type mark struct {
	wording string
	value   *float64
}

func marksOf(b *controller.Binding) []mark {
	switch b.Function {
	case controller.Power:
		return []mark{{"zero", &b.Zero}, {"power", &b.Full}}
	case controller.Brake:
		return []mark{{"released", &b.Zero}, {"brake", &b.Full}}
	default:
		return []mark{{"middle", &b.Zero}, {"power", &b.Full}, {"brake", &b.FullBrake}}
	}
}

// calibrate asks for each mark in turn. That also settles which way the lever goes.
func (s *controllerScreen) calibrate(device controller.Device, b controller.Binding) {
	b.Inverted = false
	marks, step := marksOf(&b), 0
	d := s.NewDialog(s.functionName(b.Function), 660, 316)
	d.Label(look.At(24, 48, 612, 22), device.Name+" · "+s.T.Say(b.Name()), kit.Aside)
	prompt, bar := kit.NewSlot(d.Board, look.At(24, 84, 612, 52)), kit.NewSlot(d.Board, look.At(24, 146, 612, 26))
	trouble := d.Label(look.At(24, 184, 612, 52), "", kit.Alert)
	ask := func() {
		words := s.T.T("controller.mark", text.Count("step", step+1), text.Count("steps", len(marks)), text.Nested("what", "controller.mark."+marks[step].wording))
		prompt.Fill(func(board *look.Board) { kit.Lines(board, look.At(0, 0, 612, 52), words, look.Style{Size: 17}) })
	}
	take := func() {
		value, has := find(s.devices(), device.ID).Read(b.Input)
		if !has {
			trouble.Set(s.T.T("controller.mark.absent"))
			return
		}
		trouble.Set("")
		switch *marks[step].value, step = value, step+1; {
		case step < len(marks):
			ask()
		case b.Calibrated():
			s.bind(device, b)
		default:
			step = 0
			trouble.Set(s.T.T("controller.mark.unusable"))
			ask()
		}
	}
	buttons := s.Row(d.Board, look.At(196, 252, 440, 42), s.MainChoice("controller.mark.take", take), s.Choice("button.cancel", s.Close))
	shown := -1
	s.inDialog = func(devices []controller.Device) {
		value, _ := find(devices, device.ID).Read(b.Input)
		if place := int((value + 1) / 2 * 600); place != shown {
			shown = place
			bar.Fill(func(board *look.Board) {
				board.Rect(look.At(0, 7, 612, 12), kit.Colours.Well, 6)
				board.Rect(look.At(float32(min(600, max(0, place))), 0, 12, 26), kit.Colours.Accent, 4)
			})
		}
	}
	ask()
	d.Open(buttons[0])
}
