package assess

import (
	"bogenschnell/assets/text"
	"bogenschnell/lessons/internal/rules"
)

// Figures gives the figures of the grading by name, for wordings that explain it.
// Speeds are in km/h, lengths in metres and shares in percent. Times are in seconds, but
// dutyWithin, unreportedStand and settleWithin in minutes. The placeTolerance and placeFalse are in kilometres.
func Figures() []text.Arg {
	return []text.Arg{
		text.Count("fullScore", rules.FullScore),
		text.Count("passScore", rules.PassScore),
		text.Count("minorCost", rules.MinorCost),
		text.Count("majorCost", rules.MajorCost),
		text.Count("criticalCost", rules.CriticalCost),
		text.Count("criticalBraking", rules.CriticalBraking),
		text.Count("stopsInDoubt", rules.StopsInDoubt),
		text.Count("guessesThatFail", rules.GuessesThatFail),
		text.Number("minorOver", rules.MinorOver, 0),
		text.Number("majorOver", rules.MajorOver, 0),
		text.Number("criticalOver", rules.CriticalOver, 0),
		text.Number("criticalOverStandIn", rules.CriticalOverStandIn, 0),
		text.Number("pzbMargin", rules.PZBMargin, 0),
		text.Number("orderLeeway", rules.OrderLeeway, 0),
		text.Number("nearRadioPoint", rules.NearRadioPoint, 0),
		text.Number("placeTolerance", rules.PlaceTolerance, 0), text.Number("placeFalse", rules.PlaceFalse, 0),
		text.Number("barelyOver", rules.BarelyOver, 1),
		text.Number("firmBraking", 100*rules.FirmBraking, 0),
		text.Number("slowShare", 100*rules.SlowShare, 0),
		text.Number("majorWarning", rules.MajorWarning.Seconds(), 0),
		text.Number("criticalWarning", rules.CriticalWarning.Seconds(), 0),
		text.Number("settling", rules.Settling.Seconds(), 0),
		text.Number("reaction", rules.Reaction.Seconds(), 0),
		text.Number("pzbMarginTime", rules.PZBMarginTime.Seconds(), 0),
		text.Number("doublePress", rules.DoublePress.Seconds(), 0),
		text.Number("orderWithin", rules.OrderWithin.Seconds(), 0),
		text.Number("releaseWithin", rules.ReleaseWithin.Seconds(), 0),
		text.Number("viewWithin", rules.ViewWithin.Seconds(), 0),
		text.Number("registerWithin", rules.RegisterWithin.Seconds(), 0),
		text.Number("deregisterWithin", rules.DeregisterWithin.Seconds(), 0),
		text.Number("timeForDuty", rules.TimeForDuty.Seconds(), 0),
		text.Number("lastUnderWay", 2*rules.TimeForDuty.Seconds(), 0),
		text.Number("dutyWithin", rules.DutyWithin.Minutes(), 0),
		text.Number("unreportedStand", rules.UnreportedStand.Minutes(), 0),
		text.Number("settleWithin", rules.SettleWithin.Minutes(), 0),
	}
}
