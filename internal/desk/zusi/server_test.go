package zusi

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"net"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/desk/zusi/zusitest"
	"bogenschnell/internal/version"
	"bogenschnell/lessons"
)

// bench is a server on loopback with a run that the test steps.
type bench struct {
	*Server
	run *lessons.Run
}

func newBench(t testing.TB) *bench {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	return benchOn(t, listener)
}

func benchOn(t testing.TB, listener net.Listener) *bench {
	s, err := lessons.Open("sifa", lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	b := &bench{Serve(listener, UsualMapping()), lessons.NewRun(s, 1)}
	t.Cleanup(b.Close)
	b.Begin(&s.Setup, s.Train, &b.run.Snapshot().View)
	return b
}

func (b *bench) step() panel.Controls {
	c := b.run.Snapshot().Controls
	c.Keys, c.SifaPedal = 0, panel.NoPedal
	b.Work(&c)
	b.run.Step(c)
	b.Show(&b.run.Snapshot().View)
	return c
}

func (b *bench) awaitClients(n int) {
	for len(b.Clients()) != n {
		time.Sleep(time.Millisecond)
	}
}

// The lesson starts at km 45.8 with 90 km/h, which is 25 m/s.
func TestHandshakeDataAndInputByteByByte(t *testing.T) {
	for _, piece := range []int{0, 1, 3, 7} {
		t.Run(fmt.Sprint("in pieces of ", piece), func(t *testing.T) {
			b := newBench(t)
			c := zusitest.Dial(t, b.Address())
			c.Piece = piece
			c.Send(zusitest.Hello)
			info := "Bogenschnell " + version.Number
			c.Expect(fmt.Sprintf("00000000 0100 00000000 0200  09000000 0100 332E352E302E30  %02X000000 0200 %X  03000000 0300 00  FFFFFFFF FFFFFFFF", len(info)+2, info))

			// Speed, brake pipe, kilometre, an id that nobody serves, and the Sifa; what was operated; the train number.
			c.Send(`00000000 0200 00000000 0300
				00000000 0A00 04000000 0100 0100 04000000 0100 0200 04000000 0100 6100 04000000 0100 7777 04000000 0100 6400 FFFFFFFF
				00000000 0B00 FFFFFFFF  00000000 0C00 04000000 0100 0200 FFFFFFFF  FFFFFFFF FFFFFFFF`)
			c.Expect("00000000 0200 00000000 0400 03000000 0100 00 FFFFFFFF FFFFFFFF")
			sifa := func(lamp string) string {
				return "00000000 6400 10000000 0100 5A6569742D5A6569742D53696661 03000000 0200 " + lamp +
					" 03000000 0300 00 03000000 0400 02 03000000 0500 02 03000000 0600 02 FFFFFFFF"
			}
			c.Expect("00000000 0200 00000000 0A00 06000000 0100 0000C841 06000000 0200 0000A040 06000000 6100 33333742" + sifa("00") + "FFFFFFFF FFFFFFFF")
			c.Expect("00000000 0200 00000000 0C00 06000000 0200 34373432 FFFFFFFF FFFFFFFF")

			view := b.run.Snapshot().View
			view.Speed, view.Lamps[panel.LampSifa] = 36, panel.On
			b.Show(&view)
			c.Expect("00000000 0200 00000000 0A00 06000000 0100 00002041" + sifa("01") + "FFFFFFFF FFFFFFFF")

			// Wachsam goes down, and the power lever to notch 5.
			c.Deliver(`00000000 0200 00000000 0A01
				00000000 0100 04000000 0100 0F00 04000000 0200 3300 04000000 0300 0100 04000000 0400 0000 06000000 0500 00000000 FFFFFFFF
				00000000 0100 04000000 0100 0100 04000000 0200 0000 04000000 0300 0700 04000000 0400 0500 FFFFFFFF  FFFFFFFF FFFFFFFF`)
			if got := b.step(); got.Keys != panel.SetOf(panel.KeyWachsam) || got.Power != 0.5 || !slices.Equal(b.Clients(), []string{"Fahrpult"}) {
				t.Errorf("%v works %+v", b.Clients(), got)
			}
		})
	}
}

func TestLampsComeInBothFormsAndGoDarkBetweenRuns(t *testing.T) {
	b := newBench(t)
	view := b.run.Snapshot().View
	view.Time, view.Clock, view.BrakePipe = 700*time.Millisecond, 18*time.Hour+30*time.Minute+5*time.Second, 4.25
	view.Lamps = panel.Lamps{panel.LampUe: panel.Flash, panel.LampS: panel.On, panel.LampPZB70: panel.Flash, panel.LampPZB85: panel.FlashInverse, panel.LampPZB500: panel.On}
	view.Sounds = panel.SetOf(panel.PZBHorn)
	b.Show(&view)
	c := zusitest.Join(t, b.Address(), 0x03, 0x10, 0x11, 0x12, 0x23, 0x65)
	c.Receive()
	for path, want := range map[string]float64{
		"3": 1.9, "10": 18.5, "11": 30, "12": 5, "23": 66605.0 / 86400,
		"65/7/2": 0, "65/7/7": 2, "65/7/4": 1, "65/7/9": 1, "65/7/8": 0, "65/6/3": 160, "65/6/4": 3, // Ü is in the dark half of its second
		"65/3/7": 0, "65/3/8": 1, "65/3/30": 3, "65/3/31": 2, "65/3/32": 0, "65/3/A": 1, "65/3/33": 1, "65/3/C": 4, "65/3/9": 2, "65/3/2": 5,
		"65/2/1": 4, "65/2/6/1": 170, "65/2/6/3": 52, "65/2/8": 2,
	} {
		if got := c.Number("2/A/" + path); !(math.Abs(got-want) < 1e-6) {
			t.Errorf("%s is %v, want %v", path, got, want)
		}
	}
	b.Halt()
	c.Await("2/A/65/3/9", 0)
	b.End()
	c.Await("2/A/65/7/9", 0)
}

func TestAFaultThatTheCabHidesIsHiddenFromClients(t *testing.T) {
	sent := func(faults ...engine.Fault) []byte {
		b := newBench(t)
		for _, fault := range faults {
			b.run.Inject(engine.Injection{Fault: fault, Lamp: panel.LampG})
		}
		for range 50 {
			b.step()
		}
		now := b.latest()
		return now.displays().appendTo(nil)
	}
	if !bytes.Equal(sent(), sent(engine.LampDark, engine.ReceptionLost)) {
		t.Error("the data give the faults away")
	}
	if bytes.Equal(sent(), sent(engine.Tilt)) {
		t.Error("the data lack the lamp for the tilting system")
	}
}

func TestEventsMoveTheControls(t *testing.T) {
	event, free := zusitest.Event, func(n int) int { return 0x15 + n }
	pzb := func(content ...string) string {
		return zusitest.Node(2, zusitest.Node(0x10A, zusitest.Node(2, zusitest.Node(2, content...))))
	}
	b := newBench(t)
	c := zusitest.Join(t, b.Address())
	want := b.step()
	for _, step := range []struct {
		what, sent string
		change     func()
	}{
		{"power up twice", event(1, 1, 1, 0) + event(1, 2, 2, 0) + event(1, 0, 3, 0), func() { want.Power = 0.2 }},
		{"beyond the last notch", event(1, 0, 7, 14), func() { want.Power = 1 }},
		{"power down", event(1, 3, 0, 0), func() { want.Power = 0.9 }},
		{"power to zero", event(1, 5, 1, 0), func() { want.Power = 0 }},
		{"the valve at 5 of 9 to 1", event(4, 0, 7, 5), func() { want.Brake = 0.5 }},
		{"the valve a notch down", event(4, 0x1D, 5, 0), func() { want.Brake = 0.625 }},
		{"emergency", event(4, 0, 7, 0), func() { want.Brake, want.Emergency = 1, true }},
		{"up from there", event(4, 0x1B, 3, 0), func() { want.Emergency = false }},
		{"filling", event(4, 0, 7, 10), func() { want.Brake = 0 }},
		{"a lever without a mapping", event(5, 0, 7, 3), func() {}},
		{"direction 0", event(7, 0, 7, 1), func() { want.Direction = panel.Direction0 }},
		{"direction up", event(7, 0x27, 1, 0), func() { want.Direction = panel.DirectionM }},
		{"no notch of the direction", event(7, 0, 7, 9), func() {}},
		{"Frei and Befehl", event(0xF, 0x35, 1, 0) + event(0xF, 0x37, 1, 0), func() { want.Keys = panel.SetOf(panel.KeyFrei, panel.KeyBefehl) }},
		{"both up", event(0xF, 0x36, 2, 0) + event(0xF, 0x38, 2, 0), func() { want.Keys = 0 }},
		{"the Sifa without a command", event(0x10, 0, 1, 0), func() { want.Keys = panel.SetOf(panel.KeySifa) }},
		{"the pedal", event(0x10, 0, 2, 0) + event(0x10, 0x87, 1, 0), func() { want.Keys, want.SifaPedal = 0, panel.PedalDown }},
		{"the pedal up and down at once", event(0x10, 0x88, 2, 0) + event(0x10, 0x87, 1, 0), func() { want.SifaPedal = panel.PedalUp }},
		{"and its second step", "", func() { want.SifaPedal = panel.PedalDown }},
		{"a tap of the Prüftaste", event(free(1), 0, 1, 0) + event(free(1), 0, 2, 0), func() { want.Keys = panel.SetOf(panel.KeyTest) }},
		{"the GNT's Störschalter", event(free(4), 0, 1, 0), func() { want.Keys, want.GNTIsolated = 0, true }},
		{"the breaker off and on at once", event(free(5), 0, 7, 0) + event(free(5), 0, 7, 1), func() { want.GNTBreaker = false }},
		{"and its second step", "", func() { want.GNTBreaker = true }},
		{"the PZB's Störschalter", pzb("03000000 0800 01"), func() { want.PZBIsolated = true }},
		{"train data", pzb(zusitest.Node(6, zusitest.Word(1, 90), zusitest.Word(3, 104), zusitest.Word(6, 160))), func() { want.TrainData = panel.TrainData{BrakePercent: 90, Length: 104} }},
		{"impossible train data", pzb(zusitest.Node(6, zusitest.Word(1, 9000))), func() {}},
	} {
		c.Deliver(step.sent)
		if step.change(); b.step() != want {
			t.Fatalf("%s: got %+v, want %+v", step.what, b.run.Snapshot().Controls, want)
		}
	}
	_ = c.Close()
	b.awaitClients(0)
	if got := b.step(); got.SifaPedal != panel.NoPedal || b.TakeWish() != DeskLost {
		t.Errorf("the desk is gone, and leaves %+v", got)
	}
}

func TestOneLeverForBothAndTheStrongestBrakeWins(t *testing.T) {
	b, m := newBench(t), UsualMapping()
	m.Levers[PowerLever] = Lever{Zero: 5, FullPower: new(9), FullBrake: new(1), Emergency: new(0)}
	b.SetMapping(m)
	c := zusitest.Join(t, b.Address())
	for _, step := range []struct {
		control, notch int
		power, brake   float64
	}{{1, 8, 0.75, 0}, {1, 4, 0, 0.25}, {4, 5, 0, 0.5}, {1, 5, 0, 0.5}, {1, 2, 0, 0.75}, {4, 9, 0, 0.75}} {
		c.Deliver(zusitest.Event(step.control, 0, 7, step.notch))
		if got := b.step(); got.Power != step.power || got.Brake != step.brake {
			t.Fatalf("%+v: got %+v", step, got)
		}
	}
}

func TestAPauseKeepsPositionsAndForgetsTaps(t *testing.T) {
	b := newBench(t)
	c := zusitest.Join(t, b.Address())
	b.Halt()
	c.Deliver(zusitest.Event(0xF, 0x33, 1, 0) + zusitest.Event(0xF, 0x34, 2, 0) + zusitest.Event(0xF, 0x37, 1, 0) +
		zusitest.Event(1, 0, 7, 3) + zusitest.Event(1, 1, 1, 0) + zusitest.Pause(0))
	if got := b.step(); got.Keys != panel.SetOf(panel.KeyBefehl) || got.Power != 0.3 || b.TakeWish() != Resume || b.TakeWish() != NoWish {
		t.Errorf("got %+v", got)
	}
}

func TestABrokenClientIsDroppedAndTheOthersGoOn(t *testing.T) {
	b := newBench(t)
	good := zusitest.Join(t, b.Address())
	for name, sent := range map[string]string{
		"another protocol":         fmt.Sprintf("%X", "GET / HTTP/1.1\r\n\r\n"),
		"input before hello":       zusitest.Event(1, 0, 7, 10),
		"another version":          zusitest.Node(1, zusitest.Node(1, zusitest.Word(1, 1))),
		"an end without a start":   zusitest.Hello + "FFFFFFFF",
		"an attribute without id":  zusitest.Hello + "00000000 0200 01000000 00",
		"an attribute of 4 GB":     zusitest.Hello + "00000000 0200 FEFFFFFF",
		"nine levels":              zusitest.Hello + strings.Repeat("00000000 0200", 9),
		"64 KiB of small branches": zusitest.Hello + "00000000 0200" + strings.Repeat(zusitest.Node(1), 6554),
	} {
		c := zusitest.Dial(t, b.Address())
		_, _ = c.Write(zusitest.Bytes(sent)) // the server may hang up before the end
		if _, err := io.Copy(io.Discard, c); errors.Is(err, os.ErrDeadlineExceeded) {
			t.Errorf("%s: the connection stays open", name)
		}
	}
	good.Deliver(zusitest.Event(4, 0, 7, 1))
	if got := b.step(); got.Power != 0 || got.Brake != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestTheSeventeenthClientIsTurnedAway(t *testing.T) {
	b := newBench(t)
	for range 16 {
		zusitest.Join(t, b.Address())
	}
	if _, err := zusitest.Dial(t, b.Address()).Read(make([]byte, 1)); !errors.Is(err, io.EOF) {
		t.Errorf("got %v", err)
	}
}

// pipes is a listener whose connections have no buffer, so a client that stops reading blocks each write at once.
type pipes struct {
	net.Listener
	waiting chan net.Conn
}

func (p pipes) Accept() (net.Conn, error) {
	if conn, open := <-p.waiting; open {
		return conn, nil
	}
	return nil, net.ErrClosed
}

func (p pipes) Close() error {
	close(p.waiting)
	return nil
}

func TestAClientThatStopsReadingHoldsUpNoStepAndThenGetsTheNewest(t *testing.T) {
	near, far := net.Pipe()
	listener := pipes{waiting: make(chan net.Conn, 1)}
	listener.waiting <- far
	b := benchOn(t, listener)
	c := &zusitest.Client{TB: t, Conn: near, Values: map[string][]byte{}}
	c.Send(zusitest.Hello)
	c.Receive()
	c.Deliver("", 0x61)
	for range 500 {
		b.step()
	}
	km, messages := float32(b.run.Scenario().Setup.Line.Km(b.run.Snapshot().Position)), 0
	for ; c.Number("2/A/61") != float64(km); messages++ {
		c.Receive()
	}
	if messages > 2 {
		t.Errorf("%d messages had piled up", messages)
	}
}

func TestOnlyAnExplicitAddressLeavesThisComputer(t *testing.T) {
	for typed, want := range map[string]string{
		"": "127.0.0.1:1436", "1500": "127.0.0.1:1500", ":0": "127.0.0.1:0", "localhost": "127.0.0.1:1436", "[::1]:7": "[::1]:7", "::1": "[::1]:1436",
		"0.0.0.0": "0.0.0.0:1436", "192.0.2.7:1500": "192.0.2.7:1500", "desk:1436": "", "127.0.0.1:70000": "", "127.0.0.1:": "",
	} {
		if got, err := ParseAddress(typed); (err != nil) != (want == "") || err == nil && got.String() != want {
			t.Errorf("%q: got %v, %v", typed, got, err)
		}
	}
	if usual, open := (Settings{}), (Settings{Network: true, Port: 1500}); usual.On || usual.Address() != "127.0.0.1:1436" || open.Address() != "0.0.0.0:1500" {
		t.Errorf("got %s and %s", usual.Address(), open.Address())
	}
}
