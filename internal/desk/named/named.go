// Package named finds the cab's keys and switches by the names of their actions, under which the settings of real desks store them.
package named

import "bogenschnell/engine/panel"

var keys = panel.AllKeys()

// Key is the push button of that name, if there is one.
func Key(name string) (panel.Key, bool) {
	for _, key := range keys {
		if key.String() == name {
			return key, true
		}
	}
	return 0, false
}

// Switch is the name of a control with two positions. The timetable is on while it shows column 2b.
type Switch string

const timetable Switch = "timetable"

// field is nil for the timetable, and for a name that is no switch.
func (s Switch) field(c *panel.Controls) (field *bool, valueWhenOn bool) {
	switch s {
	case "emergency":
		return &c.Emergency, true
	case "battery":
		return &c.Battery, true
	case "breaker":
		return &c.GNTBreaker, true
	case "isolate-gnt":
		return &c.GNTIsolated, true
	case "isolate-pzb":
		return &c.PZBIsolated, true
	case "isolate-foreign":
		return &c.ForeignIsolated, true
	case "pzb-main":
		return &c.PZBOff, false
	case "foreign-main":
		return &c.ForeignOff, false
	default:
		return nil, false
	}
}

// Exists tells whether the name is that of a switch.
func (s Switch) Exists() bool {
	field, _ := s.field(&panel.Controls{})
	return field != nil || s == timetable
}

// IsOn tells its position.
func (s Switch) IsOn(c *panel.Controls) bool {
	if field, valueWhenOn := s.field(c); field != nil {
		return *field == valueWhenOn
	}
	return s == timetable && c.Timetable == panel.Column2b
}

// Set puts it into a position.
func (s Switch) Set(c *panel.Controls, on bool) {
	if field, valueWhenOn := s.field(c); field != nil {
		*field = on == valueWhenOn
	} else if s == timetable {
		c.Timetable = map[bool]panel.Column{false: panel.Column2a, true: panel.Column2b}[on]
	}
}
