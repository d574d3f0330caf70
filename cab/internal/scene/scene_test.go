package scene

import (
	"image"
	"image/color"
	"math"
	"testing"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// curvedRun is straight up to 1000 m, and then curves for 1000 m.
func curvedRun(radius units.Length) *engine.Setup {
	l := &line.Line{
		From: 0, To: 4,
		RS: line.Profile{{Value: 120}, {At: 3000, Value: 80}}, ES: line.Profile{{Value: 150}},
		Curves:     []line.Curve{{At: 1000, Radius: radius}, {At: 2000}},
		DataPoints: []line.DataPoint{{At: 300, Kind: line.Group}},
	}
	l.Complete(line.Layout{})
	return &engine.Setup{Line: l, End: 4000}
}

func TestTheHeadingTurnsByArcOverRadius(t *testing.T) {
	r := newRoute(curvedRun(500).Line)
	for _, c := range []struct{ x, heading, curvature float64 }{
		{500, 0, 0}, {1500, 500.0 / 500, 1.0 / 500}, {2500, 1000.0 / 500, 0},
	} {
		if heading, curvature := r.at(c.x); math.Abs(heading-c.heading) > 1e-9 || math.Abs(curvature-c.curvature) > 1e-9 {
			t.Errorf("at %v m: heading %v, curvature %v; want %v, %v", c.x, heading, curvature, c.heading, c.curvature)
		}
	}
}

func TestTheCabLeansIntoACurveAndFurtherWhenItTilts(t *testing.T) {
	lean := func(radius units.Length, tilts bool) float64 {
		return New(curvedRun(radius), text.In(text.German)).lean(Eye{Time: time.Minute, Position: 1500, Speed: 150, BodyTilts: tilts})
	}
	if rigid, tilting := lean(600, false), lean(600, true); rigid <= 0 || tilting < 2*rigid {
		t.Errorf("to the right: %v without tilting and %v with it", rigid, tilting)
	}
	if left, right := lean(-600, true), lean(600, true); left != -right {
		t.Errorf("left %v is not the mirror image of right %v", left, right)
	}
}

func TestThingsShowOnlyWhileTheyLieAhead(t *testing.T) {
	s := New(curvedRun(600), text.In(text.German))
	for _, c := range []struct {
		name   string
		at     units.Length
		colour color.NRGBA
	}{{"balise", 300, baliseYellow}, {"Lf 6", 2000, lfYellow}} {
		before := count(s.Paint(Eye{Position: c.at - 20}, 950, 290), c.colour)
		after := count(s.Paint(Eye{Position: c.at + 20}, 950, 290), c.colour)
		if before < 50 || after != 0 {
			t.Errorf("%s: %d pixels before it and %d after", c.name, before, after)
		}
	}
}

func TestKilometreBoardsFollowFallingKilometres(t *testing.T) {
	marks := kilometreMarks(&line.Line{From: 12.3, To: 11.9})
	if len(marks) != 2 || marks[0].at != 300 || marks[0].label+marks[0].lower != "120" ||
		marks[1].at != 100 || marks[1].label+marks[1].lower != "122" {
		t.Errorf("got %+v, want 12.0 at 300 m and 12.2 at 100 m", marks)
	}
}

func TestAnySizeAndTheTightestCurveCanBePainted(t *testing.T) {
	s := New(curvedRun(-50), text.In(text.German))
	for _, size := range []image.Point{{1, 1}, {7, 300}, {1400, 430}} {
		for x := units.Length(900); x < 1100; x += 17 {
			if got := s.Paint(Eye{Position: x, Speed: 160}, size.X, size.Y).Rect.Size(); got != size {
				t.Fatalf("got size %v, want %v", got, size)
			}
		}
	}
}

func count(img *image.RGBA, c color.NRGBA) (n int) {
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) < 4 }
	for i := 0; i < len(img.Pix); i += 4 {
		if near(img.Pix[i], c.R) && near(img.Pix[i+1], c.G) && near(img.Pix[i+2], c.B) {
			n++
		}
	}
	return n
}
