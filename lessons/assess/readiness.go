package assess

import (
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

// lengthTolerance is by how much the entered train length may fall short, as when it is rounded.
const lengthTolerance units.Length = 10

// readinessJudge sees to it that the train runs only with the GNT switched on
// and tested, and with the right train data.
type readinessJudge struct {
	excused     bool // the GNT is out of action, and that has been judged
	unconfirmed bool // the last test ran through and waited for its softkey
	dataJudged  bool
}

func (j *readinessJudge) observe(b *book, l *caseList, s *engine.Snapshot, isolationJudged bool) {
	switch phase := s.GNT.Phase; {
	case phase == gnt.Ready || !b.setup.Vehicle.HasGNT():
		j.excused = false
	case s.Speed == 0:
		j.unconfirmed = phase == gnt.AwaitingConfirmation
	case j.excused || isolationJudged:
	default:
		j.excused = true
		// Where the Störschalter is due, running on is judged as its lack.
		if !slices.ContainsFunc(l.cases, func(c faultCase) bool { return c.isolation >= isolate && (c.stood || phase == gnt.Off) }) {
			b.fault(j.unreadiness(phase), Critical, at(s))
		}
	}
	if s.Speed > 0 && !j.dataJudged {
		j.dataJudged = judgeTrainData(b, s)
	}
}

func (j *readinessJudge) unreadiness(phase gnt.Phase) kind {
	switch {
	case phase == gnt.Off:
		return gntOff
	case j.unconfirmed:
		return testUnconfirmed
	default:
		return testMissing
	}
}

// TrainDataWrong tells whether the PZB programme is higher than the brakes
// allow, and whether the GNT has been given too short a train.
func TrainDataWrong(setup *engine.Setup, v *engine.View) (programme, length bool) {
	entered, right := pzb.ProgrammeFor(v.TrainData.BrakePercent), pzb.ProgrammeFor(setup.Brakes.Percent)
	return entered != right && entered.Above(right) && setup.Brakes.MinimumFor != engine.ForSubstituteData,
		setup.Vehicle.LengthFromTrainData && v.TrainData.Length < setup.TrainLength()-lengthTolerance
}

func judgeTrainData(b *book, s *engine.Snapshot) (written bool) {
	programme, length := TrainDataWrong(b.setup, &s.View)
	if programme {
		b.fault(wrongProgramme, Critical, at(s), text.Number("percent", float64(b.setup.Brakes.Percent), 0),
			text.String("entered", string(pzb.ProgrammeFor(s.TrainData.BrakePercent))),
			text.String("right", string(pzb.ProgrammeFor(b.setup.Brakes.Percent))))
	}
	if length {
		b.fault(wrongLength, Critical, at(s), text.Number("entered", s.TrainData.Length, 0), text.Number("right", b.setup.TrainLength(), 0))
	}
	return programme || length
}
