package lessons

import (
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// readWeather reads the keys that a scenario and an event share. What is not given stays zero.
func readWeather(m yamlfile.Map) engine.Weather {
	return engine.Weather{
		Light:      yamlfile.Choice(m.Get("light"), engine.Lights()...),
		Visibility: units.Length(m.Get("visibility_m").Number(float64(engine.ThickestFog), float64(engine.FurthestVisibility))),
	}
}
