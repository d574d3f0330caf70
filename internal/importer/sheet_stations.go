package importer

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

const secondsPerDay = 24 * 60 * 60

var (
	haltepunkt = regexp.MustCompile(`(?i)^(hp|haltepunkt)\b|\bhp\)?$`)
	// A time has hours and minutes, and then perhaps seconds, or tenths of a minute as a timetable has them.
	writtenTime = regexp.MustCompile(`^(\d{1,2})[:.](\d\d)(?:[:.](\d\d)|[.,](\d))?(?: ?(uhr|h|am|pm))?$`)
)

// addStations gives each its times, which must not go back, except through midnight.
func (s *sheet) addStations(d *draft, places []place) {
	var stray []string
	latest := math.NaN()
	clock := func(p place, of column) string {
		seconds, given := p.values[of]
		if !given {
			return ""
		}
		if math.Remainder(seconds-latest, secondsPerDay) < 0 {
			s.complain(p.row, "import.time-order", text.String("value", asClock(seconds)), text.String("previous", asClock(latest)))
		}
		latest = seconds
		return asClock(seconds)
	}
	for _, p := range places {
		_, arrives := p.values[arriveColumn]
		_, departs := p.values[departColumn]
		if p.station != "" {
			d.stations = append(d.stations, station{
				km: p.km, name: p.station, halt: haltepunkt.MatchString(p.station), arrive: clock(p, arriveColumn), depart: clock(p, departColumn),
			})
		} else if arrives || departs {
			stray = append(stray, strconv.Itoa(p.row))
		}
	}
	if stray != nil {
		s.note(text.M("import.note.times-without-station", text.String("rows", listed(stray))))
	}
}

func asClock(seconds float64) string {
	return strings.TrimSuffix(time.Time{}.Add(time.Duration(seconds)*time.Second).Format(time.TimeOnly), ":00")
}

// timeOfDay reads a cell as seconds since midnight, or complains. A dash or a bar stands for no time.
func (s *sheet) timeOfDay(r row, of column) (seconds float64, given bool) {
	c := s.layout.cell(r, of)
	if c.empty() || isDash(c.text) || c.text == "|" {
		return 0, false
	}
	if days, err := strconv.ParseFloat(c.days, 64); err == nil && days >= 0 && (days < 2 || days != math.Trunc(days)) {
		return math.Mod(math.Round(days*secondsPerDay), secondsPerDay), true
	}
	if seconds, given = parseTime(strings.TrimPrefix(strings.ToLower(c.text), "'")); !given {
		s.complain(r.number, "import.not-time", text.String("column", string(of)), text.String("value", yamlfile.Excerpt(c.text)))
	}
	return seconds, given
}

func parseTime(written string) (seconds float64, ok bool) {
	parts := writtenTime.FindStringSubmatch(written)
	if parts == nil {
		return 0, false
	}
	var n [4]int
	for i := range n {
		n[i], _ = strconv.Atoi(parts[i+1]) // 0 for a part that is not there
	}
	hour, minute, second := n[0], n[1], n[2]+6*n[3]
	if half := parts[5]; (half == "am" || half == "pm") && hour <= 12 {
		hour = hour%12 + map[string]int{"pm": 12}[half]
	}
	return float64((hour*3600 + minute*60 + second) % secondsPerDay), hour <= 24 && minute < 60 && second < 60
}
