package teaching

import (
	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/live"
	"bogenschnell/internal/report"
	"bogenschnell/internal/yamlfile"
)

// injector is the buttons with which an instructor disturbs a run, at the console or in a class.
type injector struct {
	*kit.Pane
	setup *engine.Setup
	here  func() units.Length // where the train is, or the last of several
	send  func(live.Command)

	trigger  live.Trigger
	curable  bool
	km       *kit.Field
	triggers []*kit.Button
	note     *look.Label
}

var triggers = []live.Trigger{live.Now, live.AtDataPoint, live.AtKm}

// put takes 760 by 462 units, and gives its first button.
func (in *injector) put(b *look.Board, x, y float32) *kit.Button {
	var when []kit.Choice
	for _, t := range triggers {
		when = append(when, kit.Choice{Label: in.T.T("console.when." + map[bool]string{true: "now", false: string(t)}[t == live.Now]), Do: func() { in.choose(t) }})
	}
	in.triggers = in.Row(b, look.At(x, y, 492, 38), when...)
	in.km = in.Field(b, look.At(x+498, y, 96, 38), in.T.T("console.when.km"), "", func(string) { in.choose(live.AtKm) })
	in.km.Numeric = true
	var curable *kit.Button
	curable = in.Button(b, look.At(x+620, y, 140, 38), in.T.T("console.curable"), func() {
		in.curable = !in.curable
		curable.Chosen(in.curable)
	}).Chosen(in.curable)
	in.choose(in.trigger)

	var faults []kit.Choice
	for _, fault := range live.Faults(in.setup) {
		c := kit.Choice{Label: report.FaultName(fault.Fault, in.T), Do: func() { in.inject(fault) }}
		if fault.Fault == engine.LampDark {
			c.Label, c.Do = c.Label+" …", func() { in.Pick(report.FaultName(fault.Fault, in.T), in.choices(live.DarkLamps(in.setup))...) }
		}
		faults = append(faults, c)
	}
	kit.Caption(b, look.At(x, y+70, 760, 0), in.T.T("console.faults"))
	in.Grid(b, look.At(x, y+70, 760, min(280, 48*float32((len(faults)+2)/3))), 3, faults...)

	signals := func() []engine.Injection { return live.Aspects(in.setup.Line, in.here(), in.setup.End) }
	others := append([]kit.Choice{{Label: in.T.T("console.signals"), Do: kit.If(signals() != nil, func() {
		in.PickIn(3, in.T.T("console.signals"), in.choices(signals())...)
	})}}, in.choices(live.Others(in.setup))...)
	in.Grid(b, look.At(x, y+364, 760, 72), 3, others...)
	in.note = b.Label(look.At(x, y+440, 760, 22), "", kit.Alert)
	return in.triggers[0]
}

func (in *injector) choose(trigger live.Trigger) {
	in.trigger = trigger
	for i, button := range in.triggers {
		button.Chosen(triggers[i] == trigger)
	}
}

func (in *injector) choices(all []engine.Injection) (choices []kit.Choice) {
	for _, one := range all {
		choices = append(choices, kit.Choice{Label: report.Injection(one, in.T), Do: func() { in.inject(one) }})
	}
	return choices
}

func (in *injector) inject(what engine.Injection) {
	if in.curable && what.Fault != "" && !what.Clear {
		what = live.Curable(in.setup, what)
	}
	km, valid := yamlfile.ParseKm(in.km.Text)
	if in.trigger == live.AtKm && !valid {
		in.say(in.T.T("report.no-km"), false)
		return
	}
	in.send(live.Command{Injection: what, Trigger: in.trigger, Km: line.Km(km)})
}

func (in *injector) say(words string, done bool) {
	in.note.SetStyled(words, look.Style{Size: 14, Bold: true, Ink: map[bool]look.Shade{true: kit.Colours.Good, false: kit.Colours.Warning}[done]})
}
