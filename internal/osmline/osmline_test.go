package osmline_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/engine/units"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/osmline"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

const (
	plain = "track 0 6000\n"
	ahead = " railway=signal rs:direction=forward "
	hp    = ahead + "rs:main=DE-ESO:hp "
	vr    = ahead + "rs:distant=DE-ESO:vr "
)

// cases run from km 10 to km 16, or back. Each row of want is part of the line file or of a note; after "not", it must not be.
var cases = map[string]struct {
	sketch, want string
	back         bool
}{
	"nothing but a track": {sketch: plain, want: `
		attribution: "© OpenStreetMap contributors, ODbL 1.0, openstreetmap.org/copyright"
		route_knowledge: false
		es_derived: true
		{km: 10, rs: 120, es: 150}
		tracks: 1, electrified: true, structures: [], crossings: []
		km 10.00 to 16.00: The data has no GNT here.
		km 10.00 to 16.00: The gradient is missing.
		km 10.00 to 16.00: The data has no main signals`},

	"speeds are relative to the way": {sketch: directedSpeeds, want: "{km: 10, rs: 100,\n{km: 12, rs: 60,\n{km: 14, rs: 80,"},
	"and to the train":               {sketch: directedSpeeds, back: true, want: "{km: 16, rs: 80,\n{km: 14, rs: 70,\n{km: 12, rs: 120,"},
	"gaps in the speeds": {sketch: `
		track 0 1000 maxspeed=-
		track 1000 2000 maxspeed=100
		track 2000 2600 maxspeed=signals
		track 2600 3000
		track 3000 4000 maxspeed=-
		track 4000 5000 maxspeed=60
		track 5000 5020
		track 5020 6000 maxspeed=50
		at 3500` + ahead + `rs:speed_limit=DE-ESO:db:lf5 rs:speed_limit:speed=40
		at 1200` + ahead + `rs:speed_limit=DE-ESO:lf7 rs:speed_limit:speed=70
		at 4200` + ahead + `rs:speed_limit=DE-ESO:lf2`, want: `
		{km: 10, rs: 100,
		km 12.00 to 12.60: The speed is missing. Assumed: 100 km/h, the lower
		km 13.00 to 13.50: The speed is missing. Assumed: 60 km/h, the lower
		km 13.50 to 14.00: The speed is missing. Assumed: 40 km/h, from the speed board
		km 11.20: The speed board shows 70 km/h, and the track has 100
		km 14.20: A temporary restriction was left out
		km 15.00 to 15.02: 120 km/h is given for a few metres. Assumed: 60
		not {km: 15, rs`},
	"no speed at all": {sketch: "track 0 6000 maxspeed=-", want: "{km: 10, rs: 80,\nAssumed: 80 km/h."},

	"GNT and tilting speeds": {sketch: `
		track 0 1000 railway:gnt=no maxspeed:tilting=160
		track 1000 2000 railway:gnt=zub262 maxspeed:tilting=140
		track 2000 2500
		track 2500 3000 railway:tilting=yes maxspeed:tilting=none
		track 3000 4000 maxspeed:tilting=130
		track 4000 5000 railway:gnt=no
		track 5000 5200 railway:gnt=yes
		track 5200 6000`, want: `
		gnt: - {km: 11, to_km: 14} speeds:
		{km: 10, rs: 120, es: 120} - {km: 11, rs: 120, es: 140} - {km: 12, rs: 120, es: 150} - {km: 12.5, rs: 120, es: 120}
		{km: 13, rs: 120, es: 130} - {km: 14, rs: 120, es: 120}
		km 12.00 to 12.50: The data is silent on GNT
		km 12.00 to 12.50: Column 2b is missing
		km 15.00 to 15.20: This GNT stretch is too short`},
	"a mapped column 2b is not derived": {sketch: "track 0 6000 maxspeed:tilting=160", want: "rs: 120, es: 160\nnot es_derived\nnot gnt:"},
	// At 500 m, 1 m/s² more than at 100 km/h is reached at 128 km/h.
	"a derived one rests on the radius": {sketch: "track 0 6000 maxspeed=100\nbend 500", want: "rs: 100, es: 120"},
	"and on the distant signals":        {sketch: plain + "at 2300" + vr + "\nat 3000" + hp, want: "rs: 120, es: 130"},

	"signals that face the train": {sketch: facingSignals, want: `
		{km: 12.2, name: A, kind: entry, distant_m: 1000, repeater_m: 300, zs3: 60}
		{km: 13.3, name: N 1, kind: exit, system: ks, distant_m: 1100, points_m: 250}
		km 12.20: A semaphore signal is shown as a light signal
		km 13.30: A signal of the Hl system is shown as a Ks signal
		km 12.00: A repeater was left out
		The Zs 3 can show several speeds. Chosen: 60
		km 13.30: The speed of the Zs 3 is unknown
		km 14.60: A main signal without a direction
		km 14.70: A main signal that is out of use
		km 14.80: A board Ne 1 was left out
		not name: F`},
	"signals that face the other way": {sketch: facingSignals, back: true, want: "{km: 14.1, name: F, kind: entry, system: ks, distant_m: 1000}\nnot name: A,"},
	"flawed signals": {sketch: plain + `
		at 1100` + hp + `ref=1 rs:main:function=block
		at 1400` + hp + `ref=2
		at 2200` + vr + `
		at 2400` + hp + `ref=1 rs:main:function=block
		at 3100` + vr + `rs:distant:repeated=yes
		at 4200` + ahead + `rs:main=AT-V2:hauptsignal`, want: `
		{km: 11.1, name: Sbk 1, kind: block, distant_m: 1000}
		km 11.10: The distant signal is missing
		km 11.40: A main signal 300 m after the one before was left out
		{km: 12.4, name: Sbk 1 124, kind: block, distant_m: 1300}
		km 12.40: The distant signal stands 200 m ahead of the main signal. It was moved to 1300 m
		{km: 14.2, name: Sbk 142, kind: block, distant_m: 1100}
		km 14.20: The distant signal is missing. The repeater
		km 14.20: The main signal’s use is missing
		km 14.20: The main signal has no name
		AT-V2:hauptsignal system is shown as a H/V signal`},

	"stations": {sketch: plain + `
		at 1020 railway=stop name=Adorf
		at 1080/60 railway=station name=Adorf_Bahnhof
		at 1060` + hp + `rs:main:function=exit
		at 2020/30 railway=halt name="B":_${x}_#1
		at 3020 public_transport=stop_position name=Cestadt
		at 3320 railway=switch
		at 4020 railway=stop name=Deheim
		at 4620/20 railway=station station=subway name=Unten
		at 5220/400 railway=station name=Abseits`, want: `
		{km: 10.93, name: Adorf}
		The platform of Adorf was moved 90 m
		{km: 12.02, name: "\"B\": ${x} #1", halt: true}
		{km: 13.02, name: Cestadt}
		km 13.02: Cestadt is assumed to be a Bahnhof
		{km: 14.02, name: Deheim, halt: true}
		not Adorf is assumed
		not Unten
		not Abseits`},
	"structures, crossings and gradients": {sketch: `
		track 0 1000 incline=1.2%
		track 1400 1000 tunnel=yes incline=5‰
		track 1400 2000 incline=up
		track 2000 2004 bridge=yes
		track 2004 3000 bridge=no
		track 3000 3300 bridge=viaduct
		track 3300 5000
		track 5000 6000 maxspeed=200
		at 3310 railway=stop name=Adorf
		at 3380 railway=level_crossing
		at 4210 railway=level_crossing
		at 4215 railway=level_crossing
		at 5210 railway=level_crossing`, want: `
		{km: 10, permille: 12} - {km: 11, permille: -5} - {km: 11.4, permille: 0}
		km 11.40 to 16.00: The gradient is missing
		{km: 11, to_km: 11.4, kind: tunnel} - {km: 12, to_km: 12.01, kind: bridge} - {km: 13, to_km: 13.2, kind: bridge}
		km 13.20 to 13.30: The bridge is not shown at the platform
		crossings: - {km: 14.21} notes:
		km 13.38: A level crossing at a platform
		km 15.21: A level crossing at more than 160`},
	"tracks and catenary": {sketch: `
		track 0 3000
		track 0/-4 2950/-4
		track 2950/-4 3000
		track 3000 4000 electrified=no
		track 4000 6000 electrified=-`, want: `
		tracks: 2 single_track: - {km: 12.95, to_km: 16}
		electrified: true no_catenary: - {km: 13, to_km: 16}
		km 14.00 to 16.00: The data is silent on catenary. Assumed: without`},

	"trains keep to the right":      {sketch: doubleTrack, want: "rs: 120"},
	"in either direction":           {sketch: doubleTrack, back: true, want: "rs: 100\nnot rs: 120"},
	"unless the tags say otherwise": {sketch: "track 0 6000 railway:preferred_direction=backward\ntrack 0/-4 6000/-4 maxspeed=100 railway:preferred_direction=forward", want: "rs: 100"},
	"a route with gaps": {sketch: `
		track 0 1000
		track 1000 1200 ref=2000
		track 1200 3000
		track 3040 5000 ref=1000;3000
		track 5000 5900 railway:preferred_direction=backward
		track 2000 1900/4 service=crossover
		track 1900/4 0/4 service=siding maxspeed=25`, want: `
		km 11.00 to 11.20: The route uses a track without this line’s number
		km 13.00 to 13.04: The track has a gap
		km 15.90 to 16.00: The data has no track here
		The route uses the opposite track
		not rs: 25`},
	"a wrong milestone": {sketch: plain + "at 3000 railway=milestone railway:position=13,9\nat 3210 railway=stop name=Adorf", want: `
		km 13.00: The milestone 13.9 does not fit
		{km: 13.21, name: Adorf`},
}

