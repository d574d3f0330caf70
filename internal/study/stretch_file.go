package study

import (
	"fmt"
	"strings"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// The signals of the station.
const (
	entrySignal = "A"
	exitSignal  = "N 1"
)

func (s *stretch) km(x units.Length) string {
	if s.falling {
		x = -x
	}
	return fmt.Sprintf("%.3f", float64(s.startKm)+float64(x)/1000)
}

// write gives the stretch as keys of a scenario file. It ends within the list of events.
func (s *stretch) write(file *strings.Builder) {
	fmt.Fprintf(file, "train: \"%d\"\nline:\n  name: %s – %s\n  from_km: %s\n  to_km: %s\n  magnets: auto\n",
		s.train, s.origin, s.destination, s.km(-margin), s.km(s.end+margin))
	s.writeSpeeds(file)
	fmt.Fprintf(file, "  gradients:\n    - {km: %s, permille: %.0f}\n    - {km: %s, permille: 0}\n", s.km(s.slope.from), s.permille, s.km(s.slope.to))
	s.writeStations(file)
	s.writeEquipment(file)
	if s.temporary {
		fmt.Fprintf(file, "temporary:\n  - {km: %s, to_km: %s, speed: %.0f}\n", s.km(s.lower.from), s.km(s.lower.to), s.lowerSpeed)
	}
	if s.cold {
		fmt.Fprintf(file, "start: {km: %s, state: cold}\n", s.km(0))
	} else {
		fmt.Fprintf(file, "start: {km: %s, speed: %.0f}\n", s.km(0), s.speed-startBelow)
	}
	fmt.Fprintf(file, "end: {km: %s}\nstops: [Bf %s]\nevents:\n", s.km(s.end), s.destination)
	s.writeAspects(file)
}

func (s *stretch) writeSpeeds(file *strings.Builder) {
	const lowerBonus units.Speed = 20
	from := func(x units.Length, rs, bonus units.Speed) {
		if s.dataPoints == nil {
			bonus = 0
		}
		fmt.Fprintf(file, "    - {km: %s, rs: %.0f, es: %.0f}\n", s.km(x), rs, rs+bonus)
	}
	file.WriteString("  speeds:\n")
	from(-margin, s.speed, 0)
	if s.dataPoints != nil {
		from(s.dataPoints[0].At, s.speed, tiltingBonus)
	}
	if !s.temporary {
		from(s.lower.from, s.lowerSpeed, lowerBonus)
		from(s.lower.to, s.speed, tiltingBonus)
	}
}

func (s *stretch) writeStations(file *strings.Builder) {
	file.WriteString("  stations:\n")
	if s.cold {
		fmt.Fprintf(file, "    - {km: %s, name: Bf %s}\n", s.km(-line.PlatformLength/2+10), s.origin)
	}
	system := map[bool]string{false: "hv", true: "ks"}[s.ks]
	fmt.Fprintf(file, "    - {km: %s, name: Bf %s}\n  signals:\n", s.km(s.entry+toPlatform), s.destination)
	fmt.Fprintf(file, "    - {km: %s, name: %s, system: %s, distant_m: %.0f}\n", s.km(s.entry), entrySignal, system, entryWarning)
	fmt.Fprintf(file, "    - {km: %s, name: %s, system: %s, distant_m: %.0f, points_m: 150}\n", s.km(s.entry+toExit), exitSignal, system, exitWarning)
}

func (s *stretch) writeEquipment(file *strings.Builder) {
	if b := s.border; b != nil {
		fmt.Fprintf(file, "  border: {km: %s, into: %s, announcing_m: %.0f, acknowledge_ahead: %t, offset_m: %.0f}\n",
			s.km(b.At), map[bool]string{false: "abroad", true: "germany"}[b.Entering], b.At-b.AnnouncedAt, b.AcknowledgeAhead, b.Offset)
		return
	}
	file.WriteString("  datapoints:\n")
	for _, p := range s.dataPoints {
		fmt.Fprintf(file, "    - {km: %s, kind: %s, last: %t}\n", s.km(p.At), p.Kind, p.Last)
	}
}

// writeAspects keeps one signal at stop until the train has stood in sight of it. Whoever leaves
// the levers in one position either passes that signal, or never sets off again.
func (s *stretch) writeAspects(file *strings.Builder) {
	held, standsFrom := exitSignal, s.entry+toPlatform-line.PlatformLength/2
	switch s.entryAspect {
	case line.Stop:
		held, standsFrom = entrySignal, s.entry-engine.SightDistance
	case line.Slow:
		fmt.Fprintf(file, "  - {time: 0, signal: %s, aspect: slow}\n", entrySignal)
	case line.Proceed:
	}
	fmt.Fprintf(file, "  - {time: 0, signal: %s, aspect: stop}\n", held)
	fmt.Fprintf(file, "  - {when: {while: standstill, km: %s}, delay: %d, signal: %s, aspect: proceed}\n", s.km(standsFrom), s.wait, held)
}
