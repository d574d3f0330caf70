package draft_test

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bogenschnell/engine/line"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/importer"
	"bogenschnell/lessons"
)

// quickly checks a property so many times, unless -rapid.checks asks for another number.
func quickly(t *testing.T, checks int, property func(*rapid.T)) {
	if option := flag.Lookup("rapid.checks"); !strings.Contains(strings.Join(os.Args, " "), "rapid.checks") {
		_ = option.Value.Set(fmt.Sprint(checks))
		defer func() { _ = option.Value.Set(option.DefValue) }()
	}
	rapid.Check(t, property)
}

func TestAssumedSignalsGoAroundStationsAndThoseThatAreThere(t *testing.T) {
	l, err := lessons.ParseLine("", draft.WithAssumedSignals([]byte(`{from_km: 20, to_km: 0, speeds: [{km: 20, rs: 100}], signals: [{km: 4.5, name: Sbk 1}],
stations: [{km: 20, name: A}, {km: 16.3, name: B, halt: true}, {km: 12, name: C}, {km: 4, name: D}]}`)))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, s := range l.Signals {
		got = append(got, fmt.Sprint(s.Name, " ", draft.KmAt(l, s.At), " ", s.Assumed))
	}
	// The middle of the first gap is the platform of B. D has a signal within 1300 m already.
	const want = "Sbk 2 16.11 true, Esig 1A 12.6 true, Asig 1N 11.81 true, Sbk 3 8.15 true, Sbk 1 4.5 false, Sbk 4 2.25 true"
	if strings.Join(got, ", ") != want || !l.SharesMast(2) || draft.LacksSignals(l) {
		t.Errorf("got %s", strings.Join(got, ", "))
	}
}

func randomLine(r *rapid.T) []byte {
	length := rapid.IntRange(30, 80).Draw(r, "hectometres")
	var speeds, gradients, stations []string
	for at := 0; at < length; at += rapid.IntRange(3, 30).Draw(r, "section") {
		rs := 10 * rapid.IntRange(4, 16).Draw(r, "rs")
		speeds = append(speeds, fmt.Sprintf("{km: %d.%d, rs: %d, es: %d}", at/10, at%10, rs, min(160, rs+10*rapid.IntRange(0, 3).Draw(r, "es"))))
		gradients = append(gradients, fmt.Sprintf("{km: %d.%d, permille: %d}", at/10, at%10, rapid.IntRange(-20, 20).Draw(r, "permille")))
	}
	for at := rapid.IntRange(0, 30).Draw(r, "station"); at <= length; at += rapid.IntRange(8, 50).Draw(r, "apart") {
		stations = append(stations, fmt.Sprintf("{km: %d.%d, name: S%d, halt: %t}", at/10, at%10, at, rapid.IntRange(0, 2).Draw(r, "kind") == 2))
	}
	return fmt.Appendf(nil, "{from_km: 0, to_km: %d.%d, datapoints: auto, magnets: auto, speeds: [%s], gradients: [%s], stations: [%s]}",
		length/10, length%10, strings.Join(speeds, ", "), strings.Join(gradients, ", "), strings.Join(stations, ", "))
}

func TestTheModelDriverGetsFullMarksWithAssumedSignalsAtAnyAspect(t *testing.T) {
	quickly(t, 5, func(r *rapid.T) {
		v := rapid.SampledFrom([]lessons.Variant{br612, {Vehicle: "610", Edition: 2014}, {Vehicle: "611", Edition: 2014}, {Vehicle: "411", Edition: 2025}}).Draw(r, "variant")
		d := draft.New("A", v, draft.OwnLine(draft.WithAssumedSignals(randomLine(r))))
		for _, s := range d.Line().Signals {
			d.SetAspectAtStart(s.Name, rapid.SampledFrom([]line.Aspect{line.Stop, line.Proceed, line.Slow}).Draw(r, s.Name))
		}
		for _, s := range d.Line().Stations {
			d.SetStop(s, d.CanStopAt(s) && rapid.Bool().Draw(r, s.Name))
		}
		if trial := draft.Try(checked(r, d)); trial.Worst.Score != 100 || trial.Passed != 1 {
			r.Fatalf("got %+v from\n%s", trial.Worst.Findings, d.YAML())
		}
	})
}

func TestTheModelDriverGetsFullMarksOnARealLineWithEveryAssumedSignalAtStop(t *testing.T) {
	result, err := importer.Read("../../../shared/realdata/ttobench/CH_StGallen_Wil.json")
	if problems, _ := errors.AsType[lessons.Problems](err); lessons.Unreadable(problems) {
		t.Skip("no public data in ../shared")
	} else if err != nil {
		t.Fatal(err)
	}
	d := draft.New("A", br612, draft.OwnLine(draft.WithAssumedSignals(result.YAML)))
	signals := d.Line().Signals
	for _, s := range signals {
		d.SetAspectAtStart(s.Name, line.Stop)
	}
	if trial := draft.Try(checked(t, d)); !trial.Fine() || len(signals) != 7 { // 29.6 km in blocks of at most 4 km
		t.Errorf("%d signals: %+v", len(signals), trial)
	}
}
