package line_test

import (
	"flag"
	"os"
	"testing"

	"pgregory.net/rapid"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// TestMain fixes the seed of the property tests. -rapid.seed=0 draws a new one.
func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	os.Exit(m.Run())
}

func TestKilometresMayRiseOrFall(t *testing.T) {
	rising, falling := line.Line{From: 10, To: 22}, line.Line{From: 22, To: 10}
	if rising.Position(10.3) != 300 || falling.Position(21.7) != 300 || falling.Length() != 12000 || falling.Km(500) != 21.5 {
		t.Errorf("got %v, %v, %v and %v", rising.Position(10.3), falling.Position(21.7), falling.Length(), falling.Km(500))
	}
}

func restricted() *line.Line {
	l := &line.Line{
		From: 0, To: 16,
		RS: line.Profile{{Value: 120}, {At: 4000, Value: 80}, {At: 4500, Value: 120}, {At: 8000, Value: 100}},
		ES: line.Profile{{Value: 150}, {At: 4000, Value: 100}, {At: 4500, Value: 150}, {At: 8000, Value: 120}},
		DataPoints: []line.DataPoint{
			{At: 500, Kind: line.Group}, {At: 2500, Kind: line.Group}, {At: 6500, Kind: line.Group},
			{At: 9000, Kind: line.Group, Last: true}, {At: 10000, Kind: line.Single}, {At: 12000, Kind: line.Group},
		},
	}
	l.Complete(line.Layout{Magnets: true})
	return l
}

func TestDataPointTypesFollowFromTheContent(t *testing.T) {
	l := restricted()
	for i, want := range []line.DataPointType{line.B3, line.B2, line.B1, line.B3} {
		if got := l.DataPointType(i); got != want {
			t.Errorf("data point %d is %s, want %s", i, got, want)
		}
	}
}

func TestATelegramReachesNoFurtherThan5100Metres(t *testing.T) {
	telegram := restricted().Telegram(1)
	if last := telegram.ES[len(telegram.ES)-1]; last.At != 4500 || telegram.Next != 6500 {
		t.Errorf("the last step is %v and the next point at %v; the step at 8000 m is 5500 m away", last, telegram.Next)
	}
}

func TestESIsRSFromALastDataPointToTheNextThatAdmits(t *testing.T) {
	l := restricted()
	for x, want := range map[units.Length]units.Speed{8999: 120, 9000: 100, 11000: 100, 12000: 120} {
		if got := l.ES.At(x); got != want {
			t.Errorf("at %v m ES is %v, want %v", x, got, want)
		}
	}
}

func TestBoardsShowRSAndOnlyLowSpeedsGetAMagnet(t *testing.T) {
	l := restricted()
	if got, want := l.Boards[0], (line.Board{At: 3000, Kind: line.Lf6, Speed: 80}); got != want || len(l.Boards) != 5 {
		t.Errorf("got %+v, want %+v first, and three Lf 7 and two Lf 6 in all", l.Boards, want)
	}
	want := line.Magnet{At: 3000, Hz: line.Hz1000, PermanentRestriction: true, ActsAbove: 95}
	if len(l.Magnets) != 1 || l.Magnets[0] != want {
		t.Errorf("got %+v, want only %+v", l.Magnets, want)
	}
}

func TestAutomaticDataPointsCoverAnyLine(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := &line.Line{To: line.Km(rapid.Float64Range(0.1, 80).Draw(t, "km"))}
		for x := units.Length(0); x < l.Length(); x += units.Length(rapid.IntRange(50, 9000).Draw(t, "section")) {
			rs := units.Speed(10 * rapid.IntRange(3, 16).Draw(t, "rs"))
			l.RS, l.ES = l.RS.Append(x, rs), l.ES.Append(x, min(160, rs+30))
		}
		l.Complete(line.Layout{DataPoints: true})

		points := l.DataPoints
		if first, last := points[0], points[len(points)-1]; !first.Admits() || !last.Last || first.At <= 0 || last.At >= l.Length() {
			t.Fatalf("it runs from %+v to %+v", first, last)
		}
		for i, p := range points[1:] {
			if gap := p.At - points[i].At; gap <= 0 || gap > 1500 || points[i].Last || p.Kind == line.Single && points[i].Kind == line.Single {
				t.Fatalf("%+v follows %+v", p, points[i])
			}
		}
	})
}
