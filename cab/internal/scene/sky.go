package scene

import (
	"math"
	"sync"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine"
)

// The panorama of the sky covers half a turn, and repeats. Its rows reach from so high down to the horizon.
const (
	skyTurn   = math.Pi
	skyHeight = 0.3
)

// sky is the panorama, and the weather that it was painted for.
type sky struct {
	panorama *raster.Panorama
	weather  engine.Weather
	rain     bool
}

func elevationOf(row int) float64 { return skyHeight * (1 - float64(row)/(raster.PanoramaHeight-1)) }

// cloudMap is how thick the clouds are, around 128. They flatten towards the horizon.
var cloudMap = sync.OnceValue(func() *[raster.PanoramaHeight][raster.PanoramaWidth]uint8 {
	clouds := new([raster.PanoramaHeight][raster.PanoramaWidth]uint8)
	for y := range clouds {
		var sum [raster.PanoramaWidth]float64
		depth, strength := 4.6*math.Log(1+elevationOf(y)/0.045), 128.0
		for cell := 64; cell >= 4; cell, depth, strength = cell/2, depth*1.9, strength*0.54 {
			row, cells := int(depth), raster.PanoramaWidth/cell
			knot := func(i int) float64 {
				return strength * (lerp(chance(i%cells, cell+100*row), chance(i%cells, cell+100*(row+1)), ease(depth-float64(row))) - 0.5)
			}
			for i, from := 0, knot(0); i < cells; i++ {
				to := knot(i + 1)
				for x := range cell {
					sum[(i*cell+x+5*cell/3)%len(sum)] += lerp(from, to, ease(float64(x)/float64(cell)))
				}
				from = to
			}
		}
		for x, v := range sum {
			clouds[y][x] = uint8(min(max(int(128+v), 0), 0xff))
		}
	}
	return clouds
})

func (k *sky) paintPanorama(a *atmosphere) {
	const fogDepth = 70.0 // metres from the ground to the top of the fog
	if k.panorama == nil {
		k.panorama = new(raster.Panorama)
	}
	k.weather, k.rain = a.weather, a.rain
	var sunward [raster.PanoramaWidth]float64
	for x := range sunward {
		sunward[x] = ease(0.5 + 0.6*math.Cos(2*math.Pi*float64(x)/raster.PanoramaWidth+0.5))
	}
	clouds, threshold := cloudMap(), 200-130*a.cloudiness
	for y := range clouds {
		e := elevationOf(y)
		low, high := ease(0.15+(e-0.02)/0.11), ease((e-0.06)/0.19)
		plain := a.horizon.Mix(a.midSky, low).Mix(a.zenith, high)
		glowing := a.afterglow.Mix(a.horizon, ease(e/0.08)).Mix(a.midSky, ease((e-0.03)/0.12)).Mix(a.zenith, high)
		fog, fog0 := a.fogAt(min(fogDepth/(e+1e-3), 8000)), a.fogAt(600)
		fog, solid := max(fog, fog0), 0.92*ease(e/0.06)*ease(float64(y)/12) // the top row also fills all above it
		for x, thickness := range clouds[y] {
			c := plain.Mix(glowing, sunward[x])
			if depth := float64(thickness) - threshold; depth > 0 {
				// By day the light comes from above, and after sunset from below.
				lit := (float64(thickness) - float64(clouds[max(y-2, 0)][x])) * (1 - 3*min(a.darkness, 0.55))
				c = c.Mix(a.cloudShade.Mix(a.cloud, raster.Clamp(0.9-depth/85+lit/55-a.darkness*e*2)), solid*ease(depth/34))
			}
			k.panorama.Set(x, y, c.Mix(a.veil.Scaled(1+(0.1-0.3*a.darkness)*high), fog))
		}
	}
}

func (s *Scene) paintSky() {
	c, a := &s.camera, &s.air
	if s.sky.panorama == nil || s.sky.weather != a.weather || s.sky.rain != a.rain {
		s.sky.paintPanorama(a)
	}
	s.paintRidges()
	if a.weather.Light == engine.Night && !a.rain {
		s.paintStars()
	}
	const columns, rows = raster.PanoramaWidth / skyTurn, (raster.PanoramaHeight - 1) / skyHeight
	s.canvas.Backdrop(s.sky.panorama,
		c.plane(vec{right: columns, ahead: columns * c.heading}),
		c.plane(vec{up: -rows, ahead: rows * (skyHeight - c.pitch)}), a.darkness == 1 || a.fogginess > 0.99 && a.visibility < furthest)
}

