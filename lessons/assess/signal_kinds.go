package assess

import "bogenschnell/assets/text"

// ofSignalBook is a kind that rests on a module of Ril 301.
func ofSignalBook(name, number string) kind {
	return resting(name, text.M("rule.signal-book", text.String("number", number)))
}

// variant is the same kind of finding with a wording and a paragraph of its own.
func (k kind) variant(of kind) kind {
	of.name = k.name
	return of
}

// The mistakes and merits at signals, and under the orders that set a speed.
var (
	overspeedSpecial   = overspeedSignal.variant(ofOperations("overspeed-special", "2455, 4 (1)"))
	overspeedUnwarned  = overspeedSignal.variant(ofOperations("overspeed-unwarned", "2455, 4 (4)"))
	overspeedDeparture = overspeedSignal.variant(ofOperations("overspeed-departure", "2341, 2 (6)"))
	overspeedOrder     = ofOperations("overspeed-order", "2411, 2.1")
	overspeedOnSight   = ofOperations("overspeed-on-sight", "2561, 1")
	departedAtStop     = ofOperations("departed-at-stop", "2331, 1")
	doubtfulPassed     = signalPassed.variant(ofSignalBook("doubtful-passed", "0002, 7 (1), 8 (1)"))
	signalUnreported   = ofSignalBook("signal-unreported", "0002, 7 (2)")
	signalReportLate   = ofSignalBook("signal-report-late", "0002, 7 (2)")

	passedOnZs1       = ofSignalBook("passed-on-zs1", "0301, 2")
	passedOnZs7       = ofSignalBook("passed-on-zs7", "0301, 8")
	departedOnConsent = ofOperations("departed", "2331, 2 (1)")
	signalReported    = ofSignalBook("signal-reported", "0002, 7 (2)")
)
