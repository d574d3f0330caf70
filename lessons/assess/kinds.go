package assess

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
)

// kind is a kind of finding, with the keys of its wording and its paragraph.
type kind struct {
	name, what, advice string
	in2014, in2025     text.Message
}

func (k kind) rule(e engine.Edition) text.Message {
	if e == engine.Edition2014 {
		return k.in2014
	}
	return k.in2025
}

// ril is a kind that rests on Ril 483.0301, with its paragraph in each edition.
func ril(name, in2014, in2025 string) kind {
	return kind{name, "finding." + name, "finding." + name + ".advice", paragraph(in2014), paragraph(in2025)}
}

// other is a kind that rests on something else, named by a translation key.
func other(name, source string) kind {
	k := ril(name, "", "")
	k.in2014, k.in2025 = text.M(source), text.M(source)
	return k
}

func paragraph(number string) text.Message {
	return text.M("rule.paragraph", text.String("number", number))
}

// annex names a row of the annexes, which only the 2014 edition has.
func annex(row string) text.Message { return text.M("rule.annex", text.String("row", row)) }

// The mistakes.
var (
	overspeed2a        = ril("overspeed-2a", "5 (2)", "5 (3)")
	overspeed2b        = ril("overspeed-2b", "5 (2)", "5 (3)")
	overspeedRear      = ril("overspeed-rear", "3 (11)", "3 (9)")
	overspeedTop       = ril("overspeed-top", "3 (1)", "3 (1)")
	overspeedCap       = other("overspeed-cap", "rule.exemption")
	overspeedTemporary = ril("overspeed-temporary", "5 (1)", "5 (2)")
	overspeedSignal    = other("overspeed-signal", "rule.signals")
	signalPassed       = other("signal-passed", "rule.signals")
	stopMissed         = other("stop-missed", "rule.timetable")
	overLimit          = ril("over-limit", "5 (3)–(5)", "5 (4)–(6)")
	lateBraking        = ril("late-braking", "3 (14)", "3 (12)")
	lateAtFault        = ril("late-after-fault", "3 (11)", "3 (9)")

	testMissing              = ril("test-missing", "4 (4)–(6)", "4 (5)")
	testUnconfirmed          = ril("test-unconfirmed", "4 (5)", "4 (4)")
	gntOff                   = ril("gnt-off", "4 (1)", "4 (1)")
	gntIsolated              = ril("gnt-isolated", "5 (6)", "5 (7)")
	gntIsolatedHealthy       = ril("gnt-isolated-healthy", "3 (9)", "3 (7)")
	gntIsolatedLine          = ril("gnt-isolated-trackside", "6 (3) a", "6 (3) b")
	gntIsolatedUsable        = ril("gnt-isolated-usable", "5 (6)", "5 (7)")
	gntIsolatedCured         = ril("gnt-isolated-cured", "5 (6)", "5 (7)")
	isolatedMoving           = ril("isolated-moving", "6 (3) a", "6 (3) b")
	isolatedElsewhere        = ril("isolated-elsewhere", "6 (3) e 3", "6 (4)")
	isolationMissing         = ril("isolation-missing", "5 (6)", "5 (7)")
	isolationMissingRepeated = ril("isolation-missing-repeated", "6 (3) a", "6 (3) b")
	isolationMissingStation  = ril("isolation-missing-station", "6 (3) e 3", "6 (4)")
	remedyMissing            = ril("remedy-missing", "6 (2) a", "6 (2) a")
	breakerMissing           = ril("breaker-missing", "5 (6)", "5 (7)")
	orderIgnored             = ril("order-ignored", "5 (6)", "5 (7)")
	pzbIsolated              = other("pzb-isolated", "rule.pzb")
	pzbIsolatedWeak          = other("pzb-isolated-weak", "rule.exemption")
	wrongProgramme           = other("wrong-programme", "rule.exemption")
	wrongLength              = ril("wrong-length", "1", "3 (9)")

	freiTooEarly = ril("frei-too-early", "6 (3) a", "6 (3) a")
	freiNeedless = ril("frei-needless", "3 (10)", "3 (8)")
	keyNeedless  = ril("key-needless", "3 (10)", "3 (8)")
	pzbKey       = other("pzb-key-needless", "rule.pzb")
	pzbRelease   = other("pzb-release", "rule.pzb")
	pzbBraking   = other("pzb-braking", "rule.pzb")
	sifaBraking  = other("sifa-braking", "rule.sifa")

	wrongView = ril("timetable-view", "5 (2)", "5 (1)")

	reportMissing  = ril("report-missing", "6 (1)", "6 (1)")
	reportWrong    = ril("report-wrong", "6 (1)", "6 (1)")
	reportPlace    = ril("report-place", "6 (1)", "6 (1)")
	reportNoPlace  = ril("report-no-place", "6 (1)", "6 (1)")
	reportNeedless = ril("report-needless", "6 (1)", "6 (1)")
	reportRepeated = ril("report-repeated", "6 (1)", "6 (1)")
	reportAtRandom = ril("report-at-random", "6 (1)", "6 (1)")

	goalMissed    = other("goal-missed", "rule.task")
	endNotReached = other("end-not-reached", "rule.task")
)

// The merits.
var (
	goalMet         = other("goal-met", "rule.task")
	reported        = ril("reported", "6 (1)", "6 (1)")
	freedByKey      = ril("freed-by-key", "6 (3) a", "6 (3) a")
	freedByStop     = kind{"freed-by-stop", "finding.freed-by-stop", "finding.freed-by-stop.advice", annex("2 V"), annex("2 V")}
	isolatedRightly = ril("isolated", "5 (6)", "5 (7)")
	isolatedOnOrder = ril("isolated-on-order", "5 (6)", "5 (7)")
	cured           = ril("cured", "6 (2) a", "6 (2) a")
	passedOnOrder   = other("passed-on-order", "rule.signals")
	acknowledged    = other("acknowledged", "rule.pzb")
	stopMade        = other("stop-made", "rule.timetable")
	slowedInTime    = ril("slowed-in-time", "3 (14)", "3 (12)")
	slowedAtFault   = ril("slowed-after-fault", "3 (11)", "3 (9)")
)
