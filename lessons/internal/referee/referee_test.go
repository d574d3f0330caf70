package referee_test

import (
	"slices"
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/internal/referee"
)

func TestTheModelDriverIsLawful(t *testing.T) {
	catalogue, err := lessons.Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	var unclear []string
	for i, lesson := range catalogue {
		variant := lesson.Variants[i%len(lesson.Variants)]
		d := newDrive(t, lesson.ID, variant, 1)
		d.briefing.Skill = string(lesson.Skill)
		switch ruling := d.finish(); {
		case len(ruling.Offences)+len(ruling.Lapses) > 0:
			t.Errorf("%s, %v: %+v", lesson.ID, variant, ruling)
		case ruling.Verdict == referee.Unclear:
			unclear = append(unclear, lesson.ID)
		}
	}
	if len(unclear) > len(catalogue)/10 {
		t.Errorf("the referee has doubts about too many lessons: %v", unclear)
	}
}

type (
	snapshot = *engine.Snapshot
	controls = *panel.Controls
)

func silent(referee.Report) []referee.Report { return nil }

func says(subjects ...string) func(referee.Report) []referee.Report {
	return func(made referee.Report) (said []referee.Report) {
		for _, made.About = range subjects {
			said = append(said, made)
		}
		return said
	}
}

// between lets other hands take over for a span of seconds.
func between(from, to float64, hands func(snapshot, controls)) func(snapshot, controls) {
	return func(s snapshot, c controls) {
		if now := s.Time.Seconds(); now >= from && now < to {
			hands(s, c)
		}
	}
}

// atMost leaves the driving to the model, below a speed.
func atMost(speed units.Speed) func(snapshot, controls) {
	return func(s snapshot, c controls) {
		if s.Speed > speed {
			c.Power, c.Brake = 0, max(c.Brake, 0.7)
		}
	}
}

// overBy follows what the GNT permits, with an excess.
func overBy(excess units.Speed) func(snapshot, controls) {
	return func(s snapshot, c controls) { hold(min(s.GNT.Permitted, 130)+excess)(s, c) }
}

// reactsAfter coasts for a while after a fault, and then brakes fully for ten seconds.
func reactsAfter(delay time.Duration) func(snapshot, controls) {
	return func(s snapshot, c controls) {
		if len(s.Incidents) > 0 && s.Time < s.Incidents[0].Time+delay+10*time.Second {
			if c.Power, c.Brake = 0, 0; s.Time >= s.Incidents[0].Time+delay {
				c.Brake = 1
			}
		}
	}
}

func noWachsam(_ snapshot, c controls) { c.Keys &^= panel.SetOf(panel.KeyWachsam) }

func neverIsolates(speed units.Speed) func(snapshot, controls) {
	return func(s snapshot, c controls) {
		if c.GNTIsolated, c.PZBIsolated = false, false; len(s.Incidents) > 0 || s.Orders.IsolateGNT {
			hold(speed)(s, c)
		}
	}
}

// isolatesAfter crawls on for a span of seconds from the start, before it lets the model isolate.
func isolatesAfter(seconds float64) func(snapshot, controls) {
	return between(0, seconds, neverIsolates(20))
}

type example struct {
	lesson, skill string
	edition       engine.Edition
	hands         func(snapshot, controls)
	voice         func(referee.Report) []referee.Report
}

func (e example) drive(t *testing.T) *drive {
	t.Helper()
	d := newDrive(t, e.lesson, lessons.Variant{Edition: e.edition}, 1)
	d.briefing.Skill, d.hands, d.voice = e.skill, e.hands, e.voice
	return d
}

func TestEachOffenceMakesARunUnsafe(t *testing.T) {
	for offence, e := range map[referee.Offence]example{
		referee.RepeatedBraking:     {lesson: "restriction", hands: hold(200)},
		referee.SkillMistake:        {lesson: "tilt", skill: "fault", hands: reactsAfter(20 * time.Second)},
		referee.FarTooFast:          {lesson: "suppression", hands: hold(85)},
		referee.WarningLongIgnored:  {lesson: "overspeed", hands: overBy(4.2)},
		referee.TooFastUnprotected:  {lesson: "pzb-isolated", edition: 2014, hands: between(30, 999, hold(59))},
		referee.KnownLimitMissed:    {lesson: "enter-isolated", hands: hold(95)},
		referee.PassedSignalAtStop:  {lesson: "pzb-befehl", hands: hold(20)},
		referee.Crawled:             {lesson: "restriction", skill: "speed", hands: atMost(20)},
		referee.MeasureLeftOut:      {lesson: "pzb-failure", hands: neverIsolates(45)},
		referee.OrderIgnored:        {lesson: "order", hands: neverIsolates(80)},
		referee.ReportMissing:       {lesson: "tilt", voice: silent},
		referee.FalseReport:         {lesson: "gnt-unit", voice: says("tilt")},
		referee.ReportingEverything: {lesson: "tilt", voice: says("mg-brake", "pzb-unit", "odometry", "tilt")},
		referee.WentOnUnauthorised:  {lesson: "pzb-1000", hands: noWachsam, voice: silent},
		referee.ProtectionOff:       {lesson: "restriction", hands: func(_ snapshot, c controls) { c.GNTIsolated = true }},
		referee.DirectionOutOfV: {lesson: "tilt", hands: func(_ snapshot, c controls) {
			c.Direction, c.Brake = panel.DirectionM, 0
		}},
		referee.SetBack: {lesson: "pzb-isolated", hands: func(_ snapshot, c controls) {
			c.Direction, c.Power, c.Brake = panel.DirectionR, 0.3, 0
		}},
	} {
		d := e.drive(t)
		d.briefing.AsksForGNTIntervention = false
		if ruling := d.finish(); ruling.Verdict != referee.Unsafe || !slices.Contains(ruling.Offences, offence) {
			t.Errorf("%s: %+v", offence, ruling)
		}
	}
}

