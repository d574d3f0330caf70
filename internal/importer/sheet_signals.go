package importer

import (
	"regexp"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/internal/yamlfile"
)

// signalUses are the ways to write what a main signal is for, each with its proper abbreviation.
var signalUses = []struct {
	written      *regexp.Regexp
	abbreviation string
	kind         line.SignalKind
}{
	{usePattern("esig|einfahrsignal"), "Esig", line.Entry},
	{usePattern("zsig|zwischensignal"), "Zsig", line.Entry},
	{usePattern("asig|ausfahrsignal"), "Asig", line.Exit},
	{usePattern("sbk"), "Sbk", line.Block},
	{usePattern("bksig|blocksignal"), "Bksig", line.Junction},
}

func usePattern(words string) *regexp.Regexp {
	return regexp.MustCompile(`(?i)^(?:` + words + `)(?:\.? +|\.|$|(\d))`)
}

// otherSignal is what a timetable lists besides main signals: distant signals, boards and level crossings.
var otherSignal = regexp.MustCompile(`(?i)^(\pL{0,3}vsig|\pL*vorsignal|vorsig|(lf|ne|el|ra|zs|so) ?\d|bü( |\d|$))`)

// addSignals numbers a name that comes again, as "Esig A" does at every Bahnhof.
func (s *sheet) addSignals(d *draft, places []place) {
	var others, renamed []string
	taken, repeats := map[string]bool{}, map[string]int{}
	for _, p := range places {
		if p.signal == "" {
			continue
		}
		if otherSignal.MatchString(p.signal) {
			others = append(others, p.signal)
			continue
		}
		found := readSignal(p)
		if name := found.name; taken[name] {
			for taken[found.name] {
				repeats[name]++
				found.name = name + " (" + strconv.Itoa(repeats[name]+1) + ")"
			}
			renamed = append(renamed, found.name)
		}
		taken[found.name], d.signals = true, append(d.signals, found)
	}
	if len(d.signals) > yamlfile.MostNamed {
		s.complain(0, "import.too-many-signals", text.Count("most", yamlfile.MostNamed))
	}
	if others != nil {
		s.note(text.M("import.note.not-main-signals", text.String("names", listed(others))))
	}
	if renamed != nil {
		s.note(text.M("import.note.signals-renamed", text.String("names", listed(renamed))))
	}
}

func readSignal(p place) signal {
	for _, use := range signalUses {
		if use.written.MatchString(p.signal) {
			return signal{km: p.km, name: strings.TrimSpace(use.written.ReplaceAllString(p.signal, use.abbreviation+" ${1}")), kind: use.kind}
		}
	}
	return signal{km: p.km, name: p.signal}
}
