// Package importer turns timetable sheets and public line data into line files, and reads lists of members.
// docs/lines.md describes the formats. What could be read in two ways is
// refused, and what is left out or added is told in a note.
package importer

import (
	"bytes"
	"errors"
	"path/filepath"
	"regexp"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

// Result is an imported line.
type Result struct {
	YAML  []byte         // the line file
	Line  *line.Line     // what that file loads as
	Notes []text.Message // what the user should know, such as that 2b is derived
}

// Endings lists the endings of the files that can be imported, for a file
// dialog. The readers themselves go by the content.
func Endings() []string {
	return []string{".xlsx", ".xlsm", ".csv", ".tsv", ".txt", ".json", ".yaml", ".yml"}
}

// Read imports a file. Its error is [lessons.Problems].
func Read(path string) (*Result, error) {
	data, cause := yamlfile.ReadFile(path)
	if cause != nil {
		return nil, lessons.Problems{{File: path, Cause: *cause}}
	}
	return Parse(path, data)
}

// Parse imports the content of a file. The path serves for messages, and names
// a line that brings no name.
func Parse(path string, data []byte) (*Result, error) {
	j := &job{file: path}
	d := j.read(data)
	if j.log.Count() == 0 {
		j.complete(d)
	}
	if err := j.log.Err(); err != nil {
		return nil, err
	}
	source := d.yaml()
	l, err := lessons.ParseLine(path, source)
	if problems, ok := errors.AsType[lessons.Problems](err); ok {
		// Only a line that is too large as a whole gets here. Its line numbers would mean nothing to the user.
		j.complain(0, "import.unloadable", text.Nested("cause", problems[0].Cause.Key, problems[0].Cause.Args...))
		return nil, j.log.Err()
	}
	if l.ESCapped {
		j.note(text.M("note.capped"))
	}
	return &Result{YAML: source, Line: l, Notes: j.notes}, nil
}

// job is one import. A reader that gives no draft has logged why.
type job struct {
	file  string
	log   yamlfile.Log
	notes []text.Message
}

// complain logs a problem in a line of the file or a row of the sheet; 0 is the whole file.
func (j *job) complain(row int, problem string, args ...text.Arg) {
	j.log.Add(j.file, row, problem, args...)
}

func (j *job) note(m text.Message) { j.notes = append(j.notes, m) }

func (j *job) fileName() string {
	base := filepath.Base(j.file)
	return strings.TrimSuffix(base, filepath.Ext(base))
}

var yamlKey = regexp.MustCompile(`(?im)^(paths|schema|speeds|from_km|vehicle) *:( |$)`)

func (j *job) read(data []byte) *draft {
	switch {
	case bytes.HasPrefix(data, []byte(zipSignature)):
		return j.readXLSX(data)
	case bytes.HasPrefix(data, []byte(oldExcelSignature)):
		j.complain(0, "import.old-excel")
		return nil
	}
	source, ok := yamlfile.Decode(data)
	start := strings.TrimSpace(source)
	switch ending := strings.ToLower(filepath.Ext(j.file)); {
	case !ok && ending == string(CSV):
		j.complain(0, "not-text")
	case !ok || strings.HasPrefix(start, "%PDF") || strings.HasPrefix(start, "<"):
		j.complain(0, "import.unknown-format")
	case start == "":
		j.complain(0, "file-empty")
	case start[0] == '{' || ending == ".json":
		return j.readDocument(yamlfile.ParseJSON(j.file, data, &j.log))
	case ending == ".yaml" || ending == ".yml" || yamlKey.MatchString(start[:min(len(start), 4096)]):
		return j.readDocument(yamlfile.Parse(j.file, data, &j.log))
	default:
		return j.readCSV(source)
	}
	return nil
}

// readDocument tells the formats with keys apart.
func (j *job) readDocument(root *yamlfile.Node) *draft {
	switch {
	case root == nil:
	case root.Field("speeds") != nil || root.Field("from_km") != nil || root.Field("vehicle") != nil:
		j.complain(0, "import.own-file")
	case root.Field("paths") != nil || strings.Contains(root.Field("schema").Text(), "running-path"):
		return j.readRunningPath(root)
	case root.Field("speed limits") != nil || root.Field("stops") != nil:
		return j.readTTOBench(root)
	default:
		j.complain(0, "import.unknown-document")
	}
	return nil
}

// listed joins the first few of some names for a message.
func listed(names []string) string { return yamlfile.Listed(names, 10) }
