package cab

import (
	"image/color"
	"regexp"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
)

// seat is a cab in a test window of the design size, so that places are design coordinates.
type seat struct {
	*Cab
	*testing.T
	window fyne.Window
	view   engine.View
}

func newSeat(t *testing.T, vehicle string, language text.Language) *seat {
	lesson := "restriction"
	if !lessons.Vehicle(vehicle).HasGNT() {
		lesson = "leave"
	}
	s, err := lessons.Open(lesson, lessons.Variant{Vehicle: vehicle})
	if err != nil {
		t.Fatal(err)
	}
	test.NewTempApp(t).Settings().SetTheme(look.Theme(1))
	c := New(Config{Setup: &s.Setup, Translator: text.In(language), OnAction: func(Action) {}, OnFocusLost: func() {}})
	w := test.NewTempWindow(t, c)
	w.SetPadded(false)
	w.Resize(fyne.NewSize(look.DesignWidth, look.DesignHeight))
	view := engine.New(s.Setup).Snapshot().View
	c.Draw(&view, 0)
	return &seat{c, t, w, view}
}

func (s *seat) key(name fyne.KeyName) {
	s.KeyDown(&fyne.KeyEvent{Name: name})
	s.KeyUp(&fyne.KeyEvent{Name: name})
}

// under finds the part at a place, as the mouse would.
func (s *seat) under(x, y float32) (fyne.CanvasObject, fyne.Position) {
	for _, o := range s.Board.Object.Objects {
		inside := fyne.NewPos(x, y).Subtract(o.Position())
		if _, isWidget := o.(fyne.Widget); isWidget && inside.X >= 0 && inside.Y >= 0 && inside.X < o.Size().Width && inside.Y < o.Size().Height {
			return o, inside
		}
	}
	s.Fatalf("nothing to click at %v, %v", x, y)
	return nil, fyne.Position{}
}

func (s *seat) click(x, y float32) {
	o, at := s.under(x, y)
	event := &desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}}
	if m, ok := o.(desktop.Mouseable); ok {
		m.MouseDown(event)
		m.MouseUp(event)
	} else {
		o.(fyne.Tappable).Tapped(&event.PointEvent)
	}
}

func (s *seat) texts() (texts []*canvas.Text) {
	for _, o := range test.LaidOutObjects(s.Cab) {
		if words, ok := o.(*canvas.Text); ok && words.Text != "" {
			texts = append(texts, words)
		}
	}
	return texts
}

func TestEachControlWorksByKeyAndByMouse(t *testing.T) {
	down := func(k panel.Key) func(panel.Controls) bool {
		return func(c panel.Controls) bool { return c.Keys == panel.SetOf(k) }
	}
	for _, c := range []struct {
		vehicle string
		key     fyne.KeyName
		x, y    float32
		done    func(panel.Controls) bool
	}{
		{"612", "W", 49, 678, func(c panel.Controls) bool { return c.Power == 0.1 }},
		{"612", "D", 211, 678, func(c panel.Controls) bool { return c.Brake == 0.1 }},
		{"612", "R", 385, 684, func(c panel.Controls) bool { return c.Direction == panel.DirectionM }},
		{"612", fyne.KeyBackspace, 856, 678, func(c panel.Controls) bool { return c.Emergency }},
		{"612", "B", 972, 684, func(c panel.Controls) bool { return !c.Battery }},
		{"612", "L", 1068, 684, func(c panel.Controls) bool { return !c.GNTBreaker }},
		{"612", "G", 1176, 684, func(c panel.Controls) bool { return c.GNTIsolated }},
		{"612", "P", 1292, 684, func(c panel.Controls) bool { return c.PZBIsolated }},
		{"612", "U", 1266, 77, func(c panel.Controls) bool { return c.Timetable == panel.Column2b }},
		{"612", fyne.KeyDelete, 506, 678, down(panel.KeyBefehl)},
		{"612", fyne.KeyEnd, 590, 678, down(panel.KeyFrei)},
		{"612", "Q", 676, 678, down(panel.KeyWachsam)},
		{"612", fyne.KeySpace, 762, 678, down(panel.KeySifa)},
		{"612", "T", 920, 460, down(panel.KeyTest)},
		{"612", "X", 900, 580, down(panel.KeySt)},
		{"411", "T", 860, 540, down(panel.KeyTest)},
		{"411", "O", 860, 580, down(panel.KeyConfirm)},
	} {
		for how, work := range map[string]func(*seat){"key": func(s *seat) { s.key(c.key) }, "mouse": func(s *seat) { s.click(c.x, c.y) }} {
			s := newSeat(t, c.vehicle, text.German)
			if c.done(s.Controls()) {
				t.Fatalf("%s: done already", c.key)
			}
			// The press is shorter than a step, and counts for exactly one.
			if work(s); !c.done(s.Controls()) || s.Controls().Keys != 0 {
				t.Errorf("%s on the %s does not work by %s", c.key, c.vehicle, how)
			}
		}
	}
}

