package zusi

import (
	"bytes"
	"encoding/json"
	"errors"
	"reflect"
	"slices"
	"testing"
	"testing/iotest"

	"bogenschnell/engine/panel"
	"bogenschnell/internal/desk/zusi/zusitest"
)

// FuzzMessage shows that what is read can be written and read again without loss, however it is split.
func FuzzMessage(f *testing.F) {
	f.Add(zusitest.Bytes(zusitest.Hello))
	f.Add(zusitest.Bytes(zusitest.Node(1, zusitest.Node(2), zusitest.Word(3, 4))))
	f.Add(zusitest.Bytes(zusitest.Needs(1, 0x65) + zusitest.Pause(-1)))
	f.Fuzz(func(t *testing.T, data []byte) {
		whole, split := messageReader{source: bytes.NewReader(data)}, messageReader{source: iotest.OneByteReader(bytes.NewReader(data))}
		message, err := whole.message()
		if _, splitErr := split.message(); !errors.Is(splitErr, err) || split.size != whole.size || whole.size > largestMessage {
			t.Fatalf("%v after %d bytes, but split %v after %d", err, whole.size, splitErr, split.size)
		}
		if err == nil {
			written := message.appendTo(nil)
			again, err := (&messageReader{source: bytes.NewReader(written)}).message()
			if err != nil || len(written) != whole.size || !reflect.DeepEqual(again, message) {
				t.Fatalf("it became % X: %v", written, err)
			}
		}
		if name := []rune(displayName(message.child(hello).text(3))); len(name) == 0 || len(name) > 32 || slices.Contains(name, '\n') {
			t.Fatalf("the name is %q", string(name))
		}
	})
}

// FuzzInput shows that no input, under any mapping, gives controls that a recording would refuse.
func FuzzInput(f *testing.F) {
	usual, err := json.Marshal(UsualMapping())
	if err != nil {
		f.Fatal(err)
	}
	f.Add(zusitest.Bytes(zusitest.Event(4, 0, 7, 3)+zusitest.Event(4, 0x1B, 3, 0)+zusitest.Event(7, 0x27, 1, 0)+zusitest.Event(0x19, 0, 1, 0)), usual)
	f.Add(zusitest.Bytes(zusitest.Node(2, zusitest.Node(0x10A, zusitest.Node(2, zusitest.Node(2, zusitest.Word(8, 1), zusitest.Node(6, zusitest.Word(1, 90))))))), usual)
	f.Add(zusitest.Bytes(zusitest.Event(1, 1, 1, 0)), []byte(`{"levers":{"power":{"zero":-9223372036854775808,"full_power":9223372036854775807}}}`))
	f.Fuzz(func(t *testing.T, data, stored []byte) {
		var m Mapping
		if json.Unmarshal(stored, &m) != nil {
			m = UsualMapping()
		}
		var d desk
		c, r := panel.Controls{Direction: panel.Direction0, TrainData: panel.TrainData{BrakePercent: 170, Length: 52}}, messageReader{source: bytes.NewReader(data)}
		for message, err := r.message(); err == nil; message, err = r.message() {
			for _, n := range message.children {
				d.takeInput(n, &m)
			}
			d.work(&c)
			if !(c.Power >= 0 && c.Power <= 1 && c.Brake >= 0 && c.Brake <= 1) || !slices.Contains(panel.Directions(), c.Direction) || !c.TrainData.Plausible() || len(d.moves) > mostMoves {
				t.Fatalf("%+v, with %d moves waiting", c, len(d.moves))
			}
		}
	})
}
