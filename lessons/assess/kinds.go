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
	return resting(name, paragraph(in2014)).since2025(paragraph(in2025))
}

// other is a kind that rests on something else, named by a translation key.
func other(name, source string) kind { return resting(name, text.M(source)) }

// ofPZB is a kind that rests on a paragraph of Ril 483.0101.
func ofPZB(name, number string) kind { return resting(name, pzbParagraph(number)) }

// ofOperations is a kind that rests on a module of Ril 408.
func ofOperations(name, number string) kind { return resting(name, operatingRule(number)) }

func resting(name string, rule text.Message) kind {
	return kind{name, "finding." + name, "finding." + name + ".advice", rule, rule}
}

// since2025 gives a kind another source under the 2025 edition.
func (k kind) since2025(rule text.Message) kind {
	k.in2025 = rule
	return k
}

func pzbParagraph(number string) text.Message {
	return text.M("rule.pzb", text.String("number", number))
}

func operatingRule(number string) text.Message {
	return text.M("rule.operating", text.String("number", number))
}

// companyRule is a paragraph of Ril 483.0300, which says what an operator's own rules must hold.
func companyRule(number string) text.Message {
	return text.M("rule.company", text.String("number", number))
}

func paragraph(number string) text.Message {
	return text.M("rule.paragraph", text.String("number", number))
}

// annex names a row of the annexes. Only the 2014 edition has them; under that
// of 2025 they stand for the operator's own rules, and the wording says so.
func annex(e engine.Edition, row string) text.Message {
	if e == engine.Edition2014 {
		return text.M("rule.annex", text.String("row", row))
	}
	return text.M("rule.annex-for-operator", text.String("row", row))
}

