package timetable

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
)

// valley is 10 km long, with GNT from km 1 to km 6.
func valley(change func(*line.Line)) *Timetable {
	l := &line.Line{
		To: 10,
		RS: line.Profile{{Value: 100}, {At: 3000, Value: 80}, {At: 4000, Value: 120}, {At: 8000, Value: 60}},
		ES: line.Profile{{Value: 100}, {At: 2000, Value: 130}, {At: 3000, Value: 100}, {At: 4000, Value: 120}, {At: 8000, Value: 60}},

		DataPoints: []line.DataPoint{{At: 1000, Kind: line.Group}, {At: 3500, Kind: line.Group}, {At: 6000, Kind: line.Group, Last: true}},
	}
	change(l)
	l.Complete(line.Layout{})
	l.Scenery.Structures = nil
	return New(&engine.Setup{Line: l, Vehicle: lessons.Vehicle("612"), End: 10000}, text.In(text.German))
}

func unchanged(*line.Line) {}

// expect compares the rows of which describe says something, each with its place in metres.
func expect(t *testing.T, tt *Timetable, describe func(row) string, want string) {
	t.Helper()
	var got []string
	for _, r := range tt.rows {
		if words := describe(r); words != "" {
			got = append(got, fmt.Sprint(r.at, " ", words))
		}
	}
	if strings.Join(got, ", ") != want {
		t.Errorf("\n got %s\nwant %s", strings.Join(got, ", "), want)
	}
}

// speedsIn writes an inverse speed in brackets.
func speedsIn(column int) func(row) string {
	return func(r row) string {
		switch s := r.speeds[column]; {
		case s.value == 0:
			return ""
		case s.inverse:
			return fmt.Sprintf("[%v]", s.value)
		default:
			return fmt.Sprint(s.value)
		}
	}
}

func words(r row) string { return r.words }

func lines(tt *Timetable, at units.Length, view panel.Column) (all []string) {
	tt.Draw(pen.Reader(func(words string) { all = append(all, words) }), tt.PassageAt(at, view))
	return all
}

// 3 (2), 4 (3) and 4 (7). Lf 7 shows each speed of column 2a.
func TestEachColumnHasItsOwnChangesAndIsInverseWhereNoBoardShowsThem(t *testing.T) {
	tt := valley(unchanged)
	expect(t, tt, speedsIn(0), "0 100, 3000 80, 4000 120, 8000 60")
	expect(t, tt, speedsIn(1), "0 100, 2000 [130], 3000 [100], 4000 120, 8000 60")
}

// 4 (3). Lf 5 stands only where the speed falls.
func TestARiseWithoutABoardIsInverseInColumn2aToo(t *testing.T) {
	expect(t, valley(func(l *line.Line) { l.BoardStyle = line.Lf4DS301 }), speedsIn(0), "0 100, 3000 80, 4000 [120], 8000 60")
}

// 3 (1) and (3): a speed has its kilometre before it, a remark has it in column 3b.
func TestItIsReadFromTheBottomUpWithEachKilometreInItsColumn(t *testing.T) {
	got := strings.Join(lines(valley(unchanged), 2500, panel.Column2b), " ")
	want := "1a 2a 1b 2b Betriebsstelle km an 2,0 130 3,0 80 3,0 100 4,0 120 4,0 120 6,0 GNT Ende 8,0 60 8,0 60 10,0 Ende der Übung"
	if got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}

func TestAChangeOfSpeedIsNeverCrowdedOutOfView(t *testing.T) {
	tt := valley(func(l *line.Line) {
		for i := range 20 {
			l.Gradients = l.Gradients.Append(units.Length(6500+50*i), units.Permille(15*(i%2)))
		}
	})
	if got, want := strings.Join(lines(tt, 6100, panel.Column2a), " "), "6,55 6,6 6,65 6,7 6,75 6,8 8,0 60 8,0 60"; !strings.HasSuffix(got, want) {
		t.Errorf("got %s", got)
	}
}

