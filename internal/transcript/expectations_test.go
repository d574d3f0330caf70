package transcript

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

var (
	lampLabels = map[string]panel.Lamp{
		"GNT": panel.LampGNT, "Ü": panel.LampUe, "G": panel.LampG, "S": panel.LampS, "Prüfen": panel.LampTest,
		"GSt-Ein": panel.LampGStOn, "GSt-Störung": panel.LampGStFault, "Bremsstörung": panel.LampBrakeFault,
		"55": panel.LampPZB55, "70": panel.LampPZB70, "85": panel.LampPZB85, "1000Hz": panel.LampPZB1000,
		"500Hz": panel.LampPZB500, "Befehl": panel.LampPZBBefehl, "Sifa": panel.LampSifa,
		"B": panel.LampPZBB, "STM": panel.LampForeign, "STM-gestört": panel.LampForeignFault,
	}
	lightWords = map[panel.Light]string{panel.Off: "dark", panel.On: "steady", panel.Flash: "flash", panel.FlashInverse: "inverse"}
	// tolerances allow for a step of 20 ms, which is 0.9 m at 160 km/h.
	tolerances = map[string]float64{"km": 0.0015, "permitted": 0.25, "speed": 0.25, "pipe": 0.03, "lowest-pipe": 0.03, "lasted": 0.03, "t": 0.05, "delay": 0.5}
)

// check tests one expectation, such as "Ü flash" or "speed <70".
func (s *session) check(expectation string) (holds bool, actual string) {
	subject, want, _ := strings.Cut(expectation, " ")
	switch subject {
	case "brakes-above":
		return s.brakesAbove(s.number(want))
	case "charged", "spared":
		return s.charged(want) == (subject == "charged"), s.observe("findings")
	}
	actual = s.observe(subject)
	tolerance, numeric := tolerances[subject]
	got, err := strconv.ParseFloat(actual, 64)
	switch {
	case !numeric || err != nil || want == "off":
		return actual == want, actual
	case want[0] == '<':
		return got < s.number(want[1:]), actual
	case want[0] == '>':
		return got > s.number(want[1:]), actual
	case want == "0":
		return got == 0, actual
	default:
		return math.Abs(got-s.number(want)) <= tolerance, actual
	}
}

func (s *session) observe(subject string) string {
	v := s.run.Snapshot()
	if lamp, ok := lampLabels[subject]; ok {
		return lightWords[v.Lamps[lamp]]
	}
	switch subject {
	case "blue":
		return s.blue()
	case "t":
		return fmt.Sprint(v.Time.Seconds())
	case "delay":
		return fmt.Sprint(v.Delay.Seconds())
	case "sighted":
		return sighted(&v.Signals)
	case "km":
		return fmt.Sprint(s.run.Scenario().Setup.Line.Km(v.Position))
	case "speed":
		return fmt.Sprint(v.Speed)
	case "pipe":
		return fmt.Sprint(v.BrakePipe)
	case "lowest-pipe":
		return fmt.Sprint(s.lowestPipe)
	case "permitted":
		return either(v.GNT.Phase == gnt.Off, "off", fmt.Sprint(v.GNT.Permitted))
	case "brake":
		return v.GNT.Brake.String()
	case "pzb":
		return either(v.PZB.Braking == pzb.NoBraking, "free", "brakes")
	case "transition":
		return either(v.Border.Braking == border.NoTrouble, "free", "brakes")
	case "sifa":
		return either(v.SifaBrake, "brakes", "free")
	case "traction":
		return either(v.TractionLocked, "locked", "free")
	case "sound":
		return list(v.Sounds.Members())
	case "heard":
		return list(slices.Sorted(maps.Keys(s.heard)))
	case "lasted":
		return fmt.Sprint(float64(slices.Max(append(slices.Collect(maps.Values(s.heard)), 0))) * units.Tick.Seconds())
	case "display":
		return either(v.Controls.Battery && !v.DisplayOn, "dark", list(v.Messages.Members()))
	default:
		return s.observeRadio(subject)
	}
}

func (s *session) observeRadio(subject string) string {
	switch r := &s.run.Snapshot().Radio; subject {
	case "number":
		return either(r.Entered.Valid(), strconv.Itoa(r.Entered.Dialled()), "none")
	case "notice":
		return string(r.Notice)
	case "link":
		return string(r.Link)
	case "parties":
		return list(r.Parties.Members())
	case "said":
		return string(r.Last().Phrase)
	case "instructed":
		return fmt.Sprint(r.Last().Speed)
	default:
		if seen, known := s.observeCall(subject); known {
			return seen
		}
		return s.observeGrade(subject)
	}
}

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}

func list[T fmt.Stringer](members []T) string {
	var names []string
	for _, m := range members {
		names = append(names, m.String())
	}
	return cmp.Or(strings.Join(names, ", "), "none")
}

// sighted lists the pictures of the signals in sight, from near to far.
func sighted(signals *engine.Sighting) string {
	var pictures []string
	for _, seen := range signals.All() {
		pictures = append(pictures, string(seen.Picture))
	}
	return cmp.Or(strings.Join(pictures, " "), "none")
}
