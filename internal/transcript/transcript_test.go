package transcript

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
)

// session is one transcript on one vehicle, in one PZB programme.
type session struct {
	*testing.T
	place     string // file and line, for messages
	vehicle   string
	programme string // empty unless the transcript names one

	run      *lessons.Run
	controls panel.Controls
	model    lessons.Driver
	done     [][]string // the commands so far

	// Since the last "----" block:
	heard      map[panel.Sound]int // ticks
	lowestPipe units.Pressure
}

type numberedLine struct {
	number int
	text   string
}

func TestTranscripts(t *testing.T) {
	files, err := filepath.Glob("testdata/*/*.txt")
	if err != nil || len(files) == 0 {
		t.Fatal("no transcripts", err)
	}
	for _, file := range files {
		for _, lines := range split(t, file) {
			head := strings.Fields(lines[0].text)
			for _, vehicle := range strings.Split(head[1], ",") {
				for _, programme := range programmes(head) {
					t.Run(fmt.Sprintf("%s:%d/%s%s", filepath.Base(file), lines[0].number, vehicle, programme), func(t *testing.T) {
						t.Parallel()
						s := &session{T: t, vehicle: vehicle, programme: programme, place: file}
						s.start(head[2:])
						s.play(file, lines[1:])
					})
				}
			}
		}
	}
}

// split cuts a file into transcripts, each of which begins with "start".
func split(t *testing.T, file string) (transcripts [][]numberedLine) {
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	for i, text := range strings.Split(string(data), "\n") {
		if strings.HasPrefix(text, "start ") {
			transcripts = append(transcripts, nil)
		}
		if n := len(transcripts); n > 0 && !strings.HasPrefix(text, "#") {
			transcripts[n-1] = append(transcripts[n-1], numberedLine{i + 1, strings.TrimSpace(text)})
		}
	}
	return transcripts
}

// start opens "lesson ID", or makes a scenario of "on LINE" and options such as "km=10".
func (s *session) start(words []string) {
	if words[0] == "lesson" {
		s.startLesson(words[1], words[2:])
		return
	}
	lineFile, err := filepath.Abs("testdata/lines/" + words[1] + ".yaml")
	if err != nil {
		s.Fatal(err)
	}
	if slices.Contains(lessons.LineIDs(), words[1]) {
		lineFile = words[1]
	}
	file := fmt.Sprintf("format: 1\nvehicle: %s\n", s.vehicle)
	if s.vehicle == "610" && !slices.Contains(words, "edition=2014") {
		file += "edition: 2014\n"
	}
	start := []string{}
	for _, option := range words[2:] {
		switch key, value, _ := strings.Cut(option, "="); key {
		case "km", "speed", "state":
			start = append(start, key+": "+value)
		case "events", "desk", "brakes", "temporary", "stops", "border", "radio":
			file += key + ": " + strings.NewReplacer(":", ": ", "~", " ").Replace(value) + "\n"
		case "times":
			file += "times: " + strings.ReplaceAll(value, "~", " ") + "\n"
		case "magnets":
			lineFile = s.withMagnets(lineFile, value)
		case "pzb":
			file += "pzb: " + s.programme + "\n"
		case "end":
			file += "end: {km: " + value + "}\n"
		default:
			file += key + ": " + value + "\n"
		}
	}
	file += fmt.Sprintf("line: %q\n", lineFile)
	file += "start: {" + strings.Join(start, ", ") + "}\n"
	scenario, err := lessons.Parse("scenario.yaml", []byte(file), lessons.Variant{})
	if err != nil {
		s.Fatal(err)
	}
	s.begin(scenario)
}

func (s *session) startLesson(id string, options []string) {
	variant := lessons.Variant{Vehicle: s.vehicle, Edition: engine.Edition2025}
	for _, option := range options {
		if option != "edition=2014" {
			s.Fatalf("%s: a lesson does not take %q", s.place, option)
		}
		variant.Edition = engine.Edition2014
	}
	scenario, err := lessons.Open(id, variant)
	if err != nil {
		s.Fatal(err)
	}
	s.begin(scenario)
}

func (s *session) begin(scenario *lessons.Scenario) {
	s.run = lessons.NewRun(scenario, 1)
	s.controls, s.model = s.run.Snapshot().Controls, s.run.ModelDriver()
	s.forget()
}

func (s *session) forget() { s.heard, s.lowestPipe = map[panel.Sound]int{}, s.run.Snapshot().BrakePipe }

var (
	onlyFor = regexp.MustCompile(`^([\w,]+): +(.*)`)
	gap     = regexp.MustCompile(`  +`)
)

func (s *session) play(file string, lines []numberedLine) {
	expecting, checks := false, 0
	for _, l := range lines {
		s.place = fmt.Sprintf("%s:%d", file, l.number)
		text := l.text
		if m := onlyFor.FindStringSubmatch(text); m != nil {
			if text = m[2]; !s.isAmong(strings.Split(m[1], ",")) {
				continue
			}
		}
		switch {
		case text == "----":
			expecting = true
		case text == "":
			if expecting {
				s.forget()
			}
			expecting = false
		case expecting:
			for _, expectation := range gap.Split(text, -1) {
				checks++
				if holds, actual := s.check(expectation); !holds {
					s.Errorf("%s: want %q, got %q", s.place, expectation, actual)
				}
			}
		default:
			command := strings.Fields(text)
			s.do(command)
			s.done = append(s.done, command)
		}
	}
	if checks == 0 {
		s.Errorf("%s: the transcript expects nothing", s.place)
	}
}

func (s *session) isAmong(names []string) bool {
	return slices.Contains(names, s.vehicle) || slices.Contains(names, s.programme)
}

func (s *session) number(word string) float64 {
	v, err := strconv.ParseFloat(word, 64)
	if err != nil {
		s.Fatalf("%s: %v", s.place, err)
	}
	return v
}

func named[T fmt.Stringer](s *session, name string, all []T) T {
	for _, candidate := range all {
		if candidate.String() == name {
			return candidate
		}
	}
	s.Fatalf("%s: unknown name %q", s.place, name)
	panic("unreachable")
}
