package lessons

import (
	"cmp"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// usualBrakePercent stands for a programme that a scenario names without its Bremshundertstel.
var usualBrakePercent = map[pzb.Programme]int{pzb.M: 100, pzb.U: 60}

func (r *scenarioReader) readBrakes(file yamlfile.Map) {
	b, m := &r.setup.Brakes, file.Get("brakes").Map("percent", "minimum", "for")
	programme := yamlfile.Choice(file.Get("pzb"), pzb.O, pzb.M, pzb.U)
	b.Percent = cmp.Or(m.Get("percent").Int(1, panel.MostBrakePercent), usualBrakePercent[programme])
	if b.Percent == 0 && r.setup.Vehicle != nil {
		b.Percent = r.setup.Vehicle.BrakePercent
	}
	if programme != "" && programme != pzb.ProgrammeFor(b.Percent) {
		m.Get("percent").Complain("programme-mismatch")
	}
	if m.Get("minimum") != nil || m.Get("for") != nil {
		b.Minimum = m.Need("minimum").Int(1, panel.MostBrakePercent)
		b.MinimumFor = yamlfile.Choice(m.Need("for"), engine.ForProgrammeU, engine.ForSubstituteData, engine.ForLZBData)
	}
}

// readDesk reads how the driver finds things. It is a list, so that it can differ by variant.
func (r *scenarioReader) readDesk(list *yamlfile.Node) {
	d := &r.setup.Desk
	keys := []string{"gnt_breaker", "gnt_isolated", "pzb_isolated", "foreign_isolated", "pzb_main", "foreign_main", "cab", "brake_percent", "train_length", "braked"}
	r.eachInVariant(list, keys, func(item *yamlfile.Node, m yamlfile.Map) {
		d.BreakerOff = d.BreakerOff || isOff(m.Get("gnt_breaker"))
		d.GNTIsolated = m.Get("gnt_isolated").Bool() || d.GNTIsolated
		d.PZBIsolated = m.Get("pzb_isolated").Bool() || d.PZBIsolated
		d.Braked = m.Get("braked").Bool() || d.Braked
		d.RearCab = yamlfile.Choice(m.Get("cab"), "front", "rear") == "rear" || d.RearCab
		d.TrainData.BrakePercent = cmp.Or(m.Get("brake_percent").Int(1, panel.MostBrakePercent), d.TrainData.BrakePercent)
		d.TrainData.Length = cmp.Or(units.Length(m.Get("train_length").Number(float64(panel.ShortestTrain), float64(panel.LongestTrain))), d.TrainData.Length)
		d.ForeignIsolated = m.Get("foreign_isolated").Bool() || d.ForeignIsolated
		d.PZBOff, d.ForeignOff = d.PZBOff || isOff(m.Get("pzb_main")), d.ForeignOff || isOff(m.Get("foreign_main"))
		r.checkDesk(item, m)
	})
}

func isOff(n *yamlfile.Node) bool { return n != nil && !n.Bool() }

// checkDesk lets a moving train start with switches off only where a border makes that a case of its own.
func (r *scenarioReader) checkDesk(item *yamlfile.Node, m yamlfile.Map) {
	d, v := &r.setup.Desk, r.setup.Vehicle
	if v == nil {
		return
	}
	absent := []string{"foreign_isolated", "foreign_main"}
	if v.Border.Fitted {
		absent = []string{"gnt_breaker", "gnt_isolated"}
	}
	for _, key := range absent {
		m.Get(key).Complain("switch-not-on-vehicle", r.class())
	}
	if r.setup.Speed > 0 && (!v.Border.Fitted || d.RearCab || d.TrainData != panel.TrainData{}) {
		item.Complain("desk-but-moving")
	} else if !r.setup.Cold && (d.BreakerOff || d.GNTIsolated) {
		item.Complain("desk-but-ready")
	}
}
