package assess

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
)

// A kind cites its rulebook by a wording, so none can be without an area while each of those has one.
func TestEachRulebookThatCanBeCitedHasAnArea(t *testing.T) {
	files, _ := filepath.Glob("../../assets/translations/en/*.yaml")
	cited := 0
	for _, file := range files {
		wordings, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, key := range regexp.MustCompile(`(?m)^rule\.[\w.-]+`).FindAll(wordings, -1) {
			if cited++; !slices.Contains(Areas(), areasByRulebook[string(key)]) {
				t.Errorf("%s is missing from areasByRulebook", key)
			}
		}
	}
	if cited != len(areasByRulebook) {
		t.Errorf("%d rulebooks can be cited, and %d have an area", cited, len(areasByRulebook))
	}
}

func TestAFindingLiesInTheAreaWhereAnExaminerWouldLookForIt(t *testing.T) {
	for area, kinds := range map[Area][]kind{
		OfGNT:           {testMissing, overspeed2b, lateBraking, lateAtFault, isolationMissing, wrongView, freiTooEarly},
		OfPZB:           {pzbBraking, wachsamMissed, pzbRelease, pzbNotIsolated, overspeedCap, sifaBraking, ackMissed},
		OfSignals:       {signalPassed, overspeedSignal, overspeed2a, overspeedTemporary, stopMissed, setBack, tooSlow},
		OfCommunication: {reportMissing, reportWrong, reported, noConsent, silentStand, registerMissing, readBackWrong, orderErrorMissed, stopUntold, callIgnored},
		OfTheTask:       {endNotReached, goalMissed},
	} {
		for _, k := range kinds {
			if got := k.area(false); got != area {
				t.Errorf("%s lies in %q, want %q", k.name, got, area)
			}
		}
	}
	if got := overspeed2a.area(true); got != OfGNT {
		t.Errorf("after a fault, column 2a lies in %q", got)
	}
}

func TestAnAreaFailsIfItsFindingsAloneWouldFailTheRun(t *testing.T) {
	major, minor := Finding{Area: OfPZB, Severity: Major}, Finding{Area: OfPZB, Severity: Minor}
	brokenOff := Finding{Kind: endNotReached.name, Area: OfTheTask, Severity: Critical}
	for _, c := range []struct {
		findings []Finding
		want     Answer
	}{
		{[]Finding{{Area: OfGNT, Severity: Critical}}, Yes},
		{[]Finding{minor, major}, Mostly},
		{[]Finding{minor, major, minor}, No},
		{[]Finding{{Area: OfPZB, Severity: Critical}}, No},
		{[]Finding{brokenOff}, NotAsked},
		{[]Finding{minor, brokenOff}, Mostly},
	} {
		r := Result{Findings: c.findings}
		if got := r.Verdict(OfPZB).Answer; got != c.want {
			t.Errorf("%v: %q, want %q", c.findings, got, c.want)
		}
	}
}
