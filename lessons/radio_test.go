package lessons_test

import (
	"strings"
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/engine/radio"
	"bogenschnell/lessons"
)

// A second registration in a row would force the holder off (1 (3) 1).
func TestTheCoachNeverAnswersATakenNumberWithRegisterAgain(t *testing.T) {
	for lesson, want := range map[string]string{"radio-typo": "Check the entry", "radio-taken": "Call the subscriber"} {
		for _, ahead := range []position{100, 10, -100} {
			s := open(t, lesson)
			run := lessons.NewRun(s, 1)
			now := run.Snapshot()
			driveTo := func(x position) {
				for now.Position < x {
					run.Step(now.Controls)
				}
			}
			driveTo(s.Setup.Line.Radio.From - ahead)
			run.Radio(radio.Command{Action: radio.Register})
			for _, on := range []position{50, 200} {
				driveTo(now.Position + on)
				if got := run.Advice().Say(text.In(text.English)); !strings.Contains(got, want) {
					t.Errorf("%s, tried %v m ahead: %s", lesson, ahead, got)
				}
			}
		}
	}
}
