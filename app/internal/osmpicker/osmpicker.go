// Package osmpicker is the screen on which a section of a line is chosen from an OpenStreetMap file.
package osmpicker

import (
	"context"
	"math"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/picker"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/osmline"
	"bogenschnell/internal/yamlfile"
)

// Routes is where the screen leads. The last two follow once the line is in the library.
type Routes struct {
	Cancel, Kept func()
	BuildOn      func(*importer.Result)
}

type screen struct {
	*shell.Shell
	routes Routes
	path   string
	source *osmline.Map

	piece      *osmline.Piece
	from, to   end
	gnt        osmline.GNT // follows the data until the user chooses
	gntButtons []*kit.Button
	preview    preview
}

// end is where the section begins or ends.
type end struct {
	km      string           // as it was typed
	station *osmline.Station // nil unless the kilometre follows from one
}

// Open reads a file, and asks for one of its lines.
func Open(sh *shell.Shell, path string, routes Routes) {
	inBackground(sh, sh.T.T("osm.reading"), filepath.Base(path), func(ctx context.Context, progress func(float64)) func() {
		source, err := osmline.Read(ctx, path, progress)
		return func() {
			s := &screen{Shell: sh, routes: routes, path: path, source: source}
			switch {
			case sh.HasProblems(err):
			case len(source.Lines) == 1:
				s.trace(source.Lines[0])
			default:
				s.askForLine()
			}
		}
	})
}

func titleOf(l osmline.Line) string { return strings.TrimSpace(l.Ref + " " + l.Name) }

func (s *screen) askForLine() {
	var entries []picker.Entry[osmline.Line]
	for _, l := range s.source.Lines {
		entries = append(entries, picker.Entry[osmline.Line]{Name: titleOf(l), About: s.T.T("osm.track-km", text.Number("km", l.TrackKm, 1)), Value: l})
	}
	picker.One(s.Pane, s.T.T("osm.which-line"), entries, s.trace)
}

func (s *screen) trace(l osmline.Line) {
	inBackground(s.Shell, s.T.T("osm.tracing"), titleOf(l), func(ctx context.Context, _ func(float64)) func() {
		pieces, err := s.source.Trace(ctx, l)
		return func() {
			switch {
			case s.HasProblems(err):
			case len(pieces) == 1:
				s.take(pieces[0])
			default:
				s.askForPiece(pieces)
			}
		}
	})
}

func (s *screen) askForPiece(pieces []*osmline.Piece) {
	var choices []kit.Choice
	for _, p := range pieces {
		choices = append(choices, kit.Choice{Label: s.T.T("osm.piece", text.Number("from", p.FromKm, 1), text.Number("to", p.ToKm, 1)), Do: func() { s.take(p) }})
	}
	s.PickIn(2, s.T.T("osm.which-piece"), choices...)
}

func (s *screen) endAt(km float64) end { return end{km: s.T.Number(math.Round(km*100)/100, -1)} }

// take starts with the whole of a piece.
func (s *screen) take(p *osmline.Piece) {
	s.piece, s.from, s.to = p, s.endAt(p.FromKm), s.endAt(p.ToKm)
	s.gnt, s.preview.outcome = osmline.GNTMappedOrEverywhere, outcome{}
	s.show()
}

func (e *end) place() (km float64, valid bool) {
	if e.station != nil {
		return e.station.Km, true
	}
	return yamlfile.ParseKm(e.km)
}

// reachPastStations sets the kilometre of each end that is a station. Which side of the platform that is depends on the other end.
func (s *screen) reachPastStations() {
	for e, other := range map[*end]*end{&s.from: &s.to, &s.to: &s.from} {
		if otherKm, _ := other.place(); e.station != nil {
			e.km = s.endAt(e.station.Beyond(otherKm)).km
		}
	}
}

func (s *screen) askForStation(e *end, title string) {
	var entries []picker.Entry[*osmline.Station]
	for i := range s.piece.Stations {
		station := &s.piece.Stations[i]
		entries = append(entries, picker.Entry[*osmline.Station]{Name: station.Name, About: s.T.T("debrief.km", text.Number("km", station.Km, 1)), Value: station})
	}
	picker.One(s.Pane, title, entries, func(station *osmline.Station) {
		e.station = station
		s.reachPastStations()
		s.Redraw(s.show)
	})
}

func (s *screen) putEnd(b *look.Board, x float32, name string, e *end) {
	caption, slot := s.T.T("osm."+name), kit.NewSlot(b, look.At(x, 66, 204, 62))
	putStation := func(b *look.Board) {
		shown := s.T.T("osm.by-km")
		if e.station != nil {
			shown = e.station.Name
		}
		s.Opener(b, look.At(0, 22, 204, 40), caption, shown, func() { s.askForStation(e, caption) }).EnabledIf(len(s.piece.Stations) > 0)
	}
	slot.Fill(putStation)
	s.Captioned(b, look.At(x+210, 88, 84, 40), s.T.T("osm."+name+".km"), e.km, func(km string) {
		if e.km = km; e.station != nil {
			e.station = nil
			slot.Fill(putStation)
		}
		s.refresh()
	}).Numeric = true
}

func (s *screen) putGNT(b *look.Board, box look.Box) {
	choice := func(key string, gnt osmline.GNT) kit.Choice {
		return s.Choice(key, func() {
			s.gnt = gnt
			s.Redraw(s.show)
		})
	}
	kit.Caption(b, box, s.T.T("option.osm-gnt"))
	s.gntButtons = s.Row(b, box, choice("option.osm-gnt.no", osmline.GNTMapped), choice("option.osm-gnt.yes", osmline.GNTEverywhere))
}

// markGNT shows which of the two holds for the preview.
func (s *screen) markGNT() {
	everywhere := s.gnt == osmline.GNTEverywhere || s.gnt == osmline.GNTMappedOrEverywhere && s.preview.lacksGNT
	s.gntButtons[0].Chosen(!everywhere)
	s.gntButtons[1].Chosen(everywhere)
}

func (s *screen) show() {
	b := kit.NewBoard()
	b.Header(s.T.T("osm.title"), filepath.Base(s.path))
	b.Panel(look.At(12, 56, 1342, 86))
	first := s.Opener(b, look.At(28, 88, 300, 40), s.T.T("free.line"), titleOf(s.piece.Line), s.askForLine)
	s.putEnd(b, 348, "from", &s.from)
	s.Row(b, look.At(654, 88, 128, 40), s.Choice("osm.reverse", func() {
		s.from, s.to = s.to, s.from
		s.Redraw(s.show)
	}))
	s.putEnd(b, 794, "to", &s.to)
	s.putGNT(b, look.At(1108, 88, 230, 40))

	s.preview.slot = kit.NewSlot(b, look.At(12, 154, 1342, 534))
	s.Row(b, look.At(12, 704, 180, 48), s.Choice("button.cancel", s.routes.Cancel))
	s.preview.keepers = s.Row(b, look.At(714, 704, 640, 48),
		s.Choice("import.keep", func() { s.keep(func(*importer.Result) { s.routes.Kept() }) }),
		s.MainChoice("import.keep-and-edit", func() { s.keep(s.routes.BuildOn) }))
	s.Show(kit.Screen{Content: b.Object, Focus: first, Keys: kit.Keys{
		fyne.KeyEscape:   s.routes.Cancel,
		fyne.KeyPageDown: func() { s.preview.turnPage(1) },
		fyne.KeyPageUp:   func() { s.preview.turnPage(-1) },
	}})
	s.drawPreview()
	s.refresh()
}
