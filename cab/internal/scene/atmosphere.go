package scene

import (
	"math"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine"
)

type colour = raster.Colour

var rgb = raster.RGB

// palette is the colours of a time of day.
type palette struct {
	zenith, midSky, horizon colour
	afterglow               colour // the horizon where the sun has set
	cloud, cloudShade       colour
	cloudiness              float64
	haze, fog               colour
	ambient                 colour
	contrast                float64 // between what faces the sun and what does not
	darkness                float64 // 1 where the headlights and lamps do it all
}

var (
	fairPalettes = map[engine.Light]palette{
		engine.Day: {
			rgb(0x3f7fd0), rgb(0x86b4e6), rgb(0xd6e6f0), rgb(0xe6ecec), rgb(0xffffff), rgb(0xaebfd6), 0.45,
			rgb(0xa9c3da), rgb(0xc9cfd3), colour{R: 1.03, G: 1.01, B: 0.96}, 1, 0,
		},
		engine.Dusk: {
			rgb(0x2c376f), rgb(0x7c76a8), rgb(0xe9a48e), rgb(0xffc27a), rgb(0xf5a38c), rgb(0x564e7c), 0.38,
			rgb(0x6c6f9c), rgb(0x7c7a8c), colour{R: 0.6, G: 0.54, B: 0.62}, 0.6, 0.55,
		},
		engine.Night: {
			rgb(0x050915), rgb(0x0d1730), rgb(0x22304f), rgb(0x2b3656), rgb(0x2c3854), rgb(0x0d1322), 0.3,
			rgb(0x111a2f), rgb(0x1d222b), colour{R: 0.16, G: 0.19, B: 0.29}, 0.5, 1,
		},
	}
	rainPalettes = map[engine.Light]palette{
		engine.Day: {
			rgb(0x6d7783), rgb(0x8e98a2), rgb(0xb4bcc2), rgb(0xbcc2c6), rgb(0xa9b1b9), rgb(0x59626e), 0.75,
			rgb(0x9aa5ad), rgb(0xabb2b7), colour{R: 0.7, G: 0.74, B: 0.77}, 0.35, 0.15,
		},
		engine.Dusk: {
			rgb(0x2b3044), rgb(0x4b4d66), rgb(0x84778a), rgb(0xa98a84), rgb(0x6f6880), rgb(0x292c3e), 0.72,
			rgb(0x585a72), rgb(0x636373), colour{R: 0.42, G: 0.42, B: 0.51}, 0.3, 0.7,
		},
		engine.Night: {
			rgb(0x080b12), rgb(0x111622), rgb(0x252b3a), rgb(0x33323c), rgb(0x232938), rgb(0x090c13), 0.72,
			rgb(0x151b28), rgb(0x1b2028), colour{R: 0.15, G: 0.175, B: 0.25}, 0.3, 1,
		},
	}
)

var (
	headlight = colour{R: 1.02, G: 0.98, B: 0.86}
	lamplight = colour{R: 1.0, G: 0.84, B: 0.58}
)

// The distances at which haze has taken nearly two thirds of a colour.
const (
	hazeDistance     = 3000.0
	rainHazeDistance = 1100.0
)

// atmosphere is what light and weather do to the colours.
type atmosphere struct {
	weather engine.Weather
	rain    bool

	palette
	visibility float64
	detail     float64 // the share of their usual distance up to which things are worth drawing
	fogginess  float64 // 0 in clear air, 1 once no distant hill is left
	veil       colour  // of haze and fog together
	veiled     [256]float32
	veilStep   float64 // the entries for a metre
}

func (a *atmosphere) set(w engine.Weather, rain bool) {
	if a.weather == w && a.rain == rain {
		return
	}
	*a = atmosphere{weather: w, rain: rain, palette: fairPalettes[w.Light], visibility: float64(w.Visibility)}
	if rain {
		a.palette = rainPalettes[w.Light]
	}
	a.fogginess, a.detail = a.fogAt(2500), 1-0.33*a.darkness*a.darkness
	a.veil = a.haze.Mix(a.fog, a.fogginess)
	dull := a.fogAt(400)
	a.contrast *= 1 - 0.7*dull
	a.ambient = a.ambient.Scaled(1 - 0.12*dull)
	a.veilStep = float64(len(a.veiled)-2) / min(1.5*a.visibility, 1.5*furthest)
	for i := range a.veiled {
		a.veiled[i] = float32(a.veilAt(float64(i) / a.veilStep))
	}
}

// isMurky tells whether even the skyline hardly stands out, as at night in rain or fog.
func (a *atmosphere) isMurky() bool { return a.darkness == 1 && (a.rain || a.fogginess > 0.9) }

// fogAt is the share of a colour that fog takes over a distance. At the visibility, 3 % are left.
func (a *atmosphere) fogAt(distance float64) float64 {
	if a.weather.Visibility >= engine.ClearAir {
		return 0
	}
	return 1 - math.Exp(-3.5*math.Pow(distance/a.visibility, 1.35))
}

// veilAt is the share that haze and fog take together.
func (a *atmosphere) veilAt(distance float64) float64 {
	haze := hazeDistance
	if a.rain {
		haze = rainHazeDistance
	}
	return 1 - math.Exp(-distance/haze)*(1-a.fogAt(distance))
}

// lookUp is a quick veilAt, for as far as the ground is drawn.
func (a *atmosphere) lookUp(distance float64) float64 {
	const last = len(a.veiled) - 2
	x := raster.Clamp(distance*a.veilStep/float64(last)) * float64(last)
	i := int(x)
	return lerp(float64(a.veiled[i]), float64(a.veiled[i+1]), x-float64(i))
}

// surroundings is what lights a place along the line, apart from the headlights.
type surroundings struct {
	daylight  float64 // 1 in the open, next to 0 deep in a tunnel
	sheltered float64 // how much of the way there lies in tunnels, where there is no fog
	lamps     float64 // the strength of a platform's lamps
	lampsAt   float64 // how far to the right they stand
}

// tint turns the colour of a thing into what the eye gets from it.
type tint struct{ light, air colour }

func (t *tint) of(c colour) colour { return c.Under(t.light).Plus(t.air) }

// tintAt is the tint at a place that lies so far to the right of the track. A sunny side above 0 faces the sun; one below faces away.
func (s *Scene) tintAt(p vec, right, sunny float64, around *surroundings) tint {
	a := &s.air
	light := a.ambient.Scaled(around.daylight * (1 + sunny*a.contrast))
	air := a.veil
	if dark := 1 - around.daylight*(1-a.darkness); dark > 0.01 {
		beam := dark * dark * beamAt(p)
		light = light.Plus(headlight.Scaled(beam))
		air = air.Plus(headlight.Scaled(0.22 * beam * a.fogginess))
		if around.lamps > 0 {
			off := (right - around.lampsAt) / 6.5
			light = light.Plus(lamplight.Scaled(a.darkness * around.lamps * (1 - 0.75*beam) / (1 + off*off)))
		}
	}
	veiled := a.lookUp(p.ahead + 0.35*math.Abs(p.right) - around.sheltered)
	return tint{light.Scaled(1 - veiled), air.Scaled(veiled)}
}

// beamAt is the strength of the headlights, which shine straight ahead from below the eye.
func beamAt(p vec) float64 {
	const halved = 58.0 // metres
	spread, above := 2.6+0.13*p.ahead, p.up+eyeHeight
	off, far := 1+(p.right*p.right+above*above)/(spread*spread), p.ahead/halved
	return 1 / (off * off * (1 + far*far))
}
