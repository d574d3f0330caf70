package cab

import (
	"image/color"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/page"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
)

// seat is a cab in a test window of the design size, so that places are design coordinates.
type seat struct {
	*Cab
	testing.TB
	window fyne.Window
	view   engine.View
}

func newSeat(t testing.TB, vehicle string, language text.Language) *seat {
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

// under finds the grip at a place, as the mouse would.
func (s *seat) under(x, y float32) (desktop.Mouseable, *desktop.MouseEvent) {
	for _, o := range slices.Backward(s.Board.Object.Objects) {
		inside := fyne.NewPos(x, y).Subtract(o.Position())
		if m, is := o.(desktop.Mouseable); is && inside.X >= 0 && inside.Y >= 0 && inside.X < o.Size().Width && inside.Y < o.Size().Height {
			return m, &desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: inside}}
		}
	}
	s.Fatalf("nothing to click at %v, %v", x, y)
	return nil, nil
}

func (s *seat) click(x, y float32) {
	m, event := s.under(x, y)
	m.MouseDown(event)
	m.MouseUp(event)
	m.(fyne.Tappable).Tapped(&event.PointEvent)
}

// words is all that is written on the desk.
func (s *seat) words() string { return strings.Join(s.desk.picture.Words(), " ") }

func TestEachControlWorksByKeyAndByMouse(t *testing.T) {
	down := func(k panel.Key) func(panel.Controls) bool {
		return func(c panel.Controls) bool { return c.Keys == panel.SetOf(k) }
	}
	seats := map[string]*seat{}
	for _, c := range []struct {
		vehicle string
		key     fyne.KeyName
		x, y    float32
		done    func(panel.Controls) bool
	}{
		{"612", "W", 380, 742, func(c panel.Controls) bool { return c.Power == 0.1 }},
		{"612", "D", 672, 690, func(c panel.Controls) bool { return c.Brake == 0.1 }},
		{"612", "R", 295, 704, func(c panel.Controls) bool { return c.Direction == panel.DirectionM }},
		{"612", fyne.KeyBackspace, 831, 700, func(c panel.Controls) bool { return c.Emergency }},
		{"612", "B", 957, 704, func(c panel.Controls) bool { return !c.Battery }},
		{"612", "L", 1033, 704, func(c panel.Controls) bool { return !c.GNTBreaker }},
		{"612", "G", 1126, 704, func(c panel.Controls) bool { return c.GNTIsolated }},
		{"612", "F5", 1210, 704, func(c panel.Controls) bool { return c.PZBOff }},
		{"411", "F5", 1210, 704, func(c panel.Controls) bool { return c.PZBOff }},
		{"612", "P", 1294, 704, func(c panel.Controls) bool { return c.PZBIsolated }},
		{"612", "U", 1282, 404, func(c panel.Controls) bool { return c.Timetable == panel.Column2b }},
		{"612", fyne.KeyDelete, 55, 700, down(panel.KeyBefehl)},
		{"612", fyne.KeyEnd, 123, 700, down(panel.KeyFrei)},
		{"612", "Q", 191, 700, down(panel.KeyWachsam)},
		{"612", fyne.KeySpace, 567, 700, down(panel.KeySifa)},
		{"612", "T", 920, 512, down(panel.KeyTest)},
		{"612", "X", 938, 622, down(panel.KeySt)},
		{"411", "T", 682, 636, down(panel.KeyTest)},
		{"411", "O", 760, 608, down(panel.KeyConfirm)},
		{"189", "K", 900, 518, down(panel.KeyAcknowledge)},
		{"189", "J", 900, 556, down(panel.KeyRelease)},
		{"189", "H", 900, 594, down(panel.KeySwitchOver)},
		{"189", "I", 900, 632, down(panel.KeyReset)},
		{"189", "F", 1120, 16, down(panel.KeyChangeCab)},
		{"tgv", "N", 905, 704, func(c panel.Controls) bool { return c.Country == panel.France }},
		{"tgv", "F5", 1052, 704, func(c panel.Controls) bool { return c.PZBOff }},
		{"tgv", "F6", 1220, 704, func(c panel.Controls) bool { return c.ForeignOff }},
		{"tgv", "F7", 1304, 704, func(c panel.Controls) bool { return c.ForeignIsolated }},
	} {
		for how, work := range map[string]func(*seat){"key": func(s *seat) { s.key(c.key) }, "mouse": func(s *seat) { s.click(c.x, c.y) }} {
			if seats[c.vehicle] == nil {
				seats[c.vehicle] = newSeat(t, c.vehicle, text.German)
			}
			s := seats[c.vehicle]
			if s.hands.controls = s.config.Setup.Controls(); c.done(s.Controls()) {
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
	o, event := s.under(198, 700)
	button, q := o.(*grip), &fyne.KeyEvent{Name: "Q"}
	for name, c := range map[string]struct{ press, release func() }{
		"key":        {func() { s.KeyDown(q) }, func() { s.KeyUp(q) }},
		"focus lost": {func() { s.KeyDown(q) }, s.FocusLost},
		"mouse":      {func() { button.MouseDown(event) }, func() { button.MouseUp(nil) }},
		"mouse out":  {func() { button.MouseDown(event) }, button.MouseOut},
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
		if got := color.NRGBAModel.Convert(s.window.Canvas().Capture().At(764, 531)); (got == look.Red) != lit {
			t.Errorf("at %v the lamp is %v", at, got)
		}
	}
}

func TestASealStaysBrokenUntilAReplayGoesBackBeforeThat(t *testing.T) {
	var s seal
	for _, step := range []struct {
		at               time.Duration
		isolated, broken bool
	}{{1, false, false}, {5, true, true}, {9, false, true}, {6, true, true}, {4, false, false}} {
		if s.follow(step.isolated, step.at); s.broken != step.broken {
			t.Errorf("%+v: broken is %v", step, s.broken)
		}
	}
}

func TestAPageTakesClicksOnItsItemsAndOnItsCloseButton(t *testing.T) {
	s := newSeat(t, "612", text.German)
	var clicked []string
	note := func(what string) func() { return func() { clicked = append(clicked, what) } }
	s.config.OnAction = func(a Action) { note(string(a))() }
	s.ShowPage(&page.Page{OnClose: note("close"), Items: []page.Item{{Kind: page.Button, Box: look.At(100, 100, 50, 20), OnTapped: note("item")}}})
	s.click(138, 526)
	s.click(190, 630) // where the standing page has a button
	s.click(350, 404)
	s.ShowPage(nil)
	s.click(190, 630)
	if want := []string{"item", "close", "report"}; !slices.Equal(clicked, want) {
		t.Errorf("got %v, want %v", clicked, want)
	}
}

func TestEachVehicleHasTheDeskOfItsFamilyWithAllItsLamps(t *testing.T) {
	for family, classes := range map[engine.DeskFamily][]string{
		engine.DialDesk: {"610", "611", "612"}, engine.ScreenDesk: {"411", "415"}, engine.MultiSystemDesk: {"189", "tgv"},
	} {
		for _, class := range classes {
			s, vehicle := newSeat(t, class, text.German), lessons.Vehicle(class)
			if vehicle.DeskFamily != family {
				t.Errorf("the %s has the desk %q", class, vehicle.DeskFamily)
			}
			for _, lamp := range vehicle.Lamps.Members() {
				if label := strings.ReplaceAll(LampLabel(lamp, vehicle, s.config.Translator), "\n", " "); !strings.Contains(s.words(), " "+label+" ") {
					t.Errorf("the %s lacks the lamp %s", class, label)
				}
			}
		}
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
			check := func() {
				if s.Draw(&s.view, 0); strings.ContainsAny(s.words(), "⟦…") {
					t.Fatalf("%s in %s: %s", vehicle, language, s.words())
				}
			}
			check()
			s.view.TractionLocked = true
			messages := slices.DeleteFunc(panel.AllMessages(), func(m panel.Message) bool {
				return (m < panel.FaultWaiting || m >= panel.Resetting) == lessons.Vehicle(vehicle).HasGNT()
			})
			for three := range slices.Chunk(messages, 3) {
				s.view.Messages = panel.SetOf(three...)
				check()
				for _, m := range three {
					if words := s.config.Translator.T("message." + m.String()); s.config.Setup.Vehicle.Display.HasTexts() && !strings.Contains(strings.ReplaceAll(s.words(), "- ", "-"), strings.ReplaceAll(words, "- ", "-")) {
						t.Errorf("%s in %s: no room for %q", vehicle, language, words)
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

func TestAFailedDisplayShowsNoTimetableUntilTheSubstituteIsOrdered(t *testing.T) {
	s := newSeat(t, "612", text.German)
	for _, step := range []struct {
		failed      bool
		instruction engine.Instruction
		want        string
	}{
		{true, engine.Instruction{}, "Keine Fahrplandaten"},
		{true, engine.Instruction{Substitute: true}, "Ersatzfahrplan, Spalte 40 km/h"},
		{false, engine.Instruction{Speed: 100}, "Fahrplan-Mitteilung: höchstens 100 km/h"},
	} {
		s.view.TimetableFailed, s.view.Instruction = step.failed, step.instruction
		s.Draw(&s.view, 0)
		if words := s.words(); !strings.Contains(words, step.want) || strings.Contains(words, "Keine Fahrplandaten") != (step.instruction == engine.Instruction{}) {
			t.Errorf("want only %q in %q", step.want, words)
		}
	}
}