func TestAKeyStaysDownUntilItIsLetGoInAnyWay(t *testing.T) {
	s := newSeat(t, "612", text.German)
	o, _ := s.under(676, 678)
	button, q := o.(*pushButton), &fyne.KeyEvent{Name: "Q"}
	for name, c := range map[string]struct{ press, release func() }{
		"key":        {func() { s.KeyDown(q) }, func() { s.KeyUp(q) }},
		"focus lost": {func() { s.KeyDown(q) }, s.FocusLost},
		"mouse":      {func() { button.MouseDown(nil) }, func() { button.MouseUp(nil) }},
		"mouse out":  {func() { button.MouseDown(nil) }, button.MouseOut},
	} {
		c.press()
		s.Controls()
		held := s.Controls().Keys.Has(panel.KeyWachsam)
		if c.release(); !held || s.Controls().Keys != 0 {
			t.Errorf("%s: held %v, and then %v", name, held, s.Controls().Keys)
		}
	}
}

func TestAHeldKeyTakesALeverToItsEndWithinASecond(t *testing.T) {
	s := newSeat(t, "612", text.German)
	s.KeyDown(&fyne.KeyEvent{Name: "D"})
	for range 49 {
		s.Controls()
	}
	if got := s.Controls().Brake; got != 1 {
		t.Errorf("the brake is at %v", got)
	}
}

func TestLampsFlashBySimulatedTime(t *testing.T) {
	s := newSeat(t, "612", text.German)
	s.view.Lamps[panel.LampG] = panel.Flash
	for at, lit := range map[time.Duration]bool{200 * time.Millisecond: true, 700 * time.Millisecond: false} {
		s.view.Time = at
		s.Draw(&s.view, 0)
		if got := color.NRGBAModel.Convert(s.window.Canvas().Capture().At(580, 440)); (got == look.Red) != lit {
			t.Errorf("at %v the lamp is %v", at, got)
		}
	}
}

func TestTheTimetableIsReadFromTheBottomUp(t *testing.T) {
	s := newSeat(t, "612", text.German)
	var rows []string
	for _, words := range s.texts() {
		if words.Position().X > 1080 && words.Position().X < 1090 && words.Position().Y > 120 {
			rows = append(rows, words.Text)
		}
	}
	// The rows are added from the bottom. The train is at km 0.7 of assets/lines/erlental.yaml.
	if got, want := strings.Join(rows, " "), "0,25 0,7 0,9 1,25 4,0 5,0 5,6 6,4 6,9"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestASoundHasACaption(t *testing.T) {
	s := newSeat(t, "612", text.English)
	for _, sound := range panel.AllSounds() {
		s.view.Sounds = panel.SetOf(sound)
		s.Draw(&s.view, 0)
		if caption := s.captions.sound; !caption.object.Visible() || !strings.HasPrefix(caption.lines[0], "Sound: ") || strings.Contains(caption.lines[0], "⟦") {
			t.Errorf("%v: %q", sound, caption.lines[0])
		}
	}
	s.view.Sounds, s.view.Time = 0, 2*time.Second
	if s.Draw(&s.view, 0); s.captions.sound.object.Visible() {
		t.Error("the caption stays")
	}
}

func TestNoTextOnTheDeskIsMissingOrCutShort(t *testing.T) {
	for _, vehicle := range lessons.VehicleClasses() {
		for _, language := range text.Languages() {
			s := newSeat(t, vehicle, language)
			s.view.TractionLocked = true
			for _, message := range panel.AllMessages() {
				if ofBorder := message < panel.FaultWaiting || message >= panel.Resetting; ofBorder == lessons.Vehicle(vehicle).HasGNT() {
					continue
				}
				s.view.Messages = panel.SetOf(message)
				s.Draw(&s.view, 0)
				for _, words := range s.texts() {
					if strings.ContainsAny(words.Text, "⟦…") {
						t.Fatalf("%s in %s: %q", vehicle, language, words.Text)
					}
				}
			}
		}
	}
}

func TestEveryKeyThatALessonNamesExists(t *testing.T) {
	catalogue, err := lessons.Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	for _, lesson := range catalogue {
		for _, variant := range lesson.Variants {
			s, _ := lessons.Open(lesson.ID, variant)
			texts := s.Briefing
			for _, hint := range s.Hints {
				texts = append(texts, hint.Text)
			}
			for _, words := range texts {
				if left := regexp.MustCompile(`\{.*\}`).FindString(WithKeys(words[text.German]+words[text.English], text.In(text.German))); left != "" {
					t.Errorf("%s: %s", lesson.ID, left)
				}
			}
		}
	}
}
