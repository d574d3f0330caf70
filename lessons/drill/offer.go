package drill

import (
	"math/rand/v2"
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

const (
	// offered is how many measures a question has to pick from.
	offered = 7
	// withoutPZB is the speed that exemption 02 allows.
	withoutPZB units.Speed = 50
	// control is what operations are called at a border.
	control assess.Recipient = "control"
)

// Offer gives the right steps among others, in a random order. They are as many for one case as
// for the next, and the others are right elsewhere, so that neither number nor wording tells which to pick.
func (p *Procedure) Offer(random *rand.Rand) []Step {
	shuffled := func(steps []Step) []Step {
		random.Shuffle(len(steps), func(i, j int) { steps[i], steps[j] = steps[j], steps[i] })
		return steps
	}
	// Leaving a report out needs no step of its own. One wrong step comes first, so that there is room for it.
	wrong := slices.DeleteFunc(slices.Clone(p.Wrong), func(s Step) bool { return s.Name == noReport })
	wrong = shuffled(append(wrong, p.needless...))
	first := min(1, len(wrong))
	steps := slices.Concat(p.Steps(), wrong[:first], shuffled(slices.Concat(wrong[first:], p.harmless)))
	return shuffled(steps[:min(len(steps), max(offered, len(p.Steps())+first))])
}

func (p *Procedure) has(name string) bool {
	return slices.ContainsFunc(p.Steps(), func(s Step) bool { return s.Name == name })
}

// findOthers notes the measures of other cases that this one does not call for.
func (p *Procedure) findOthers(setup *engine.Setup) {
	needless := func(holds bool, s Step) { add(&p.needless, holds && !p.has(s.Name), s) }
	harmless := func(holds bool, to assess.Recipient) {
		add(&p.harmless, holds && !p.has(reportTo(to).Name), reportTo(to))
	}
	harmless(true, assess.Dispatcher)
	v := setup.Vehicle
	if !v.HasGNT() {
		needless(true, Step{Name: "end-braking"})
		needless(true, Step{Name: "switch-by-hand"})
		needless(true, Step{"keep-to", withoutPZB})
		harmless(true, control)
		add(&p.harmless, v.Border.TGV && !p.has("set-country"), Step{Name: "set-country"}) // it is due at any border
		return
	}
	harmless(setup.Edition == engine.Edition2025, assess.Operator)
	needless(true, Step{"release", v.GNT.ReleaseSpeed})
	needless(!p.has(string(assess.StopInStation)), Step{Name: "fall-back"})
	needless(!p.has(string(assess.Stop)), Step{Name: string(assess.StopInStation)})
	needless(!p.has("follow-instruction"), Step{"keep-to", v.WeakBrakesCap()})
	// Before the GNT is given up, trying a remedy is no mistake.
	healthy := !p.has(string(assess.Isolate)) && !p.has("breaker-off") && !p.has(string(assess.RestartPZB))
	for _, remedy := range []string{string(assess.BreakerCycle), string(assess.DirectionOff), "repeat-test", "breaker-off"} {
		needless(healthy && !setup.Cold, Step{Name: remedy})
	}
}

func reportTo(to assess.Recipient) Step { return Step{Name: "report-" + string(to)} }
