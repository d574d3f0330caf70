package lessons_test

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/lessons"
)

// implausible gives the first thing in a line's scenery that no railway would have.
func implausible(l *line.Line) string {
	s := &l.Scenery
	var taken []line.Span
	claim := func(span line.Span) (free bool) {
		free = !slices.ContainsFunc(taken, span.Overlaps)
		taken = append(taken, span)
		return free
	}
	for _, site := range s.Sites {
		if !claim(site.Extent()) || site.Halt && site.Points != nil || s.DoubleTrack && site.Side != line.Right {
			return fmt.Sprintf("the station %+v", site)
		}
	}
	for _, structure := range s.Structures {
		if !claim(structure.Span) || structure.Height <= 0 || s.StructureAt(structure.From) != structure {
			return fmt.Sprintf("the structure %+v", structure)
		}
		for _, post := range l.Posts {
			inTheWay := structure.From < post.At && structure.To > post.At-500 && (structure.Kind == line.Tunnel || structure.Kind == line.Cutting)
			if inTheWay || structure.Kind == line.Bridge && structure.Contains(post.At) {
				return fmt.Sprintf("%+v at the signal at %v", structure, post.At)
			}
		}
	}
	for _, x := range s.Crossings {
		if !claim(line.Span{From: x - 4, To: x + 4}) || l.RS.At(x) > 160 {
			return fmt.Sprint("the crossing at ", x)
		}
	}
	return ""
}

func TestDerivedSceneryIsPlausible(t *testing.T) {
	kinds, crossings := map[line.StructureKind]bool{}, 0
	rapid.Check(t, func(r *rapid.T) {
		var speeds, gradients, stations, signals []string
		km := 0.0
		for i := range rapid.IntRange(1, 12).Draw(r, "sections") {
			speeds = append(speeds, fmt.Sprintf("{km: %.1f, rs: %d}", km, 20*rapid.IntRange(2, 12).Draw(r, "rs")))
			gradients = append(gradients, fmt.Sprintf("{km: %.1f, permille: %d}", km, rapid.IntRange(-25, 25).Draw(r, "permille")))
			signals = append(signals, fmt.Sprintf("{km: %.2f, name: S%d}", km+float64(rapid.IntRange(0, 29).Draw(r, "signal"))/100, i))
			stations = append(stations, fmt.Sprintf("{km: %.2f, name: B, halt: %t}", km+0.15, rapid.Bool().Draw(r, "halt")))
			km += float64(3+rapid.IntRange(0, 1<<20).Draw(r, "length")%70) / 10
		}
		file := fmt.Sprintf("{from_km: 0, to_km: %.1f, speeds: [%s], gradients: [%s], stations: [%s], signals: [%s], scenery: {seed: %d}}", km,
			strings.Join(speeds, ", "), strings.Join(gradients, ", "), strings.Join(stations, ", "), strings.Join(signals, ", "), rapid.IntRange(1, 1<<30).Draw(r, "seed"))
		l, err := lessons.ParseLine("", []byte(file))
		if err != nil {
			r.Fatal(err)
		}
		if flaw := implausible(l); flaw != "" {
			r.Fatalf("%s\n%s", flaw, file)
		}
		for _, structure := range l.Scenery.Structures {
			kinds[structure.Kind] = true
		}
		crossings += len(l.Scenery.Crossings)
	})
	if len(kinds) != 4 || crossings == 0 {
		t.Errorf("all the lines have only %v, and %d crossings", kinds, crossings)
	}
}

func TestEachBuiltInLineHasAPlausibleCharacterOfItsOwn(t *testing.T) {
	characters := map[string]string{}
	for _, id := range lessons.LineIDs() {
		l := lessons.BuiltInLine(id)
		s := &l.Scenery
		character := fmt.Sprint(s.LandscapeAt(0), s.LandscapeAt(l.Length()/2), s.DoubleTrack, s.Electrified, s.Jointed)
		if flaw := implausible(l); flaw != "" || characters[character] != "" || len(s.Structures) == 0 || len(s.Crossings) == 0 {
			t.Errorf("%s: %s; like %q; %+v", id, flaw, characters[character], *s)
		}
		characters[character] = id
	}
}

const scenicLine = `from_km: 20
to_km: 10
speeds: [{km: 20, rs: 120}, {km: 12, rs: 200}]
stations:
  - {km: 19, name: Au, platform: left, points_km: [18.6, 19.3]}
  - {km: 18, name: Berg, halt: true}
scenery:
  seed: 7
  landscape: [{km: 20, kind: moor}, {km: 17, kind: hills}]
  tracks: 1
  electrified: false
  rails: jointed
  structures:
    - {km: 16.5, to_km: 16.4, kind: cutting}
    - {km: 16.4, to_km: 16, kind: tunnel, height_m: 30}
  crossings: [{km: 15}]
`

