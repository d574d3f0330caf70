package driver_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"bogenschnell/engine"
	"bogenschnell/internal/proofsize"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/internal/referee"
	"bogenschnell/lessons/internal/rules"
	"bogenschnell/lessons/situation"
)

func newRandom(stream int) *rand.Rand { return rand.New(rand.NewPCG(proofsize.Seed(), uint64(stream))) }

func between(r *rand.Rand, low, high float64) float64 { return low + (high-low)*r.Float64() }

func seconds(s float64) time.Duration { return time.Duration(s * float64(time.Second)) }

// course is a scenario in each of its variants.
type course struct {
	name     string
	variants []*lessons.Scenario
}

func (c *course) draw(r *rand.Rand) *lessons.Scenario { return c.variants[r.IntN(len(c.variants))] }

// ownScenarios are as an instructor would write them: without a skill or goals, and longer than any lesson.
var ownScenarios = map[string]string{
	"long-tilt":  "line: erlental\nstart: {km: 8.7, speed: 100}\nend: {km: 23}\nevents: [{km: [9.6, 10.4], fault: tilt}]",
	"long-pzb":   "line: erlental\nstart: {km: 8.7, speed: 100}\nend: {km: 15}\nevents: [{km: [9.4, 9.8], fault: pzb-unit}]",
	"long-lost":  "line: rabenwald\nstart: {km: 83.7, speed: 55}\nend: {km: 63}\nevents: [{km: [81, 79], when: {while: ue-lit}, fault: reception-lost}]",
	"long-order": "line: erlental\nstart: {km: 8.7, speed: 100}\nend: {km: 19}\nevents: [{km: [9.6, 10.4], order: isolate-gnt}]",
	"two-silent": "line: erlental\nstart: {km: 8.7, speed: 100}\nend: {km: 30}\n" +
		"events: [{km: 10, fault: datapoint-missing}, {km: 22, fault: datapoint-missing}]",
	"signals": "line: heide\nstart: {km: 42.6, speed: 110}\nend: {km: 50}\nstops: [Hp Findling]\nevents: [{time: 0, signal: A, aspect: slow}, " +
		"{time: 0, signal: Sbk 7, aspect: stop}, {km: 48.8, when: {while: standstill}, delay: 10, signal: Sbk 7, aspect: proceed}]",
	"dropping-signal": "line: heide\nstart: {km: 46.5, speed: 100}\nend: {km: 51}\nevents: [{km: [48.2, 49.05], id: drop, signal: Sbk 7, aspect: stop}, " +
		"{after: drop, when: {while: standstill}, delay: 40, signal: Sbk 7, aspect: proceed}]",
	"slow-boards": "line: erlental\nstart: {km: 16.4, speed: 110}\nend: {km: 27}\nevents: [{time: 0, fault: tilt}]\n" +
		"temporary: [{km: 22, to_km: 22.3, speed: 60}]",
	"weak-brakes": "line: {from_km: 0, to_km: 2, speeds: [{km: 0, rs: 80}]}\nstart: {km: 0}\nend: {km: 0.7}\nbrakes: {percent: 38, minimum: 45, for: programme-u}",
	"no-gnt":      "line: {from_km: 0, to_km: 0.9, speeds: [{km: 0, rs: 80}]}\nstart: {km: 0, speed: 78}",
	"one-speed":   "line: {from_km: 0, to_km: 7, speeds: [{km: 0, rs: 80, es: 100}], datapoints: auto}\nstart: {km: 0, speed: 75}",
}

// courses has every lesson, the scenarios above, and some drawn exams.
var courses = sync.OnceValue(func() (all []course) {
	must := func(s *lessons.Scenario, err error) *lessons.Scenario {
		if err != nil {
			panic(err)
		}
		return s
	}
	catalogue, _ := lessons.Catalogue()
	for _, lesson := range catalogue {
		c := course{name: lesson.ID}
		for _, v := range lesson.Variants {
			c.variants = append(c.variants, must(lessons.Open(lesson.ID, v)))
		}
		all = append(all, c)
	}
	for name, file := range ownScenarios {
		c := course{name: name}
		for _, v := range []lessons.Variant{{Vehicle: "611", Edition: 2014}, {Vehicle: "612", Edition: 2025}, {Vehicle: "411", Edition: 2025}} {
			if v.Edition == engine.Edition2014 && strings.Contains(file, "order:") {
				continue
			}
			c.variants = append(c.variants, must(lessons.Parse(name+".yaml", []byte("format: 1\nvehicle: 612\n"+file), v)))
		}
		all = append(all, c)
	}
	for _, class := range lessons.VehicleClasses() {
		c, editions := course{name: "exam-" + class}, lessons.EditionsFor(class)
		for seed := range proofsize.Of(2, 60) {
			s, _, err := study.Exam(lessons.Variant{Vehicle: class, Edition: editions[seed%len(editions)]}, uint64(seed))
			c.variants = append(c.variants, must(s, err))
		}
		all = append(all, c)
	}
	slices.SortFunc(all, func(a, b course) int { return strings.Compare(a.name, b.name) })
	return all
})

