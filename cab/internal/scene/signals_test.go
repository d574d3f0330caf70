package scene

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// wiperRests is a moment between two strokes.
const wiperRests = 2 * time.Second

// spot is a patch of one bright colour.
type spot struct {
	colour string
	x, y   float64
	pixels int
}

func hueOf(c color.RGBA) string {
	r, g, b := int(c.R), int(c.G), int(c.B)
	switch {
	case r > 190 && g < 90 && b < 90:
		return "red"
	case r > 190 && g > 140 && b < 90:
		return "yellow"
	case r < 90 && g > 180:
		return "green"
	case min(r, g, b) > 190:
		return "white"
	}
	return ""
}

// lightsIn finds the separate spots of bright colour that a picture has, and another without the lights has not, from the top down.
func lightsIn(lit, dark *image.RGBA) (spots []spot) {
	const clearChange = 90
	hues := map[image.Point]string{}
	for i := 0; i < len(lit.Pix); i += 4 {
		a, b := lit.Pix[i:i+3], dark.Pix[i:i+3]
		if a[0] == b[0] && a[1] == b[1] {
			continue
		}
		at := image.Pt(i%lit.Stride/4, i/lit.Stride)
		if hue := hueOf(lit.RGBAAt(at.X, at.Y)); hue != "" && max(int(a[0])-int(b[0]), int(a[1])-int(b[1])) > clearChange {
			hues[at] = hue
		}
	}
	var spread func(*spot, image.Point)
	spread = func(s *spot, at image.Point) {
		if hues[at] == s.colour {
			delete(hues, at)
			s.x, s.y, s.pixels = s.x+float64(at.X), s.y+float64(at.Y), s.pixels+1
			for i := range 9 {
				spread(s, at.Add(image.Pt(i%3-1, i/3-1)))
			}
		}
	}
	for at, hue := range hues {
		s := spot{colour: hue}
		if spread(&s, at); s.pixels >= 3 {
			s.x, s.y = s.x/float64(s.pixels), s.y/float64(s.pixels)
			spots = append(spots, s)
		}
	}
	slices.SortFunc(spots, func(a, b spot) int { return int(math.Copysign(1, a.y-b.y)) })
	return spots
}

// describe names the lights from the top down, with where the lower one lies.
func describe(spots []spot) string {
	var words []string
	for i, s := range spots {
		if i > 0 {
			switch aside := (s.x - spots[i-1].x) / (s.y - spots[i-1].y); {
			case aside < -0.45:
				words = append(words, "above and right of")
			case aside > 0.45:
				words = append(words, "above and left of")
			default:
				words = append(words, "above")
			}
		}
		words = append(words, s.colour)
	}
	return strings.Join(words, " ")
}

// signalPictures are those of Ril 301.0101, 0102, 0201 and 0301, for proceed, slow and stop.
var signalPictures = []struct {
	name string
	at   units.Length
	want [3]string
}{
	{"Vr", 700, [3]string{"green above and right of green", "green above and right of yellow", "yellow above and right of yellow"}},
	{"Hp", 1700, [3]string{"green", "green above yellow", "red"}},
	{"Ks distant", 2700, [3]string{"green", "green above yellow", "yellow"}},
	{"Ks main", 3700, [3]string{"green", "white above green", "red"}},
}

func signalledLine(landscape line.Landscape, radius units.Length) *line.Line {
	return plainLine(landscape, func(l *line.Line, plan *line.SceneryPlan) {
		l.Signals = []line.Signal{{Name: "A", DistantAt: 700, At: 1700}, {Name: "B", DistantAt: 2700, At: 3700, Ks: true}}
		l.Curves, plan.Electrified = []line.Curve{{Radius: radius}}, new(true)
	})
}

func checkAspects(t *testing.T, s *Scene, eye Eye, distance units.Length, size image.Point) {
	t.Helper()
	eye.Time, eye.Blink, eye.InCab = wiperRests, true, true
	for _, signal := range signalPictures {
		eye.Position = signal.at - distance
		dark := copyOf(s.Paint(eye, size.X, size.Y, 1))
		for i, aspect := range line.Aspects() {
			if got := describe(lightsIn(s.Paint(sighting(s, eye, aspect), size.X, size.Y, 1), dark)); got != signal.want[i] {
				t.Errorf("%s for %s from %.0f m, %v, rain %v, %v pixels: %q, want %q", signal.name, aspect, distance, eye.Weather, eye.Rain, size, got, signal.want[i])
			}
		}
	}
}

func TestEachAspectCanBeToldFromWhereItComesIntoSight(t *testing.T) {
	for _, light := range engine.Lights() {
		t.Run(string(light), func(t *testing.T) {
			t.Parallel()
			s := sceneOf(signalledLine(line.Moor, 0))
			for _, eye := range []Eye{
				{}, {Rain: true},
				{Weather: engine.Weather{Visibility: engine.SightDistance}},
				{Weather: engine.Weather{Visibility: engine.ThickestFog}, Rain: true},
			} {
				eye.Weather.Light, eye.Speed = light, 160
				for _, size := range []image.Point{smallWindow, lowestSize} {
					checkAspects(t, s, eye, eye.Weather.Sight(eye.Speed).Lights, size)
				}
			}
		})
	}
}

func TestNeitherWoodNorCurveNorPillarHidesASignalInSight(t *testing.T) {
	t.Parallel()
	for _, radius := range []units.Length{190, -190} {
		eye := Eye{Speed: 70, Tilt: engine.MostTilt * units.Angle(math.Copysign(1, float64(radius)))}
		checkAspects(t, sceneOf(signalledLine(line.Hills, radius)), eye, engine.SightDistance, lowestSize)
	}
}

