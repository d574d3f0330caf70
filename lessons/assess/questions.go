package assess

import "slices"

// Question is one of the four things that an examiner asks of a run.
type Question string

// Was it safe? Was the skill shown? Were the duties done in time? Was the report true?
const (
	Safe       Question = "safe"
	SkillShown Question = "skill"
	InTime     Question = "duties"
	Truthful   Question = "report"
)

// Questions lists them in their order.
func Questions() []Question { return []Question{Safe, SkillShown, InTime, Truthful} }

// kindsByQuestion leaves out those that bear on safety, which are all the rest.
var kindsByQuestion = map[Question][]kind{
	SkillShown: {
		tooSlow, goalMissed, goalMet, endNotReached, stopMissed, stopMade, freiTooEarly, freiNeedless, keyNeedless, pzbKey, transitionKey,
		callNeedless, releaseBounced, programmeTooLow, testConfirmedWrongly, numberWrong, forcedUnasked, registeredEarly, deregisteredEarly,
	},
	InTime: {
		callIgnored, rejectionUntold, stopUntold, adhesionUntold,
		reportMissing, reportLate, reportUnderWay, silentStand, orderIgnored, orderLate, isolatedLate, pzbIsolatedLate, isolatedElsewhere,
		isolationMissing, isolationMissingRepeated, isolationMissingStation, pzbNotIsolated, remedyMissing, breakerMissing, consultLate,
		signalUnreported, signalReportLate, restartMissing, stopLate, stopMissing,
		wachsamMissed, releaseMissed, wrongView, numberNotEntered, registeredLate, registerMissing, takenUnsettled, droppedUnsettled,
		unknownUnsettled, deregisteredLate, deregisterMissing,
	},
	Truthful: {readBackWrong, placeImplausible, measureUntrue, reported, signalReported, reportWrong, reportFalse, reportVague, reportPlace, reportNoPlace, reportNeedless, reportAtRandom},
}

func (k kind) among(kinds []kind) bool {
	return slices.ContainsFunc(kinds, func(other kind) bool { return other.name == k.name })
}

func (k kind) question() Question {
	for q, kinds := range kindsByQuestion {
		if k.among(kinds) {
			return q
		}
	}
	return Safe
}

// Answer is how a run stands on a [Question].
type Answer string

// Mostly means mistakes, none of them critical. NotAsked means that the run had no report
// to judge, or was broken off before its duties were due.
const (
	Yes      Answer = "yes"
	Mostly   Answer = "mostly"
	No       Answer = "no"
	NotAsked Answer = "not-asked"
)

// Answer answers a question, and gives the first of the heaviest findings that bear on it, if any.
// Findings that were stored by version 1.0.0 bear on no question.
func (r *Result) Answer(q Question) (Answer, *Finding) {
	var worst *Finding
	for i := range r.Findings {
		f := &r.Findings[i]
		if (f.Question == q || q == SkillShown && f.OfSkill) && (worst == nil || f.Severity.Points() > worst.Severity.Points()) {
			worst = f
		}
	}
	switch {
	case worst != nil && worst.Severity == Critical:
		return No, worst
	case worst != nil:
		return Mostly, worst
	case q == InTime && slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Kind == endNotReached.name }):
		return NotAsked, nil
	case q == Truthful && !slices.ContainsFunc(r.Merits, func(f Finding) bool { return f.Question == q }):
		return NotAsked, nil
	default:
		return Yes, nil
	}
}

// FirstCause is the finding that a debrief leads with, or nil if there is none: the earliest
// serious mistake, ahead of all that may have followed from it. What was merely left undone at
// the end comes only after that, and minor mistakes last.
func (r *Result) FirstCause() *Finding {
	rank := func(f *Finding) int {
		switch {
		case f.Severity == Minor:
			return 0
		case f.Kind == goalMissed.name:
			return 1
		case f.Open():
			return 2
		default:
			return 3
		}
	}
	var first *Finding
	for i := range r.Findings {
		if f := &r.Findings[i]; first == nil || rank(f) > rank(first) {
			first = f
		}
	}
	return first
}