func TestALineFileCanStateAllItsScenery(t *testing.T) {
	l, err := lessons.ParseLine("", []byte(scenicLine))
	if err != nil {
		t.Fatal(err)
	}
	span := func(from, to position) line.Span { return line.Span{From: from, To: to} }
	want := line.Scenery{
		Seed: 7, Jointed: true, Regions: []line.Region{{Landscape: line.Moor}, {At: 3000, Landscape: line.Hills}}, Crossings: []position{5000},
		Structures: []line.Structure{{Span: span(3500, 3600), Kind: line.Cutting, Height: 30}, {Span: span(3600, 4000), Kind: line.Tunnel, Height: 30}},
		Sites: []line.Site{
			{Station: l.Stations[0], Platform: span(890, 1110), Side: line.Left, Points: []line.Points{
				{Span: span(700, 750), Side: line.Right, Facing: true}, {Span: span(1350, 1400), Side: line.Right},
			}},
			{Station: l.Stations[1], Platform: span(1890, 2110), Side: l.Scenery.Sites[1].Side},
		},
	}
	s := &l.Scenery
	if !reflect.DeepEqual(*s, want) {
		t.Errorf("got %+v", *s)
	}
	var found string
	if allocations := testing.AllocsPerRun(3, func() {
		found = string(s.LandscapeAt(2999))
		if s.StructureAt(3600).Kind != line.Tunnel || s.StructureAt(4000).Kind != "" || len(s.SitesBetween(1399, 1889)) != 1 || len(s.CrossingsBetween(5000, 5001)) != 1 {
			found = "something else"
		}
	}); allocations > 0 || found != "moor" {
		t.Errorf("found %s with %v allocations", found, allocations)
	}

	bare, _ := lessons.ParseLine("", []byte("{from_km: 0, to_km: 30, speeds: [{km: 0, rs: 80}], scenery: {landscape: hills, structures: [], crossings: []}}"))
	if s := &bare.Scenery; len(s.Structures)+len(s.Crossings) > 0 || s.LandscapeAt(9000) != line.Hills {
		t.Errorf("got %+v", *s)
	}
}

func TestAnElectricTrainAlwaysHasCatenary(t *testing.T) {
	for class, want := range map[string]bool{"411": true, "415": true, "189": true, "tgv": true, "611": false, "612": false} {
		if got := parse(t, "format: 1\nline: heide\nvehicle: "+class).Setup.Line.Scenery.Electrified; got != want {
			t.Errorf("%s: got %t", class, got)
		}
	}
	if lessons.BuiltInLine("heide").Scenery.Electrified {
		t.Error("the shared line has been changed")
	}
}

func TestEachProblemOfTheSceneryNamesItsLineAndCause(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"platform: left", "platform: middle", "5 value-unknown"},
		{"tracks: 1", "tracks: 2", "5 platform-on-track"},
		{"[18.6, 19.3]", "18.6", "5 points-not-two"},
		{"[18.6, 19.3]", "[18.6, 19.1]", "5 points-at-platform"},
		{"[18.6, 19.3]", "[18.1, 19.3]", "5 in-station"},
		{"[18.6, 19.3]", "[18.6, 21]", "5 km-off-line"},
		{"halt: true", "halt: true, points_km: [18.3, 17.7]", "6 points-at-halt"},
		{"halt: true", "points_km: [18.7, 17.7]", "6 in-station"},
		{"seed: 7", "seed: 0", "8 out-of-range"},
		{"kind: moor", "kind: mooor", "9 value-misspelt"},
		{"tracks: 1", "tracks: 3", "10 out-of-range"},
		{"km: 16.5", "km: 18.7", "14 in-station"},
		{"to_km: 16.4", "to_km: 16.6", "14 structure-too-short"},
		{"to_km: 16.4", "to_km: 16.3", "15 structure-overlaps"},
		{", kind: tunnel", "", "15 key-missing"},
		{"km: 15}", "km: 16.2}", "16 crossing-not-level"},
		{"km: 15}", "km: 18}", "16 in-station"},
		{"km: 15}", "km: 11}", "16 crossing-too-fast"},
		{"from_km: 20", "from_km: x", "1 not-number"},
	} {
		_, err := lessons.ParseLine("own.yaml", []byte(strings.Replace(scenicLine, c.old, c.new, 1)))
		problems, _ := errors.AsType[lessons.Problems](err)
		if len(problems) != 1 || fmt.Sprint(problems[0].Line, " ", strings.TrimPrefix(problems[0].Cause.Key, "problem.")) != c.want {
			t.Errorf("%q: got %v, want %s", c.new, err, c.want)
		} else if said := problems[0].Say(text.In(text.German)) + problems[0].Say(text.In(text.English)); incomplete(said) {
			t.Errorf("badly worded: %s", said)
		}
	}
}
