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

func (j *readinessJudge) observe(log *findingLog, l *caseList, s *engine.Snapshot, isolationJudged bool) {
	switch phase := s.GNT.Phase; {
	case phase == gnt.Ready && j.unconfirmed:
		if j.excused, j.unconfirmed = false, false; slices.ContainsFunc(l.cases, func(c faultCase) bool { return c.AtTest && c.isolation >= isolate }) {
			log.fault(testConfirmedWrongly, Minor, at(s))
		}
	case phase == gnt.Ready || !log.setup.Vehicle.HasGNT():
		j.excused = false
	case s.Speed == 0:
		j.unconfirmed = phase == gnt.AwaitingConfirmation
	case j.excused || isolationJudged:
	case j.unconfirmed && slices.ContainsFunc(l.cases, func(c faultCase) bool { return c.AtTest && !c.Cured }):
		j.excused = true // only a test that was in order is confirmed (4 (5))
	default:
		j.excused = true
		// Where the Störschalter is due, running on is judged as its lack.
		if !slices.ContainsFunc(l.cases, func(c faultCase) bool { return c.isolation >= isolate && (c.stood || phase == gnt.Off) }) {
			log.fault(j.unreadiness(l, s), Critical, at(s))
		}
	}
	if s.Speed > 0 && !j.dataJudged {
		j.dataJudged = judgeTrainData(log, s)
	}
}

func (j *readinessJudge) unreadiness(l *caseList, s *engine.Snapshot) kind {
	switch {
	case s.GNT.Phase == gnt.Off:
		return gntOff
	case j.unconfirmed:
		return testUnconfirmed
	case s.GNT.TestRefused:
		return testConditions
	case slices.ContainsFunc(l.cases, func(c faultCase) bool {
		return isExpiry(c.Fault) && !c.Cured
	}):
		return testExpired
	default:
		return testMissing
	}
}

// TrainDataWrong tells whether the PZB or the GNT has been told of better brakes
// than the train has, and whether the GNT has been given too short a train.
func TrainDataWrong(setup *engine.Setup, v *engine.View) (programme, length bool) {
	entered, right := pzb.ProgrammeFor(v.TrainData.BrakePercent), pzb.ProgrammeFor(setup.Brakes.Percent)
	tiltsWrongly := setup.Brakes.Percent < setup.Vehicle.TiltingNeeds && v.TrainData.BrakePercent >= setup.Vehicle.TiltingNeeds
	return (entered != right && entered.Above(right) || tiltsWrongly) && setup.Brakes.MinimumFor != engine.ForSubstituteData,
		setup.Vehicle.LengthFromTrainData && v.TrainData.Length < setup.TrainLength()-lengthTolerance
}

func judgeTrainData(log *findingLog, s *engine.Snapshot) (written bool) {
	programme, length := TrainDataWrong(log.setup, &s.View)
	entered, right := pzb.ProgrammeFor(s.TrainData.BrakePercent), pzb.ProgrammeFor(log.setup.Brakes.Percent)
	tooLow := entered != right && right.Above(entered) && log.setup.Brakes.MinimumFor != engine.ForSubstituteData
	if !programme && !length && !tooLow {
		return false
	}
	args := []text.Arg{
		text.Number("percent", float64(log.setup.Brakes.Percent), 0), text.String("entered", string(entered)), text.String("right", string(right)),
	}
	switch {
	case programme && entered == right:
		log.fault(wrongBrakePercent, Critical, at(s), args...)
	case programme:
		log.fault(wrongProgramme, Critical, at(s), args...)
	case tooLow:
		log.fault(programmeTooLow, Minor, at(s), args...)
	}
	if length {
		log.fault(wrongLength, Critical, at(s), text.Number("entered", s.TrainData.Length, 0), text.Number("right", log.setup.TrainLength(), 0))
	}
	return true
}