const (
	directedSpeeds = `
		track 0 2000 maxspeed:forward=100
		track 4000 2000 maxspeed=- maxspeed:forward=70 maxspeed:backward=60
		track 4000 6000 maxspeed=50mph`
	doubleTrack   = "track 0 6000\ntrack 0/-4 6000/-4 maxspeed=100"
	facingSignals = `
		track 0 3000
		track 6000 3000
		at 1200` + vr + `
		at 1900` + vr + `rs:distant:repeated=yes
		at 2000` + vr + `rs:distant:repeated=yes
		at 2200` + hp + `ref=A rs:main:function=entry rs:main:form=semaphore rs:distant=DE-ESO:vr rs:speed_limit=DE-ESO:zs3 rs:speed_limit:speed=80;60;off
		at 3300 rs:direction=backward rs:combined=DE-ESO:hl rs:combined:function=exit ref=N_1 rs:speed_limit=DE-ESO:zs3 rs:speed_limit:speed=?
		at 3500 railway=switch
		at 4100 rs:direction=forward rs:main=DE-ESO:ks rs:main:function=entry ref=F
		at 4600 rs:main=DE-ESO:hp
		at 4700 rs:direction=both rs:main=DE-ESO:hp rs:main:deactivated=yes
		at 4800 rs:direction=backward rs:main=DE-ESO:ne1`
)