// 3 (2) and 4 (7).
func TestOnlyTheBColumnsAreItalicInEitherView(t *testing.T) {
	for _, view := range []panel.Column{panel.Column2a, panel.Column2b} {
		pairs := valley(unchanged).columns(view).pairs
		if a, b := pairs[0], pairs[1]; a.kmType().Italic || a.speedType().Italic || !b.kmType().Italic || !b.speedType().Italic {
			t.Errorf("in view %s", view)
		}
		if pairs[1].chosen != (view == panel.Column2b) || pairs[0].chosen == pairs[1].chosen {
			t.Errorf("view %s stresses the wrong column", view)
		}
	}
}

// 3 (1) and 4 (3), in the picture: the row above the train's is that of km 3, where only 2b lacks a board.
func TestAnInverseSpeedAndItsKilometreAreWhiteOnBlack(t *testing.T) {
	tt, picture := valley(unchanged), image.NewRGBA(image.Rect(0, 0, Width, Height))
	tt.Draw(pen.New(picture, pen.Point{}, pen.Point{X: 1, Y: 1}), tt.PassageAt(2500, panel.Column2b))
	count := func(c column) (dark, white int) {
		for y := int(rowTop(trainRow+1)) + 3; y < int(rowTop(trainRow))-2; y++ {
			for x := int(c.x); x < int(c.x+c.width); x++ {
				if green := picture.RGBAAt(x, y).G; green < 0x30 {
					dark++
				} else if green > 0xf0 {
					white++
				}
			}
		}
		return dark, white
	}
	for i, pair := range tt.columns(panel.Column2b).pairs {
		for _, c := range []column{pair.km, pair.speed} {
			if dark, white := count(c); (dark > 300 && white > 5) != (i == 1) {
				t.Errorf("a column of %q has %d black and %d white pixels", pair.suffix, dark, white)
			}
		}
	}
}

func signal(name string, at, points units.Length) line.Signal {
	return line.Signal{Name: name, At: at, DistantAt: at - 1000, SlowUntil: at + points}
}

// 5 (2) a and x.
func TestSignalsAreNamedByTheirUseAndTheSignEndsThePointsOfAnExit(t *testing.T) {
	tt := valley(func(l *line.Line) {
		l.Stations = []line.Station{{At: 3000, Name: "Bf Au"}, {At: 5200, Name: "Hp Berg", Halt: true}, {At: 9000, Name: "Bf Tal"}}
		l.Signals = []line.Signal{
			signal("A", 2000, 200), signal("R", 2600, 200), signal("N1", 3200, 250), signal("7", 5000, 300), signal("Sbk 9", 6200, 300),
			signal("K", 7000, 150), signal("F", 8600, 700),
		}
		for i, kind := range []line.SignalKind{line.Entry, line.Entry, line.Exit, line.Block, line.Block, line.Junction, line.Entry} {
			l.Signals[i].Kind = kind
		}
	})
	expect(t, tt, words, "2000 Esig A, 2600 Zsig R, 3000 Bf Au, 3200 Asig N1, 3450 ¥, 5000 Sbk 7, 5200 Hp Berg, 6200 Sbk 9, "+
		"7000 Bksig K, 7150 ¥, 8600 Esig F, 9000 Bf Tal, 9300 ¥")
}

// 5 (2) i, at 120 km/h, for which 1000 m are regular.
func TestADistantSignalIsListedOnlyIfItIsMoreThanFivePercentShort(t *testing.T) {
	for distance, want := range map[units.Length]string{1000: "7000 Sbk 1", 950: "7000 Sbk 1", 940: "6060 Bkvsig, 7000 Sbk 1"} {
		expect(t, valley(func(l *line.Line) {
			l.Signals = []line.Signal{{Name: "1", Kind: line.Block, At: 7000, DistantAt: 7000 - distance, SlowUntil: 7300}}
		}), words, want)
	}
}

