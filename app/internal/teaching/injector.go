package teaching

import (
	"slices"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/live"
	"bogenschnell/internal/yamlfile"
)

// injector is the list with which an instructor disturbs a run, at the console or in a class.
type injector struct {
	*kit.Pane
	setup *engine.Setup
	here  func() units.Length // where the train is, or the last of several
	send  func(live.Command)
	// clearings are offered after all else. The console has none, since it lists the active faults.
	clearings []engine.Injection

	trigger  live.Trigger
	curable  bool
	km       *kit.Field
	triggers []*kit.Button
	list     picker.List[engine.Injection]
	aspects  []engine.Injection // that are on the list
	note     *look.Label
}

var triggers = []live.Trigger{live.Now, live.AtDataPoint, live.AtKm}

// put takes a width of 760 units, and gives its first button.
func (in *injector) put(b *look.Board, x, y, height float32) *kit.Button {
	var when []kit.Choice
	for _, t := range triggers {
		when = append(when, kit.Choice{Label: in.T.T("console.when." + map[bool]string{true: "now", false: string(t)}[t == live.Now]), Do: func() { in.choose(t) }})
	}
	in.triggers = in.Row(b, look.At(x, y, 552, 38), when...)
	in.km = in.Field(b, look.At(x+558, y, 76, 38), in.T.T("console.when.km"), "", func(string) { in.choose(live.AtKm) })
	in.km.Numeric = true
	var curable *kit.Button
	curable = in.Button(b, look.At(x+650, y, 110, 38), in.T.T("console.curable"), func() {
		in.curable = !in.curable
		curable.Chosen(in.curable)
	}).Chosen(in.curable)
	in.choose(in.trigger)

	in.list.Entries, in.list.Picked = in.offers(), in.inject
	in.list.Put(in.Pane, b, look.At(x, y+48, 760, height-74))
	in.note = b.Label(look.At(x, y+height-22, 760, 22), "", kit.Alert)
	return in.triggers[0]
}

// followTrain takes the signals that have been passed off the list.
func (in *injector) followTrain() {
	if ahead := live.Aspects(in.setup.Line, in.here(), in.setup.End); !slices.Equal(ahead, in.aspects) {
		in.list.Offer(in.offers())
	}
}

// offers has only the signals that lie ahead.
func (in *injector) offers() []picker.Entry[engine.Injection] {
	in.aspects = live.Aspects(in.setup.Line, in.here(), in.setup.End)
	return parts.InjectionEntries(in.T, parts.Faults(in.setup), live.Weathers(), live.Orders(in.setup), in.aspects, in.clearings)
}

func (in *injector) choose(trigger live.Trigger) {
	in.trigger = trigger
	for i, button := range in.triggers {
		button.Chosen(triggers[i] == trigger)
	}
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

func (in *injector) say(words string, done bool) { in.note.SetStyled(words, outcomeStyle(done)) }

func outcomeStyle(done bool) look.Style {
	return look.Style{Size: 14, Bold: true, Ink: map[bool]look.Shade{true: kit.Colours.Good, false: kit.Colours.Warning}[done]}
}
