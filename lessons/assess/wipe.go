package assess

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

// leastSupervised is how far a function runs at least before it ends or can be released (Ril 483.0101 7 (10), 8 (3)).
var leastSupervised = map[line.Frequency]units.Length{line.Hz1000: 700, line.Hz500: 200}

// curveEnded is how long before that a curve has come down to its end speed: that of a 500 Hz function takes 153 m.
const curveEnded units.Length = 200 - 153

// wipeJudge notices a driver who ends a function of the PZB with the battery or its main switch (Ril 483.0101 13 (5)).
// After a fault, switching off and on is a fair try, but the speed that was supervised still binds.
type wipeJudge struct {
	before      pzb.Status
	lockedUntil units.Length
	wiped       pzb.Status // what was supervised, while that binds
}

func (j *wipeJudge) observe(log *findingLog, s *engine.Snapshot) {
	if s.PZB.Active {
		for _, m := range s.Influences {
			j.lockedUntil = max(j.lockedUntil, m.At+leastSupervised[m.Hz])
		}
	}
	dead := !s.Controls.Battery || s.Controls.PZBOff
	if was := &j.before; dead && was.Supervising && !was.Starting {
		j.wiped = *was
	}
	if s.Position > j.lockedUntil-curveEnded {
		j.wiped.Limit = j.wiped.Target
	}
	switch {
	case !j.wiped.Supervising:
	case !log.faultShown || s.Speed > j.wiped.Limit && s.Position < j.lockedUntil:
		log.fault(supervisionWiped, Critical, at(s), text.Number("limit", j.wiped.Target, 0))
		j.wiped.Supervising = false
	case s.Position >= j.lockedUntil:
		j.wiped.Supervising = false
	}
	if s.PZB.Active || dead { // the functions outlast the direction switch, unseen
		j.before = s.PZB
	}
}
