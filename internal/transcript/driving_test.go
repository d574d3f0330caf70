package transcript

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

// hold keeps a speed with the levers, so that the run can still pass, and touches nothing else.
func (s *session) hold(speed units.Speed, done func() bool) {
	s.run.FreeSpeed()
	s.until(done, func() {
		s.controls.Power, s.controls.Brake = leversFor(speed, &s.run.Snapshot().View)
		s.step()
	})
}

// leversFor aims at a speed, and takes the power off for as long as traction is locked.
func leversFor(speed units.Speed, v *engine.View) (power, brake float64) {
	const powerPerKmh, brakePerKmh = 4, 0.3
	short := float64(speed - v.Speed)
	switch {
	case speed == 0:
		return 0, 1
	case short < 0 || v.TractionLocked:
		return 0, min(max(-short*brakePerKmh, 0), 1)
	default:
		return min(short*powerPerKmh, 1), 0
	}
}

// modelDrives reads such as "to end at 59 reporting tilt without frei operator".
func (s *session) modelDrives(w []string) {
	d := &erringDriver{model: s.model}
	w, omitted := cut(w, "without")
	for _, name := range omitted {
		s.omit(d, name)
	}
	w, fault := cut(w, "reporting")
	if fault != nil {
		d.slips = append(d.slips, func(_ *engine.View, _ *panel.Controls, call *driver.Call) {
			if call.Report != nil {
				report := *call.Report
				report.About = engine.Fault(fault[0])
				call.Report = &report
			}
		})
	}
	w, exactly := cut(w, "at")
	if exactly != nil {
		speed := units.Speed(s.number(exactly[0]))
		d.slips = append(d.slips, func(v *engine.View, c *panel.Controls, _ *driver.Call) { c.Power, c.Brake = leversFor(speed, v) })
	}
	w, atMost := cut(w, "below")
	if atMost != nil {
		speed := units.Speed(s.number(atMost[0]))
		d.slips = append(d.slips, func(v *engine.View, c *panel.Controls, _ *driver.Call) {
			power, brake := leversFor(speed, v)
			c.Power, c.Brake = min(c.Power, power), max(c.Brake, brake)
		})
	}
	s.run.FreeSpeed()
	s.until(s.over(w), func() {
		s.run.StepWith(d)
		s.listen()
	})
	s.controls = s.run.Snapshot().Controls
}

// omit keeps the driver from all reports, from those to one recipient, from a switch, the brake or a key.
func (s *session) omit(d *erringDriver, name string) {
	var leaveOut slip
	switch to := assess.Recipient(name); {
	case name == "reports" || to == assess.Operations || to == assess.Operator || to == assess.Dispatcher:
		leaveOut = func(_ *engine.View, _ *panel.Controls, call *driver.Call) {
			if call.Report != nil && (name == "reports" || call.Report.To == to) {
				call.Report = nil
			}
		}
	case name == "gnt_isolated":
		leaveOut = func(v *engine.View, c *panel.Controls, _ *driver.Call) { c.GNTIsolated = v.Controls.GNTIsolated }
	case name == "pzb_isolated":
		leaveOut = func(v *engine.View, c *panel.Controls, _ *driver.Call) { c.PZBIsolated = v.Controls.PZBIsolated }
	case name == "brake":
		leaveOut = func(_ *engine.View, c *panel.Controls, _ *driver.Call) { c.Brake = 0 }
	default:
		key := panel.SetOf(named(s, name, panel.AllKeys()))
		leaveOut = func(_ *engine.View, c *panel.Controls, _ *driver.Call) { c.Keys &^= key }
	}
	d.slips = append(d.slips, leaveOut)
}

// slip changes what the model driver is about to do.
type slip func(*engine.View, *panel.Controls, *driver.Call)

// erringDriver is the model driver with slips.
type erringDriver struct {
	model lessons.Driver
	slips []slip
}

func (d *erringDriver) Act(v *engine.View) (panel.Controls, driver.Call) {
	controls, call := d.model.Act(v)
	for _, change := range d.slips {
		change(v, &controls, &call)
	}
	return controls, call
}

// cut splits words around a keyword. Without it, after is nil.
func cut(words []string, keyword string) (before, after []string) {
	if i := slices.Index(words, keyword); i >= 0 {
		return words[:i], words[i+1:]
	}
	return words, nil
}
