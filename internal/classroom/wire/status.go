package wire

import (
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// Status is a run as a tile shows it.
type Status struct {
	Time          time.Duration `json:"time"`
	Position      units.Length  `json:"position"`
	Km            line.Km       `json:"km"`
	Speed         units.Speed   `json:"speed"`
	Permitted     units.Speed   `json:"permitted"` // 0 while the GNT is off
	Lamps         panel.Lamps   `json:"lamps"`
	ForcedBraking bool          `json:"forced_braking,omitempty"`
	Paused        bool          `json:"paused,omitempty"`
	Call          dispatch.Call `json:"call,omitzero"` // only while the instructor is the dispatcher

	Faults SeatFaults `json:"faults,omitzero"`

	Mistakes int       `json:"mistakes,omitempty"` // so far
	Critical bool      `json:"critical,omitempty"` // one of them is, apart from driving too slowly
	Findings []Finding `json:"findings,omitempty"` // the latest five, the newest last
}

// Finding is a mistake in a run that is still going on.
type Finding struct {
	Severity assess.Severity `json:"severity"`
	Km       line.Km         `json:"km"`
	What     text.Local      `json:"what"`
}

const latestFindings = 5

// FindingsSoFar leaves out the duties that can still be met.
func FindingsSoFar(run *lessons.Run) []assess.Finding {
	all := run.Result().Findings
	if run.Snapshot().Done {
		return all
	}
	return slices.DeleteFunc(all, func(f assess.Finding) bool { return f.Open() })
}

// Observe copies all but the findings from a run.
func (s *Status) Observe(run *lessons.Run, paused bool) {
	now := run.Snapshot()
	s.Time, s.Position, s.Km, s.Speed = now.Time, now.Position, run.Scenario().Setup.Line.Km(now.Position), now.Speed
	s.Permitted, s.Lamps, s.ForcedBraking, s.Paused = now.GNT.Permitted, now.Lamps, now.ForcedBraking(), paused
	if s.Call = (dispatch.Call{}); now.Call.Attended {
		s.Call = now.Call
	}
}

// SetFindings counts the findings, and words the latest.
func (s *Status) SetFindings(findings []assess.Finding) {
	s.Mistakes = len(findings)
	s.Critical = slices.ContainsFunc(findings, func(f assess.Finding) bool { return f.Severity == assess.Critical && !report.Crawled(&f) })
	for _, f := range findings[max(0, len(findings)-latestFindings):] {
		s.Findings = append(s.Findings, Finding{f.Severity, f.Km, Clip(text.Everywhere(f.What))})
	}
}

// Drawable tells whether a screen can show what a seat sent.
func (s *Status) Drawable(setup *engine.Setup) bool {
	return len(s.Findings) <= latestFindings && s.Faults.withinBounds() && speakable(&s.Call) && plausible(setup, s.Time, s.Position, s.Speed, s.Lamps) &&
		!slices.ContainsFunc(s.Findings, func(f Finding) bool { return f.Severity.Points() == 0 })
}

func plausible(setup *engine.Setup, t time.Duration, position units.Length, speed units.Speed, lamps panel.Lamps) bool {
	const beyond, fastest = 100_000, 1000
	return t >= 0 && position > -beyond && position < setup.End+beyond && max(speed, -speed) < fastest && slices.Max(lamps[:]) <= panel.FlashInverse
}

// speakable tells whether all that the wording of a call uses as an index is within bounds.
func speakable(c *dispatch.Call) bool {
	const mostSerials = 1 << 20
	return c.Said >= 0 && c.With <= radio.Network && c.Form.Serial >= 0 && c.Form.Serial < mostSerials &&
		!slices.ContainsFunc(c.Recent[:], func(l dispatch.Line) bool { return l.From > radio.Network })
}

// Frame is a view on its way to a mirrored cab.
type Frame struct {
	Attempt string              `json:"attempt"`
	View    engine.View         `json:"view"`
	Seen    []engine.SeenSignal `json:"seen"` // JSON cannot reach them in the view
}

// Drawable tells whether all that a cab uses as an index is within bounds.
func (f *Frame) Drawable(setup *engine.Setup) bool {
	v, c := &f.View, &f.View.Controls
	return plausible(setup, v.Time, v.Position, v.Speed, v.Lamps) &&
		min(c.Power, c.Brake) >= 0 && max(c.Power, c.Brake) <= 1 && slices.Contains(panel.Directions(), c.Direction) &&
		(c.Country == "" || slices.Contains(panel.Countries(), c.Country)) &&
		v.Orders.Signal >= 0 && (v.Orders.Signal < len(setup.Line.Signals) || v.Orders.Signal == 0 && !v.Orders.MayPass) &&
		v.Weather.Possible() && max(v.BodyTilt, -v.BodyTilt) <= engine.MostTilt && v.Effort >= 0 && v.Effort <= 1 &&
		speakable(&v.Call) && v.Radio.Said >= 0 && !slices.ContainsFunc(v.Radio.Recent[:], func(l radio.Line) bool { return l.From > radio.Network }) &&
		!slices.ContainsFunc(f.Seen, func(s engine.SeenSignal) bool { return !slices.Contains(setup.Line.Posts, s.Post) })
}
