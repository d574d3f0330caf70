package driving

import (
	"slices"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/lessons/coach"
)

const lapseFactor = 8

// cue is all that a driver would respond to. The time-lapse ends in the very
// step in which any of it changes, so it costs no time to react.
type cue struct {
	lamps    panel.Lamps
	sounds   panel.Set[panel.Sound]
	messages panel.Set[panel.Message]
	slip     bool
	controls panel.Controls
	orders   engine.Orders
	radio    radio.Status
	call     dispatch.Call
	advice   coach.Advice

	caution, standing, atTheLimit, wet, formOpen bool
}

func (d *Drive) cue() cue {
	s := d.run.Snapshot()
	limit, _ := d.run.Assessor().Limit()
	c := cue{
		lamps: s.Lamps, sounds: s.Sounds, messages: s.Messages, slip: s.SlipShown, orders: s.Orders, radio: s.Radio, call: s.Call, advice: d.run.Advice(),
		caution:  slices.ContainsFunc(s.Signals.All(), func(seen engine.SeenSignal) bool { return seen.Aspect != line.Proceed }),
		standing: s.Speed == 0, atTheLimit: s.Speed > limit-1, wet: s.WetRail, formOpen: d.openForm != nil,
	}
	if d.driver == nil {
		c.controls = s.Controls
	}
	return c
}

// empty tells whether nothing asks for the driver now.
func (c *cue) empty() bool {
	return c.sounds == 0 && !c.advice.Pressing && !c.caution && !c.atTheLimit && !c.formOpen && c.lamps[panel.LampG] == panel.Off && c.lamps[panel.LampS] == panel.Off
}

func (d *Drive) offersTimeLapse() bool {
	return (d.request.Mode == cabrun.Practice || d.request.Mode == cabrun.Watch) && !d.request.Assigned
}

func (d *Drive) toggleLapse() {
	switch now := d.cue(); {
	case !d.offersTimeLapse():
	case d.lapse != nil:
		d.setLapse(nil)
	case now.empty():
		d.setLapse(&now)
	default:
		d.Remark(d.T.T("drive.no-lapse"))
	}
}

func (d *Drive) setLapse(c *cue) {
	d.lapse = c
	d.cab.SetTimeLapse(c != nil)
}
