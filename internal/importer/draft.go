package importer

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/internal/yamlfile"
)

// draft is a line as a reader found it. Each list is in the order of travel.
type draft struct {
	name      string
	from, to  float64 // km
	speeds    []speed
	gradients []gradient
	curves    []curve
	stations  []station
	signals   []signal
	temporary []restriction
	hasES     bool // the source gives column 2b
}

type speed struct{ km, rs, es float64 }

type gradient struct{ km, permille float64 }

// curve has a curvature, in 1/m and positive to the right, that changes evenly up to the next one.
type curve struct{ km, start, end float64 }

type station struct {
	km   float64
	name string
	halt bool

	arrive, depart string // times of day; may be empty
}

type signal struct {
	km   float64
	name string
	kind line.SignalKind // may be empty
}

type restriction struct{ km, toKm, speed float64 }

// toMillimetre rounds a kilometre as a line does, so that places which differ here differ there.
func toMillimetre(km float64) float64 { return math.Round(km*1e6) / 1e6 }

// complete checks the draft as a whole, and adds what its source lacks.
func (j *job) complete(d *draft) {
	if km := toMillimetre(math.Abs(d.to - d.from)); km < yamlfile.ShortestLineKm || km > yamlfile.LongestLineKm {
		j.complain(0, "import.length", text.Number("from", d.from, -1), text.Number("to", d.to, -1),
			text.Number("shortest", yamlfile.ShortestLineKm, -1), text.Number("longest", float64(yamlfile.LongestLineKm), 0))
		return
	}
	if len(d.stations) > yamlfile.MostNamed {
		j.complain(0, "import.too-many-stations", text.Number("most", float64(yamlfile.MostNamed), 0))
		return
	}
	d.name = cmp.Or(d.name, yamlfile.Plain(j.fileName()))
	d.speeds = withoutRepeats(d.speeds, func(s speed) [2]float64 { return [2]float64{s.rs, s.es} })
	d.gradients = withoutRepeats(d.gradients, func(g gradient) float64 { return g.permille })
	switch {
	case d.hasES:
		return
	case len(d.curves) > 0:
		j.note(text.M("import.note.derived-from-radii"))
	default:
		j.note(text.M("import.note.derived"))
	}
	d.deriveES()
}

// withoutRepeats drops the entries that change nothing.
func withoutRepeats[T speed | gradient | curve, V comparable](entries []T, value func(T) V) []T {
	var kept []T
	for i, entry := range entries {
		if i == 0 || value(entry) != value(entries[i-1]) {
			kept = append(kept, entry)
		}
	}
	return kept
}

// radius is the one radius that turns as far as the curve does, or 0 for straight track.
func (c curve) radius() float64 {
	mean := (c.start + c.end) / 2
	if math.Abs(mean)*yamlfile.WidestRadius < 1 {
		return 0
	}
	return math.Round(1 / mean)
}

// yaml writes the line file, with one entry on each line as a person would.
func (d *draft) yaml() []byte {
	var b bytes.Buffer
	b.WriteString("format: 1\n")
	if d.name != "" {
		fmt.Fprintf(&b, "name: %s\n", quoted(d.name))
	}
	fmt.Fprintf(&b, "from_km: %s\nto_km: %s\n", decimal(d.from), decimal(d.to))
	if !d.hasES {
		b.WriteString("es_derived: true\n")
	}
	b.WriteString("datapoints: auto\nmagnets: auto\n")
	writeList(&b, "speeds", d.speeds, func(s speed) string {
		return fmt.Sprintf("km: %s, rs: %s, es: %s", decimal(s.km), decimal(s.rs), decimal(s.es))
	})
	writeList(&b, "stations", d.stations, func(s station) string {
		entry := fmt.Sprintf("km: %s, name: %s", decimal(s.km), quoted(s.name))
		if s.halt {
			entry += ", halt: true"
		}
		return entry + optional("arrive", s.arrive) + optional("depart", s.depart)
	})
	writeList(&b, "signals", d.signals, func(s signal) string {
		return fmt.Sprintf("km: %s, name: %s", decimal(s.km), quoted(s.name)) + optional("kind", string(s.kind))
	})
	writeList(&b, "temporary", d.temporary, func(r restriction) string {
		return fmt.Sprintf("km: %s, to_km: %s, speed: %s", decimal(r.km), decimal(r.toKm), decimal(r.speed))
	})
	writeList(&b, "gradients", d.gradients, func(g gradient) string {
		return fmt.Sprintf("km: %s, permille: %s", decimal(g.km), decimal(g.permille))
	})
	writeList(&b, "curves", withoutRepeats(d.curves, curve.radius), func(c curve) string {
		return fmt.Sprintf("km: %s, radius: %s", decimal(c.km), decimal(c.radius()))
	})
	return b.Bytes()
}

// optional is a further key of an entry, or nothing for an empty value.
func optional(key, value string) string {
	if value == "" {
		return ""
	}
	return ", " + key + ": " + quoted(value)
}

func writeList[T speed | gradient | curve | station | signal | restriction](b *bytes.Buffer, key string, entries []T, fields func(T) string) {
	if len(entries) > 0 {
		b.WriteString(key + ":\n")
	}
	for _, entry := range entries {
		b.WriteString("  - {" + fields(entry) + "}\n")
	}
}

// decimal leaves out the noise of binary fractions, and the sign of a zero.
func decimal(v float64) string {
	if v = toMillimetre(v); v == 0 {
		return "0"
	}
	return strconv.FormatFloat(v, 'f', -1, 64)
}

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// quoted keeps a name from being taken for YAML. The name is plain, so it has nothing else to escape.
func quoted(name string) string { return `"` + escapes.Replace(name) + `"` }
