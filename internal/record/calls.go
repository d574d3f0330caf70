package record

import (
	"time"

	"bogenschnell/engine/units"
	"bogenschnell/internal/speech"
)

// Calls is all that was said in the run's calls. Only an exact playback has any.
func (p *Playback) Calls() [][]speech.Said {
	var log speech.Log
	for moment := time.Duration(0); p.Exact && moment <= p.run.Duration; moment += units.Tick {
		log.Follow(&p.At(moment).Call, moment)
	}
	return log.Calls
}
