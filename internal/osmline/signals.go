package osmline

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
)

const signalKey = "railway:signal:"

// What a line file allows of a signal, in metres.
const (
	nearestDistant, usualDistant, furthestDistant = 400, 1000, 1500
	repeaterClearance                             = 100
)

// signal is a main signal.
type signal struct {
	thing
	role     string // `main` or `combined`, under which its tags stand
	function string

	name                      string
	kind                      line.SignalKind
	ks                        bool
	distant, repeater, points int // metres; 0 for no repeater, and for the usual points
	zs3                       int
}

// signal gives the last part of a value such as `DE-ESO:db:lf5`, or nothing for a signal that is out of use.
func (t thing) signal(role string) string {
	if t.tags.Find(signalKey+role+":deactivated") == "yes" {
		return ""
	}
	value := t.tags.Find(signalKey + role)
	if value = strings.ToLower(value[strings.LastIndex(value, ":")+1:]); value == "no" {
		return ""
	}
	return value
}

func (t thing) faces() bool {
	direction := t.tags.Find(signalKey + "direction")
	return direction == t.direction || direction == "both"
}

// mainSignals lists those of the whole course that face the train.
func (s *section) mainSignals() (signals []signal) {
	for _, t := range s.things {
		role := map[bool]string{false: "main", true: "combined"}[t.tags.Find(signalKey+"combined") != ""]
		system, direction := t.signal(role), t.tags.Find(signalKey+"direction")
		switch {
		case t.tags.Find(signalKey+role) == "":
		case direction != "forward" && direction != "backward" && direction != "both":
			s.note(place(t.at), text.M("osm.note.signal-undirected"))
		case !t.faces():
		case system == "":
			s.note(place(t.at), text.M("osm.note.signal-out-of-use"))
		case system == "ne1" || system == "ne14":
			s.note(place(t.at), text.M("osm.note.signal-is-board", text.String("board", "Ne "+system[2:])))
		default:
			signals = append(signals, signal{thing: t, role: role, function: t.tags.Find(signalKey + role + ":function")})
		}
	}
	return signals
}

// brakingDistance is the least from a distant signal to its main signal (assumed): 950 m from 160 km/h, and
// from any speed as hard a braking to 65 km/h at the 500 Hz magnet.
func brakingDistance(speed int) int {
	const top, atMagnet, magnet, fromTop = 160, 65, 250, 950
	speed = min(speed, top)
	return max(nearestDistant, magnet+(fromTop-magnet)*(speed*speed-atMagnet*atMagnet)/(top*top-atMagnet*atMagnet))
}

// signalledSpeed is the highest speed in a span for which the distant signals stand far enough ahead.
func (s *section) signalledSpeed(in span) int {
	speed := int(line.HighestES)
	for _, signal := range s.signals {
		for (span{signal.at - signal.distant, signal.at}).overlaps(in) && brakingDistance(speed) > signal.distant {
			speed -= 10
		}
	}
	return speed
}

// takeSignals gives every main signal a distant signal that a train can stop from. One that leaves no room for that is left out.
func (s *section) takeSignals(mapped []signal) {
	const afterStart = 20 // m; the train must be able to see its first signal
	tilting := s.tilting()
	var kept []signal
	for _, signal := range mapped {
		approach := span{signal.at - usualDistant, signal.at + 1}
		needed, previous := brakingDistance(max(highest(s.rs, approach), highest(tilting, approach))), math.MinInt32
		if len(kept) > 0 {
			previous = kept[len(kept)-1].at
		}
		if signal.at-previous < needed {
			s.note(place(signal.at), text.M("osm.note.signal-too-close", text.Count("metres", signal.at-previous), text.Count("needed", needed)))
			continue
		}
		s.placeDistant(&signal, previous, needed)
		kept = append(kept, signal)
	}
	for i := range kept {
		signal, next := &kept[i], math.MaxInt32
		if i+1 < len(kept) {
			next = kept[i+1].at
		}
		if signal.at >= s.from+afterStart && signal.at <= s.to {
			s.takeSystem(signal)
			s.takeKind(signal, next)
			s.takeZs3(signal)
			s.takeName(signal)
			s.signals = append(s.signals, *signal)
		}
	}
}

// placeDistant looks from the main signal before, whose mast may carry the distant signal.
func (s *section) placeDistant(signal *signal, previous, needed int) {
	var distants, repeaters []int // how far ahead, the furthest first
	for _, t := range s.thingsIn(span{max(previous, signal.at-3*furthestDistant), signal.at}) {
		switch {
		case !t.faces() || t.signal("distant") == "" && (t.signal("combined") == "" || t.at != previous):
		case t.tags.Find(signalKey+"distant:repeated") == "yes":
			repeaters = append(repeaters, signal.at-t.at)
		default:
			distants = append(distants, signal.at-t.at)
		}
	}
	fits := func(metres int) bool { return metres >= needed && metres <= furthestDistant }
	fitting, repeated := slices.DeleteFunc(slices.Clone(distants), func(metres int) bool { return !fits(metres) }), slices.IndexFunc(repeaters, fits)
	switch {
	case len(fitting) > 0:
		signal.distant = slices.Min(fitting)
	case repeated >= 0 && len(distants) == 0:
		signal.distant = repeaters[repeated]
		repeaters = slices.Delete(repeaters, repeated, repeated+1)
		s.note(place(signal.at), text.M("osm.note.distant-from-repeater", text.Count("metres", signal.distant)))
	default:
		if signal.distant = usualDistant; signal.at-previous <= furthestDistant {
			signal.distant = signal.at - previous
		}
		note := text.M("osm.note.distant-missing", text.Count("metres", signal.distant))
		if len(distants) > 0 {
			note = text.M("osm.note.distant-moved", text.Count("metres", signal.distant), text.Count("mapped", slices.Min(distants)))
		}
		s.note(place(signal.at), note)
	}
	for _, metres := range repeaters {
		if signal.repeater == 0 && metres >= repeaterClearance && metres <= signal.distant-repeaterClearance {
			signal.repeater = metres
		} else {
			s.note(place(signal.at-metres), text.M("osm.note.repeater-dropped"))
		}
	}
}