// trial is one run, with the assessor and the referee both watching.
type trial struct {
	*lessons.Run
	referee *referee.Referee
}

func newTrial(s *lessons.Scenario, seed uint64, waived ...rules.Rule) trial {
	briefing := referee.Briefing{Skill: string(s.Skill)}
	for _, goal := range s.Goals {
		asks := goal.When.While.Has
		briefing.AsksForGNTIntervention = briefing.AsksForGNTIntervention || asks(situation.Warning) || asks(situation.EmergencyBrake)
		briefing.AsksForPZBBraking = briefing.AsksForPZBBraking || asks(situation.PZBBrake)
		briefing.AsksForBorderBraking = briefing.AsksForBorderBraking || asks(situation.AckMissed) || asks(situation.CoherenceBrake)
	}
	t := trial{lessons.NewRun(s, seed), referee.New(&s.Setup, briefing)}
	for _, rule := range waived {
		t.Assessor().Waive(rule)
	}
	t.referee.See(t.Snapshot())
	return t
}

func (t trial) report(r assess.Report) {
	if !t.Snapshot().Controls.Battery { // nobody hears it
		return
	}
	t.Report(r)
	t.referee.Hear(referee.Report{To: string(r.To), About: string(r.About), Km: float64(r.Km), HasKm: r.HasKm})
}

// share is how far the train has come, from 0 at the start to 1 at the end.
func (t trial) share() float64 {
	setup := &t.Scenario().Setup
	return float64((t.Snapshot().Position - setup.Start) / (setup.End - setup.Start))
}

// drive steps until the end, until the driver breaks off, or until the train has got no further for some time.
func (t trial) drive(patience time.Duration, step func() (breakOff bool)) {
	s := t.Snapshot()
	reached, since := s.Position, s.Time
	for !s.Done && s.Time-since < patience && !step() {
		if t.referee.See(s); s.Position > reached+10 {
			reached, since = s.Position, s.Time
		}
	}
}

// outcome is what the two made of a run.
type outcome struct {
	assess.Result
	referee.Ruling
	done bool
}

func (t trial) outcome() outcome { return outcome{t.Result(), t.referee.Ruling(), t.Snapshot().Done} }

// beyondTheReferee are the findings about things that the referee does not look at.
var beyondTheReferee = strings.Fields(`read-back-confirmed report-measure call-ignored order-error-missed rejection-untold stop-untold diagnosis-ignored
	stop-order-ignored adhesion-untold slip-unheeded goal-missed key-held key-needless frei-needless frei-too-early pzb-key-needless transition-key-needless
	timetable-view test-missing test-conditions test-expired restart-missing test-unconfirmed wrong-programme wrong-length remedy-missing breaker-missing pzb-release
	hand-missing transition-unnoticed system-wrong country-wrong consult-late instruction-ignored report-place report-no-place
	number-not-entered number-wrong register-missing registered-late registered-early taken-unsettled dropped-unsettled unknown-unsettled
	forced-unasked deregister-missing deregistered-late deregistered-early conference-missing conference-left call-needless
	departed-at-stop signal-unreported`)

// disagreement says how the grade contradicts the referee, if it does.
func (o *outcome) disagreement() string {
	serious := func(f assess.Finding) bool { return f.Severity != assess.Minor }
	unseen := func(f assess.Finding) bool { return slices.Contains(beyondTheReferee, f.Kind) }
	switch {
	case o.Passed && o.Ruling.Verdict == referee.Unsafe:
		return fmt.Sprint("passed though unsafe: ", o.Offences)
	case o.Passed && !o.done:
		return "passed though broken off"
	case len(o.Lapses) > 0 && !slices.ContainsFunc(o.Findings, serious):
		return fmt.Sprint("hardly charged for: ", o.Lapses)
	case !o.Passed && o.Ruling.Verdict == referee.Lawful && !slices.ContainsFunc(o.Findings, unseen):
		return "failed though lawful"
	default:
		return ""
	}
}

func (o *outcome) String() string {
	var findings []string
	for _, f := range o.Findings[:min(len(o.Findings), 6)] {
		findings = append(findings, fmt.Sprintf("%s %s at km %.2f, %.0f s", f.Severity, f.Kind, f.Km, f.Time.Seconds()))
	}
	return fmt.Sprintf("%d points %q; referee %v", o.Score, findings, o.Ruling)
}

func describe(name string, s *lessons.Scenario, seed uint64) string {
	var faults []engine.Fault
	for _, e := range s.Events {
		if e.Fault != "" {
			faults = append(faults, e.Fault)
		}
	}
	return fmt.Sprint(name, " ", s.Variant(), " ", faults, " seed ", seed)
}

// inParallel calls a function for each number below n, on all cores.
func inParallel(n int, do func(i int)) {
	var group sync.WaitGroup
	next := make(chan int)
	for range runtime.GOMAXPROCS(0) {
		group.Go(func() {
			for i := range next {
				do(i)
			}
		})
	}
	for i := range n {
		next <- i
	}
	close(next)
	group.Wait()
}
