package assess

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
)

// The mistakes and merits at a border. Each finding gets its paragraph when it is written.
var (
	ackMissed        = other("ack-missed", "rule.task")
	countryForgotten = other("country-forgotten", "rule.task")
	countryWrong     = other("country-wrong", "rule.task")
	systemWrong      = other("system-wrong", "rule.task")
	ranOn            = other("transition-unnoticed", "rule.task")
	handMissing      = other("hand-missing", "rule.task")
	consultLate      = other("consult-late", "rule.task")
	protectionOff    = other("protection-off", "rule.task")
	leftOffIgnored   = other("instruction-ignored", "rule.task")
	transitionKey    = other("transition-key-needless", "rule.task")
	overspeedAbroad  = other("overspeed-abroad", "rule.task")
	ackGiven         = other("ack-given", "rule.task")
	switchedByHand   = other("switched-by-hand", "rule.task")
)

// transitionParagraphs are the numbers below section 3, for leaving Germany, or 4, for entering it.
var transitionParagraphs = map[engine.Fault]string{
	engine.AnnouncingFaulty: "2.1.1", engine.AnnouncingMissing: "2.1.2", engine.ExecutingFaulty: "2.2.1",
	engine.ExecutingMissing: "2.2.2", engine.TransitionFails: "2.3", engine.NoTransition: "2.4", engine.CountryWrong: "2.5",
}

// transitionRule is the paragraph for a fault, or that of the normal case for none.
func transitionRule(l *line.Line, fault engine.Fault) text.Message {
	entering := l.Border != nil && l.Border.Entering
	section, number := "3.", "1"
	if entering {
		section = "4."
	}
	switch {
	case transitionParagraphs[fault] != "":
		number = transitionParagraphs[fault]
	case fault == engine.PZBOff || fault == engine.ForeignOff:
		section, number = "4.", "2.8"
	case fault == engine.PZBIsolated && entering, fault == engine.ForeignIsolated && !entering:
		number = "2.6"
	case fault != "":
		number = "2.7"
	}
	return text.M("rule.transition", text.String("number", section+number))
}
