// Package panel is the vocabulary of the driver's desk: its controls, lamps,
// sounds and display messages. The names are those of the drive protocol.
package panel

import "time"

// Lamp is one indicator lamp (Leuchtmelder).
type Lamp uint8

// The lamps. A vehicle has only some of them.
const (
	LampGNT Lamp = iota
	LampUe
	LampG
	LampS
	LampTest
	LampGStOn
	LampGStFault
	LampBrakeFault
	LampPZB55
	LampPZB70
	LampPZB85
	LampPZB1000
	LampPZB500
	LampPZBBefehl
	LampSifa
	LampPZBB
	LampForeign
	LampForeignFault
	lampCount
)

var lampNames = [lampCount]string{
	"gnt", "ue", "g", "s", "test", "gst_on", "gst_fault", "brake_fault",
	"pzb_55", "pzb_70", "pzb_85", "pzb_1000", "pzb_500", "pzb_befehl", "sifa",
	"pzb_b", "foreign", "foreign_fault",
}

func (l Lamp) String() string { return lampNames[l] }

// AllLamps lists every lamp.
func AllLamps() []Lamp { return upTo(lampCount) }

// Light is what a lamp shows.
type Light uint8

// FlashInverse is lit while Flash is dark, for two lamps that alternate.
const (
	Off Light = iota
	On
	Flash
	FlashInverse
)

func (l Light) String() string { return [...]string{"off", "on", "flash", "flash-inverse"}[l] }

// LitAt tells whether the bulb glows at the simulated time t. Flashing is 1 Hz.
func (l Light) LitAt(t time.Duration) bool {
	firstHalf := t%time.Second < time.Second/2
	return l == On || l == Flash && firstHalf || l == FlashInverse && !firstHalf
}

// OnIf is On when the condition holds, and Off otherwise.
func OnIf(condition bool) Light {
	if condition {
		return On
	}
	return Off
}

// Lamps holds the light of each lamp, indexed by [Lamp].
type Lamps [lampCount]Light
