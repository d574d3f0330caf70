package scene

import (
	"bytes"
	"image"
	"math"
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

func curvedLine(radius units.Length) *line.Line {
	return plainLine(line.Moor, func(l *line.Line, _ *line.SceneryPlan) {
		l.Curves, l.DataPoints = []line.Curve{{At: 1000, Radius: radius}, {At: 2000}}, []line.DataPoint{{At: 300, Kind: line.Group}}
	})
}

func TestTheHeadingTurnsByArcOverRadius(t *testing.T) {
	r := newRoute(curvedLine(500))
	for _, c := range []struct{ x, heading, curvature float64 }{
		{500, 0, 0}, {1500, 500.0 / 500, 1.0 / 500}, {2500, 1000.0 / 500, 0},
	} {
		if heading, curvature := r.turn(c.x); math.Abs(heading-c.heading) > 1e-9 || math.Abs(curvature-c.curvature) > 1e-9 {
			t.Errorf("at %v m: heading %v, curvature %v; want %v, %v", c.x, heading, curvature, c.heading, c.curvature)
		}
	}
}

// horizonAt is the lowest row at which the blue of sky and haze gives way to the land, in some columns around one.
func horizonAt(picture *image.RGBA, x int) (lowest int) {
	for column := x - 20; column <= x+20; column++ {
		y := 0
		for c := picture.RGBAAt(column, y); int(c.B)+12 > int(c.G); c = picture.RGBAAt(column, y) {
			y++
		}
		lowest = max(lowest, y)
	}
	return lowest
}

func TestTheHorizonRollsWithTheBodyAndOnlyThen(t *testing.T) {
	s := sceneOf(curvedLine(600))
	for _, tilt := range []units.Angle{0, engine.MostTilt, -engine.MostTilt} {
		picture := s.Paint(Eye{Position: 1500, Speed: 150, Tilt: tilt}, 800, 200, 1)
		// A body that leans to the right sees the horizon rise on the right.
		if got, want := float64(horizonAt(picture, 100)-horizonAt(picture, 700)), 600*math.Tan(rollShare*float64(tilt)); math.Abs(got-want) > 10 {
			t.Errorf("tilt %.2f: the horizon rises by %v pixels, want %.0f", tilt, got, want)
		}
	}
}

func TestAGradientLiftsOrLowersTheTrackAhead(t *testing.T) {
	row := func(gradient units.Permille) float64 {
		s := sceneOf(plainLine(line.Moor, func(l *line.Line, _ *line.SceneryPlan) { l.Gradients = line.Gradients{{Value: gradient}} }))
		s.Paint(Eye{Position: 1000}, smallWindow.X, smallWindow.Y, 1)
		return s.camera.pixel(s.camera.frameAt(500).origin).Y
	}
	if up, level, down := row(20), row(0), row(-20); up > level-15 || down < level+15 {
		t.Errorf("the track 500 m ahead is in row %.0f uphill, %.0f on the level and %.0f downhill", up, level, down)
	}
}

func count(picture *image.RGBA, hue string) (n int) {
	for y := range picture.Rect.Dy() {
		for x := range picture.Rect.Dx() {
			if hueOf(picture.RGBAAt(x, y)) == hue {
				n++
			}
		}
	}
	return n
}

func TestABaliseShowsOnlyWhileItLiesAhead(t *testing.T) {
	s := sceneOf(curvedLine(600))
	if before, after := count(s.Paint(Eye{Position: 280}, 800, 200, 1), "yellow"), count(s.Paint(Eye{Position: 320}, 800, 200, 1), "yellow"); before < 50 || after != 0 {
		t.Errorf("%d yellow pixels before it and %d after", before, after)
	}
}

func TestNameTagsShowOnlyWhenAskedFor(t *testing.T) {
	s := sceneOf(busyLine(line.Farmland))
	for tagged, want := range map[bool]int{true: 3, false: 0} { // a balise group, an Lf 6 and a main signal
		if s.Paint(sighting(s, Eye{Position: 1200, NameTags: tagged}, line.Stop), 800, 200, 1); len(s.tags) != want {
			t.Errorf("%d tags, want %d", len(s.tags), want)
		}
	}
}

func brightness(picture *image.RGBA) (sum int) {
	for i := 0; i < len(picture.Pix); i += 4 {
		sum += int(picture.Pix[i+1])
	}
	return 4 * sum / len(picture.Pix)
}

func TestATunnelIsDarkFromBothEndsOfTheTrain(t *testing.T) {
	l := busyLine(line.Farmland) // the tunnel runs from 2900 m to 3400 m
	front, rear := sceneOf(l), NewRear(l)
	for at, dark := range map[units.Length]bool{3150: true, 850: false} {
		ahead, behind := brightness(front.Paint(Eye{Position: at}, 400, 100, 1)), brightness(rear.Paint(Eye{Position: l.Length() - at}, 400, 100, 1))
		if (ahead < 50) != dark || (behind < 50) != dark {
			t.Errorf("at %v m the brightness is %d ahead and %d behind", at, ahead, behind)
		}
	}
}

func TestTheBankedTrainDrawsAwayWhenTheBankingEnds(t *testing.T) {
	s := sceneOf(curvedLine(600))
	s.banking, s.bankedTo = true, 500
	for at, near := range map[units.Length]bool{400: true, 800: false} {
		if c := s.Paint(Eye{Position: at}, 800, 200, 1).RGBAAt(400, 110); (c.R > c.G+40) != near {
			t.Errorf("at %v m the middle of the picture is %v", at, c)
		}
	}
}

func TestKilometreBoardsFollowFallingKilometres(t *testing.T) {
	marks := kilometreMarks(&line.Line{From: 12.3, To: 11.9})
	if len(marks) != 2 || marks[0].at != 300 || marks[0].sign.Text+marks[0].sign.Lower != "120" ||
		marks[1].at != 100 || marks[1].sign.Text+marks[1].sign.Lower != "122" {
		t.Errorf("got %+v, want 12.0 at 300 m and 12.2 at 100 m", marks)
	}
}

func TestEveryPixelIsPaintedWhateverTheSizeAndThePlace(t *testing.T) {
	t.Parallel()
	sizes := []image.Point{{1, 1}, {7, 300}, {401, 99}, {300, 5}, {320, 200}}
	for i, landscape := range line.Landscapes() {
		l := busyLine(landscape)
		l.Curves[0].Radius = []units.Length{-50, 700}[i%2]
		s := sceneOf(l)
		for frame, x := 0, units.Length(-700+23*i); x < 5200; frame, x = frame+1, x+139 {
			size := sizes[frame%len(sizes)]
			eye := Eye{Position: x, Speed: 160, Tilt: engine.MostTilt, Weather: engine.Weather{Light: engine.Lights()[i%3]}, Rain: i > 2, InCab: frame%2 == 0}
			picture := s.Paint(sighting(s, eye, line.Slow), size.X, size.Y, 1)
			for p := 3; p < len(picture.Pix); p += 4 {
				if picture.Pix[p] != 0xff || picture.Rect.Size() != size {
					t.Fatalf("%s at %v m, %v: the size is %v, and pixel %d has alpha %d", landscape, x, size, picture.Rect.Size(), p/4, picture.Pix[p])
				}
			}
		}
	}
}

func TestManyCoresPaintTheSamePictureWithoutAllocating(t *testing.T) {
	s := sceneOf(busyLine(line.Forest))
	eye := sighting(s, Eye{Time: time.Second, Position: 1450, Weather: engine.Weather{Light: engine.Night}, Rain: true, InCab: true, NameTags: true}, line.Stop)
	if one := copyOf(s.Paint(eye, 1280, 322, 1)); !bytes.Equal(one.Pix, s.Paint(eye, 1280, 322, 3).Pix) {
		t.Error("three cores paint another picture than one")
	}
	if allocations := testing.AllocsPerRun(5, func() { s.Paint(eye, 1280, 322, 1) }); allocations > 0 {
		t.Errorf("%v allocations for a frame", allocations)
	}
}
