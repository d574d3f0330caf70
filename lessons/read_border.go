package lessons

import (
	"cmp"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// The usual distances of a transition, in metres (assumed).
const usualAnnouncing, usualOffset = 800, 250

func readBorder(p places, n *yamlfile.Node) *line.Border {
	if n == nil {
		return nil
	}
	m := n.Map("km", "into", "announcing_m", "acknowledge_ahead", "offset_m")
	b := &line.Border{
		At: p.read(m.Need("km")), Offset: usualOffset,
		Entering: yamlfile.Choice(m.Need("into"), "germany", "abroad") == "germany",
	}
	b.AnnouncedAt = b.At - units.Length(cmp.Or(m.Get("announcing_m").Number(100, 3000), usualAnnouncing))
	if p.line != nil && m.Get("km").Valid() && b.AnnouncedAt < 0 {
		m.Get("km").Complain("border-too-near")
	}
	readProgramming(b, m)
	return b
}

// readProgramming reads what the announcing group holds.
func readProgramming(b *line.Border, m yamlfile.Map) {
	if n := m.Get("acknowledge_ahead"); n != nil {
		b.AcknowledgeAhead = n.Bool()
	}
	if n := m.Get("offset_m"); n != nil {
		b.Offset = units.Length(n.Number(0, 1000))
	}
}

// suitBorder lets a scenario programme its line's border anew, and keeps a vehicle for one network at home.
func (r *scenarioReader) suitBorder(file yamlfile.Map) {
	s, n := &r.setup, file.Get("border")
	if s.Line.Border == nil {
		n.Complain("no-border")
		return
	}
	l, b := *s.Line, *s.Line.Border
	readProgramming(&b, n.Map("acknowledge_ahead", "offset_m"))
	l.Border, s.Line = &b, &l
	if s.Vehicle != nil && !s.Vehicle.Border.Fitted && (l.Abroad(s.Start) || l.Abroad(s.End)) {
		file.Get("line").Complain("vehicle-stays-home", r.class(), r.km("km", b.At))
	}
}
