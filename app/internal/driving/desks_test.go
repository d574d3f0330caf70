package driving_test

import (
	"encoding/json"
	"net"
	"reflect"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/desk/controller"
	"bogenschnell/internal/desk/zusi/zusitest"
	"bogenschnell/lessons"
)

const sixtieth = time.Second / 60

func TestALeverAndAPedalPassTheSifaLessonWhichReplaysExactly(t *testing.T) {
	u := uitest.OpenLesson(t, "sifa", text.English)
	lever, pedal := 0.0, 1.0
	u.Desks.Devices = func() []controller.Device {
		return []controller.Device{{ID: "d", Name: "Desk", Values: map[controller.Kind][]float64{controller.Axis: {lever}, controller.Button: {pedal}}}}
	}
	u.Settings.Controllers = controller.Profiles{"d": {Bindings: []controller.Binding{
		{Function: controller.PowerAndBrake, Input: controller.Input{Kind: controller.Axis}, Full: 1, FullBrake: -1, Notches: 13},
		{Function: controller.SifaPedal, Input: controller.Input{Kind: controller.Button}},
	}}}
	u.Press(fyne.KeyReturn)
	run := u.Drive().Run()
	platform, stood := run.Scenario().Setup.Line.Position(48.3), 0
	for s := run.Snapshot(); !u.Arrived(); u.Desks.Frame() {
		speed := s.Speed.MetresPerSecond()
		switch needed := speed * speed / 2 / max(1, float64(platform-s.Position)); {
		case stood > 150:
			lever = map[bool]float64{true: 1}[s.Speed < 60]
		case speed == 0:
			stood++
		case needed > 0.5:
			lever = -needed // full service brakes with 1 m/s²
		}
		if pedal = 1; s.Time%(20*time.Second) > 19*time.Second {
			pedal = 0
		}
		u.Pass(200 * time.Millisecond)
	}
	if result := run.Result(); result.Score != 100 {
		t.Errorf("got %+v", result)
	}
	var stored lessons.Recording
	data, err := json.Marshal(run.Recording())
	if err != nil || json.Unmarshal(data, &stored) != nil {
		t.Fatal(err, string(data))
	}
	if again := lessons.NewReplay(run.Scenario(), stored).Seek(stored.Duration()); !reflect.DeepEqual(again.Snapshot(), run.Snapshot()) || again.Snapshot().Controls.SifaPedal == panel.NoPedal {
		t.Errorf("the replay ends with %+v", again.Snapshot())
	}
}

func TestAGamePadNeedsNoSetUpAndUnpluggingItPauses(t *testing.T) {
	u := uitest.OpenLesson(t, "sifa", text.English)
	axes, buttons := []float64{0, 0, 0, 0, -1, -1}, make([]float64, 15)
	const rightTrigger, b, start = 5, 1, 7
	devices := []controller.Device{{ID: "x", Name: "Xbox Controller", Values: map[controller.Kind][]float64{controller.PadAxis: axes, controller.PadButton: buttons}}}
	u.Desks.Devices = func() []controller.Device { return devices }
	u.Press(fyne.KeyReturn)
	d := u.Drive()
	u.Sees("Game pad: RT/RB power")
	c := &d.Run().Snapshot().Controls
	for _, running := range []bool{false, true} {
		for _, buttons[start] = range []float64{1, 0} {
			d.Frame(sixtieth)
			u.Desks.Frame()
		}
		if d.Running() != running {
			t.Fatalf("after Start, running is not %v", running)
		}
	}
	axes[rightTrigger], buttons[b] = 1, 1
	if u.Pass(time.Second); c.Power != 1 || !c.Keys.Has(panel.KeyWachsam) {
		t.Fatalf("got %+v", c)
	}
	devices = nil
	u.Pass(sixtieth)
	u.Sees("Pause", "“Xbox Controller” is no longer connected")
	if u.Press(fyne.KeyEscape); c.Power != 0 || c.Keys != 0 || !d.Running() {
		t.Errorf("got %+v", c)
	}
}

func TestAZusiKeyReachesTheEngineWithinTwoFramesAndALostDeskPauses(t *testing.T) {
	u := uitest.OpenLesson(t, "sifa", text.English)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	u.Settings.Zusi.On, u.Desks.Listen = true, func(string, string) (net.Listener, error) { return listener, nil }
	u.Desks.Start()
	client := zusitest.Join(t, listener.Addr().String(), 0x02)
	u.Press(fyne.KeyReturn)
	client.Await("2/A/2", 5)
	d := u.Drive()
	c := &d.Run().Snapshot().Controls
	for i := range 24 { // in each phase between frames and steps, and with each change right after the last
		down := i%2 == 0
		client.Deliver(zusitest.Event(0xF, 0x33+i%2, 1+i%2, 0))
		for frames := 0; c.Keys.Has(panel.KeyWachsam) != down; frames++ {
			if d.Frame(sixtieth); frames == 2 {
				t.Fatalf("change %d has not arrived after two frames", i)
			}
		}
	}

	client.Deliver(zusitest.Event(0x10, 0x88, 2, 0))
	if u.Pass(time.Second); c.SifaPedal != panel.PedalUp {
		t.Fatalf("got %+v", c)
	}
	if u.Press(fyne.KeySpace); c.SifaPedal != panel.NoPedal {
		t.Error("the Sifa's key does not stand in for a pedal that is left up")
	}
	if u.Window.Canvas().Unfocus(); !d.Running() {
		t.Error("a click on a display's window pauses")
	}
	for _, pause := range []int{1, 0} {
		client.Deliver(zusitest.Pause(pause))
		d.Frame(sixtieth)
		if u.Desks.Frame(); d.Running() != (pause == 0) {
			t.Fatalf("pause %d is not obeyed", pause)
		}
	}
	d.Hold(true)
	client.Deliver(zusitest.Pause(0))
	if u.Desks.Frame(); d.Running() {
		t.Fatal("a client ends the instructor's hold")
	}
	d.Hold(false)
	u.Pass(time.Second)
	for _ = client.Close(); d.Running(); time.Sleep(time.Millisecond) {
		d.Frame(0)
	}
	u.Sees("The connection to the desk is lost.")
}