func TestADriverWhoDrawsUpCloseStillSeesTheSignal(t *testing.T) {
	t.Parallel()
	s := sceneOf(signalledLine(line.Moor, 0))
	for _, signal := range signalPictures {
		eye := Eye{Position: signal.at - 1, InCab: true}
		dark := copyOf(s.Paint(eye, lowestSize.X, lowestSize.Y, 1))
		// From so close, a lamp has a white core.
		got := describe(lightsIn(s.Paint(sighting(s, eye, line.Proceed), lowestSize.X, lowestSize.Y, 1), dark))
		if want := strings.Count(signal.want[0], "green"); strings.Count(got, "green") != want {
			t.Errorf("%s: %q, want %d green", signal.name, got, want)
		}
	}
}

func TestKs1FlashesOnlyWithAZs3v(t *testing.T) {
	s := sceneOf(signalledLine(line.Moor, 0))
	for at, want := range map[units.Length]string{2700: "yellow", 3700: "white above green"} {
		eye := Eye{Position: at - 300}
		dark := copyOf(s.Paint(eye, lowestSize.X, lowestSize.Y, 1))
		if got := describe(lightsIn(s.Paint(sighting(s, eye, line.Slow), lowestSize.X, lowestSize.Y, 1), dark)); got != want {
			t.Errorf("between two flashes at %v m: %q, want %q", at, got, want)
		}
	}
}

// Ril 301.0501 2 (2) and (5): the lights rise to the left, unlike those of Vr 0, and burn only as the night sign.
func TestTheLightsOfLf1RiseToTheLeftAtNight(t *testing.T) {
	plain := plainLine(line.Moor, func(*line.Line, *line.SceneryPlan) {})
	with, without := sceneOf(plain.WithTemporary([]line.Temporary{{From: 2100, To: 2500, Speed: 70}})), sceneOf(plain)
	eye := Eye{Position: 1100 - 300, Weather: engine.Weather{Light: engine.Night}}
	got := describe(lightsIn(with.Paint(eye, smallWindow.X, smallWindow.Y, 1), without.Paint(eye, smallWindow.X, smallWindow.Y, 1)))
	if want := "yellow above and left of yellow"; got != want {
		t.Errorf("%q, want %q", got, want)
	}
	eye.Weather.Light = engine.Day
	if with.Paint(eye, smallWindow.X, smallWindow.Y, 1); len(with.shining) > 0 {
		t.Error("they burn on a clear day")
	}
}

func TestABoardStandsOutForAsFarAsTheEngineLetsItBeRead(t *testing.T) {
	lineWith := func(steps ...line.Step[units.Speed]) *Scene {
		return sceneOf(plainLine(line.Moor, func(l *line.Line, _ *line.SceneryPlan) { l.RS = append(l.RS, steps...) }))
	}
	with, without := lineWith(line.Step[units.Speed]{At: 2100, Value: 100}), lineWith() // the Lf 6 stands at 1100 m
	yellowFrom := func(distance units.Length, w engine.Weather) (pixels int) {
		eye := Eye{Position: 1100 - distance, Speed: 120, Weather: w}
		board, none := with.Paint(eye, smallWindow.X, smallWindow.Y, 1), without.Paint(eye, smallWindow.X, smallWindow.Y, 1)
		for i := 0; i < len(board.Pix); i += 4 {
			if yellowness := int(board.Pix[i]) - int(board.Pix[i+2]); yellowness > 70 && yellowness > int(none.Pix[i])-int(none.Pix[i+2])+25 {
				pixels++
			}
		}
		return pixels
	}
	for _, w := range []engine.Weather{{Light: engine.Night}, {Visibility: 200}, {Light: engine.Dusk, Visibility: 50}, {Light: engine.Night, Visibility: 50}} {
		sight := w.Sight(120).Boards
		if within, beyond := yellowFrom(sight, w), yellowFrom(1.7*sight, w); within < 60 || beyond > 0 {
			t.Errorf("%v: %d yellow pixels from %.0f m, and %d from far beyond", w, within, sight, beyond)
		}
	}
}

// Ril 301.0501 6 (3) and 10 (2).
func TestLf4ShowsTheWholeSpeedOnlyAfterDV301(t *testing.T) {
	for style, want := range map[line.BoardStyle]string{line.Lf4DV301: "60", line.Lf4DS301: "6", "": "6"} {
		s := sceneOf(plainLine(line.Moor, func(l *line.Line, _ *line.SceneryPlan) {
			l.BoardStyle, l.RS = style, append(l.RS, line.Step[units.Speed]{At: 2100, Value: 60})
		}))
		if got := s.marksFrom(1100)[0].sign.Text; got != want {
			t.Errorf("style %q: the triangle shows %q, want %q", style, got, want)
		}
	}
}

// Ril 301.1401 3 (2) and (6).
func TestThreeBeaconsCountDownToADistantSignal(t *testing.T) {
	var got []string
	for _, m := range sceneOf(signalledLine(line.Moor, 0)).marks {
		if m.sign.Stripes > 0 && m.at < 2000 {
			got = append(got, fmt.Sprint(m.sign.Stripes, " at ", 700-m.at))
		}
	}
	if want := []string{"3 at 250", "2 at 175", "1 at 100"}; !slices.Equal(got, want) {
		t.Errorf("%q, want %q", got, want)
	}
}
