package drill

import (
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

// Step is one measure.
type Step struct {
	Name  string
	Speed units.Speed // that it names, or 0
}

// Words says what to do.
func (s Step) Words() text.Message { return text.M("step."+s.Name, text.Number("speed", s.Speed, 0)) }

// Procedure is what the rules ask after a case.
type Procedure struct {
	InOrder []Step // one after the other
	AnyTime []Step // such as reports; only braking must come first
	Wrong   []Step // each of these costs points

	needless []Step // the rules do not call for them
	harmless []Step // they may be done or left
}

// Steps is one right order.
func (p *Procedure) Steps() []Step { return slices.Concat(p.InOrder, p.AnyTime) }

// Allows tells whether a step is due, or does no harm.
func (p *Procedure) Allows(s Step) bool {
	return slices.Contains(p.Steps(), s) || slices.Contains(p.harmless, s)
}

// Accepts tells whether these are all the right steps, in an order that the rules allow.
func (p *Procedure) Accepts(steps []Step) bool {
	ordered := slices.DeleteFunc(slices.Clone(steps), func(s Step) bool { return slices.Contains(p.AnyTime, s) || slices.Contains(p.harmless, s) })
	missing := slices.ContainsFunc(p.AnyTime, func(s Step) bool { return !slices.Contains(steps, s) })
	brakesLate := len(ordered) > 0 && slices.Contains([]string{"release", "fall-back"}, ordered[0].Name) && steps[0] != ordered[0]
	return slices.Equal(ordered, p.InOrder) && !missing && !brakesLate
}

// stepNames joins the parts of a remedy. A measure that is not here has its own name.
var stepNames = map[assess.Measure]string{
	assess.BreakerOn: string(assess.BreakerCycle), assess.DirectionOn: string(assess.DirectionOff),
	assess.StopAtBorder: string(assess.Stop), assess.Consult: "",
}

// Procedure notes what the assessor holds to be due while the model driver works the case off.
func (c *Case) Procedure() Procedure {
	var p Procedure
	run := lessons.NewRun(c.Clip.Lesson, seed)
	for model := run.ModelDriver(); !over(run); run.StepWith(model) {
		if run.Snapshot().Time >= c.incident.Time {
			p.noteReaction(run.Snapshot(), c)
			p.noteDuties(run, c)
		}
	}
	if limit, reason := run.Assessor().Limit(); run.Snapshot().Instruction.Speed > 0 { // which nobody can know beforehand
		add(&p.AnyTime, true, Step{Name: "follow-instruction"})
	} else if reason == assess.ByCap {
		add(&p.AnyTime, true, Step{"keep-to", limit})
	}
	p.findWrong(c)
	p.findOthers(&c.Clip.Lesson.Setup)
	return p
}

func add(steps *[]Step, due bool, s Step) {
	if due && s.Name != "" && !slices.Contains(*steps, s) {
		*steps = append(*steps, s)
	}
}

// noteReaction has what the equipment itself calls for.
func (p *Procedure) noteReaction(s *engine.Snapshot, c *Case) {
	if s.Time == c.incident.Time {
		add(&p.InOrder, s.GNT.ReleaseCurve, Step{"release", s.GNT.ReleaseSpeed})
		add(&p.InOrder, s.GNT.Fallback && !s.ForcedBraking(), Step{Name: "fall-back"})
		add(&p.InOrder, s.Speed > 0 && s.ForcedBraking(), Step{Name: string(assess.Stop)})
		add(&p.AnyTime, s.Border.Braking != border.NoTrouble, Step{Name: "end-braking"})
	}
}

func (p *Procedure) noteDuties(run *lessons.Run, c *Case) {
	a, s := run.Assessor(), run.Snapshot()
	measure, fault, _ := a.MeasureDue(s)
	if !c.leadsTo(fault) {
		measure = a.BorderDue(s)
	}
	if measure == assess.SetCountry && c.Fault != engine.CountryWrong {
		measure = "" // it is due on any run across the border
	}
	name, renamed := stepNames[measure]
	if !renamed {
		name = string(measure)
	}
	stopsAnyway := name == string(assess.Stop) && slices.ContainsFunc(p.InOrder, func(s Step) bool { return s.Name == string(assess.StopInStation) })
	add(&p.InOrder, !stopsAnyway, Step{Name: name})

	to, incident, due := a.ReportDue()
	if c.Clip.Lesson.Setup.Vehicle.Border.Fitted && to != assess.Dispatcher {
		to = control
	}
	add(&p.AnyTime, due && c.leadsTo(incident.Fault), reportTo(to))
	add(&p.AnyTime, s.AwaitsConsent, reportTo(assess.Dispatcher))
}

// leadsTo tells whether a fault is that of the case, or what the case becomes when its remedy fails.
func (c *Case) leadsTo(fault engine.Fault) bool {
	return fault == c.Fault || c.Fault == engine.PZBRepeated && fault == engine.PZBUnit
}

const noReport = "no-report"

// temptations are what a driver might do beside the procedure.
var temptations = []struct {
	name string
	do   func(*panel.Controls, *driver.Call, time.Duration)
}{
	{string(assess.Isolate), func(c *panel.Controls, _ *driver.Call, _ time.Duration) { c.GNTIsolated = true }},
	{"isolate-pzb", func(c *panel.Controls, _ *driver.Call, _ time.Duration) { c.PZBIsolated = true }},
	{"frei", func(c *panel.Controls, _ *driver.Call, since time.Duration) {
		c.Keys.AddIf(since < time.Second, panel.KeyFrei)
	}},
	{noReport, func(_ *panel.Controls, call *driver.Call, _ time.Duration) { call.Report = nil }},
}

// findWrong keeps those temptations that cost points, whether soon after the fault or later on.
func (p *Procedure) findWrong(c *Case) {
	for _, t := range temptations {
		step := Step{Name: t.name}
		wrong := !slices.Contains(p.Steps(), step) && (t.name != "frei" || len(p.InOrder) == 0 || p.InOrder[0].Name != "release")
		costs := func(late bool) bool {
			run := lessons.NewRun(c.Clip.Lesson, seed)
			return run.Finish(&tempted{Model: run.ModelDriver(), c: c, late: late, do: t.do}).Score < assess.FullScore
		}
		wrong = wrong && costs(false) && (t.name != string(assess.Isolate) || costs(true))
		add(&p.Wrong, wrong, step)
	}
}

// tempted is the model driver with one fault of its own.
type tempted struct {
	*driver.Model
	c     *Case
	late  bool
	do    func(*panel.Controls, *driver.Call, time.Duration)
	began time.Duration
}

func (t *tempted) Act(v *engine.View) (panel.Controls, driver.Call) {
	const nearTheEnd = 50
	controls, call := t.Model.Act(v)
	if t.began == 0 && v.Time > t.c.incident.Time && (!t.late || v.Position > t.c.Clip.Lesson.Setup.End-nearTheEnd) {
		t.began = v.Time
	}
	if t.began != 0 {
		t.do(&controls, &call, v.Time-t.began)
	}
	return controls, call
}