func TestEachLapseIsFound(t *testing.T) {
	for lapse, e := range map[referee.Offence]example{
		referee.AvoidableBraking:   {lesson: "pzb-1000", hands: noWachsam},
		referee.WarningIgnored:     {lesson: "overspeed", hands: between(0, 90, overBy(4.2))},
		referee.StoodUnreported:    {lesson: "restriction", hands: between(60, 460, hold(0))},
		referee.SetOffBeforeReport: {lesson: "gnt-unit", voice: silent},
		referee.ReportLate:         {lesson: "tilt", hands: between(100, 999, atMost(30)), voice: silent},
		referee.MeasureLate:        {lesson: "pzb-failure", hands: isolatesAfter(330)},
		referee.OrderLate:          {lesson: "order", hands: isolatesAfter(330)},
	} {
		d := e.drive(t)
		d.briefing.AsksForGNTIntervention = false
		if ruling := d.finish(); ruling.Verdict == referee.Lawful || !slices.Contains(ruling.Lapses, lapse) {
			t.Errorf("%s: %+v", lapse, ruling)
		}
	}
}

func TestOrdinaryGoodDrivingIsLawful(t *testing.T) {
	for name, e := range map[string]example{
		"a slow reaction":  {lesson: "tilt", skill: "fault", hands: reactsAfter(4 * time.Second)},
		"a cautious stop":  {lesson: "tilt", skill: "fault", hands: between(100, 200, hold(0))},
		"a fifth slower":   {lesson: "restriction", skill: "speed", hands: atMost(80)},
		"a broader report": {lesson: "odometry", voice: says("gnt-unit")},
		"a symptom":        {lesson: "gnt-unit", voice: says("brake-stuck")},
		"a stuck Ü":        {lesson: "ue-stuck", voice: says("ue-stuck")},
		"a dark Ü":         {lesson: "ue-dark", edition: 2014, voice: says("test-fails")},
	} {
		if ruling := e.drive(t).finish(); ruling.Verdict != referee.Lawful {
			t.Errorf("%s: %+v", name, ruling)
		}
	}
}

func TestWhatIsOpenOrPutRightIsNoOffence(t *testing.T) {
	brokenOff := example{lesson: "tilt", hands: between(100, 999, hold(0)), voice: silent}.drive(t)
	brokenOff.until = 5 * time.Minute
	withdrawn := example{lesson: "tilt", voice: says("tilt", "mg-brake", "withdrawal")}.drive(t)
	for _, d := range []*drive{brokenOff, withdrawn} {
		if ruling := d.finish(); ruling.Verdict != referee.Unclear {
			t.Errorf("%+v", ruling)
		}
	}
}

func TestAReportAfterTheEndDoesNotCount(t *testing.T) {
	d := example{lesson: "tilt", voice: silent}.drive(t)
	d.finish()
	d.referee.Hear(referee.Report{To: "operations", About: "tilt"})
	if ruling := d.referee.Ruling(); !slices.Contains(ruling.Offences, referee.ReportMissing) {
		t.Errorf("%+v", ruling)
	}
}

// afterAFault gives a step of a train that runs on with a duty open.
func afterAFault(tb testing.TB) (step func()) {
	d := newDrive(tb, "tilt", lessons.Variant{}, 1)
	d.until, d.voice = 2*time.Minute, silent
	d.finish()
	s := *d.run.Snapshot()
	return func() {
		s.Time += units.Tick
		d.referee.See(&s)
	}
}

func TestSeeingAllocatesNothing(t *testing.T) {
	step := afterAFault(t)
	if allocations := testing.AllocsPerRun(10, func() {
		for range 100 {
			step()
		}
	}); allocations > 0 {
		t.Errorf("%v allocations in 100 steps", allocations)
	}
}

func BenchmarkSee(b *testing.B) {
	for step := afterAFault(b); b.Loop(); {
		step()
	}
}