// takeSystem shows the systems with one mast for main and distant aspects as Ks, and all others as H/V light signals.
func (s *section) takeSystem(signal *signal) {
	system := signal.signal(signal.role)
	signal.ks = signal.role == "combined" || slices.Contains([]string{"ks", "hl", "sk", "sv"}, system)
	shown, mapped := map[bool]string{false: "H/V", true: "Ks"}[signal.ks], signal.tags.Find(signalKey+signal.role)
	if short, german := strings.CutPrefix(mapped, "DE-ESO:"); german && len(short) == 2 {
		mapped = strings.ToUpper(short[:1]) + short[1:]
	}
	switch {
	case system != "ks" && system != "hp":
		s.note(place(signal.at), text.M("osm.note.system", text.String("system", strings.ToValidUTF8(mapped, "")), text.String("shown", shown)))
	case signal.tags.Find(signalKey+signal.role+":form") == "semaphore":
		s.note(place(signal.at), text.M("osm.note.semaphore"))
	}
}

// takeKind counts a Zwischensignal as an entry signal ahead of the platform, and as an exit signal behind it.
func (s *section) takeKind(signal *signal, next int) {
	const junctionWithin, pointsWithin, lastPoints = 600, 1500, 50
	bahnhofIn := func(from, to int) bool {
		return slices.ContainsFunc(s.stations, func(st station) bool { return !st.halt && st.at > from && st.at <= to })
	}
	ahead, behind := bahnhofIn(signal.at, signal.at+int(line.LongestStation)), bahnhofIn(signal.at-int(line.LongestStation), signal.at)
	_, hasPoints := s.has("switch", span{signal.at, min(next, signal.at+junctionWithin)})
	switch function := signal.function; {
	case function == "entry":
		signal.kind = line.Entry
	case function == "exit":
		signal.kind = line.Exit
	case function == "intermediate":
		signal.kind = map[bool]line.SignalKind{false: line.Entry, true: line.Exit}[behind && !bahnhofIn(signal.at, min(next, signal.at+int(line.LongestStation)))]
	case function != "block" && bahnhofIn(signal.at-usualDistant, signal.at):
		signal.kind = line.Exit
	case function != "block" && ahead && bahnhofIn(signal.at, next):
		signal.kind = line.Entry
	case hasPoints || signal.signal("speed_limit") == "zs3":
		signal.kind = line.Junction
	default:
		signal.kind = line.Block
	}
	if !slices.Contains([]string{"entry", "exit", "intermediate", "block"}, signal.function) {
		s.note(place(signal.at), text.M("osm.note.kind", text.Nested("kind", "osm.kind."+string(signal.kind))))
	}
	if signal.kind == line.Exit || signal.kind == line.Junction {
		if last, found := s.has("switch", span{signal.at, min(next-lastPoints, signal.at+pointsWithin)}); found {
			signal.points = last + lastPoints - signal.at
		}
	}
}

// takeZs3 takes the lowest of the speeds that a Zs 3 can show.
func (s *section) takeZs3(signal *signal) {
	const slowest, fastest, step = 20, 150, 10
	if signal.signal("speed_limit") != "zs3" {
		return
	}
	mapped, choices := signal.tags.Find(signalKey+"speed_limit:speed"), 0
	for value := range strings.SplitSeq(mapped, ";") {
		if speed := speedOf(value); speed >= slowest && speed <= fastest && speed%step == 0 {
			signal.zs3 = min(speed, cmp.Or(signal.zs3, speed))
		}
		if strings.TrimSpace(value) != "off" {
			choices++
		}
	}
	if signal.zs3 == 0 {
		s.note(place(signal.at), text.M("osm.note.zs3-unknown", text.Number("speed", line.SlowSpeed, 0)))
	} else if choices > 1 {
		s.note(place(signal.at), text.M("osm.note.zs3-chosen", text.Count("speed", signal.zs3)))
	}
}

// takeName keeps the names of a line apart, as a scenario calls its signals by them.
func (s *section) takeName(signal *signal) {
	ref := signal.tags.Find("ref")
	prefix := ""
	if signal.function == "intermediate" {
		prefix = "Zsig "
	} else if signal.kind == line.Block {
		prefix = "Sbk "
	}
	hectometre := strconv.Itoa(int(math.Abs(s.kmAt(signal.at)) * 10))
	signal.name = prefix + cmp.Or(ref, hectometre)
	for s.names[signal.name] {
		signal.name += " " + hectometre
	}
	if s.names[signal.name] = true; ref == "" {
		s.note(place(signal.at), text.M("osm.note.signal-unnamed", text.String("name", signal.name)))
	} else if signal.name != prefix+ref {
		s.note(place(signal.at), text.M("osm.note.signal-renamed", text.String("name", signal.name)))
	}
}
