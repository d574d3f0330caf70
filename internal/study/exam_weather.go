package study

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"bogenschnell/engine"
)

// writeWeather draws the light and perhaps a mist. Neither hides a signal within
// [engine.SightDistance] nor wets the rail, so no exam is graded harder than another.
func writeWeather(file *strings.Builder, random *rand.Rand) {
	const mistOneIn, mist = 5, 900
	lights := []engine.Light{engine.Day, engine.Day, engine.Dusk, engine.Night}
	fmt.Fprintf(file, "light: %s\n", lights[random.IntN(len(lights))])
	if random.IntN(mistOneIn) == 0 {
		fmt.Fprintf(file, "visibility_m: %d\n", mist)
	}
}
