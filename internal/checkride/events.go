package checkride

import "bogenschnell/lessons/assess"

// site is where on a route an event can come.
type site int

const (
	inTheCab site = iota // it is there before the vehicle is switched on
	openLine             // at speed
	atStop               // while the train stands at the stop before the leg
	atSignal             // at a block signal that the route leaves at proceed
	atMast               // too close to such a signal to stop for it
)

// event is something that can be drawn for a ride. It is on offer in the variants that its lesson is.
type event struct {
	lesson string // that teaches it
	area   assess.Area
	site   site
	// script is entries of a scenario's events, one to a line. The first gets its trigger from the site.
	// SIGNAL stands for the block signal's name, and WAITING for the trigger of standing in sight of it.
	// STRETCH stands for some open line ahead.
	script string

	endsGNT bool   // the rest of the ride goes by column 2a, so no event of the GNT can follow
	crawls  bool   // the rest of the ride is slow, so it comes on the last leg
	family  string // a ride has only one of a family, since a second would look like the first one's return
}

var events = []event{
	{lesson: "test-repeated", area: assess.OfGNT, site: inTheCab, script: "fault: test-fails, curable: true"},
	{lesson: "not-ready-cured", area: assess.OfGNT, site: inTheCab, script: "fault: not-ready, curable: true"},
	{lesson: "transmission", area: assess.OfGNT, site: openLine, script: "fault: datapoint-missing", family: "transmission"},
	{lesson: "reception-lost", area: assess.OfGNT, site: openLine, script: "fault: reception-lost", endsGNT: true, family: "transmission"},
	{lesson: "balise-antenna", area: assess.OfGNT, site: openLine, script: "fault: balise-antenna", endsGNT: true, family: "transmission"},
	{lesson: "tilt", area: assess.OfGNT, site: openLine, script: "fault: tilt", endsGNT: true},
	{lesson: "brake-fault", area: assess.OfGNT, site: openLine, script: "fault: mg-brake", endsGNT: true},
	{lesson: "mvb-fallback", area: assess.OfGNT, site: openLine, script: "fault: mvb", endsGNT: true},
	{lesson: "mvb-stop", area: assess.OfGNT, site: openLine, script: "fault: mvb", endsGNT: true},
	{lesson: "odometry", area: assess.OfGNT, site: openLine, script: "fault: odometry", endsGNT: true},
	{lesson: "gnt-unit", area: assess.OfGNT, site: openLine, script: "fault: gnt-unit", endsGNT: true},
	{lesson: "pds-cured", area: assess.OfGNT, site: openLine, script: "fault: gnt-unit, curable: true", family: "unit"},
	{lesson: "pds-lasting", area: assess.OfGNT, site: openLine, script: "fault: gnt-unit", endsGNT: true, family: "unit"},
	{lesson: "pzb-link", area: assess.OfGNT, site: openLine, script: "fault: pzb-link", endsGNT: true, crawls: true, family: "pzb"},
	{lesson: "brake-percent", area: assess.OfGNT, site: openLine, script: "fault: brake-percent", endsGNT: true},
	{lesson: "order", area: assess.OfGNT, site: openLine, script: "order: isolate-gnt", endsGNT: true},

	{lesson: "pzb-failure", area: assess.OfPZB, site: openLine, script: "fault: pzb-unit", endsGNT: true, crawls: true, family: "pzb"},
	{lesson: "pzb-restart", area: assess.OfPZB, site: openLine, script: "fault: pzb-unit, curable: true", family: "pzb"},
	{lesson: "pzb-unexplained", area: assess.OfPZB, site: openLine, script: "fault: pzb-unexplained", family: "pzb"},
	{lesson: "braking-at-signal", area: assess.OfPZB, site: atMast, family: "pzb",
		script: "signal: SIGNAL, aspect: stop\nafter: braking-at-signal, when: {while: standstill}, delay: 20, signal: SIGNAL, aspect: proceed"},
	{lesson: "magnet-live", area: assess.OfPZB, site: atSignal, script: "fault: magnet-live", family: "pzb"},
	{lesson: "magnet-live-2000", area: assess.OfPZB, site: atSignal, script: "fault: magnet-live-2000", family: "pzb"},

	{lesson: "pzb-befehl", area: assess.OfSignals, site: atSignal, script: "signal: SIGNAL, aspect: stop\nWAITING, delay: 15, order: pass-signal, by: dictation", family: "passing"},
	{lesson: "zs1", area: assess.OfSignals, site: atSignal, script: "signal: SIGNAL, aspect: stop\nWAITING, delay: 12, signal: SIGNAL, aspect: zs1", family: "passing"},
	{lesson: "zs7", area: assess.OfSignals, site: atSignal, script: "signal: SIGNAL, aspect: stop\nWAITING, delay: 12, signal: SIGNAL, aspect: zs7", family: "passing"},
	{lesson: "doubtful-signal", area: assess.OfSignals, site: atSignal, script: "signal: SIGNAL, aspect: distant-dark"},
	{lesson: "order-5", area: assess.OfSignals, site: atStop, script: "order: speed, speed: 60, STRETCH", family: "speed by order"},
	{lesson: "on-sight", area: assess.OfSignals, site: atStop, script: "order: on-sight, STRETCH", family: "speed by order"},
	{lesson: "timetable-fails", area: assess.OfSignals, site: openLine, script: "fault: timetable-fails", endsGNT: true, crawls: true},

	{lesson: "wait-at-signal", area: assess.OfCommunication, site: atSignal, script: "signal: SIGNAL, aspect: stop\nafter: wait-at-signal, dispatcher: forget"},
	{lesson: "order-1", area: assess.OfCommunication, site: atSignal, family: "passing",
		script: "signal: SIGNAL, aspect: stop\nWAITING, delay: 8, order: pass-signal, by: dictation, error: [train, signal, place]"},
	{lesson: "order-digital", area: assess.OfCommunication, site: atSignal, family: "passing",
		script: "signal: SIGNAL, aspect: stop\nWAITING, delay: 8, order: pass-signal, by: digital"},
	{lesson: "emergency-call", area: assess.OfCommunication, site: openLine,
		script: "dispatcher: emergency-call\nafter: emergency-call, delay: 40, id: stop-order, dispatcher: stop-order\n" +
			"after: stop-order, when: {while: standstill}, delay: 20, dispatcher: consent"},
	{lesson: "radio-dropped", area: assess.OfCommunication, site: openLine, script: "fault: number-dropped, curable: true", family: "radio"},
	{lesson: "radio-dropped-taken", area: assess.OfCommunication, site: openLine, script: "fault: number-dropped", family: "radio"},
}
