package speech

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"bogenschnell/assets/text"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// alphabet is the spelling table of Ril 408.0056 2.8, which is the same in every language.
var alphabet = strings.Fields(`Alpha Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliet Kilo Lima Mike November Oscar Papa
	Quebec Romeo Sierra Tango Uniform Victor Whisky X-Ray Yankee Zulu`)

// uses are the abbreviations that may stand ahead of a signal's name (Ril 408.2411A01).
var uses = map[line.SignalKind]string{line.Entry: "Esig", line.Exit: "Asig", line.Block: "Sbk", line.Junction: "Bksig"}

// spelt speaks digits one by one and letters by the table (Ril 408.0056 2.8, 2.9).
func (w Words) spelt(s string) string {
	var words []string
	for _, r := range strings.ToUpper(s) {
		switch {
		case r >= 'A' && r <= 'Z':
			words = append(words, alphabet[r-'A'])
		case r >= '0' && r <= '9':
			words = append(words, w.T.T("digit."+string(r)))
		case unicode.IsLetter(r):
			words = append(words, string(r))
		}
	}
	return strings.Join(words, " ")
}

// nearestBahnhof has no name on a line without one.
func (w Words) nearestBahnhof(x units.Length) (nearest line.Station) {
	for _, s := range w.Setup.Line.Stations {
		if !s.Halt && (nearest.Name == "" || max(s.At-x, x-s.At) < max(nearest.At-x, x-nearest.At)) {
			nearest = s
		}
	}
	return nearest
}

// Post is where the run's dispatcher works: the Bahnhof nearest to the middle of the run.
func (w Words) Post() string {
	if name := w.nearestBahnhof((w.Setup.Start + w.Setup.End) / 2).Name; name != "" {
		return strings.TrimPrefix(name, "Bf ")
	}
	return w.T.T("form.some-post")
}

func (w Words) workplace(p radio.Party) string {
	if key := "workplace." + p.String(); w.T.Has(key) {
		return w.T.T(key, text.String("post", w.Post()), text.String("train", w.train()))
	}
	return ""
}

func (w Words) train() string { return w.spelt(strconv.Itoa(w.Setup.Radio.Train)) }

// signal splits a signal's name into its use, such as "Esig", and its own name. The use may be empty.
func (w Words) signal(name string) (use, own string) {
	if first, rest, found := strings.Cut(name, " "); found && w.T.Has("signal-use."+first) {
		return first, rest
	}
	if i := w.Setup.Line.SignalNamed(name); i >= 0 {
		return uses[w.Setup.Line.Signals[i].Kind], name
	}
	return "", name
}

// station is the Bahnhof to which an entry or exit signal belongs, ready to follow its name.
func (w Words) station(name, use, key string) string {
	if i := w.Setup.Line.SignalNamed(name); i >= 0 && (use == uses[line.Entry] || use == uses[line.Exit]) {
		if station := w.nearestBahnhof(w.Setup.Line.Signals[i].At).Name; station != "" {
			return ", " + w.T.T(key, text.String("name", strings.TrimPrefix(station, "Bf ")))
		}
	}
	return ""
}

func (w Words) writtenSignal(name string) string {
	use, own := w.signal(name)
	if use == "" {
		return w.T.T("signal-use.any") + " " + own
	}
	return use + " " + own + w.station(name, use, "form.station")
}

func (w Words) spokenSignal(name string) string {
	use, own := w.signal(name)
	if use == "" {
		return w.T.T("signal-use.any") + " " + w.spelt(own)
	}
	return w.T.T("signal-use."+use) + " " + w.spelt(own) + w.station(name, use, "said.station")
}

// place names the signal in front of a train, or else its track (Ril 408.2411A01, field C).
func (w Words) place(p dispatch.Place, key string, signal func(string) string) string {
	x, km := w.Setup.Line.Position(p.Km), text.Number("km", p.Km, 1)
	switch from, to := w.bahnhoefeAround(x); {
	case p.Signal != "":
		return w.T.T(key+".signal", km, text.String("signal", signal(p.Signal)))
	case w.bahnhofAt(x) != "":
		return w.T.T(key+".station", km, text.String("name", w.bahnhofAt(x)))
	case from != "" && to != "":
		return w.T.T(key+".track", km, text.String("from", from), text.String("to", to))
	default:
		return w.T.T(key, km)
	}
}

func (w Words) spokenPlace(p dispatch.Place) string { return w.place(p, "said.place", w.spokenSignal) }

// bahnhofAt names the Bahnhof in which a place lies, behind its entry signal or at its platform. It may be empty.
func (w Words) bahnhofAt(x units.Length) string {
	l, s := w.Setup.Line, w.nearestBahnhof(x)
	within := max(s.At-x, x-s.At) <= line.PlatformLength
	for i, signal := range l.Signals {
		within = within || signal.Kind == line.Entry && signal.At <= x && x <= l.SpecialUntil(i)
	}
	if within {
		return strings.TrimPrefix(s.Name, "Bf ")
	}
	return ""
}

// track is what the report of poor adhesion says of its place (Ril 408.2561 2 (2) a).
func (w Words) track(x units.Length) string {
	l := w.Setup.Line
	from, to := w.bahnhoefeAround(x)
	from, to = cmp.Or(from, w.T.T("form.place", text.Number("km", l.From, 1))), cmp.Or(to, w.T.T("form.place", text.Number("km", l.To, 1)))
	slope := [...]string{"said.falling", "said.level", "said.rising"}[1+cmp.Compare(l.Gradients.At(x), 0)]
	return " " + w.T.T("said.track", text.String("from", from), text.String("to", to), text.Nested("slope", slope))
}

// bahnhoefeAround names the last Bahnhof before a place and the first beyond it. Either may be empty.
func (w Words) bahnhoefeAround(x units.Length) (from, to string) {
	for _, s := range slices.Backward(w.Setup.Line.Stations) {
		if s.At > x && !s.Halt {
			to = strings.TrimPrefix(s.Name, "Bf ")
		} else if !s.Halt {
			return strings.TrimPrefix(s.Name, "Bf "), to
		}
	}
	return "", to
}
