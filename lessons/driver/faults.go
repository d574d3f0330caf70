package driver

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

// callTime is how long a report keeps the model busy.
const callTime = 4 * time.Second

// diagnosis is what the model makes of a display message.
type diagnosis struct {
	message      panel.Message
	fault        engine.Fault
	tellOperator bool // under the 2025 edition
}

var diagnoses = [...]diagnosis{
	{panel.TransmissionFault, engine.DataPointMissing, true},
	{panel.TiltFault, engine.Tilt, false},
}

// faultHandling is what the model remembers about faults.
type faultHandling struct {
	flashing  bool         // Ü flashes under way
	flashedAt units.Length // where it began
	read      panel.Set[panel.Message]
	toReport  []assess.Report
}

func newFaultHandling() faultHandling {
	const usualReports = 8
	return faultHandling{toReport: make([]assess.Report, 0, usualReports)}
}

func (m *Model) watchForFaults() {
	f := &m.faults
	flashing := m.sees(panel.LampUe, panel.Flash) && m.seen.moving
	if flashing && !f.flashing {
		f.flashedAt = m.seen.position
	}
	f.flashing = flashing

	for _, d := range diagnoses {
		if !m.seen.messages.Has(d.message) || f.read.Has(d.message) {
			continue
		}
		report := assess.Report{To: assess.Operations, About: d.fault, Km: m.setup.Line.Km(m.now.Position), HasKm: true}
		if d.message == panel.TransmissionFault {
			report.Km = m.setup.Line.Km(f.flashedAt)
		}
		f.toReport = append(f.toReport, report)
		if d.tellOperator && m.setup.Edition == engine.Edition2025 {
			report.To = assess.Operator
			f.toReport = append(f.toReport, report)
		}
	}
	f.read = m.seen.messages
}

// slowingForFault holds for as long as Ü flashes under way. A fallback ends at
// the speed of column 2a; if Ü flashes on below that, a transmission has failed.
func (m *Model) slowingForFault() bool { return m.faults.flashing }

// mayPressFrei holds in a release curve once the train is slow enough. While the
// PZB supervises, the model stops instead (annex 2 V).
func (m *Model) mayPressFrei() bool {
	if m.pzbBraking() {
		return m.now.Speed == 0 && !m.seen.moving
	}
	const fallbackLongOver units.Speed = 8
	return m.faults.flashing && !m.pzbSupervising() &&
		m.now.Speed <= min(m.setup.Vehicle.GNT.ReleaseSpeed-allowance, m.timetableWish().speed-fallbackLongOver)
}

// nextReport sends a report when the braking is done.
func (m *Model) nextReport() *assess.Report {
	f := &m.faults
	if len(f.toReport) == 0 || f.flashing {
		return nil
	}
	m.report = f.toReport[0]
	f.toReport = slices.Delete(f.toReport, 0, 1)
	m.busy(callTime)
	return &m.report
}
