package parts

import (
	"cmp"
	"fmt"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/internal/live"
	"bogenschnell/internal/report"
	"bogenschnell/internal/yamlfile"
)

// Option is a value of a scenario file, with its wording.
type Option struct{ Value, Label string }

// Setting is a key of a scenario file, with the values on offer. The first holds without the key.
type Setting struct {
	Key, Caption string
	Options      []Option
	Word         func(value string) string // for a value that is not on offer; nil shows it as it is
}

// Put shows the value of the file, even one that is not on offer. Choosing the first option sets the empty value.
func (s Setting) Put(p *kit.Pane, b *look.Board, box look.Box, value string, set func(value string)) {
	value = cmp.Or(value, s.Options[0].Value)
	shown := value
	if s.Word != nil {
		shown = s.Word(value)
	}
	var choices []kit.Choice
	for i, o := range s.Options {
		chosen := strings.EqualFold(o.Value, value)
		if chosen {
			shown = o.Label
		}
		choices = append(choices, kit.Choice{Label: o.Label, Chosen: chosen, Do: func() { set(map[bool]string{true: o.Value}[i > 0]) }})
	}
	p.Select(b, box, s.Caption, shown, func() []kit.Choice { return choices })
}

// WeatherSettings are the light, the visibility and the rain.
func WeatherSettings(t *text.Translator) [3]Setting {
	var lights, visibilities []Option
	for _, l := range engine.Lights() {
		lights = append(lights, Option{string(l), report.Light(l, t)})
	}
	for _, v := range live.Visibilities() {
		visibilities = append(visibilities, Option{fmt.Sprint(v), report.Visibility(v, t)})
	}
	anyVisibility := func(value string) string {
		metres, _ := yamlfile.ParseNumber(value)
		return report.Visibility(units.Length(metres), t)
	}
	return [...]Setting{
		{"light", t.T("weather.light"), lights, nil},
		{"visibility_m", t.T("weather.visibility"), visibilities, anyVisibility},
		{"rain", t.T("weather.rain"), []Option{{"false", t.T("weather.rain.no")}, {"true", t.T("weather.rain.yes")}}, nil},
	}
}
