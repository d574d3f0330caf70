package coach

import (
	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

// transitionNotice is how far ahead of DP "TR" the acknowledgement is pointed out.
const transitionNotice units.Length = 250

func (c *Coach) onTransition(s *engine.Snapshot) Advice {
	if s.Border.AwaitsAck {
		return Advice{key: "acknowledge"}
	}
	if measure := c.assessor.BorderDue(s); measure == assess.StopAtBorder && !s.ForcedBraking() {
		return Advice{key: "measure." + string(measure)}
	}
	return Advice{}
}

func (c *Coach) onBorder(s *engine.Snapshot) Advice {
	b, status := c.setup.Line.Border, &s.Border
	switch measure := c.assessor.BorderDue(s); {
	case status.Resetting:
		return Advice{key: "resetting"}
	case status.Braking != border.NoTrouble && s.Speed > 0:
		return Advice{}
	case status.Braking == border.NewOff:
		return Advice{key: "reset"}
	case status.Braking != border.NoTrouble:
		return Advice{key: "release"}
	case measure == assess.SetCountry:
		return Advice{key: "measure." + string(measure), name: string(c.assessor.CountryDue(s))}
	case measure == assess.Consult:
		_, incident, _ := c.assessor.ReportDue()
		return Advice{key: "measure." + string(measure), detail: "fault." + string(incident.Fault)}
	case measure != "":
		return Advice{key: "measure." + string(measure)}
	case status.NoTraction && s.Speed == 0:
		return Advice{key: "traction-changing"}
	case c.limitAtBorder(s) != 0:
		return Advice{key: "limit-at-border", speed: c.limitAtBorder(s), km: c.setup.Line.Km(b.At)}
	case b != nil && s.Position < b.At && s.Position > b.At-transitionNotice && (!status.Announced || !b.AcknowledgeAhead):
		return Advice{key: "transition-ahead", km: c.setup.Line.Km(b.At)}
	default:
		return Advice{}
	}
}

// limitAtBorder is the limit for a train without protection beyond the border, while it is time to brake for that, or 0.
func (c *Coach) limitAtBorder(s *engine.Snapshot) units.Speed {
	if limit := c.assessor.LimitBeyondBorder(s); limit != 0 && s.Speed > limit && mustBrake(s, c.setup.Line.Border.At, limit) {
		return limit
	}
	return 0
}

func (c *Coach) onRadio(s *engine.Snapshot) Advice {
	measure := c.assessor.RadioDue(s)
	if measure == "" || !s.Controls.Battery {
		return Advice{}
	}
	return Advice{key: "measure." + string(measure), number: c.setup.Radio.Own()}
}

// explainTransition gives the cause and the end of a braking of the transition unit.
func explainTransition(s *engine.Snapshot) (cause, end string) {
	switch s.Border.Braking {
	case border.NotAcknowledged:
		end = "braking.end.acknowledge"
	case border.NewOff:
		end = "braking.end.reset"
	default:
		end = "braking.end.release"
	}
	return "braking.transition." + s.Border.Braking.String(), end
}
