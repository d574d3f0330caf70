package checkride

import (
	"fmt"
	"strings"
	"time"

	"bogenschnell/engine"
)

// weather is the time of day, what the sky does at the start, and how that changes on the way.
type weather struct {
	departure time.Duration // since midnight
	light     engine.Light
	start     string   // keys of a scenario file
	changes   []string // its events
}

// drawWeather gives each ride some: rain, mist, a bank of fog, or at least the coming of the dark.
func drawWeather(d dice, on *route) weather {
	w := weather{light: oneOf(d, engine.Day, engine.Day, engine.Day, engine.Dusk, engine.Dusk, engine.Night)}
	hour := map[engine.Light]int{engine.Day: 9 + d.IntN(7), engine.Dusk: 18, engine.Night: 21 + d.IntN(2)}[w.light]
	w.departure = time.Duration(hour)*time.Hour + time.Duration(d.IntN(60))*time.Minute
	// It changes as the train leaves a stop, where no braking is under way.
	change := func(leg int, what string) {
		w.changes = append(w.changes, fmt.Sprintf("km: %s, %s", on.km(on.legs[leg].from+700), what))
	}
	first := 1 + d.IntN(2)
	switch d.IntN(4) {
	case 0:
		w.start = "rain: true\n"
		change(first+1, "rail: dry")
	case 1:
		change(first, "rail: wet")
	case 2:
		w.start = "visibility_m: 900\n"
		change(first+1, "visibility_m: 10000")
	default:
		change(first, "visibility_m: 400")
		change(first+1, "visibility_m: 2000")
	}
	if w.light == engine.Dusk {
		change(legs-1, "light: night")
	}
	return w
}

func (w *weather) write(file *strings.Builder) { fmt.Fprintf(file, "light: %s\n%s", w.light, w.start) }
