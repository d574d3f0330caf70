package lessons

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

// Sample is one point of a run's record.
type Sample struct {
	Time      time.Duration
	Position  units.Length
	Speed     units.Speed
	Permitted units.Speed // 0 unless the GNT supervises a profile of the line
	Limit     units.Speed // of a signal, a temporary restriction or a cap; 0 where the timetable alone applies
	PZB       units.Speed `json:",omitzero"` // what a 1000 Hz, 500 Hz or Befehl function supervises; else 0
	Lamps     panel.Lamps
	Radio     RadioSample
}

// RadioSample is the state of the radio in a [Sample].
type RadioSample struct{ Registered, InCall, Conference bool }

func radioSample(r *radio.Status) RadioSample {
	return RadioSample{r.Notice == radio.Registered, r.Link != radio.Idle, r.Conference()}
}

const (
	sampleDistance units.Length = 20
	sampleSpeed    units.Speed  = 2
	// spareSamples is room for the changes of speed and lamps in a usual run.
	spareSamples = 2000
)

// recorder takes a sample every 20 m, every 2 km/h, and when a lamp or the radio changes.
type recorder struct {
	assessor *assess.Assessor
	samples  []Sample
}

func newRecorder(setup *engine.Setup, assessor *assess.Assessor) recorder {
	return recorder{assessor, make([]Sample, 0, int((setup.End-setup.Start)/sampleDistance)+spareSamples)}
}

func (r *recorder) sampleOf(s *engine.Snapshot) Sample {
	sample := Sample{Time: s.Time, Position: s.Position, Speed: s.Speed, Lamps: s.Lamps, Radio: radioSample(&s.Radio)}
	if s.GNT.Admitted {
		sample.Permitted = s.GNT.Permitted
	}
	if s.PZB.Supervising {
		sample.PZB = s.PZB.Limit
	}
	if limit, reason := r.assessor.Limit(); reason != assess.ByTimetable {
		sample.Limit = limit
	}
	return sample
}

func (r *recorder) observe(s *engine.Snapshot) {
	if n := len(r.samples); n > 0 {
		last := &r.samples[n-1]
		moved, gained := s.Position-last.Position, s.Speed-last.Speed
		if max(moved, -moved) < sampleDistance && max(gained, -gained) < sampleSpeed &&
			s.Lamps == last.Lamps && radioSample(&s.Radio) == last.Radio && (s.Speed == 0) == (last.Speed == 0) {
			return
		}
	}
	r.samples = append(r.samples, r.sampleOf(s))
}

func (r *recorder) trace(s *engine.Snapshot) []Sample {
	return append(slices.Clone(r.samples), r.sampleOf(s))
}
