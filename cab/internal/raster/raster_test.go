package raster

import (
	"image"
	"math"
	"testing"
)

var (
	grey  = RGB(0xc8c8c8)
	black = Colour{}
)

// painted runs something on a canvas of 60×40 pixels, and puts black behind it.
func painted(paint func(*Canvas)) *image.RGBA {
	c := &Canvas{}
	c.Begin(60, 40)
	paint(c)
	c.Add(Point{X: -1, Y: -1}, Point{X: 61, Y: -1}, Point{X: 61, Y: 41}, Point{X: -1, Y: 41})
	c.Fill(black, 1)
	return c.Render(1)
}

// greyArea is how many pixels are grey, with the partly grey ones added up.
func greyArea(picture *image.RGBA) (area float64) {
	for i := 0; i < len(picture.Pix); i += 4 {
		area += float64(picture.Pix[i]) / 0xc7
	}
	return area
}

func plainSurface() *Surface {
	return &Surface{W: Plane{AtOrigin: 1}, Corners: [4]Colour{grey, grey, grey, grey}}
}

func TestAShapeCoversItsOwnArea(t *testing.T) {
	polygon := func(points ...Point) func(*Canvas) {
		return func(c *Canvas) {
			c.Add(points...)
			c.Fill(grey, 1)
		}
	}
	for name, c := range map[string]struct {
		paint func(*Canvas)
		area  float64
	}{
		"triangle":            {polygon(Point{X: 3.3, Y: 2.1}, Point{X: 43.3, Y: 2.1}, Point{X: 20, Y: 32.1}), 40 * 30 / 2},
		"the other way round": {polygon(Point{X: 20, Y: 32.1}, Point{X: 43.3, Y: 2.1}, Point{X: 3.3, Y: 2.1}), 40 * 30 / 2},
		"sliver":              {polygon(Point{X: -1e4, Y: 5}, Point{X: 1e4, Y: 25}, Point{X: 1e4, Y: 25.5}, Point{X: -1e4, Y: 5.5}), 60 * 0.5},
		"ring": {func(c *Canvas) {
			c.Add(Point{X: 5, Y: 5}, Point{X: 35, Y: 5}, Point{X: 35, Y: 35}, Point{X: 5, Y: 35})
			c.Close()
			polygon(Point{X: 10, Y: 10}, Point{X: 10, Y: 30}, Point{X: 30, Y: 30}, Point{X: 30, Y: 10})(c)
		}, 30*30 - 20*20},
		"flat line":  {func(c *Canvas) { c.Line(Point{X: 5.5, Y: 3}, Point{X: 45.5, Y: 33}, 1, 3, grey, 1) }, 50 * 2},
		"steep line": {func(c *Canvas) { c.Line(Point{X: 9, Y: 90}, Point{X: 9, Y: -50}, 0.8, 0.8, grey, 1) }, 40 * 0.8},
		"patch": {func(c *Canvas) {
			c.Patch(&[4]Point{{X: 5, Y: 44.5}, {X: 55, Y: 44.5}, {X: 25, Y: 4.5}, {X: 35, Y: 4.5}}, false, plainSurface())
		}, (45.5 + 10) / 2 * 35.5},
	} {
		if got := greyArea(painted(c.paint)); math.Abs(got-c.area) > 0.02*c.area {
			t.Errorf("%s: %.1f pixels, want %.1f", name, got, c.area)
		}
	}
}

func TestPatchesThatTouchShowNoSeam(t *testing.T) {
	corner := func(column, row int) Point {
		x, y := 23.3*float64(column)-25, 70-13.7*float64(row)
		return Point{X: x + 0.2*y, Y: y - 0.11*x}
	}
	picture := painted(func(c *Canvas) {
		for row := range 7 {
			for column := range 5 {
				c.Patch(&[4]Point{corner(column, row), corner(column+1, row), corner(column, row+1), corner(column+1, row+1)}, (row+column)%3 > 0, plainSurface())
			}
		}
	})
	for i := 0; i < len(picture.Pix); i += 4 {
		if level := picture.Pix[i]; level < 0xc5 || level > 0xca {
			t.Fatalf("pixel %d, %d is %#x", i%picture.Stride/4, i/picture.Stride, level)
		}
	}
}

func TestWhatComesFirstLiesInFrontAndHidesALamp(t *testing.T) {
	c, solid := &Canvas{}, NewFalloff(func(float64) float64 { return 1 })
	c.Begin(60, 40)
	c.Line(Point{X: 15}, Point{X: 15, Y: 40}, 30, 30, grey, 1)
	lamps := [...]Point{{X: 15, Y: 20}, {X: 45, Y: 20}}
	probes := [...]Probe{c.Probe(lamps[0]), c.Probe(lamps[1])}
	c.Line(Point{X: 30}, Point{X: 30, Y: 40}, 60, 60, black, 1)
	c.OnTop()
	for i, lamp := range lamps {
		c.Glow(lamp, 5, solid, RGB(0xff0000), 1, probes[i])
	}
	picture := c.Render(1)
	if hidden, free := picture.RGBAAt(15, 20), picture.RGBAAt(45, 20); hidden.G < 0xc5 || free.R < 0xfe || free.G != 0 {
		t.Errorf("the hidden lamp is %v, and the free one %v", hidden, free)
	}
}
