package pen

import (
	"image"
	"math"
	"slices"
	"testing"

	"bogenschnell/cab/look"
)

func drawn(scale Point, draw func(Pen)) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, 200, 200))
	draw(New(picture, Point{}, scale))
	return picture
}

// ink gives the area of white in some rows, and where its middle lies.
func ink(picture *image.RGBA, top, bottom int) (area, middle float64) {
	for y := top; y < bottom; y++ {
		for x := range picture.Rect.Dx() {
			cover := float64(picture.RGBAAt(x, y).G) / 255
			area, middle = area+cover, middle+cover*(float64(x)+0.5)
		}
	}
	return area, middle / area
}

func TestADiscStaysRoundInAStretchedWindow(t *testing.T) {
	area, middle := ink(drawn(Point{3, 2}, func(p Pen) { p.Disc(Point{30.1, 50}, 20, Flat(look.White)) }), 0, 200)
	if math.Abs(area-math.Pi*40*40) > 5 || math.Abs(middle-90.3) > 0.05 {
		t.Errorf("it covers %.1f pixels around %.2f", area, middle)
	}
}

func TestItalicsLeanByTwelveDegrees(t *testing.T) {
	for italic, want := range map[bool]float64{false: 0, true: 40 * math.Tan(12*math.Pi/180)} {
		picture := drawn(Point{1, 1}, func(p Pen) { p.Word(Point{100, 100}, "I", Type{Size: 100, Colour: look.White, Italic: italic}) })
		_, above := ink(picture, 80, 81)
		if _, below := ink(picture, 120, 121); math.Abs(above-below-want) > 0.3 {
			t.Errorf("over 40 pixels it leans by %.1f, not %.1f", above-below, want)
		}
	}
}

func TestTextWrapsBetweenWordsAndShowsWhereItIsCut(t *testing.T) {
	style := Type{Size: 10}
	for _, c := range []struct {
		room  string
		lines float32
		want  []string
	}{
		{"Auftraggebende", 2, []string{"Auftraggebende", "Stelle"}},
		{"Auftraggebende…", 1, []string{"Auftraggebende…"}},
		{"Auftrag…", 2, []string{"Auftrag…", "Stelle"}},
	} {
		var got []string
		Reader(func(words string) { got = append(got, words) }).Text(look.At(0, 0, style.Width(c.room), 12.5*c.lines), "Auftraggebende Stelle", style)
		if !slices.Equal(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
