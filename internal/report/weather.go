package report

import (
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
)

// Light names the time of day.
func Light(l engine.Light, t *text.Translator) string { return t.T("weather." + string(l)) }

// Visibility says how far one can see. From a kilometre on, the weather service speaks of haze.
func Visibility(v units.Length, t *text.Translator) string {
	const fogBelow units.Length = 1000
	switch metres := text.Number("metres", v, 0); {
	case v >= engine.ClearAir:
		return t.T("weather.clear")
	case v >= fogBelow:
		return t.T("weather.haze", metres)
	default:
		return t.T("weather.fog", metres)
	}
}

// Weather says all three: light, visibility and the state of the rail.
func Weather(w engine.Weather, rain bool, t *text.Translator) string {
	w = w.Settled()
	rail := engine.DryRail
	if rain {
		rail = engine.WetRail
	}
	return strings.Join([]string{Light(w.Light, t), Visibility(w.Visibility, t), Injection(engine.Injection{Rail: rail}, t)}, " · ")
}

// weatherChange says only the parts that are given.
func weatherChange(w engine.Weather, t *text.Translator) string {
	var parts []string
	if w.Light != "" {
		parts = append(parts, Light(w.Light, t))
	}
	if w.Visibility != 0 {
		parts = append(parts, Visibility(w.Visibility, t))
	}
	return strings.Join(parts, " · ")
}
