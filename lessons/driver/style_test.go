package driver_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
	"bogenschnell/lessons/internal/rules"
)

// style is a whole way of driving, lawful or not: any number of quirks on top of the model driver.
type style []quirk

// quirk is one departure from the model. What its three numbers mean depends on its kind; each lies between 0 and 1.
type quirk struct {
	Kind         string
	At, For, How float64 // usually where it begins, how long it lasts, and how bad it is
}

// Habits hold throughout, spells for a part of the way, and deeds happen once.
var (
	habitKinds = []string{"pace", "braking", "reaction", "leave-out-step", "leave-out-report", "late-report", "other-report", "guesses", "late-order"}
	spellKinds = []string{"excess", "keep-speed", "full-power", "weak-brake", "crawl", "no-key", "hold-key", "switch", "imagine-order", "blind"}
	deedKinds  = []string{"stand", "set-back", "restart", "false-report", "break-off"}
	quirkKinds = slices.Concat(habitKinds, spellKinds, deedKinds)
)

func drawQuirk(r *rand.Rand) quirk {
	return quirk{quirkKinds[r.IntN(len(quirkKinds))], max(0, between(r, -0.3, 1)), r.Float64(), r.Float64()}
}

// mutated adds, drops or shifts one quirk.
func (s style) mutated(r *rand.Rand) style {
	s = slices.Clone(s)
	switch i, roll := r.IntN(max(1, len(s))), r.IntN(10); {
	case len(s) == 0 || roll < 2 && len(s) < 5:
		return append(s, drawQuirk(r))
	case roll < 4 && len(s) > 1:
		return slices.Delete(s, i, i+1)
	default:
		reach := math.Pow(10, between(r, -1.7, -0.3))
		for _, gene := range []*float64{&s[i].At, &s[i].For, &s[i].How} {
			*gene = min(0.999, max(0, *gene+r.NormFloat64()*reach*float64(r.IntN(2))))
		}
		return s
	}
}

func pick[T engine.Fault | assess.Recipient | panel.Key](from []T, gene float64) T {
	return from[int(gene*float64(len(from)))]
}

// styled is a style in the course of one run.
type styled struct {
	trial
	style
	model *driver.Model
	seen  engine.View

	progress []progress // by quirk
	waiting  []heldReport
	orderAt  time.Duration
}

// progress is how far a quirk has come.
type progress struct {
	begun, over bool
	speed       speed
	place       position
	until       time.Duration
}

type heldReport struct {
	assess.Report
	until time.Duration
}

func (s style) drive(scenario *lessons.Scenario, seed uint64, waived ...rules.Rule) outcome {
	d := styled{trial: newTrial(scenario, seed, waived...), style: s, progress: make([]progress, len(s))}
	d.model = d.ModelDriver()
	patience := 100 * time.Second
	for _, q := range s {
		d.takeUp(q)
		if q.Kind == "stand" || q.Kind == "set-back" {
			patience += standFor(q)
		}
	}
	d.trial.drive(patience, d.step)
	if d.Snapshot().Done {
		for _, r := range d.waiting {
			d.report(r.Report)
		}
	}
	return d.outcome()
}

func standFor(q quirk) time.Duration { return seconds(q.How * 480) }

// takeUp makes a habit the model's own.
func (d *styled) takeUp(q quirk) {
	switch q.Kind {
	case "pace":
		d.model.SetPace(speed(0.15 + q.How))
	case "braking":
		d.model.SetHabits(time.Second, 0, units.Acceleration(0.3+1.7*q.How))
	case "reaction":
		d.model.SetHabits(seconds(0.5+14*q.How), seconds(3*q.For), 0.55)
	case "leave-out-step":
		steps := []driver.Step{
			{Action: driver.Stop}, {Action: driver.StopInStation}, {Action: driver.SlowDown}, {Action: driver.FunctionTest}, {Action: driver.IsolateGNT},
			{Action: driver.IsolatePZB}, {Action: driver.BreakerOff}, {Action: driver.SwitchByHand}, {Action: driver.SetCountry},
		}
		first, second := steps[int(q.How*float64(len(steps)))], steps[int(q.For*float64(len(steps)))]
		d.model.Revise(func(plan []driver.Step) []driver.Step {
			return slices.DeleteFunc(plan, func(s driver.Step) bool { return s == first || s == second })
		})
	}
}

func (d *styled) step() (breakOff bool) {
	s, share := d.Snapshot(), d.share()
	view := &s.View
	if s.Time%(100*time.Millisecond) == 0 { // when the model looks
		view = d.perceive(share)
	}
	c, call := d.model.Act(view)
	if call.Report != nil {
		d.speak(*call.Report)
	}
	if call.Talk.Verb != "" {
		d.Talk(call.Talk)
	}
	if call.Command.Action != "" {
		d.Radio(call.Command)
	}
	for len(d.waiting) > 0 && s.Time >= d.waiting[0].until {
		d.report(d.waiting[0].Report)
		d.waiting = d.waiting[1:]
	}
	for i, q := range d.style {
		switch p := &d.progress[i]; {
		case share < q.At && !p.begun || p.over:
		case q.Kind == "break-off":
			return true
		default:
			if !p.begun {
				*p = progress{begun: true, speed: s.Speed, place: s.Position}
			}
			d.doDeed(q, p, &c)
			if inSpell(q, share) {
				d.doSpell(q, p, &c)
			}
		}
	}
	d.Step(c)
	return false
}

