package drill

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// picture is what a clip shows of a fault.
type picture struct {
	lamps       panel.Lamps
	messages    panel.Set[panel.Message]
	sounds      panel.Set[panel.Sound]
	displayOn   bool
	pzbFailed   bool
	noTimetable bool
	// Of the brake pipe in a function test:
	vented, refilled bool
}

var (
	pzbLamps  = []panel.Lamp{panel.LampPZB55, panel.LampPZB70, panel.LampPZB85, panel.LampPZB500, panel.LampPZB1000, panel.LampPZBBefehl}
	pzbSounds = panel.SetOf(panel.PZBHorn, panel.PZBHornIntermittent)
)

// pictureOf leaves out what a working PZB shows on a tilting train, since that follows from the place and not from the fault.
func pictureOf(c *Clip, atTest bool) picture {
	const lowPipe units.Pressure = 4.5
	last := c.Last()
	p := picture{lamps: last.Lamps, messages: last.Messages, sounds: c.Sounds(), displayOn: last.DisplayOn, noTimetable: last.TimetableFailed}
	if atTest {
		p.vented = slices.ContainsFunc(c.views, func(v engine.View) bool { return v.BrakePipe < lowPipe })
		p.refilled = last.BrakePipe >= lowPipe
	}
	if c.Lesson.Setup.Vehicle.HasGNT() {
		p.pzbFailed = p.lamps[panel.LampPZB1000] == panel.Flash && p.lamps[panel.LampPZB500] == panel.Off
		p.sounds &^= pzbSounds
		for _, lamp := range pzbLamps {
			p.lamps[lamp] = panel.Off
		}
	}
	return p
}
