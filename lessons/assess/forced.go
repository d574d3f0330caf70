package assess

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/pzb"
)

// forcedJudge grades the forced brakings of the PZB and the Sifa.
type forcedJudge struct{ pzb, sifa bool }

func (j *forcedJudge) observe(b *book, s *engine.Snapshot) {
	braking := s.PZB.Braking != pzb.NoBraking
	if braking && !j.pzb {
		b.fault(pzbBraking, Major, at(s), text.Nested("cause", "braking.pzb."+s.PZB.Braking.String(),
			text.Number("speed", s.Speed, 0), text.Number("limit", s.PZB.Limit, 0)))
	}
	if s.SifaBrake && !j.sifa {
		b.fault(sifaBraking, Major, at(s))
	}
	j.pzb, j.sifa = braking, s.SifaBrake
}
