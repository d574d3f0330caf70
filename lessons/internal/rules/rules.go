package rules

// Rule is one rule of the grading. The proof switches each off in turn, to show that its search would notice.
type Rule uint8

// The rules, in the order of docs/grading.md.
const (
	BrakingsCount Rule = iota
	SpeedByAmount
	SpeedByTime
	StandInLimit
	KnownLimit
	NoSettingBack
	NoPassingAtStop
	ConsentAfterBraking
	NoSilentStand
	SkillIsCritical
	LineSpeed
	MeasuresTaken
	ReportBeforeSettingOff
	ReportInTime
	ReportAtAll
	NothingAfterTheEnd
	OrderInTime
	RunToTheEnd
	NoFalseReport
	NoGuessing
	BroaderReportPasses
	count
)

var names = [count]string{
	"brakings-count", "speed-by-amount", "speed-by-time", "stand-in-limit", "known-limit", "no-setting-back", "no-passing-at-stop",
	"consent-after-braking", "no-silent-stand", "skill-is-critical", "line-speed", "measures-taken", "report-before-setting-off",
	"report-in-time", "report-at-all", "nothing-after-the-end", "order-in-time", "run-to-the-end", "no-false-report", "no-guessing",
	"broader-report-passes",
}

func (r Rule) String() string { return names[r] }

// All lists every rule.
func All() (all []Rule) {
	for r := range count {
		all = append(all, r)
	}
	return all
}
