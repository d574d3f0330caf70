package promises

import (
	"encoding/json"
	"strconv"
	"strings"
	"testing"
)

// driveKeys gives lines such as "request set.power" and "answer radio.said[].text string".
func driveKeys(t *testing.T, run program) []string {
	lines := requestKeys(t, run)
	driven := map[string]bool{} // each vehicle has its own lamps
	for _, lesson := range listLessons(t, run) {
		for _, v := range lesson.Variants {
			if !driven[v.Vehicle] {
				driven[v.Vehicle] = true
				lines = append(lines, answerKeys(t, run("", "drive", lesson.ID, "--vehicle", v.Vehicle, "--edition", strconv.Itoa(v.Edition)))...)
			}
		}
	}
	for _, lesson := range []string{"tilt", "pzb-1000"} { // the second has signals
		lines = append(lines, answerKeys(t, run(eventfulDrive, "drive", lesson, "--seed", "1"))...)
	}
	return lines
}

// eventfulDrive brings out the keys that a state or a result has only at times.
var eventfulDrive = `{"unknown": 1}
{"inject": {"fault": "tilt"}, "set": {"brake": 1}, "step": 60}
{"inject": {"order": "isolate-gnt"}, "report": {"to": "operations", "about": "tilt"}, "step": 10}
{"hold_speed": 100}
` + strings.Repeat(`{"step": 5}`+"\n", 40) + `{"finish": true}`

// requestKeys sends an unknown key to each object of a request, since the refusal lists the known ones.
func requestKeys(t *testing.T, run program) (lines []string) {
	for _, object := range []string{"", "set", "radio", "inject", "report"} {
		request, prefix := `{"?": 1}`, ""
		if object != "" {
			request, prefix = `{"`+object+`": `+request+`}`, object+"."
		}
		_, answer, _ := strings.Cut(run(request, "drive", "tilt"), "\n")
		var refusal struct{ Error string }
		if err := json.Unmarshal([]byte(answer), &refusal); err != nil {
			t.Fatal(err)
		}
		known := refusal.Error[strings.LastIndex(refusal.Error, ":")+1:]
		for key := range strings.SplitSeq(known, ",") {
			lines = append(lines, "request "+prefix+strings.Trim(key, " ."))
		}
	}
	return lines
}

func answerKeys(t *testing.T, answers string) (lines []string) {
	for answer := range strings.Lines(answers) {
		lines = append(lines, keysWithin(t, "", json.RawMessage(answer))...)
	}
	return lines
}

// keysWithin names each single value by its path and its type.
func keysWithin(t *testing.T, path string, value json.RawMessage) (lines []string) {
	line := "answer " + strings.TrimPrefix(path, ".")
	var err error
	switch value[0] {
	case '{':
		var fields map[string]json.RawMessage
		err = json.Unmarshal(value, &fields)
		for key, field := range fields {
			lines = append(lines, keysWithin(t, path+"."+key, field)...)
		}
	case '[':
		var entries []json.RawMessage
		err = json.Unmarshal(value, &entries)
		lines = []string{line + " list"}
		for _, entry := range entries {
			lines = append(lines, keysWithin(t, path+"[]", entry)...)
		}
	case '"':
		return []string{line + " string"}
	case 't', 'f':
		return []string{line + " boolean"}
	case 'n':
		return []string{line + " null"}
	default:
		return []string{line + " number"}
	}
	if err != nil {
		t.Fatal(err)
	}
	return lines
}