// The mistakes.
var (
	overspeed2a        = ril("overspeed-2a", "5 (2)", "5 (3)")
	overspeed2b        = ril("overspeed-2b", "5 (2)", "5 (3)")
	overspeedBoard     = ril("overspeed-board", "5 (1)", "5 (2)")
	overspeedProgramme = ofPZB("overspeed-programme", "6 (1)")
	overspeedRear      = ril("overspeed-rear", "3 (11)", "3 (9)")
	overspeedTop       = ril("overspeed-top", "3 (1)", "3 (1)")
	overspeedCap       = other("overspeed-cap", "rule.exemption").since2025(operatingRule("2651, 2"))
	overspeedTemporary = ril("overspeed-temporary", "5 (1)", "5 (2)")
	overspeedSignal    = ofSignalBook("overspeed-signal", "0002, 5")
	signalPassed       = ofSignalBook("signal-passed", "0101, 2")
	signalOverrun      = ofOperations("signal-overrun", "2531, 1")
	signalRisked       = other("signal-risked", "rule.signals")
	stopMissed         = other("stop-missed", "rule.timetable")
	overLimit          = ril("over-limit", "5 (3)–(5)", "5 (4)–(6)")
	lateBraking        = ril("late-braking", "3 (14)", "3 (12)")
	lateAtFault        = ril("late-after-fault", "3 (11)", "3 (9)")
	pzbWarning         = ofPZB("pzb-warning", "6 (2)")

	setBack     = ofOperations("set-back", "2572, 1 (2)")
	wrongCab    = ofPZB("wrong-cab", "12 (1)")
	pzbInactive = ofPZB("pzb-inactive", "5 (10), 12 (4)")
	noConsent   = ofOperations("no-consent", "2651, 3 (1)")
	silentStand = ofOperations("silent-stand", "2571, 3")
	tooSlow     = other("too-slow", "rule.task")

	testMissing              = ril("test-missing", "4 (4)–(6)", "4 (5)")
	testConditions           = resting("test-conditions", companyRule("4 (7) 2"))
	testExpired              = resting("test-expired", companyRule("4 (7) 1"))
	testUnconfirmed          = ril("test-unconfirmed", "4 (5)", "4 (4)")
	testConfirmedWrongly     = ril("test-confirmed-wrongly", "4 (5)", "4 (4)")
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
	pzbIsolated              = ofPZB("pzb-isolated", "14 (2)")
	pzbIsolatedMoving        = ofPZB("pzb-isolated-moving", "14 (1)")
	pzbNotIsolated           = ofPZB("pzb-not-isolated", "14 (2)")
	isolatedLate             = ril("isolated-late", "6 (3) a", "6 (3) b")
	pzbIsolatedLate          = ofPZB("pzb-isolated-late", "14 (2)")
	orderLate                = ril("order-late", "5 (6)", "5 (7)")
	pzbIsolatedWeak          = other("pzb-isolated-weak", "rule.exemption")
	wrongProgramme           = ofPZB("wrong-programme", "12 (4)")
	programmeTooLow          = ofPZB("programme-too-low", "12 (4)")
	wrongBrakePercent        = ofPZB("wrong-brake-percent", "12 (13)")
	wrongLength              = ril("wrong-length", "1", "3 (9)")

	freiTooEarly     = ril("frei-too-early", "6 (3) a", "6 (3) a")
	freiNeedless     = ril("frei-needless", "3 (10)", "3 (8)")
	keyNeedless      = ril("key-needless", "3 (10)", "3 (8)")
	pzbKey           = ofPZB("pzb-key-needless", "13 (10), (16)")
	wachsamMissed    = ofPZB("wachsam-missed", "13 (10)")
	supervisionWiped = ofPZB("pzb-wiped", "13 (5)")
	keyHeld          = ofPZB("key-held", "13 (10)")
	pzbTooClose      = ofPZB("pzb-too-close", "13 (4)")
	releaseMissed    = ofPZB("release-missed", "13 (14)")
	releaseBounced   = ofPZB("release-bounced", "13 (14)")
	pzbRelease       = ofPZB("pzb-release", "13 (14)")
	pzbBraking       = ofPZB("pzb-braking", "13 (19)")
	sifaBraking      = other("sifa-braking", "rule.sifa")

	wrongView = ril("timetable-view", "5 (2)", "5 (1)")

	reportMissing  = ril("report-missing", "6 (1)", "6 (1)")
	reportWrong    = ril("report-wrong", "6 (1)", "6 (1)")
	reportPlace    = ril("report-place", "6 (1)", "6 (1)")
	reportNoPlace  = ril("report-no-place", "6 (1)", "6 (1)")
	reportNeedless = ril("report-needless", "6 (1)", "6 (1)")
	reportFalse    = ril("report-false", "6 (1)", "6 (1)")
	reportVague    = ril("report-vague", "6 (1)", "6 (1)")
	reportLate     = ril("report-late", "6 (1)", "6 (1)")
	reportUnderWay = ril("report-after-setting-off", "6 (1)", "6 (1)")
	reportAtRandom = ril("report-at-random", "6 (1)", "6 (1)")

	goalMissed    = other("goal-missed", "rule.task")
	endNotReached = other("end-not-reached", "rule.task")
)

// The merits.
var (
	goalMet            = other("goal-met", "rule.task")
	reported           = ril("reported", "6 (1)", "6 (1)")
	freedByKey         = ril("freed-by-key", "6 (3) a", "6 (3) a")
	freedByStop        = resting("freed-by-stop", annex(engine.Edition2014, "2 V")).since2025(annex(engine.Edition2025, "2 V"))
	isolatedRightly    = ril("isolated", "5 (6)", "5 (7)")
	isolatedOnOrder    = ril("isolated-on-order", "5 (6)", "5 (7)")
	cured              = ril("cured", "6 (2) a", "6 (2) a")
	passedOnOrder      = other("passed-on-order", "rule.signals")
	acknowledged       = ofPZB("acknowledged", "13 (10)")
	releasedRightly    = ofPZB("released", "13 (14)")
	consentObtained    = ofOperations("consent-obtained", "2651, 3 (1)")
	pzbIsolatedRightly = ofPZB("pzb-isolated-rightly", "14 (2)")
	stopMade           = other("stop-made", "rule.timetable")
	slowedInTime       = ril("slowed-in-time", "3 (14)", "3 (12)")
	slowedAtFault      = ril("slowed-after-fault", "3 (11)", "3 (9)")
)
