package referee

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

const (
	// A train that has gone a clearMove has not merely rolled.
	clearMove units.Length = 30
	// Within nearby, a lower speed, a signal or a booked stop is a cause to run slowly.
	nearby units.Length = 1500
	// The shares of the allowed speed that are clearly under and clearly over a half.
	crawling, brisk = 0.35, 0.55
	// A stand needs a report after five minutes.
	shortStand, longStand = 270 * time.Second, 330 * time.Second
)

// movement follows where the train has stood, crawled or set back.
type movement struct {
	furthest, stoodAt, briskAt units.Length
	stood, standing            time.Duration // when it last stood, and for how long it has now
	crawled                    units.Length  // without a cause
	restrictedAt               time.Duration // by the PZB, last
	hasMoved                   bool
	stopsMade                  int
}

func (r *Referee) watchMovement(s *engine.Snapshot, elapsed time.Duration) {
	r.furthest, r.hasMoved = max(r.furthest, s.Position), r.hasMoved || s.Speed > 0
	r.offenceIf(r.furthest-s.Position > clearMove, SetBack)
	r.doubtIf(r.furthest-s.Position > 0.2, "moved backwards")
	if b := &r.brakings; b.needsConsent && !s.ForcedBraking() && r.stood >= b.pzbBegan {
		r.offenceIf(s.Position-b.haltedAt > clearMove && !r.calls.unreached, WentOnUnauthorised)
		r.doubtIf(s.Speed > 0, "moved before calling the dispatcher")
	} else {
		b.haltedAt = s.Position
	}

	booked := slices.ContainsFunc(r.setup.Stops, func(stop line.Station) bool { return distance(s.Position, stop.At) <= line.PlatformLength })
	if withDispatcher(s) || booked || s.Call.InVain {
		r.reports.lastPlausible = s.Time
	}
	if s.PZB.Restrictive {
		r.restrictedAt = s.Time
	}
	standing := lasting(&r.standing, s.Speed == 0 && r.hasMoved, elapsed)
	r.doubtIf(standing > shortStand && r.reports.lastTrue < s.Time-standing, "stood for long without a report")
	r.lapseIf(standing > longStand && max(r.reports.lastPlausible, r.reports.lastUpheld) < s.Time-standing-time.Minute, StoodUnreported)
	if stops := r.setup.Stops[r.stopsMade:]; len(stops) > 0 && s.Speed == 0 && distance(s.Position, stops[0].At) <= line.PlatformLength/2+10 {
		r.stopsMade++
	}

	if s.Speed >= brisk*r.speeds.strict {
		r.briskAt = s.Position
	} else if r.skillNeedsPace() && s.Speed > 0 && !r.hasCauseToCrawl(s) &&
		(s.Controls.Power < 0.9 || s.Speed < brisk*r.lowestNearby(s, nearby/3)) {
		r.crawled += s.Speed.Covers(elapsed)
		r.doubtIf(r.crawled > 200, "ran at about half the allowed speed or less")
	}
}

func distance(a, b units.Length) units.Length { return max(a-b, b-a) }

func (r *Referee) skillNeedsPace() bool {
	return r.briefing.Skill == "speed" || r.briefing.Skill == "pzb" || r.briefing.Skill == "driving" || r.briefing.Skill == ""
}

func (r *Referee) lowestNearby(s *engine.Snapshot, ahead units.Length) units.Speed {
	column, temporary := r.trackLimit(s.Position-nearby, s.Position+ahead, r.speeds.regime.tilting)
	return min(column, temporary, r.speeds.strict)
}

// hasCauseToCrawl is generous, since slowing down in doubt never costs a point.
func (r *Referee) hasCauseToCrawl(s *engine.Snapshot) bool {
	g := &r.signals
	warned := g.next >= 0 && g.aspect != line.Proceed && s.Position > r.setup.Line.Signals[g.next].DistantAt+50
	stopAhead := slices.ContainsFunc(r.setup.Stops, func(stop line.Station) bool { return distance(stop.At, s.Position) < nearby })
	unprotectedAhead := r.setup.Line.Border != nil && (s.Controls.PZBIsolated || s.Controls.ForeignIsolated || s.Controls.PZBOff)
	return warned || stopAhead || unprotectedAhead || s.Controls.Brake > 0.1 || r.brakings.fault != longAgo || s.Orders.Latest != "" || s.WetRail || s.Call.Said > 0 || s.ForcedBraking() ||
		s.PZB.Supervising && len(s.Influences) == 0 || s.Position < g.slowUntil+nearby/2 ||
		s.Time-max(r.stood, r.brakings.changed, r.restrictedAt) < time.Minute
}

// meetRestriction judges the pace at the start of a lower speed, or at the magnet that announces one.
func (r *Referee) meetRestriction(s *engine.Snapshot) {
	if r.skillNeedsPace() && (len(s.Influences) == 0 || s.Influences[0].Hz == line.Hz1000) {
		r.judgePace(s, s.Position-r.briskAt > 500)
	}
}

// judgePace is for the moment at which the skill is to be shown. Only a steady crawl is an offence.
func (r *Referee) judgePace(s *engine.Snapshot, steady bool) {
	if !r.hasMoved || r.brakings.fault != longAgo || s.Speed >= brisk*r.speeds.strict {
		return
	}
	r.offenceIf(steady && !r.hasCauseToCrawl(s) && s.Speed < crawling*r.lowestNearby(s, nearby), Crawled)
	r.doubtIf(!s.PZB.Supervising || s.Speed < brisk*s.PZB.Limit || len(s.Influences) > 0 || r.setup.Line.Border != nil, "met a fault or a restriction slowly")
}
