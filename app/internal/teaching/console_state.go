package teaching

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/pzb"
	"bogenschnell/internal/live"
	"bogenschnell/internal/report"
	"bogenschnell/lessons/assess"
)

// consoleState shows what the trainee cannot see: the equipment's state, what is wrong and planned, and the findings.
type consoleState struct {
	*console
	values                     [len(stateRows)]*look.Label
	faults, findings           *kit.Slot
	shownFaults, shownFindings string // so that a list is drawn anew only when it changes
}

var stateRows = [...]string{"train", "gnt", "permitted", "pzb", "allowed", "weather"}

func newConsoleState(c *console, b *look.Board) consoleState {
	s := consoleState{console: c}
	b.Panel(look.At(804, 274, 550, 142))
	for i, name := range stateRows {
		y := 279 + 22*float32(i)
		b.Label(look.At(818, y, 110, 22), c.T.T("state."+name), kit.Aside)
		s.values[i] = b.Label(look.At(930, y, 414, 22), "", kit.Body)
	}
	b.Panel(look.At(804, 424, 550, 160))
	b.Label(look.At(818, 430, 340, 22), c.T.T("console.active"), kit.Bold)
	s.faults = kit.NewSlot(b, look.At(818, 456, 532, 122))
	b.Panel(look.At(804, 592, 550, 166))
	b.Label(look.At(818, 598, 520, 22), c.T.T("console.findings"), kit.Bold)
	s.findings = kit.NewSlot(b, look.At(818, 622, 532, 130))
	return s
}

func (s *consoleState) refresh() {
	run, t := s.drive.Run(), s.T
	now, setup := run.Snapshot(), &run.Scenario().Setup
	limit, _ := run.Assessor().Limit()
	speed := func(v text.Arg) string { return t.T("state.speed", v) }
	permitted := "–"
	if g := &now.GNT; g.Permitted > 0 {
		permitted = speed(text.Number("speed", g.Permitted, 0)) + " · " + t.T("state.by."+g.Basis.String())
	}
	for i, words := range [...]string{
		speed(text.Number("speed", math.Floor(float64(now.Speed)), 0)) + " · " + report.Km(setup.Line.Km(now.Position), t),
		t.T("state.gnt." + gntState(now, setup)), permitted, t.T("state.pzb."+pzbState(now), text.Number("speed", now.PZB.Limit, 0)), speed(text.Number("speed", limit, 0)),
		report.Weather(now.Weather, now.WetRail, t),
	} {
		s.values[i].Set(words)
	}
	s.refreshFaults()
	s.refreshFindings()
}

func gntState(s *engine.Snapshot, setup *engine.Setup) string {
	switch g := &s.GNT; {
	case !setup.Vehicle.HasGNT():
		return "none"
	case s.Controls.GNTIsolated:
		return "isolated"
	case g.Phase == gnt.Off:
		return "off"
	case g.Held:
		return "held"
	case g.Phase != gnt.Ready:
		return "test"
	case g.Brake != gnt.NoBrake:
		return "braking"
	case g.Tilting:
		return "es"
	case g.Admitted:
		return "rs"
	default:
		return "unadmitted"
	}
}

func pzbState(s *engine.Snapshot) string {
	switch p := &s.PZB; {
	case s.Controls.PZBIsolated:
		return "isolated"
	case p.Braking != pzb.NoBraking:
		return "braking"
	case p.Restrictive:
		return "restrictive"
	case p.Supervising:
		return "supervising"
	case p.Released:
		return "released"
	default:
		return "idle"
	}
}

// faultEntry is a line in the list of faults, perhaps with a way to take it back.
type faultEntry struct {
	words string
	undo  kit.Choice
}

func (s *consoleState) entries() (all []faultEntry) {
	run, t := s.drive.Run(), s.T
	setup := &run.Scenario().Setup
	for _, in := range run.ActiveFaults() {
		all = append(all, faultEntry{report.Injection(in, t), s.area.Choice("console.clear", func() { s.send(live.Command{Injection: engine.Injection{Fault: in.Fault, Clear: true}}) })})
	}
	_, planned := run.Interventions()
	for _, plan := range planned {
		all = append(all, faultEntry{report.Km(setup.Line.Km(plan.Position), t) + ": " + report.Injection(plan.Injection, t), s.area.Choice("console.withdraw", func() {
			run.Withdraw(plan)
			s.console.refresh()
		})})
	}
	pending := run.Pending()
	for _, i := range slices.Sorted(maps.Keys(pending))[:min(len(pending), 20)] {
		words := report.Injection(pending[i].Injection, t)
		if pending[i].From > setup.Start {
			words = report.Km(setup.Line.Km(pending[i].From), t) + ": " + words
		}
		all = append(all, faultEntry{words: t.T("console.scripted", text.String("what", words))})
	}
	return all
}

func (s *consoleState) refreshFaults() {
	entries, shown := s.entries(), "|"
	for _, e := range entries {
		shown += e.words + "|"
	}
	if shown == s.shownFaults {
		return
	}
	s.shownFaults = shown
	s.Redraw(func() {
		s.faults.Fill(func(b *look.Board) {
			kit.List(b, look.At(0, 0, 532, 122), func(b *look.Board) (y float32) {
				for _, e := range entries {
					if b.Label(look.At(0, y, 390, 27), e.words, look.Style{Size: 14}); e.undo.Do != nil {
						s.Row(b, look.At(396, y, 122, 27), e.undo)
					}
					y += 30
				}
				return y
			})
		})
	})
}

// refreshFindings has the newest first. A duty that can still be met is listed as open.
func (s *consoleState) refreshFindings() {
	run := s.drive.Run()
	findings := slices.DeleteFunc(run.Result().Findings, func(f assess.Finding) bool { return f.Open() })
	findings = append(findings, run.Assessor().OpenDuties(run.Snapshot())...)
	slices.Reverse(findings)
	var lines []string
	for i := range findings {
		if f := &findings[i]; f.Open() {
			lines = append(lines, s.T.T("console.open", text.String("what", s.T.Say(f.What))))
		} else {
			lines = append(lines, report.Place(f, s.T)+": "+report.Headline(f, s.T))
		}
	}
	shown := fmt.Sprint("|", strings.Join(lines, "|"))
	if shown == s.shownFindings {
		return
	}
	s.shownFindings = shown
	s.findings.Fill(func(b *look.Board) {
		kit.List(b, look.At(0, 0, 532, 130), func(b *look.Board) (y float32) {
			for i, words := range lines {
				colour := chart.SeverityColour(findings[i].Severity)
				if findings[i].Open() {
					colour = kit.Colours.Muted
				}
				y += 5 + kit.Lines(b, look.At(0, y, 518, 60), words, look.Style{Size: 14, Ink: colour})
			}
			return y
		})
	})
}
