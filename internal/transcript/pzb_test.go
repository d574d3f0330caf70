package transcript

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

// programmes lists those that "pzb=O,M,U" names. Without that option there is one run, with no name.
func programmes(head []string) []string {
	for _, option := range head {
		if names, found := strings.CutPrefix(option, "pzb="); found {
			return strings.Split(names, ",")
		}
	}
	return []string{""}
}

// withMagnets copies a line file, and adds the magnets of a list such as "1000@1,500@1.8".
func (s *session) withMagnets(lineFile, magnets string) string {
	data, err := os.ReadFile(lineFile)
	if err != nil {
		s.Fatal(err)
	}
	data = append(data, "magnets:\n"...)
	for _, magnet := range strings.Split(magnets, ",") {
		hz, km, _ := strings.Cut(magnet, "@")
		data = fmt.Appendf(data, "  - {km: %s, hz: %s}\n", km, hz)
	}
	path := filepath.Join(s.TempDir(), "line.yaml")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		s.Fatal(err)
	}
	return path
}

// brakesAbove finds out the PZB's supervised speed as a driver would: by trying a little less, and a little more.
func (s *session) brakesAbove(speed float64) (holds bool, actual string) {
	below, above := speed-tolerances["speed"], speed+tolerances["speed"]
	switch {
	case s.wouldBrakeAt(below):
		return false, fmt.Sprint("a braking at ", below)
	case !s.wouldBrakeAt(above):
		return false, fmt.Sprint("no braking at ", above)
	default:
		return true, ""
	}
}

// wouldBrakeAt repeats the transcript so far in a run of its own, and adds a step at that speed.
func (s *session) wouldBrakeAt(speed float64) bool {
	twin := &session{T: s.T, place: s.place, vehicle: s.vehicle, programme: s.programme}
	twin.begin(s.run.Scenario())
	for _, command := range s.done {
		twin.do(command)
	}
	twin.run.HoldSpeed(units.Speed(speed))
	twin.step()
	return twin.run.Snapshot().PZB.Braking != pzb.NoBraking
}

// blue describes the three lamps of the programmes together.
func (s *session) blue() string {
	lamps := &s.run.Snapshot().Lamps
	type picture = [3]panel.Light
	shown := picture{lamps[panel.LampPZB55], lamps[panel.LampPZB70], lamps[panel.LampPZB85]}
	own := map[string]int{"U": 0, "M": 1, "O": 2, "": 2}[s.programme]
	var alone picture
	alone[own] = shown[own]
	switch shown {
	case picture{panel.Off, panel.Flash, panel.FlashInverse}:
		return "alternating"
	case alone:
		return lightWords[shown[own]]
	default:
		return fmt.Sprintf("55 %s, 70 %s, 85 %s", lightWords[shown[0]], lightWords[shown[1]], lightWords[shown[2]])
	}
}