// skyPixel is the pixel of a compass bearing and an elevation.
func (c *camera) skyPixel(bearing, elevation float64) raster.Point {
	return c.turn(c.centre, (bearing-c.heading)*c.focal, (elevation-c.pitch)*c.focal)
}

// bearings are the first and the last multiple of a step that the picture may show.
func (c *camera) bearings(step float64) (first, last int) {
	half := 0.53 * c.width / c.focal
	return int(math.Floor((c.heading - half) / step)), int(math.Ceil((c.heading + half) / step))
}

// ridge is a line of hills on the horizon, which stays where it is as the train turns.
type ridge struct {
	distance     float64
	low, high    float64 // its elevation in flat country, and what mountains add
	wave, jagged float64 // the bearing from one top to the next, and how much trees roughen it
}

var ridges = [...]ridge{{1900, 0.005, 0.03, 0.16, 0.002}, {3800, 0.008, 0.058, 0.22, 0.0005}, {7500, 0.011, 0.085, 0.17, 0}}

func (s *Scene) paintRidges() {
	c, a := &s.camera, &s.air
	mountains, woods := s.relief.mountainsAt(c.position), rgb(0x2c4a34).Under(a.ambient)
	for i, r := range ridges {
		veiled := a.veilAt(r.distance)
		if i > 0 && a.fogAt(r.distance) > 0.99 {
			return
		}
		step, height, foot := 0.016, r.low+r.high*mountains, -0.004
		if i == 0 {
			step, foot = 0.008, -c.height/c.focal // it also closes what the ground has left open
		}
		first, last := c.bearings(step)
		for n := first; n <= last; n++ {
			bearing := float64(n) * step
			shape := 0.35 + 0.62*wave(bearing/r.wave, i) + 0.22*wave(bearing/r.wave*2.7, i+10) + 0.07*wave(bearing/r.wave*7, i+20)
			s.canvas.Add(c.skyPixel(bearing, height*shape+r.jagged*chance(n, 7)))
		}
		s.canvas.Add(c.skyPixel(float64(last)*step, foot), c.skyPixel(float64(first)*step, foot))
		top := woods.Mix(a.veil, veiled).Mix(a.horizon, 0.13*float64(i)*(1-a.fogginess))
		bottom := top.Mix(a.veil.Mix(a.horizon, 0.3*(1-a.fogginess)), 0.3+0.1*float64(i))
		if i == 0 {
			bottom = woods.Mix(s.far.grass.Under(a.ambient), 0.7).Mix(a.veil, a.veilAt(1.3*furthest))
		}
		s.canvas.Shade(&raster.Surface{
			T: c.plane(vec{up: 1 / height, ahead: c.pitch / height}), W: raster.Plane{AtOrigin: 1},
			Corners: [4]colour{bottom, bottom, top, top},
		})
	}
}

// wave runs smoothly between chance values at the whole numbers.
func wave(x float64, salt int) float64 {
	whole := math.Floor(x)
	return lerp(chance(int(whole), salt), chance(int(whole)+1, salt), ease(x-whole))
}

func (s *Scene) paintStars() {
	const step = 0.011
	c, clouds, clarity := &s.camera, cloudMap(), 1-s.air.fogginess
	first, last := c.bearings(step)
	for n := first; n <= last; n++ {
		bearing, row := float64(n)*step, int(chance(n, 31)*raster.PanoramaHeight*0.8)
		if clouds[row][int(math.Floor(bearing/skyTurn*raster.PanoramaWidth))&(raster.PanoramaWidth-1)] < 150 {
			at, size, bright := c.skyPixel(bearing, elevationOf(row)), max(1, c.height/330), chance(n, 32)
			s.canvas.Line(at, raster.Point{X: at.X + size, Y: at.Y}, size, size, rgb(0xdfe8ff), clarity*(0.2+0.8*bright*bright))
		}
	}
}
