// Package filekind tells what a file is meant to be. Whether it is sound is for its reader to say.
package filekind

import (
	"archive/zip"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/homework"
	"bogenschnell/internal/osmfile"
	"bogenschnell/internal/store"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

// Kind is something that the program can open.
type Kind string

// The kinds.
const (
	Scenario Kind = "scenario"
	Line     Kind = "line"
	Course   Kind = "course"
	LineData Kind = "line data" // a timetable sheet or public data, for the importer
	Results  Kind = "results"   // a person's export
	Group    Kind = "group"     // a group with all its runs
	Homework Kind = "homework"
	HandIn   Kind = "hand-in" // the runs for a homework
)

// Of goes by the content, and by the ending where the content is too damaged to tell. Its error is [lessons.Problems].
func Of(path string) (Kind, error) {
	refuse := func(cause text.Message) (Kind, error) { return "", lessons.Problems{{File: path, Cause: cause}} }
	unknown := text.M("desktop.unknown-file")
	if info, err := os.Stat(path); err == nil && !info.IsDir() && !info.Mode().IsRegular() {
		return refuse(unknown) // reading a pipe would wait for ever
	}
	if _, err := os.Stat(path); err == nil && osmfile.Is(path) {
		return LineData, nil
	}
	if kind := ofArchive(path); kind != "" {
		return kind, nil
	}
	byEnding := endings[strings.ToLower(filepath.Ext(path))]
	data, cause := yamlfile.ReadFile(path)
	switch {
	case cause != nil && (byEnding != "" || cause.Key != "problem.file-too-large"):
		return refuse(*cause)
	case byEnding != "" && byEnding != Scenario:
		return byEnding, nil
	}
	if kind := ofText(path, data, byEnding == Scenario); kind != "" {
		return kind, nil
	}
	return refuse(unknown)
}

// IsHandIn is quicker than [Of], since it reads no text.
func IsHandIn(path string) bool {
	info, err := os.Stat(path)
	return strings.EqualFold(filepath.Ext(path), homework.HandInEnding) || err == nil && info.Mode().IsRegular() && ofArchive(path) == HandIn
}

var endings = map[string]Kind{
	store.ExportEnding: Results, homework.Ending: Homework, homework.HandInEnding: HandIn, ".yaml": Scenario, ".yml": Scenario,
	".xlsx": LineData, ".xlsm": LineData, ".xls": LineData, ".ods": LineData, ".csv": LineData, ".tsv": LineData,
}

func ofArchive(path string) Kind {
	archive, err := zip.OpenReader(path)
	if err != nil {
		return ""
	}
	defer func() { _ = archive.Close() }() // it was only read
	for _, f := range archive.File {
		switch f.Name {
		case "person.json":
			return Results
		case store.GroupEntry:
			return Group
		case homework.Entry:
			return Homework
		case homework.HandInEntry:
			return HandIn
		case "xl/workbook.xml":
			return LineData
		}
	}
	return ""
}

// telltales are keys at the top of a document. The first kind that has one of its keys there is meant.
var telltales = []struct {
	kind Kind
	keys []string
}{
	{Scenario, []string{"vehicle", "line", "events"}},
	{Line, []string{"speeds", "from_km", "to_km"}},
	{Course, []string{"lessons"}},
	{LineData, []string{"paths", "speed limits", "stops"}},
}

// sheetHeader is a row of a sheet in text form with a column for the kilometre.
var sheetHeader = regexp.MustCompile(`(?im)(^|[;,\t])"?(km|kilomet\w+)"? *[;,\t]`)

func ofText(path string, data []byte, namedYAML bool) Kind {
	source, isText := yamlfile.Decode(data)
	if !isText {
		return ""
	}
	var unread yamlfile.Log
	root := yamlfile.Parse(path, data, &unread)
	if root == nil && strings.HasPrefix(strings.TrimSpace(source), "{") {
		root = yamlfile.ParseJSON(path, data, &unread) // which allows for larger files
	}
	has := func(key string) bool {
		return root.Field(key) != nil || root == nil && strings.Contains("\n"+source, "\n"+key+":")
	}
	for _, t := range telltales {
		if slices.ContainsFunc(t.keys, has) {
			return t.kind
		}
	}
	switch {
	case namedYAML && (root == nil || has("format")):
		return Scenario
	case !namedYAML && sheetHeader.MatchString(source):
		return LineData
	default:
		return ""
	}
}