// 5 (2) o and 3 (3) f.
func TestSawtoothLinesBeginAboveTenAndAboveTwentyPerMilleUpOrDown(t *testing.T) {
	tt := valley(func(l *line.Line) {
		l.Gradients = line.Gradients{{Value: 10}, {At: 500, Value: 10.1}, {At: 1500, Value: -20}, {At: 2500, Value: -20.1}, {At: 3500, Value: 4}}
	})
	expect(t, tt, func(r row) string {
		return map[bool]string{true: fmt.Sprint(r.sawteeth)}[r.slopeBegins || r.sawteeth > 0]
	}, "500 1, 1000 1, 2000 1, 2500 2, 3000 2, 3500 0")
}

// 5 (2) q and r.
func TestSignsBoundTheGNTSectionAndATunnel(t *testing.T) {
	l := valley(unchanged).line
	l.Scenery.Structures = []line.Structure{{Span: line.Span{From: 4200, To: 4700}, Kind: line.Tunnel}, {Span: line.Span{From: 5000, To: 5100}, Kind: line.Bridge}}
	names := map[symbol]string{gntBegins: "GNT", gntEnds: "no GNT", tunnelBegins: "in", tunnelEnds: "out"}
	expect(t, New(&engine.Setup{Line: l, Vehicle: lessons.Vehicle("612")}, text.In(text.German)), func(r row) string { return names[r.symbol] },
		"1000 GNT, 4200 in, 4700 out, 6000 no GNT")
}

// 7 (3).
func TestOnlyABookedStopHasAnEntryInTheArrivalColumn(t *testing.T) {
	l := valley(func(l *line.Line) { l.Stations = []line.Station{{At: 2500, Name: "Bf Au"}, {At: 7000, Name: "Bf Tal"}} }).line
	expect(t, New(&engine.Setup{Line: l, Vehicle: lessons.Vehicle("612"), Stops: l.Stations[1:]}, text.In(text.German)),
		func(r row) string { return map[bool]string{true: r.words}[r.stop] }, "7000 Bf Tal")
}

// 7: columns 4 and 5.
func TestTimesStandInTheirColumnsAndTheDelayInWholeMinutes(t *testing.T) {
	l := valley(func(l *line.Line) { l.Stations = []line.Station{{At: 2500, Name: "Bf Au"}} }).line
	const arrival = 47*time.Hour + 59*time.Minute
	times := []engine.StationTimes{{Station: l.Stations[0], Arrive: arrival, Depart: arrival + 2*time.Minute}}
	tt := New(&engine.Setup{Line: l, Vehicle: lessons.Vehicle("612"), Stops: l.Stations, Schedule: engine.Schedule{Times: times}}, text.In(text.German))
	if got := strings.Join(lines(tt, 2000, panel.Column2a), "|"); !strings.Contains(got, "an|ab") || !strings.Contains(got, "23:59|00:01|Bf Au") {
		t.Errorf("got %s", got)
	}
	for delay, want := range map[time.Duration]string{59 * time.Second: "pünktlich", 200 * time.Second: "+3 min", -time.Minute: "−1 min"} {
		var got string
		if tt.DrawDelay(pen.Reader(func(words string) { got = words }), tt.DelayOf(&engine.View{Clock: arrival, Delay: delay})); got != want {
			t.Errorf("%v: got %q, want %q", delay, got, want)
		}
	}
}

func TestNoRowOfALessonIsCutShort(t *testing.T) {
	catalogue, err := lessons.Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{}
	for _, lesson := range catalogue {
		s, _ := lessons.Open(lesson.ID, lessons.Variant{})
		for _, language := range text.Languages() {
			tt := New(&s.Setup, text.In(language))
			for _, r := range tt.rows {
				key := fmt.Sprint(r.remark, r.sawteeth, tt.tilting)
				if !seen[key] && slices.ContainsFunc(lines(tt, r.at, panel.Column2b), func(l string) bool { return strings.ContainsAny(l, "⟦…") }) {
					t.Errorf("%s: %q", lesson.ID, lines(tt, r.at, panel.Column2b))
				}
				seen[key] = true
			}
		}
	}
}
