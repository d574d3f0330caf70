package driver

import "bogenschnell/engine/panel"

// startUp is how far the model has come with a cold vehicle (section 4).
type startUp uint8

const (
	batteryOff startUp = iota
	directionOff
	awaitingRequest // for the function test
	awaitingTest
	watchingTest
	readyToGo
)

func (m *Model) prepare() {
	if !m.free() || m.now.Time < pause {
		return
	}
	switch {
	case m.startUp == batteryOff:
		m.controls.Battery = true
	case m.startUp == directionOff:
		m.controls.Direction = panel.DirectionV
	case m.startUp == awaitingRequest && m.sees(panel.LampUe, panel.Flash):
		m.press(panel.KeyTest)
	case m.startUp == awaitingTest && m.sees(panel.LampS, panel.Flash):
	case m.startUp == watchingTest && m.sees(panel.LampUe, panel.Off):
		if m.seen.messages.Has(panel.TestFinished) {
			m.press(panel.KeyConfirm)
		}
	default:
		return
	}
	m.startUp++
	m.busy(pause)
}
