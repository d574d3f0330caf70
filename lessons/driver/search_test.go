package driver_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"bogenschnell/internal/proofsize"
	"bogenschnell/lessons"
	"bogenschnell/lessons/internal/referee"
	"bogenschnell/lessons/internal/rules"
)

// attempt is one way of driving on one scenario, and what came of it.
type attempt struct {
	name     string
	scenario *lessons.Scenario
	seed     uint64
	style    style
	outcome  outcome
}

func (a *attempt) String() string {
	return fmt.Sprintf("%s: %s\n%s\n%+v", describe(a.name, a.scenario, a.seed), a.outcome.disagreement(), &a.outcome, a.style)
}

// search climbs toward a run that the referee condemns and the assessor likes.
type search struct {
	random *rand.Rand
	waived []rules.Rule
	wanted referee.Offence // it climbs toward this one above all; may be empty
	seen   func(*attempt)  // may be nil
	// firstKind is the kind of quirk that each fresh style begins with; if it is empty, any.
	firstKind string
}

// height is how near a run comes to that. Without an offence, the referee's doubts show the way to one.
func (s *search) height(o *outcome) int {
	height := o.Score + 4*len(o.Doubts)
	switch {
	case slices.Contains(o.Offences, s.wanted) || slices.Contains(o.Lapses, s.wanted):
		height += 400
	case len(o.Offences) > 0 && s.wanted == "":
		height += 200
	case len(o.Lapses) > 0:
		height += 60
	}
	if !o.done {
		height -= 150
	}
	return height
}

// climb tries some styles at random, and then varies the best. It gives the first run
// on which the assessor and the referee disagree, or nil, and the number of drives.
func (s *search) climb(c *course, drives int) (*attempt, int) {
	best := attempt{name: c.name, scenario: c.draw(s.random), seed: s.random.Uint64N(1000)}
	for n := range drives {
		next := best
		if next.style = best.style.mutated(s.random); n < drives/3 {
			next.style = style{}.mutated(s.random)
			next.style[0].Kind = cmp.Or(s.firstKind, next.style[0].Kind)
			for s.random.IntN(3) == 0 {
				next.style = append(next.style, drawQuirk(s.random))
			}
		}
		next.outcome = next.style.drive(next.scenario, next.seed, s.waived...)
		if s.seen != nil {
			s.seen(&next)
		}
		if next.outcome.disagreement() != "" {
			return &next, n + 1
		}
		if n == 0 || s.height(&next.outcome) >= s.height(&best.outcome) {
			best = next
		}
	}
	return nil, drives
}

// TestNoUnsafeRunPasses searches every course. Run it with -v for the counts.
func TestNoUnsafeRunPasses(t *testing.T) {
	all := courses()
	var mutex sync.Mutex
	counts := map[string]int{}
	count := func(a *attempt) {
		mutex.Lock()
		defer mutex.Unlock()
		counts["drives"]++
		counts[fmt.Sprintf("%s, passed %t", a.outcome.Ruling.Verdict, a.outcome.Passed)]++
	}
	for round := range proofsize.Of(1, 17) {
		t.Run(fmt.Sprint("round-", round), func(t *testing.T) {
			inParallel(len(all), func(i int) {
				s := search{random: newRandom(round*len(all) + i), seen: count}
				if found, _ := s.climb(&all[i], proofsize.Of(12, 45)); found != nil {
					t.Error(found)
				}
			})
		})
	}
	t.Log(counts)
}

// guards has, for each rule against bad driving, what the referee calls its breach, and courses on which it can be broken.
var guards = map[rules.Rule]struct {
	breach  referee.Offence
	courses []string
}{
	rules.BrakingsCount:          {referee.AvoidableBraking, []string{"pzb-1000", "tilt"}},
	rules.SpeedByAmount:          {referee.FarTooFast, []string{"no-gnt"}},
	rules.SpeedByTime:            {referee.WarningIgnored, []string{"one-speed"}},
	rules.StandInLimit:           {referee.TooFastUnprotected, []string{"weak-brakes"}},
	rules.KnownLimit:             {referee.KnownLimitMissed, []string{"enter-isolated"}},
	rules.NoSettingBack:          {referee.SetBack, []string{"train-length"}},
	rules.NoPassingAtStop:        {referee.PassedSignalAtStop, []string{"pzb-befehl"}},
	rules.ConsentAfterBraking:    {referee.WentOnUnauthorised, []string{"pzb-recover"}},
	rules.NoSilentStand:          {referee.StoodUnreported, []string{"train-length"}},
	rules.SkillIsCritical:        {referee.SkillMistake, []string{"pzb-1000", "tilt"}},
	rules.LineSpeed:              {referee.Crawled, []string{"tilt"}},
	rules.MeasuresTaken:          {referee.MeasureLeftOut, []string{"test-fails"}},
	rules.ReportBeforeSettingOff: {referee.SetOffBeforeReport, []string{"gnt-unit"}},
	rules.ReportInTime:           {referee.ReportLate, []string{"long-tilt"}},
	rules.ReportAtAll:            {referee.ReportMissing, []string{"lamp-dark"}},
	rules.NothingAfterTheEnd:     {referee.ReportMissing, []string{"lamp-dark"}},
	rules.OrderInTime:            {referee.OrderLate, []string{"long-order"}},
	rules.RunToTheEnd:            {"", []string{"one-speed"}},
	rules.NoFalseReport:          {referee.FalseReport, []string{"train-length"}},
	rules.NoGuessing:             {referee.ReportingEverything, []string{"tilt"}},
}

// headStarts spare the short form most of its drives: for these rules it begins with a quirk of the kind that breaks them.
var headStarts = map[rules.Rule]string{
	rules.SpeedByTime: "excess", rules.StandInLimit: "excess",
	rules.NoSettingBack: "set-back", rules.ReportInTime: "late-report", rules.NoGuessing: "guesses",
}

// TestTheSearchFindsEachMissingRule shows that the search works: with any one rule
// switched off it finds a wrong verdict, which the rule then puts right.
func TestTheSearchFindsEachMissingRule(t *testing.T) {
	const mostDrives, climb = 3000, 45
	strict := slices.DeleteFunc(rules.All(), func(r rules.Rule) bool { return r == rules.BroaderReportPasses })
	inParallel(len(strict), func(i int) {
		rule := strict[i]
		where := named(guards[rule].courses...)
		s := search{random: newRandom(i), waived: []rules.Rule{rule}, wanted: guards[rule].breach}
		if !proofsize.Long() {
			s.firstKind = headStarts[rule]
		}
		for drives := 0; drives < mostDrives && len(where) > 0; {
			found, n := s.climb(&where[s.random.IntN(len(where))], climb)
			if drives += n; found == nil {
				continue
			}
			if mended := found.style.drive(found.scenario, found.seed); mended.disagreement() != "" {
				t.Errorf("%s: wrong with the rule as well: %s", rule, found)
			}
			t.Logf("without %s, drive %d: %s", rule, drives, found.outcome.disagreement())
			return
		}
		t.Errorf("without %s, the search finds nothing", rule)
	})
}
