package osmpicker

import (
	"errors"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/library"
	"bogenschnell/internal/osmline"
	"bogenschnell/internal/report"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

// preview is the line as it would be kept. It is made in the background, so that typing never waits.
type preview struct {
	outcome
	working bool
	slot    *kit.Slot
	notes   *container.Scroll
	keepers []*kit.Button
}

// request is all that a line follows from.
type request struct {
	piece        *osmline.Piece
	fromKm, toKm string
	gnt          osmline.GNT
}

// outcome has a result or a problem, unless it is the zero one.
type outcome struct {
	request
	result   *importer.Result
	problem  text.Message
	lacksGNT bool // in the file
}

func (r request) carryOut() outcome {
	from, fromValid := yamlfile.ParseKm(r.fromKm)
	to, toValid := yamlfile.ParseKm(r.toKm)
	if !fromValid || !toValid {
		return outcome{request: r, problem: text.M("osm.enter-km")}
	}
	choice := osmline.Choice{FromKm: from, ToKm: to, GNT: r.gnt}
	result, err := r.piece.Import(choice)
	if problems, are := errors.AsType[lessons.Problems](err); are {
		return outcome{request: r, problem: problems[0].Cause}
	}
	return outcome{request: r, result: result, lacksGNT: r.piece.LacksGNT(choice)}
}

// refresh brings the preview up to date. Until it is, nothing can be kept.
func (s *screen) refresh() {
	p, wanted := &s.preview, request{s.piece, s.from.km, s.to.km, s.gnt}
	for _, button := range p.keepers {
		button.EnabledIf(p.request == wanted && p.result != nil)
	}
	if p.request == wanted || p.working {
		return
	}
	p.working = true
	go func() {
		done := wanted.carryOut()
		s.Post(func() {
			if p.working = false; done.request == (request{s.piece, s.from.km, s.to.km, s.gnt}) {
				p.outcome = done
				s.drawPreview()
			}
			s.refresh()
		})
	}()
}

func (s *screen) drawPreview() {
	p := &s.preview
	p.notes = nil
	s.markGNT()
	p.slot.Fill(func(b *look.Board) {
		if p.result == nil {
			words := s.T.T("osm.working")
			if p.problem.Key != "" {
				words = s.T.Say(p.problem)
			}
			b.Panel(look.At(0, 0, 1342, 534))
			kit.Lines(b, look.At(200, 240, 942, 100), words, kit.Bold.Centred())
			return
		}
		l := p.result.Line
		b.Panel(look.At(0, 0, 1342, 318))
		b.Label(look.At(16, 8, 760, 30), l.Name, kit.Title)
		b.Label(look.At(786, 8, 540, 30), catalogue.DescribeLine(s.Shell, l), kit.Body.Right())
		b.Label(look.At(16, 38, 1310, 20), report.Source(l.Source, s.T), kit.Alert)
		chart.Add(b, look.At(6, 60, 1330, 252), chart.Content{Setup: &engine.Setup{Line: l, Vehicle: lessons.Vehicle(shell.DefaultVehicle), End: l.Length()}, T: s.T, Trackside: true})
		b.Panel(look.At(0, 330, 1342, 204))
		b.Label(look.At(16, 338, 420, 24), s.T.T("osm.notes", text.Count("count", len(l.Notes))), kit.Bold)
		b.Label(look.At(446, 338, 880, 24), s.counted(l), kit.Aside.Right())
		p.notes = kit.List(b, look.At(16, 366, 1322, 160), func(b *look.Board) float32 {
			return kit.Lines(b, look.At(0, 0, 1300, 100_000), strings.Join(s.notesOf(p.result), "\n"), look.Style{Size: 14})
		})
	})
}

func (s *screen) counted(l *line.Line) string {
	kinds := map[line.StructureKind]int{}
	for _, structure := range l.Scenery.Structures {
		kinds[structure.Kind]++
	}
	return s.T.T("osm.counted", text.Count("stations", len(l.Stations)), text.Count("signals", len(l.Signals)),
		text.Count("tunnels", kinds[line.Tunnel]), text.Count("bridges", kinds[line.Bridge]), text.Count("crossings", len(l.Scenery.Crossings)))
}

func (s *screen) notesOf(result *importer.Result) (notes []string) {
	for _, note := range result.Notes {
		notes = append(notes, s.T.Say(note))
	}
	return append(notes, catalogue.LineNotes(s.Shell, result.Line)...)
}

func (p *preview) turnPage(pages float32) {
	if p.notes != nil {
		p.notes.ScrollToOffset(p.notes.Offset.Add(fyne.NewPos(0, 0.9*pages*p.notes.Size().Height)))
	}
}

func (s *screen) keep(then func(*importer.Result)) {
	result := s.preview.result
	if _, err := s.Library.Add(library.Lines, result.Line.Name, result.YAML); !s.Refused(err) {
		then(result)
	}
}