func mustImport(t *testing.T, p *osmline.Piece, from, to float64) *importer.Result {
	t.Helper()
	result, err := p.Import(osmline.Choice{FromKm: from, ToKm: to})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func checkHolds(t *testing.T, result *importer.Result, want string) {
	t.Helper()
	file, _, _ := strings.Cut(string(result.YAML), "\nnotes:")
	got := file + "\nnotes:\n" + strings.Join(report.LineNotes(result.Line, text.In(text.English)), "\n")
	for row := range strings.Lines(want) {
		part, unwanted := strings.CutPrefix(strings.TrimSpace(row), "not ")
		if strings.Contains(strings.Join(strings.Fields(got), " "), part) == unwanted {
			t.Errorf("want %s", strings.TrimSpace(row))
		}
	}
	if t.Failed() {
		t.Log(got)
	}
}

func TestEachTagAndFlaw(t *testing.T) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			from, to := 10.0, 16.0
			if c.back {
				from, to = to, from
			}
			checkHolds(t, mustImport(t, piecesOf(t, c.sketch)[0], from, to), c.want+"\nnot ⟦\nnot <no value>")
		})
	}
}

func TestTheModelDriverStopsAtImportedSignals(t *testing.T) {
	result := mustImport(t, piecesOf(t, plain+"at 2415"+vr+"\nat 3000"+hp+"ref=7")[0], 10, 14)
	checkHolds(t, result, "distant_m: 585") // the shortest for 120 km/h
	checkFullMarks(t, result, "vehicle: 612, start: {km: 10, speed: 120}, events: [{time: 0, signal: Sbk 7, aspect: stop}, "+
		"{when: {while: standstill}, delay: 5, signal: Sbk 7, aspect: proceed}, {km: 13.2, fault: tilt}]")
}

