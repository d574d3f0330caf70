package lessons

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// findLine reads a line that is inline, built in, or in a file beside the scenario.
func (r *scenarioReader) findLine(n *yamlfile.Node) *line.Line {
	if !n.IsMap() {
		name := n.Text()
		id := strings.ToLower(name)
		switch l := BuiltInLine(id); {
		case name == "":
			return nil
		case r.files.Line != nil:
			n = yamlfile.Parse(name, r.files.Line, r.log)
		case l != nil:
			r.files.Line = lineSource(id)
			r.files.LineBuiltIn = true
			return r.suitDataPoints(l)
		case r.offline:
			n.Complain("value-unknown", text.String("choices", join(LineIDs())))
			return nil
		default:
			n = r.parseLineFile(n, name)
		}
	}
	l := readLine(n, r.log)
	r.temporary = n.Field("temporary")
	if r.files.LineBuiltIn || n.Field("datapoints").Is("auto") {
		return r.suitDataPoints(l)
	}
	return l
}

func (r *scenarioReader) parseLineFile(n *yamlfile.Node, name string) *yamlfile.Node {
	path := filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(r.file), path)
	}
	data, cause := yamlfile.ReadFile(path)
	if cause != nil {
		n.Complain("line-unreadable", text.String("path", path), text.Nested("cause", cause.Key, cause.Args...),
			text.String("choices", join(LineIDs())))
		return nil
	}
	r.files.Line = data
	return yamlfile.Parse(path, data, r.log)
}

// suitDataPoints equips a line whose author has not chosen the hardware: with
// coils for a vehicle that reads nothing else, and without them under an
// edition that has none.
func (r *scenarioReader) suitDataPoints(l *line.Line) *line.Line {
	switch v := r.setup.Vehicle; {
	case l == nil || v == nil:
		return l
	case !v.GNT.ReadsBalises && r.setup.Edition.HasCoils():
		return l.WithDataPoints(line.Coil, line.Group, line.Single)
	case !r.setup.Edition.HasCoils():
		return l.WithDataPoints(line.Group, line.Coil)
	default:
		return l
	}
}

func (r *scenarioReader) readStops(list *yamlfile.Node) {
	s := &r.setup
	var names []string
	for _, station := range s.Line.Stations {
		if station.At-line.PlatformLength/2 > s.Start && station.At+line.PlatformLength < s.End {
			names = append(names, station.Name)
		}
	}
	if names == nil && len(list.OneOrMore()) > 0 {
		list.Complain("no-stations")
		return
	}
	chosen := yamlfile.Choices(list, names...)
	for _, station := range s.Line.Stations {
		if slices.Contains(chosen, station.Name) && station.At > s.Start {
			s.Stops = append(s.Stops, station)
		}
	}
}

func (p places) readTemporary(list *yamlfile.Node) (restrictions []line.Temporary) {
	end := units.Length(-1)
	p.each(list, []string{"to_km", "speed"}, func(from units.Length, m yamlfile.Map) {
		t := line.Temporary{From: from, To: p.read(m.Need("to_km")), Speed: readSpeed(m.Need("speed"))}
		if p.line != nil && (t.From <= end || t.To <= t.From) {
			cmp.Or(m.Get("to_km"), m.Get("km")).Complain("temporary-overlaps")
		}
		restrictions, end = append(restrictions, t), t.To
	})
	return restrictions
}

func withTemporary(l *line.Line, list *yamlfile.Node) *line.Line {
	if restrictions := (places{l}).readTemporary(list); restrictions != nil {
		return l.WithTemporary(restrictions)
	}
	return l
}
