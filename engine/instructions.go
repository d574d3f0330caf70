package engine

import (
	"time"

	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// The faults of the vehicle for which Ril 408 lays down how the train goes on.
const (
	SifaFailed     Fault = "sifa-failed"     // 408.2691 2
	TimetableFails Fault = "timetable-fails" // 408.2691 4
	BrakePercent   Fault = "brake-percent"   // so many brakes have failed that the timetable's minimum is not reached, 408.2681 5 (1)
)

// The effects of the first two. The third is a fallback of the GNT.
const (
	DisablesSifa     Effect = "no-sifa"
	DarkensTimetable Effect = "no-timetable"
)

const (
	// SubstituteSpeed heads the column of the Ersatzfahrplan that a train without its timetable runs by (Ril 408.2691 4 (4)).
	SubstituteSpeed units.Speed = 40
	withoutSifa     units.Speed = 50
	// withWeakBrakes is what the Betriebszentrale's Fahrplan-Mitteilung allows (assumed).
	withWeakBrakes units.Speed = 100
	// sifaFaultTone is how long the Sifa sounds as it fails (assumed).
	sifaFaultTone = 2 * time.Second
)

// Instruction is how the Betriebszentrale has had the train go on. The zero Instruction is none.
type Instruction struct {
	Substitute bool        // by the column "40 km/h" of the Ersatzfahrplan
	Speed      units.Speed // at no more than this, by a Fahrplan-Mitteilung; 0 for none
}

// instruct is the Betriebszentrale's answer to the report of one of those faults, or has no phrase for any other.
// It takes the report on trust, but only an instruction that has its cause stays in the cab.
func (e *Engine) instruct(about Fault) (radio.Phrase, units.Speed) {
	in, weak := &e.snapshot.Instruction, e.faults.find(BrakePercent) != nil
	switch {
	case about == SifaFailed:
		return radio.AwaitSecondPerson, withoutSifa
	case about == TimetableFails:
		in.Substitute = e.faults.has(DarkensTimetable)
		return radio.UseSubstitute, SubstituteSpeed
	case about == BrakePercent, weak && (about == MgBrake || about == DynamicBrake):
		if weak {
			in.Speed = withWeakBrakes
		}
		return radio.TimetableNotice, withWeakBrakes
	default:
		return "", 0
	}
}

// showEquipment has the timetable display fail, and lets an instruction end with its cause.
func (e *Engine) showEquipment() {
	s := &e.snapshot
	s.TimetableFailed = e.faults.has(DarkensTimetable)
	s.Instruction.Substitute = s.Instruction.Substitute && s.TimetableFailed
	if s.Instruction.Speed != 0 && e.faults.find(BrakePercent) == nil {
		s.Instruction.Speed = 0
	}
}

// sifaSoundsFault holds for a moment after the Sifa has failed.
func (e *Engine) sifaSoundsFault() bool {
	s, a := &e.snapshot, e.faults.find(SifaFailed)
	return a != nil && a.recorded && s.Controls.Battery && s.Time < s.Incidents[a.incident].Time+sifaFaultTone
}