func TestDataPointsLieOnlyWhereTheLineHasGNT(t *testing.T) {
	p := piecesOf(t, "track 0 2000\ntrack 2000 5000 railway:gnt=yes\ntrack 5000 6000")[0]
	for gnt, want := range map[osmline.GNT][2]units.Length{osmline.GNTMapped: {2500, 4500}, osmline.GNTMappedOrEverywhere: {2500, 4500}, osmline.GNTEverywhere: {500, 5500}} {
		result, err := p.Import(osmline.Choice{FromKm: 10, ToKm: 16, GNT: gnt})
		if err != nil {
			t.Fatal(err)
		}
		if points := result.Line.DataPoints; points[0].At != want[0] || points[len(points)-1].At != want[1] || !points[len(points)-1].Last {
			t.Errorf("choice %v: %v", gnt, points)
		}
	}
}

func TestColumn2bIsNeverBelow2aOnAHighSpeedLine(t *testing.T) {
	result := mustImport(t, piecesOf(t, "track 0 2000 maxspeed=100\ntrack 2000 6000 maxspeed=300")[0], 10, 16)
	checkHolds(t, result, "{km: 12, rs: 160, es: 160}\nkm 12.00 to 16.00: The data gives more than 160 km/h")
	for l, x := result.Line, units.Length(0); x < l.Length(); x += 100 {
		if l.ES.At(x) < l.RS.At(x) {
			t.Fatalf("at %v m, 2b is %v and 2a is %v", x, l.ES.At(x), l.RS.At(x))
		}
	}
}

func TestRadiiFollowTheGeometry(t *testing.T) {
	for _, radius := range []float64{300, -800, 2500} {
		p := piecesOf(t, fmt.Sprint("track 0 3000\nbend ", radius))[0]
		there, back := mustImport(t, p, 10, 13).Line, mustImport(t, p, 13, 10).Line
		if math.Abs(there.Curvature(1500)*radius-1) > 0.05 || math.Abs(back.Curvature(1500)*radius+1) > 0.05 || there.Curvature(500) != 0 || there.Curvature(2500) != 0 {
			t.Errorf("%v m: %v, and back %v", radius, there.Curves, back.Curves)
		}
	}
}