func inSpell(q quirk, share float64) bool { return share >= q.At && share < q.At+q.For*q.For }

// perceive gives what the driver takes in, and sets the speed that they aim for.
func (d *styled) perceive(share float64) *engine.View {
	d.seen = d.Snapshot().View
	v := &d.seen
	if !v.Orders.IsolateGNT {
		d.orderAt = v.Time
	}
	d.model.SetExcess(0)
	for _, q := range d.style {
		switch {
		case q.Kind == "late-order":
			v.Orders.IsolateGNT = v.Time > d.orderAt+seconds(q.How*240)
		case !inSpell(q, share):
		case q.Kind == "excess":
			d.model.SetExcess(speed(3 + 16*q.How))
		case q.Kind == "blind":
			v.Signals = engine.Sighting{}
		case q.Kind == "imagine-order":
			if main, seen := v.Signals.NextMain(); seen {
				v.Orders.MayPass, v.Orders.Signal = true, main.Signal
			}
		}
	}
	return v
}

// speak sends a report of the model's, or something else in its place, now, later or never.
func (d *styled) speak(r assess.Report) {
	until := d.Snapshot().Time
	for _, q := range d.style {
		switch q.Kind {
		case "leave-out-report":
			if r.To == pick(assess.Recipients(), q.How) || q.For > 0.7 {
				return
			}
		case "late-report":
			until += seconds(400 * q.How * q.How)
		case "other-report":
			r.About = pick(engine.Subjects(), q.How)
		case "guesses":
			for n := range 1 + int(4*q.For) {
				d.report(assess.Report{To: r.To, About: pick(engine.Subjects(), math.Mod(q.How+0.07*float64(n), 1)), Km: r.Km, HasKm: true})
			}
		}
	}
	d.waiting = append(d.waiting, heldReport{r, until})
}

func keepTo(target speed, s *engine.Snapshot, c *panel.Controls) {
	c.Power, c.Brake = min(1, max(0, float64(target-s.Speed))), min(1, max(0, float64(s.Speed-target)/3))
	if s.TractionLocked {
		c.Power = 0
	}
}

func (d *styled) doSpell(q quirk, p *progress, c *panel.Controls) {
	switch s := d.Snapshot(); q.Kind {
	case "keep-speed":
		keepTo(max(20, p.speed), s, c)
	case "full-power":
		keepTo(400, s, c)
	case "weak-brake":
		c.Brake = min(c.Brake, q.How)
	case "crawl":
		if target := speed(10 + 70*q.How); s.Speed > target-1 && c.Brake < 0.5 {
			keepTo(target, s, c)
		}
	case "no-key":
		c.Keys &^= panel.SetOf(pick([]panel.Key{panel.KeyWachsam, panel.KeyWachsam, panel.KeyFrei, panel.KeyBefehl, panel.KeySifa, panel.KeyAcknowledge}, q.How))
	case "hold-key":
		c.Keys.Add(pick([]panel.Key{panel.KeyWachsam, panel.KeyFrei, panel.KeyBefehl}, q.How))
	case "switch":
		turn(c, int(q.How*6), s.Speed > 0)
	}
}

func turn(c *panel.Controls, which int, moving bool) {
	switch which {
	case 0:
		c.GNTIsolated = !c.GNTIsolated
	case 1:
		c.PZBIsolated = !c.PZBIsolated
	case 2:
		c.GNTBreaker = !c.GNTBreaker
	case 3:
		c.PZBOff = !c.PZBOff
	case 4:
		c.ForeignIsolated = !c.ForeignIsolated
	default:
		if moving {
			c.Direction = panel.Direction0
		}
	}
}

func (d *styled) doDeed(q quirk, p *progress, c *panel.Controls) {
	switch s := d.Snapshot(); q.Kind {
	case "false-report":
		to := pick(assess.Recipients(), math.Mod(7*q.For, 1))
		if d.report(assess.Report{To: to, About: pick(engine.Subjects(), q.How)}); q.For > 0.7 {
			d.report(assess.Report{To: to, About: engine.Withdrawal})
		}
		p.over = true
	case "restart":
		if keepTo(0, s, c); p.until == 0 && s.Speed == 0 {
			p.until = s.Time + seconds(2+30*q.How)
		}
		c.Brake, c.Battery = 1, p.until == 0 || s.Time < p.until-time.Second
		p.over = p.until != 0 && s.Time >= p.until
	case "stand", "set-back":
		if p.until == 0 && s.Speed == 0 {
			p.until, p.place = s.Time+max(time.Second, standFor(q)), s.Position
		}
		keepTo(0, s, c)
		if p.until != 0 && q.Kind == "set-back" && s.Position > max(1, p.place-position(600*q.For*q.For)) && s.Time < p.until {
			keepTo(40, s, c)
			c.Direction, p.speed = panel.DirectionR, -1
			return
		}
		if c.Brake = max(c.Brake, 0.8); s.Speed == 0 {
			p.over = q.Kind == "set-back" || s.Time >= p.until
		} else if p.speed < 0 {
			c.Direction = panel.DirectionR
		}
	}
}
