package coach

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

func (c *Coach) onStartUp(s *engine.Snapshot) Advice {
	controls := &s.Controls
	programme, length := assess.TrainDataWrong(c.setup, &s.View)
	leftIsolated := controls.GNTIsolated && c.setup.Desk.GNTIsolated && len(s.Incidents) == 0 && !s.Orders.IsolateGNT
	switch {
	case !controls.Battery:
		return Advice{key: "battery"}
	case s.RearCab && controls.Direction != panel.Direction0:
		return Advice{key: "leave-cab"}
	case s.RearCab:
		return Advice{key: "change-cab"}
	case programme || length:
		return Advice{key: "train-data"}
	case s.Speed == 0 && controls.Direction != panel.DirectionV:
		return Advice{key: "direction"}
	case leftIsolated:
		return Advice{key: "left-isolated"}
	default:
		return c.onFunctionTest(s)
	}
}

func (c *Coach) onFunctionTest(s *engine.Snapshot) Advice {
	switch controls, phase := &s.Controls, s.GNT.Phase; {
	case phase == gnt.Ready || !c.setup.Vehicle.HasGNT() || controls.GNTIsolated || s.GNT.Held && phase != gnt.Testing:
		return Advice{}
	case !controls.GNTBreaker:
		return Advice{key: "breaker"}
	case s.Position > c.setup.Start && slices.ContainsFunc(s.Incidents, func(in engine.Incident) bool { return in.AtTest && !in.Cured }):
		return Advice{} // a test that was not in order is not confirmed, and the train runs to column 2a
	case s.Speed > 0:
		return Advice{key: "stop-and-test"}
	case phase == gnt.Testing:
		return Advice{key: "testing"}
	case phase == gnt.AwaitingConfirmation:
		return Advice{key: "confirm"}
	case controls.Brake > 0 || controls.Emergency:
		return Advice{key: "test-brake"}
	default:
		return Advice{key: "test"}
	}
}

func (c *Coach) onGNT(s *engine.Snapshot) Advice {
	switch g := &s.GNT; {
	case g.Phase == gnt.Testing:
		return Advice{key: "testing"}
	case g.StopCurve:
		return Advice{key: "stop-curve"}
	case g.ReleaseCurve && s.Speed > g.ReleaseSpeed:
		return Advice{key: "release-curve", speed: g.ReleaseSpeed, km: c.placeOfLastFault(s)}
	case g.ReleaseCurve && s.PZB.Supervising && !assess.MayRelease(c.setup, s):
		return Advice{key: "release-by-stop"}
	case g.ReleaseCurve:
		return Advice{key: "release-now", speed: g.ReleaseSpeed}
	case g.Fallback:
		return Advice{key: "fallback"}
	case g.G != panel.Off:
		return Advice{key: "g-" + g.G.String(), speed: g.Target, detail: column(s)}
	default:
		return Advice{}
	}
}

func (c *Coach) placeOfLastFault(s *engine.Snapshot) line.Km {
	for _, incident := range slices.Backward(s.Incidents) {
		if incident.Shown {
			return c.setup.Line.Km(incident.Place)
		}
	}
	return c.setup.Line.Km(s.Position)
}

func column(s *engine.Snapshot) string {
	if s.GNT.Tilting {
		return "column.2b"
	}
	return "column.2a"
}

// onMeasures has the diagnosis read first, and then leads through the procedure.
func (c *Coach) onMeasures(s *engine.Snapshot) Advice {
	measure, fault, station := c.assessor.MeasureDue(s)
	switch {
	case measure == assess.RestartPZB || s.Controls.PZBOff && c.setup.Line.Border == nil:
		return c.onRestart(s)
	case measure == assess.IsolatePZB && s.Controls.Direction != panel.DirectionV:
		return Advice{key: "direction"}
	case measure == assess.IsolatePZB:
		return Advice{key: "isolate-pzb"}
	case measure == "":
		return Advice{}
	case fault == engine.PZBUnit && !s.ForcedBraking() && !s.PZB.Active:
		return Advice{key: "pzb-failed"}
	case s.Messages.Has(panel.FaultWaiting) && s.Speed == 0:
		return Advice{key: "st"}
	case measure == assess.RepeatTest && s.Controls.Brake > 0:
		return Advice{key: "test-brake"}
	case measure == assess.RepeatTest && testIsOld(fault):
		return Advice{key: "test"}
	case measure == assess.StopInStation && c.onSpeed(s) != (Advice{}):
		return Advice{}
	case measure == assess.Consult && c.onPicking(s, fault) != (Advice{}):
		return c.onPicking(s, fault)
	case fault == "":
		return Advice{key: "measure." + string(measure)}
	default:
		return Advice{key: "measure." + string(measure), detail: "fault." + string(fault), name: station}
	}
}

func testIsOld(f engine.Fault) bool { return f == engine.TestExpired || f == engine.TestOverdue }

// onRestart leads through measures 5 and 6 of Ril 483.0101A05, once a braking has been released and reported.
func (c *Coach) onRestart(s *engine.Snapshot) Advice {
	switch controls := &s.Controls; {
	case controls.PZBOff && s.Speed > 0:
		return Advice{key: "restart.moving"}
	case controls.PZBOff && len(s.Incidents) == 0:
		return Advice{key: "pzb-main"}
	case controls.PZBOff && c.assessor.PZBOffFor() < engine.RestartTime:
		return Advice{key: "restart.wait"}
	case controls.PZBOff:
		return Advice{key: "restart.on"}
	case s.PZB.Braking.NeedsFreitaste() || c.assessor.ConsentDue(s) && s.PZB.Braking == pzb.NoBraking:
		return Advice{}
	case controls.Direction != panel.Direction0:
		return Advice{key: "restart.inactive"}
	default:
		return Advice{key: "restart.off"}
	}
}

func (c *Coach) onDuties(s *engine.Snapshot) Advice {
	if s.TractionLocked {
		return Advice{key: "traction-locked"}
	}
	if wanted := c.assessor.WantedView(&s.View); wanted != s.Controls.Timetable {
		return Advice{key: "view-" + string(wanted)}
	}
	if s.Messages.Has(panel.FaultWaiting) {
		return Advice{key: "st"}
	}
	to, incident, due := c.assessor.ReportDue()
	switch {
	case !due, s.Border.Braking != border.NoTrouble, s.PZB.Braking.NeedsFreitaste():
		return Advice{}
	case c.onPicking(s, incident.Fault) != (Advice{}):
		return c.onPicking(s, incident.Fault)
	case incident.Fault == engine.PZBUnit && c.setup.Brakes.TooWeak():
		return Advice{key: "report-weak-brakes", detail: "recipient." + string(to)}
	case c.setup.Vehicle.Border.Fitted && to == assess.Operations:
		return Advice{key: "report-control", km: c.setup.Line.Km(incident.Place), detail: "fault." + string(incident.Fault)}
	case s.GNT.TransmissionLost && c.admissionAhead(s):
		return Advice{key: "await-admission", km: c.setup.Line.Km(incident.Place)}
	default:
		return Advice{key: "report-" + string(to), km: c.setup.Line.Km(incident.Place), detail: "fault." + string(incident.Fault)}
	}
}

// admissionAhead tells whether a data point can still admit the train, with time to report after it.
func (c *Coach) admissionAhead(s *engine.Snapshot) bool {
	const toReport units.Length = 1100
	return slices.ContainsFunc(c.setup.Line.DataPoints, func(p line.DataPoint) bool {
		return p.Admits() && p.At > s.Position && p.At < c.setup.End-toReport
	})
}