func TestKilometres(t *testing.T) {
	marked := func(km func(metres int) float64) string {
		rows := "unmarked\ntrack 0 6000\nat 5110 railway=stop name=Adorf\n"
		for metres := 250; metres < 6000; metres += 500 {
			rows += fmt.Sprintf("at %d/8 railway=milestone railway:position=%v\n", metres, km(metres))
		}
		return rows
	}
	falling := piecesOf(t, marked(func(m int) float64 { return float64(2000-m) / 1000 }))[0]
	checkHolds(t, mustImport(t, falling, -4, 2), "{km: -3.11, name: Adorf\nnot milestone")

	jumping := piecesOf(t, marked(func(m int) float64 { return float64(m+2000*(m/3000)) / 1000 }))[0]
	checkHolds(t, mustImport(t, jumping, 0, 8), "to_km: 6 \n{km: 5.11, name: Adorf\nkm 3.00: About here the milestones jump to 5.0")
	checkHolds(t, mustImport(t, jumping, 8, 6), "{km: 7.11, name: Adorf\nnot jump")

	checkHolds(t, mustImport(t, piecesOf(t, "unmarked\n"+plain)[0], 6, 0), "km 6.00 to 0.00: Milestones are missing\nnot no track here")
}

func TestLinesAreListedAndTracedInPieces(t *testing.T) {
	const rows = "track 0 2000 name=Talbahn\ntrack 3000 6000 name=Talbahn\ntrack 6000 6500 name=Brücke\ntrack 0/500 500/500 ref=999\ntrack 0/600 500/600 ref=-"
	m, err := mapOf(t, rows)
	if err != nil || len(m.Lines) != 2 || m.Lines[0].Ref != "999" || m.Lines[1].Name != "Talbahn" || math.Abs(m.Lines[1].TrackKm-5.5) > 0.001 {
		t.Fatalf("%v, %v", m, err)
	}
	pieces, _ := m.Trace(t.Context(), m.Lines[1])
	if len(pieces) != 2 || pieces[0].FromKm != 13 || pieces[0].ToKm != 16.5 || pieces[1].ToKm != 12 {
		t.Fatalf("%+v", pieces)
	}
	for c, want := range map[osmline.Choice]string{
		{FromKm: 10, ToKm: 16}:          "a.osm: A section from km 10 to km 16 does not lie on line 1000. The file has it from km 13.0 to km 16.5.",
		{FromKm: 14, ToKm: 14}:          "a.osm: The section from km 14 to km 14 must be 0.1 to 2000 km long.",
		{FromKm: 14, ToKm: math.Inf(1)}: "does not lie on line",
	} {
		if _, err := pieces[0].Import(c); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v", c, err)
		}
	}
	if _, err := mapOf(t, "track 0 500 ref=-"); err == nil || !strings.Contains(err.Error(), "No track in the file has a line number") {
		t.Error(err)
	}
}

// FuzzSketch asks that whatever is mapped gives a line file that loads, in both directions.
func FuzzSketch(f *testing.F) {
	for _, name := range []string{"gaps in the speeds", "GNT and tilting speeds", "signals that face the train", "flawed signals", "stations", "structures, crossings and gradients", "a route with gaps"} {
		f.Add(cases[name].sketch+"\nbend 900", uint16(130))
	}
	f.Fuzz(func(t *testing.T, rows string, metresIn uint16) {
		m, err := mapOf(t, rows[:min(len(rows), 2000)])
		if err != nil {
			return
		}
		pieces, err := m.Trace(t.Context(), m.Lines[0])
		if err != nil {
			t.Fatal(err)
		}
		from, to := pieces[0].FromKm+float64(metresIn)/1000-0.3, pieces[0].ToKm
		for _, c := range []osmline.Choice{{FromKm: from, ToKm: to}, {FromKm: to, ToKm: from}} {
			_, err := pieces[0].Import(c)
			if problems, _ := errors.AsType[lessons.Problems](err); err != nil && !strings.HasPrefix(problems[0].Cause.Key, "problem.osm.") {
				t.Fatal(err)
			}
		}
	})
}
